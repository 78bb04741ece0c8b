package reatom.core.lock;

import org.jspecify.annotations.Nullable;

/** A node of the graph as a {@link Publication} sees it: a value for the threads that do not hold the context. */
public abstract class Publishable {
    /** A value or a marker, or null before the first publication. */
    @Nullable
    Object published;

    /** Counts the times that this node was published. */
    int publications;

    /** Returns the holder's value: null if there is none yet, and else as {@link Publication#NULL} and its like describe. */
    protected abstract @Nullable Object heldValue();

    /** Notes that this node waits for no publication any more. */
    protected abstract void wasPublished();

    /** Returns whether this is an atom with both a derivation and a value of its own. */
    protected abstract boolean publishesDerived();

    /** Returns the value of such an atom, or null if a read could run a derivation. All writes are published. */
    protected abstract @Nullable DerivedValue derivedValue();
}
