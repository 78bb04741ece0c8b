package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** Watches one unit for the development checks. It takes the place of the unit's name, so that other units need no room for it. */
public interface UnitWatcher {

    @Nullable
    String givenName();

    /** Returns the line that made the unit, which stands in for a name. */
    String line();

    /** Hears that an atom has its starting value. */
    void started(Node atom);

    /** Hears of a write, which changed nothing if the atom held an equal value. */
    void written(Node atom, boolean changed);

    /** Hears of a read that no computed or effect will depend on. The caller may be outside the context. */
    void readUntracked(Node node);
}
