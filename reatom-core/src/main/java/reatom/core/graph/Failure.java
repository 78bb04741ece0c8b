package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/** The value of a node whose code threw. */
public final class Failure {
    public final Throwable error;

    /** The last value before the throw, which the next run receives as its previous one. */
    final @Nullable Object lastGood;

    Failure(Throwable error, @Nullable Object lastGood) {
        this.error = error;
        this.lastGood = lastGood;
    }
}
