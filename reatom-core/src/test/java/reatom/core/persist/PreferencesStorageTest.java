package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import java.time.DayOfWeek;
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
        assertThatClosingFails(storage).hasMessageContaining("\"note\"").hasMessageContaining("at most 8192");
        assertThat(node.entries.get("note")).contains("short");
        errors.clear();
    }

    @Test
    void aBackingStoreThatFailsIsReported() {
        PreferencesStorage storage = PreferencesStorage.open(node);
        node.broken = true;
        text(storage, "note").set("a");
        assertThatClosingFails(storage).hasMessage("Could not save \"note\": no registry");
        errors.clear();
    }

    @Test
    void aDamagedRecordIsSetAside() {
        node.put("note", "{\"format\":1,\"da");
        assertThat(text(closing(PreferencesStorage.open(node)), "note").get()).isEqualTo("own");
        assertThat(takeError()).hasMessageContaining("note+aside1");
        assertThat(node.entries).isEqualTo(Map.of("note+aside1", "{\"format\":1,\"da"));
    }

    @Test
    void plainEntriesOfOlderCodeAreReadAndStayPlain() {
        node.put("theme", "dark");
        node.put("day", "monday");
        node.putInt("windowWidth", 900);
        node.putBoolean("Wrap lines", true);
        node.put("recent", "[\"a\"]");
        PreferencesStorage storage = closing(PreferencesStorage.open(node));
        Atom<String> theme = text(storage, "theme");
        Atom<Integer> width = atom(1).extend(withPersist(storage, "windowWidth", Integer.class));
        assertThat(theme.get()).isEqualTo("dark");
        assertThat(width.get()).isEqualTo(900);
        assertThat(storage.read("day").orElseThrow().dataAs(DayOfWeek.class)).isEqualTo(DayOfWeek.MONDAY);
        assertThat(storage.read("Wrap lines").orElseThrow().dataAs(Boolean.class))
                .isTrue();
        assertThat(storage.read("recent").orElseThrow().dataAs(DataType.listOf(String.class)))
                .containsExactly("a");

        theme.set("blue");
        width.set(950);
        storage.flush();
        assertThat(node.entries).hasSize(5).containsEntry("theme", "blue").containsEntry("windowWidth", "950");
        for (String odd : new String[] {"", " 5 ", "null", null, "\0", "{\"format\":1,\"data\":2}"}) {
            node.put("theme", "dark");
            theme.set(odd);
            storage.flush();
            assertThat(afterRestart(theme)).isEqualTo(odd);
        }
    }

    @Test
    void aPlainEntryOfAnotherTypeIsReportedAndLeftToItsOwner() {
        node.put("width", "wide");
        Storage storage = closing(PreferencesStorage.open(node));
        assertThat(atom(1).extend(withPersist(storage, "width", Integer.class)).get())
                .isOne();
        assertThat(takeError()).hasMessageContaining("\"wide\", not a whole number");
        assertThat(node.entries).isEqualTo(Map.of("width", "wide", "width+aside1", "wide"));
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
