package reatom.core.jdbc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Removes what a cancel leaves behind in some drivers, so that it cannot harm the next user of a pooled connection. */
final class DriverRepair {
    private DriverRepair() {}

    static void afterCancel(Connection connection, List<ResultSet> openResults) {
        try {
            String product = connection.getMetaData().getDatabaseProductName();
            if ("SQLite".equals(product)) {
                repairSqlite(connection, openResults);
            } else if ("H2".equals(product)) {
                repairH2(connection);
            }
        } catch (SQLException nothingToRepair) {
            // SQLite's transaction was as its driver believed, or else the connection is broken and its pool will see
            // that.
        }
    }

    /**
     * SQLite rolls a whole transaction back when a write in it is cancelled, and the driver does not notice. Its rollback
     * would fail, and each later statement would be committed by itself. In auto-commit mode the cancel may instead hit a
     * commit that the driver makes on its own, and leave a transaction open for good.
     */
    private static void repairSqlite(Connection connection, List<ResultSet> openResults) throws SQLException {
        // A cancel also hits each new statement, for as long as any result is open.
        for (ResultSet result : openResults) {
            result.close();
        }
        try (Statement statement = connection.createStatement()) {
            statement.execute(connection.getAutoCommit() ? "ROLLBACK" : "BEGIN");
        }
    }

    /**
     * H2 keeps a cancel that came too late in its cache of parsed statements, where it would hit the next run of the same
     * text. Setting the schema empties that cache.
     */
    private static void repairH2(Connection connection) throws SQLException {
        connection.setSchema(connection.getSchema());
    }
}
