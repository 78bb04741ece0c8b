/**
 * Makes JDBC safe to use from resources and async actions.
 *
 * <p>An abort normally interrupts the thread of the work, and an interrupt closes an embedded H2 database for good.
 * Wrap your data source once with {@link reatom.core.jdbc.Jdbc#abortable}, and take every connection from the wrapper.
 * An abort then cancels the running statement instead.
 *
 * <!-- given: import javax.sql.DataSource; DataSource pool; -->
 * <pre>{@code
 * DataSource db = abortable(pool);
 * }</pre>
 */
@NullMarked
package reatom.core.jdbc;

import org.jspecify.annotations.NullMarked;
