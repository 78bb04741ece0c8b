package reatom.core.jdbc;

import static java.util.Objects.requireNonNull;

import javax.sql.DataSource;

/**
 * Makes a database safe to use from resources and async actions. Meant for a static import. An application with a
 * {@code module-info.java} needs {@code requires java.sql}.
 */
public final class Jdbc {
    private Jdbc() {}

    /**
     * Returns a data source whose work is aborted by cancelling its statement, and not by interrupting its thread. An
     * interrupt closes an embedded H2 database for good, and does not stop a query of SQLite. Wrap your pool once, and hand
     * the result to your own code, or to jOOQ, Jdbi or Hibernate.
     *
     * <!-- given: import java.sql.*; import javax.sql.*; DataSource pool; List<Customer> findCustomers(Connection
     * connection, String text) { return null; } -->
     * <pre>{@code
     * DataSource db = abortable(pool);
     * Resource<String, List<Customer>> found = resource(search::get, text -> {
     *     try (Connection connection = db.getConnection()) {
     *         return findCustomers(connection, text);      // a new search text cancels this query
     *     }
     * });
     * }</pre>
     *
     * <p>Work is not interrupted while it opens or holds a connection. If it is aborted meanwhile, its running statement is
     * cancelled, from another thread. Its next statement, row, commit or connection is refused with an
     * {@link java.sql.SQLException} whose SQL state is {@code HY008}. A rollback and a close work as usual, so an aborted
     * transaction leaves nothing behind. A commit that has begun is left to finish. The interrupt comes when the last
     * connection is closed.
     *
     * <p>Statements inside {@link reatom.core.async.Async#uninterruptibly(java.util.concurrent.Callable)} are neither
     * cancelled nor refused. Outside async work, connections behave as those of {@code source} do. What {@code unwrap}
     * returns is the driver's own object, which an abort does not cancel. Closing the pool is still up to you.
     */
    @SuppressWarnings("exports") // java.sql is optional, so it is not handed on to applications.
    public static DataSource abortable(DataSource source) {
        return requireNonNull(source, "source") instanceof AbortableDataSource
                ? source
                : new AbortableDataSource(source);
    }
}
