package reatom.demo.invoices;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.async.Work;

/** Shorthands for JDBC. Values reach the database only as parameters. */
final class Sql {
    private Sql() {}

    /** Returns what {@code read} makes of each row. */
    static <T> List<T> query(Connection connection, String sql, Work<ResultSet, T> read, @Nullable Object... values)
            throws Exception {
        try (PreparedStatement statement = connection.prepareStatement(sql);
                ResultSet row = fill(statement, values).executeQuery()) {
            List<T> results = new ArrayList<>();
            while (row.next()) {
                results.add(read.apply(row));
            }
            return results;
        }
    }

    /** Returns the first column of the first row. */
    static long number(Connection connection, String sql, @Nullable Object... values) throws Exception {
        return query(connection, sql, row -> row.getLong(1), values).get(0);
    }

    /** Returns how many rows have changed. */
    static int update(Connection connection, String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            return fill(statement, values).executeUpdate();
        }
    }

    /** SQLite's driver stores a date as its text, such as 2021-06-02. */
    static PreparedStatement fill(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
