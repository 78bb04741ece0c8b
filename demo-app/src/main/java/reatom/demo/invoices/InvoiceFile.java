package reatom.demo.invoices;

import static reatom.core.jdbc.Jdbc.abortable;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import reatom.core.async.Work;

/** The SQLite file of the invoices: its schema, and what to tell the user when it cannot be used. */
final class InvoiceFile {
    /** A change of the schema needs the next version, and a migration from this one. */
    private static final int VERSION = 1;

    /** The letters "RInv". They tell this file from the database of another program. */
    private static final int APPLICATION_ID = 0x52496e76;

    private static final int MILLIS_TO_WAIT_FOR_A_LOCK = 2_000;

    /** With {@code autoincrement}, the id of a deleted row never comes back as that of another. */
    private static final List<String> TABLES = List.of("""
            create table customer (
                name text not null collate nocase primary key)""", """
            create table invoice (
                id integer primary key autoincrement,
                version integer not null,
                number text not null,
                customer text not null collate nocase references customer (name),
                issued text not null,
                cents integer not null,
                paid integer not null)""", """
            create table line (
                id integer primary key autoincrement,
                invoice integer not null references invoice,
                position integer not null,
                product text not null,
                quantity integer not null,
                cents integer not null)""");

    /** Without an index, each page would sort the whole table. For that, an invoice also keeps the total of its lines. */
    private static final List<String> INDEXES = List.of(
            "invoice_customer on invoice (customer)",
            "invoice_issued on invoice (issued)",
            "invoice_cents on invoice (cents)",
            "invoice_paid on invoice (paid)",
            "line_invoice on line (invoice)");

    private final Path path;

    InvoiceFile(Path path) {
        this.path = path;
    }

    /** Returns false if there is no file yet, and throws if there is one that cannot be used. */
    boolean exists() throws Exception {
        return !Files.notExists(path, LinkOption.NOFOLLOW_LINKS) && use(connection -> true);
    }

    /** Runs {@code work} with a connection, once the file is known to have this version's schema. */
    <T> T use(Work<Connection, T> work) throws Exception {
        try (Connection connection = connect(path)) {
            int version = pragma(connection, "user_version");
            if (pragma(connection, "application_id") != APPLICATION_ID || version < 1) {
                throw new IOException(damaged("is damaged, or holds no invoices"));
            }
            if (version > VERSION) {
                throw new IOException(path + " was written by a newer version of the demo. Open it with that version.");
            }
            return work.apply(connection);
        } catch (SQLException refused) {
            throw new IOException(explain(refused), refused);
        }
    }

    /** Runs {@code work} as one transaction. If it throws, closing the connection takes back all that it wrote. */
    <T> T transaction(Work<Connection, T> work) throws Exception {
        return use(connection -> {
            connection.setAutoCommit(false);
            T result = work.apply(connection);
            connection.commit();
            return result;
        });
    }

    /**
     * Makes the file, with the rows that {@code fill} inserts. It is built under another name and renamed when it is whole, so
     * a cancel or a crash leaves no half of it, and an existing file is never replaced.
     */
    void create(Work<Connection, ?> fill) throws Exception {
        String prefix = path.getFileName() + "+new";
        try (DirectoryStream<Path> leftOver = Files.newDirectoryStream(path.getParent(), prefix + "*")) {
            for (Path file : leftOver) {
                Files.deleteIfExists(file);
            }
        }
        Path draft = Files.createTempFile(path.getParent(), prefix, "");
        try {
            try (Connection connection = connect(draft);
                    Statement statement = connection.createStatement()) {
                connection.setAutoCommit(false);
                statement.execute("pragma application_id = " + APPLICATION_ID);
                statement.execute("pragma user_version = " + VERSION);
                for (String table : TABLES) {
                    statement.execute(table);
                }
                var unused = fill.apply(connection);
                for (String index : INDEXES) {
                    statement.execute("create index " + index);
                }
                connection.commit();
            }
            if (Files.notExists(path)) {
                // SQLite would apply the journal of a file that was moved away to the new file.
                Files.deleteIfExists(path.resolveSibling(path.getFileName() + "-journal"));
            }
            Files.move(draft, path);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A connection to an SQLite file is so cheap that there is no pool. */
    private static Connection connect(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(MILLIS_TO_WAIT_FOR_A_LOCK);
        SQLiteDataSource source = new SQLiteDataSource(config);
        // As a URI, so that a question mark in the folder's name starts no options.
        source.setUrl("jdbc:sqlite:" + file.toUri());
        return abortable(source).getConnection();
    }

    private static int pragma(Connection connection, String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("pragma " + name)) {
            return row.next() ? row.getInt(1) : 0;
        }
    }

    private String explain(SQLException refused) {
        return switch (SQLiteErrorCode.getErrorCode(refused.getErrorCode())) {
            case SQLITE_BUSY, SQLITE_LOCKED ->
                path + " is locked by another program. Close that program, and try again.";
            case SQLITE_CORRUPT, SQLITE_NOTADB -> damaged("is damaged");
            default -> "Cannot use " + path + ": " + refused.getMessage();
        };
    }

    private String damaged(String problem) {
        return path + " " + problem
                + ". It was left as it is. To get new invoices, move it away and start the demo again.";
    }
}
