package reatom.core.extension;

import static reatom.core.Reatom.batch;

import reatom.core.AbortException;
import reatom.core.Scope;

/** Writes on behalf of a source that may call from any thread, and even after it was told to stop. */
final class ConnectionWrites {
    private ConnectionWrites() {}

    /** Runs {@code writes} as a batch in the context of {@code connection}, unless that has ended. */
    static void write(Scope connection, Runnable writes) {
        try {
            connection.run(() -> batch(() -> {
                connection.throwIfAborted();
                writes.run();
            }));
        } catch (AbortException abort) {
            if (!connection.isAborted()) {
                throw abort;
            }
        }
    }
}
