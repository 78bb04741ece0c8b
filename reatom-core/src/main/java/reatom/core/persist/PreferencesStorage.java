package reatom.core.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.regex.Pattern;

/**
 * Keeps each key as one JSON entry of a {@link Preferences} node, for small settings: an entry holds 8,192 characters. It
 * needs Jackson 3, and writes in the background as {@link JsonFileStorage} does.
 *
 * <p>A plain entry that other code has put under the key, such as {@code theme=dark}, is read as a record of version 0. It
 * stays plain for as long as the value is one text, number or boolean of that version, with no time to live.
 */
public final class PreferencesStorage extends QueuedStorage {

    private PreferencesStorage(Preferences node) {
        super(new PreferencesBackend(node));
    }

    /**
     * Opens a node, such as {@code Preferences.userNodeForPackage(App.class)}.
     *
     * @throws IllegalStateException if Jackson is missing
     */
    public static PreferencesStorage open(Preferences node) {
        JacksonCheck.require();
        return new PreferencesStorage(requireNonNull(node, "node"));
    }

    private record PreferencesBackend(Preferences node) implements StorageBackend {
        private static final Pattern RECORD =
                Pattern.compile("(?s)\\s*\\{(\"format\":?\\s*$|.*\"format\"\\s*:\\s*\\d)");

        /** What the XML behind preferences on Linux cannot hold. */
        private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff\\p{Cs}]");

        @Override
        public Optional<StoredRecord> read(String key) {
            return Optional.ofNullable(node.get(nameOf(key), null))
                    .map(text -> isRecord(text)
                            ? StoredRecord.fromJson(text)
                            : new StoredRecord(
                                    RecordFormat.ofPlainText(text),
                                    UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString(),
                                    Instant.EPOCH,
                                    null,
                                    StoredRecord.DEFAULT_VERSION));
        }

        @Override
        public Optional<String> write(String key, StoredRecord record) throws IOException {
            // On Linux the entries go into XML, which has no way to hold these two.
            String json = record.toJson().replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
            if (json.length() > Preferences.MAX_VALUE_LENGTH) {
                throw StorageException.unstorable(
                        "it takes " + json.length() + " characters, and preferences hold at most "
                                + Preferences.MAX_VALUE_LENGTH + ": use a JsonFileStorage",
                        null);
            }
            String name = nameOf(key);
            String before = node.get(name, null);
            boolean staysPlain = before != null
                    && !isRecord(before)
                    && record.payload instanceof RecordData.Unserialized live
                    && live.type() != Object.class
                    && record.version().equals(StoredRecord.DEFAULT_VERSION)
                    && record.expiresAt().isEmpty();
            Optional<String> plain = staysPlain
                    ? RecordFormat.scalarOf(json)
                            .filter(text -> !text.strip().matches("(?s)[{\\[].*")
                                    && !NOT_XML.matcher(text).find())
                    : Optional.empty();
            node.put(plain.isPresent() ? name : KeyNames.of(key), plain.orElse(json));
            sync();
            return Optional.empty();
        }

        @Override
        public void delete(String key) throws IOException {
            node.remove(KeyNames.of(key));
            node.remove(nameOf(key));
            sync();
        }

        @Override
        public Optional<String> setAside(String key) {
            Optional<String> place = copyAside(key);
            // A plain entry is other code's too, and the next save replaces it soon enough.
            if (isRecord(node.get(nameOf(key), ""))) {
                node.remove(nameOf(key));
            }
            return place;
        }

        @Override
        public Optional<String> copyAside(String key) {
            String text = node.get(nameOf(key), null);
            if (text == null) {
                return Optional.empty();
            }
            String place = KeyNames.aside(KeyNames.of(key), taken -> !text.equals(node.get(taken, text)));
            node.put(place, text);
            return Optional.of(place + " in " + node);
        }

        @Override
        public String placeOf(String key) {
            return "the preference " + nameOf(key);
        }

        @Override
        public String toString() {
            return node.toString();
        }

        /** Other code's entry has the key itself for a name, such as "windowWidth", where ours would be encoded. */
        private String nameOf(String key) {
            String own = KeyNames.of(key);
            boolean possible = key.length() <= Preferences.MAX_KEY_LENGTH && key.indexOf(0) < 0;
            String foreign = possible && node.get(own, null) == null ? node.get(key, null) : null;
            return foreign == null || isRecord(foreign) ? own : key;
        }

        private static boolean isRecord(String text) {
            return RECORD.matcher(text).lookingAt();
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
