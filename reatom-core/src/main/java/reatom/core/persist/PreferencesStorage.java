package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Optional;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;

/**
 * Keeps each key as one JSON entry of a {@link Preferences} node, for small settings: an entry holds 8,192 characters. It
 * needs Jackson 3, and writes in the background as {@link JsonFileStorage} does.
 */
public final class PreferencesStorage extends QueuedStorage {

    private PreferencesStorage(Preferences node) {
        super(new Entries(node));
    }

    /**
     * Opens a node, such as {@code Preferences.userNodeForPackage(App.class)}.
     *
     * @throws IllegalStateException if Jackson is missing
     */
    public static PreferencesStorage open(Preferences node) {
        Jackson.require();
        return new PreferencesStorage(requireNonNull(node, "node"));
    }

    private record Entries(Preferences node) implements Medium {
        @Override
        public Optional<StoredRecord> read(String key) {
            return Optional.ofNullable(node.get(Names.of(key), null)).map(StoredRecord::fromJson);
        }

        @Override
        public void write(String key, StoredRecord record) throws IOException {
            // On Linux the entries go into XML, which has no way to hold these two.
            String json = record.toJson().replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
            if (json.length() > Preferences.MAX_VALUE_LENGTH) {
                throw new IOException("it takes " + json.length() + " characters, and preferences hold at most "
                        + Preferences.MAX_VALUE_LENGTH + ": use a JsonFileStorage");
            }
            node.put(Names.of(key), json);
            sync();
        }

        @Override
        public void delete(String key) throws IOException {
            node.remove(Names.of(key));
            sync();
        }

        @Override
        public Optional<String> setAside(String key) {
            String name = Names.of(key);
            String json = node.get(name, null);
            if (json == null) {
                return Optional.empty();
            }
            String place = Names.aside(name, taken -> node.get(taken, null) != null);
            node.put(place, json);
            node.remove(name);
            return Optional.of(place + " in " + node);
        }

        @Override
        public String toString() {
            return node.toString();
        }

        private void sync() throws IOException {
            try {
                node.flush();
            } catch (BackingStoreException error) {
                throw new IOException(StorageException.describe(error), error);
            }
        }
    }
}
