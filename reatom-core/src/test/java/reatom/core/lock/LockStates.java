package reatom.core.lock;

/** Lets the tests of other packages look at a lock. */
public final class LockStates {
    private LockStates() {}

    public static boolean isFree(ContextLock lock) {
        return lock.holder() == null && !lock.isLocked();
    }
}
