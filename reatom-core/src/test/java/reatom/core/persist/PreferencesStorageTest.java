package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import java.util.HashMap;
import java.util.Map;
import java.util.prefs.AbstractPreferences;
import java.util.prefs.BackingStoreException;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class PreferencesStorageTest extends PersistTestBase {
    final Node node = new Node();

    Atom<String> text(Storage storage, String key) {
        return atom("own").extend(withPersist(storage, key, String.class));
    }

    @Test
    void anyKeyAndAnyTextSurvive() {
        String key = "Long/key\0".repeat(20);
        String odd = "\0 \uffff \ud800 é";
        try (PreferencesStorage storage = PreferencesStorage.open(node)) {
            text(storage, key).set(odd);
        }
        assertThat(text(closing(PreferencesStorage.open(node)), key).get()).isEqualTo(odd);
        assertThat(node.entries.values()).singleElement().asString().doesNotContain("\0", "\uffff", "\ud800");
    }

    @Test
    void aValuePastTheLimitIsRefusedAndTheLastGoodOneStays() {
        PreferencesStorage storage = PreferencesStorage.open(node);
        Atom<String> note = text(storage, "note");
        note.set("short");
        storage.flush();
        note.set("x".repeat(9_000));
        assertThatThrownBy(storage::close).hasMessageContaining("\"note\"").hasMessageContaining("at most 8192");
        assertThat(node.entries.get("note")).contains("short");
        errors.clear();
    }

    @Test
    void aBackingStoreThatFailsIsReported() {
        PreferencesStorage storage = PreferencesStorage.open(node);
        node.broken = true;
        text(storage, "note").set("a");
        assertThatThrownBy(storage::close).hasMessage("Could not save \"note\": no registry");
        errors.clear();
    }

    @Test
    void anEntryThatIsNoRecordIsSetAside() {
        node.put("note", "plain text");
        assertThat(text(closing(PreferencesStorage.open(node)), "note").get()).isEqualTo("own");
        assertThat(takeError()).hasMessageContaining("note+aside1");
        assertThat(node.entries).isEqualTo(Map.of("note+aside1", "plain text"));
    }

    /** Stands in for the user's real preferences, with the same checks of keys and values. */
    static final class Node extends AbstractPreferences {
        final Map<String, String> entries = new HashMap<>();
        volatile boolean broken;

        Node() {
            super(null, "");
        }

        @Override
        protected void putSpi(String key, String value) {
            entries.put(key, value);
        }

        @Override
        protected String getSpi(String key) {
            return entries.get(key);
        }

        @Override
        protected void removeSpi(String key) {
            entries.remove(key);
        }

        @Override
        protected void flushSpi() throws BackingStoreException {
            if (broken) {
                throw new BackingStoreException("no registry");
            }
        }

        @Override
        protected String[] keysSpi() {
            return entries.keySet().toArray(String[]::new);
        }

        @Override
        protected String[] childrenNamesSpi() {
            return new String[0];
        }

        @Override
        protected AbstractPreferences childSpi(String name) {
            throw new UnsupportedOperationException();
        }

        @Override
        protected void removeNodeSpi() {}

        @Override
        protected void syncSpi() {}

        @Override
        public String toString() {
            return "test preferences";
        }
    }
}
