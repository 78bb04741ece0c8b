package reatom.core.check;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Definition;
import reatom.core.graph.Node;
import reatom.core.graph.UnitWatcher;

/** Lets tools tell the library's units from an application's, which might choose the same names. */
public final class LibraryUnits {
    private static final Set<Object> MARKED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private static final UnitWatcher ROW = new UnitWatcher() {
        @Override
        public @Nullable String givenName() {
            return null;
        }

        @Override
        public String line() {
            return "row";
        }

        @Override
        public void started(Node atom) {}

        @Override
        public void written(Node atom, boolean changed) {}

        @Override
        public void readUntracked(Node node) {}
    };

    private LibraryUnits() {}

    /** Marks a unit that is its own origin, and returns it. */
    public static <U> U mark(U unit) {
        MARKED.add(unit);
        return unit;
    }

    /**
     * Marks the atom of a cell's item, which is its own origin, and returns it. With the checks on it is known as
     * {@code atom#row}. A real name would put each row into logs and snapshots.
     */
    public static <U> U markAsRow(U atom) {
        if (Checks.isOn() && atom instanceof Definition definition) {
            definition.setWatcher(ROW);
        }
        return atom;
    }

    public static boolean isMarked(Object origin) {
        return MARKED.contains(origin);
    }
}
