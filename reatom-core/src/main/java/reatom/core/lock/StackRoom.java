package reatom.core.lock;

/** Tells whose fault a stack overflow was: that of the code which threw it, or that of a caller who had left it no room. */
public final class StackRoom {
    /** Some tens of kilobytes, which is more than ordinary effects need and far less than any thread has. */
    private static final int FRAMES = 1_000;

    /** Enough for the engine to reach a hook or a cleanup, and for a plain one to run. */
    private static final int FEW_FRAMES = 64;

    private StackRoom() {}

    /** Overflows now if the stack is about to end, ahead of work that could not be repeated once it has begun. */
    public static void require() {
        var unused = descend(FEW_FRAMES, 1, 2, 3);
    }

    /** Throws a new overflow if {@code error} is one and the stack is nearly used up, so that the caller's work is tried again. */
    public static void requireAfter(Throwable error) {
        if (error instanceof StackOverflowError) {
            var unused = descend(FRAMES, 1, 2, 3);
        }
    }

    /** The three numbers are used after the call, so that a compiled frame must hold them too. */
    private static long descend(int left, long a, long b, long c) {
        return left == 0 ? 0 : ((descend(left - 1, b, c, a + 1) * a) ^ b) * c;
    }
}
