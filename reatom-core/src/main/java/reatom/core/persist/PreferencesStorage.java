package reatom.core.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.UUID;
import java.util.prefs.Preferences;
import reatom.core.persist.backend.PreferenceEntries;
import reatom.core.persist.backend.PreferenceEntries.Entry;

/**
 * Keeps each key as one JSON entry of a {@link Preferences} node, for small settings: an entry holds 8,192 characters. It
 * needs Jackson 3, and writes in the background as {@link JsonFileStorage} does.
 *
 * <p>A plain entry that other code has put under the key, such as {@code theme=dark}, is read as a record of version 0. It
 * stays plain for as long as the value is one text, number or boolean of that version, with no time to live.
 */
public final class PreferencesStorage extends QueuedStorage {

    private PreferencesStorage(Preferences node) {
        super(new RecordBackend<>(new PreferenceEntries(node), PreferencesStorage::decode, PreferencesStorage::encode));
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

    private static StoredRecord decode(Entry entry) {
        return entry.isRecord()
                ? StoredRecord.fromJson(entry.text())
                : new StoredRecord(
                        RecordFormat.ofPlainText(entry.text()),
                        UUID.nameUUIDFromBytes(entry.text().getBytes(UTF_8)).toString(),
                        Instant.EPOCH,
                        null,
                        StoredRecord.DEFAULT_VERSION);
    }

    private static Entry encode(String key, StoredRecord record) {
        // On Linux the entries go into XML, which has no way to hold these two.
        String json = record.toJson().replace("\ufffe", "\\ufffe").replace("\uffff", "\\uffff");
        if (json.length() > Preferences.MAX_VALUE_LENGTH) {
            throw StorageException.unstorable(
                    "it takes " + json.length() + " characters, and preferences hold at most "
                            + Preferences.MAX_VALUE_LENGTH + ": use a JsonFileStorage",
                    null);
        }
        boolean mayBePlain = record.payload instanceof RecordData.Unserialized live
                && live.type() != Object.class
                && record.version().equals(StoredRecord.DEFAULT_VERSION)
                && record.expiresAt().isEmpty();
        return new Entry(json, mayBePlain ? RecordFormat.scalarOf(json).orElse(null) : null);
    }
}
