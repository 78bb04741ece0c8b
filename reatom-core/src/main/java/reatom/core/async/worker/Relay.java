package reatom.core.async.worker;

/**
 * Keeps a caller's thread-locals across a wait. Work that begins after a debounce is handed to the executor by a timer's
 * thread, which knows nothing of the caller. Java cannot copy thread-locals, so a relay is opened on the caller's thread,
 * and later does the handing over on a thread that has them.
 */
public interface Relay {

    /** Runs {@code step} soon, on a thread with the thread-locals of the one that opened this. A step must not block. */
    void run(Runnable step);

    /** Says that no more steps will come. Those that have come still run. */
    void close();
}
