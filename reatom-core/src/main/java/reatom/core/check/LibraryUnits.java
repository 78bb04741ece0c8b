package reatom.core.check;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/** The units to which the library gives a name that an application might choose too, so that tools can tell them apart. */
public final class LibraryUnits {
    private static final Set<Object> MARKED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private LibraryUnits() {}

    /** Marks a unit that is its own origin, and returns it. */
    public static <U> U mark(U unit) {
        MARKED.add(unit);
        return unit;
    }

    public static boolean isMarked(Object origin) {
        return MARKED.contains(origin);
    }
}
