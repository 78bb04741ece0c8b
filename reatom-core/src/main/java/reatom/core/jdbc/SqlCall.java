package reatom.core.jdbc;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** One call into the driver. */
@FunctionalInterface
interface SqlCall<T extends @Nullable Object> {
    T call() throws SQLException;
}
