package reatom.core.persist.backend;

import java.io.IOException;
import java.util.Optional;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps each key as one entry of a node. An entry that other code has written as plain text stays plain if it can. */
public record PreferenceEntries(Preferences node) implements StorageBackend<PreferenceEntries.Entry> {
    private static final Pattern RECORD = Pattern.compile("(?s)\\s*\\{(\"format\":?\\s*$|.*\"format\"\\s*:\\s*\\d)");

    /** What the XML behind preferences on Linux cannot hold. */
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff\\p{Cs}]");

    /** The text of an entry, and for one that is to be written, its value as plain text if it has such a form. */
    public record Entry(String text, @Nullable String plain) {
        /** Returns whether the text is one of our records, rather than other code's plain value. */
        public boolean isRecord() {
            return PreferenceEntries.isRecord(text);
        }
    }

    @Override
    public Optional<Entry> read(String key) {
        return Optional.ofNullable(node.get(nameOf(key), null)).map(text -> new Entry(text, null));
    }

    @Override
    public Optional<String> write(String key, Entry entry) throws IOException {
        String name = nameOf(key);
        String before = node.get(name, null);
        Optional<String> plain = Optional.ofNullable(entry.plain())
                .filter(text -> before != null && !isRecord(before))
                .filter(text -> !text.strip().matches("(?s)[{\\[].*")
                        && !NOT_XML.matcher(text).find());
        node.put(plain.isPresent() ? name : KeyNames.of(key), plain.orElse(entry.text()));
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
            throw new IOException(error);
        }
    }
}
