package reatom.core.jdbc;

import java.sql.SQLException;
import java.sql.Statement;
import reatom.core.async.worker.SharedThreads;

/**
 * Cancels one call of a statement. Some drivers cancel over the network, and the thread that aborts holds the context and is
 * often the FX thread, so this has a thread of its own.
 */
final class Cancellation {
    private static final int FIRST_PAUSE_MILLIS = 2;
    private static final int LONGEST_PAUSE_MILLIS = 500;

    private final Statement statement;

    // Both guarded by this.
    private boolean ended;
    private boolean sent;

    Cancellation(Statement statement) {
        this.statement = statement;
    }

    /** Returns at once. */
    void begin() {
        SharedThreads.impersonal("reatom-jdbc-cancel", this::cancelUntilEnded).start();
    }

    /**
     * Called when the call has returned, and says whether a cancel was sent. It waits for one that is on its way, which could
     * otherwise hit the rollback, or the next user of the connection.
     */
    synchronized boolean end() {
        ended = true;
        notifyAll();
        return sent;
    }

    /** A driver ignores a cancel that comes just before its statement begins, so the cancel is repeated. */
    private synchronized void cancelUntilEnded() {
        try {
            for (int pause = FIRST_PAUSE_MILLIS; !ended; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
                sent = true;
                statement.cancel();
                wait(pause);
            }
        } catch (SQLException | UnsupportedOperationException cannotCancel) {
            // The statement runs to its end, and the next is refused.
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }
}
