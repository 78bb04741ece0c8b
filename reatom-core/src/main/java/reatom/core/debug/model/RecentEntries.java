package reatom.core.debug.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.check.CheckedUnit;

/** The latest entries of a journal. Every call needs the context held. */
final class RecentEntries implements Journal.Reader {
    private static final int CAPACITY = 2000;

    private final UnitCatalog catalog;

    /** Newest first. */
    private final Deque<JournalEntry> entries = new ArrayDeque<>();

    private int checkedVersion = Wiring.secrecyVersion();

    RecentEntries(UnitCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public boolean looksInside() {
        return true;
    }

    @Override
    public void ran(Unit unit) {
        catalog.handleOf(unit).runs++;
    }

    @Override
    public void added(JournalEntry entry) {
        Unit unit = entry.cause.unit().orElse(null);
        if (unit != null && entry.kind().equals("change")) {
            catalog.handleOf(unit).lastChange = entry;
        }
        if (!DisplayNames.isPublic(entry.cause.name()) && (unit == null || !CheckedUnit.isAskedFor(unit))) {
            return;
        }
        if (entries.size() == CAPACITY) {
            entries.removeLast();
        }
        entries.addFirst(entry);
    }

    void clear() {
        entries.clear();
    }

    /** Returns the entries, having hidden the values of units that were marked secret after the fact. */
    List<JournalEntry> entries(SecretTracker secrecy) {
        int version = secrecy.catchUp();
        if (checkedVersion != version) {
            checkedVersion = version;
            entries.forEach(entry -> hideIfSecret(entry, secrecy));
        }
        return List.copyOf(entries);
    }

    static void hideIfSecret(JournalEntry entry, SecretTracker secrecy) {
        boolean secret = entry.cause.unit().filter(secrecy::isSecret).isPresent();
        entry.hideIf(text -> secret || secrecy.texts.areQuotedIn(text));
    }
}
