package reatom.core.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.async.worker.Interrupts;

/**
 * What an abort means for one connection. {@link JdbcProxy} sorts the calls of the connection, its statements and their
 * results into the methods here. A call answers to the work that makes it, or else to the work that opened the connection.
 */
final class AbortableConnection {
    /** The standard's state for "operation canceled". */
    private static final String CANCELLED = "HY008";

    final Set<ResultSet> openResults = ConcurrentHashMap.newKeySet();

    private final Connection connection;
    private final @Nullable Interrupts opener;
    private final Disposable openersHold;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Whether a statement has run since the last commit or rollback. */
    private volatile boolean used;

    private AbortableConnection(Connection connection, @Nullable Interrupts opener, Disposable openersHold) {
        this.connection = connection;
        this.opener = opener;
        this.openersHold = openersHold;
    }

    static Connection open(SqlCall<Connection> connect) throws SQLException {
        Interrupts opener = Interrupts.current();
        refuseIfAborted(opener, "connection");
        Disposable hold = opener == null ? () -> {} : opener.hold();
        try {
            Connection connection = connect.call();
            return JdbcProxy.of(new AbortableConnection(connection, opener, hold), connection);
        } catch (Throwable error) {
            hold.dispose();
            throw error;
        }
    }

    /** Makes a call that an abort leaves alone. Work that uses a connection of somebody else's is not interrupted either. */
    <T extends @Nullable Object> T pass(SqlCall<T> call) throws SQLException {
        Interrupts caller = Interrupts.current();
        if (caller == null || (caller == opener && !closed.get())) {
            return call.call();
        }
        Disposable hold = caller.hold();
        try {
            return call.call();
        } finally {
            hold.dispose();
        }
    }

    /** Runs {@code statement}, or fetches more of its rows, until an abort cancels that. */
    <T extends @Nullable Object> T execute(Statement statement, SqlCall<T> call) throws SQLException {
        used = true;
        Interrupts work = work();
        if (work == null) {
            return call.call();
        }
        return this.<T>pass(() -> {
            Cancellation cancellation = new Cancellation(statement);
            work.onAbort(cancellation::begin);
            try {
                refuseIfAborted(work, "statement");
                return call.call();
            } finally {
                work.onAbort(null);
                if (cancellation.end()) {
                    DriverRepair.afterCancel(connection, List.copyOf(openResults));
                }
            }
        });
    }

    <T extends @Nullable Object> T commit(SqlCall<T> call) throws SQLException {
        refuseIfAborted(work(), "commit");
        return this.<T>endTransaction(call);
    }

    <T extends @Nullable Object> T endTransaction(SqlCall<T> call) throws SQLException {
        T result = this.<T>pass(call);
        used = false;
        return result;
    }

    /**
     * Changes a setting, as {@code setAutoCommit(true)} in a {@code finally} block does. That would commit the half of a
     * transaction that aborted work has done, so the half is rolled back first, and the caller is told.
     */
    <T extends @Nullable Object> T changeSettingThatCommits(SqlCall<T> call) throws SQLException {
        Interrupts work = work();
        return this.<T>pass(() -> {
            if (work == null || !work.shouldStop() || !used || connection.getAutoCommit()) {
                return call.call();
            }
            connection.rollback();
            this.<T>endTransaction(call);
            throw refusal("commit");
        });
    }

    /** Some drivers commit what is open when a connection is closed, so the transaction of aborted work is rolled back. */
    <T extends @Nullable Object> T close(SqlCall<T> call) throws SQLException {
        Interrupts work = work();
        try {
            return this.<T>pass(() -> {
                if (work != null && work.shouldStop() && used && !closed.get()) {
                    rollBackQuietly();
                }
                return call.call();
            });
        } finally {
            if (!closed.getAndSet(true)) {
                openersHold.dispose();
            }
        }
    }

    private void rollBackQuietly() {
        try {
            if (!connection.getAutoCommit()) {
                connection.rollback();
            }
        } catch (SQLException broken) {
            // The close that follows ends the transaction too, and must not be skipped.
        }
    }

    private @Nullable Interrupts work() {
        Interrupts caller = Interrupts.current();
        return caller != null ? caller : opener;
    }

    private static void refuseIfAborted(@Nullable Interrupts work, String what) throws SQLException {
        if (work != null && work.shouldStop()) {
            throw refusal(what);
        }
    }

    private static SQLException refusal(String what) {
        return new SQLException("The " + what + " was refused, because its work was aborted", CANCELLED);
    }
}
