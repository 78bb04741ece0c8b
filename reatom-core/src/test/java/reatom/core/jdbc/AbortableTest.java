package reatom.core.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.async.Async.*;
import static reatom.core.jdbc.Jdbc.abortable;
import static reatom.core.testing.Testing.settle;

import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.LogCapture;
import reatom.core.async.AsyncAction;
import reatom.core.async.AsyncCommand;
import reatom.core.async.Job;
import reatom.core.async.VoidWork;
import reatom.core.async.Work;

/** Aborts work on real database files. The pool has one connection, so whatever an abort leaves behind meets the next user. */
@Timeout(120)
class AbortableTest {
    enum Database {
        H2("jdbc:h2:%s", "SELECT SUM(X) FROM SYSTEM_RANGE(1, 100000000000)"),
        SQLITE(
                "jdbc:sqlite:%s?synchronous=OFF",
                "WITH RECURSIVE n(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n) SELECT SUM(x) FROM n");

        final String url;
        final String endlessQuery;

        Database(String url, String endlessQuery) {
            this.url = url;
            this.endlessQuery = endlessQuery;
        }
    }

    private static final int ACCOUNTS = 400;
    private static final String TAKE = "UPDATE accounts SET balance = balance - 1 WHERE id < 200";
    private static final String GIVE = "UPDATE accounts SET balance = balance + 1 WHERE id >= 200";
    private static final String TOTAL = "SELECT SUM(balance) FROM accounts";

    private final List<Object> log = new CopyOnWriteArrayList<>();
    private final CountDownLatch began = new CountDownLatch(1);
    private final CountDownLatch aborted = new CountDownLatch(1);
    private final Context context = Context.create();
    private Disposable asDefault;
    private HikariDataSource pool;
    private DataSource db;

    @TempDir
    Path folder;

    @BeforeEach
    void useOwnContext() {
        asDefault = context.makeDefault();
    }

    @AfterEach
    void close() {
        context.close();
        asDefault.dispose();
        if (pool != null) {
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
            pool.close();
        }
    }

    private void connect(Database database) {
        pool = new HikariDataSource();
        pool.setJdbcUrl(database.url.formatted(folder.resolve("bank")));
        pool.setMaximumPoolSize(1);
        db = abortable(pool);
    }

    private void create(Database database) throws SQLException {
        connect(database);
        try (Connection connection = db.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE accounts (id INT PRIMARY KEY, balance BIGINT)");
            statement.execute("CREATE TABLE transfers (id INT PRIMARY KEY)");
            for (int id = 0; id < ACCOUNTS; id++) {
                statement.execute("INSERT INTO accounts VALUES (" + id + ", 0)");
            }
        }
    }

    private long number(String query) throws SQLException {
        try (Connection connection = db.getConnection();
                PreparedStatement statement = connection.prepareStatement(query);
                ResultSet rows = statement.executeQuery()) {
            assertThat(rows.next()).isTrue();
            return rows.getLong(1);
        }
    }

    private static void update(Connection connection, String sql) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.executeUpdate();
        }
    }

    private void abortWhileItRuns(Job work) throws InterruptedException {
        AsyncCommand<Void> command = asyncCommand(work);
        command.run();
        began.await();
        command.abort();
        aborted.countDown();
        settle();
        assertThat(command.running().get()).isZero();
    }

    /** Would throw if the abort interrupted it. */
    private void waitForTheAbort() throws InterruptedException {
        began.countDown();
        aborted.await();
    }

    /** Returns after the abort, with the interrupt still set. */
    private void missTheAbort() {
        began.countDown();
        while (aborted.getCount() > 0) {
            LockSupport.parkNanos(100_000);
        }
    }

    private void logState(Job call) {
        Throwable thrown = catchThrowable(call::run);
        log.add(thrown instanceof SQLException refusal ? refusal.getSQLState() : String.valueOf(thrown));
    }

    @ParameterizedTest
    @EnumSource
    void anAbortStopsARunningQuery(Database database) throws Exception {
        create(database);
        AsyncCommand<Boolean> search = asyncCommand(() -> {
            try (Connection connection = db.getConnection();
                    PreparedStatement statement = connection.prepareStatement(database.endlessQuery)) {
                began.countDown();
                return statement.executeQuery().next();
            }
        });
        search.run();
        began.await();
        // The query has no way to say that it runs. If it has not begun after this, it is refused, which passes too.
        LockSupport.parkNanos(20_000_000);
        search.abort();
        settle();
        assertThat(number(TOTAL)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void afterAnAbortOnlyARollbackAndACloseWork(Database database) throws Exception {
        create(database);
        abortWhileItRuns(() -> {
            try (Connection connection = db.getConnection();
                    Statement statement = connection.createStatement()) {
                connection.setAutoCommit(false);
                update(connection, TAKE);
                ResultSet rows = statement.executeQuery("SELECT * FROM accounts");
                waitForTheAbort();
                logState(rows::next);
                logState(() -> update(connection, GIVE));
                logState(() -> rows.getStatement().getConnection().commit());
                logState(() -> connection.getMetaData().getConnection().commit());
                logState(connection::rollback);
                log.add(Thread.currentThread().isInterrupted());
            }
            log.add(Thread.currentThread().isInterrupted());
            logState(db::getConnection);
        });
        assertThat(log).containsExactly("HY008", "HY008", "HY008", "HY008", "null", false, true, "HY008");
        assertThat(number(TOTAL)).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void goingBackToAutoCommitDoesNotCommitHalfATransaction(Database database) throws Exception {
        create(database);
        abortWhileItRuns(() -> {
            try (Connection connection = db.getConnection()) {
                connection.setAutoCommit(false);
                update(connection, TAKE);
                waitForTheAbort();
                logState(() -> connection.setAutoCommit(true));
                log.add(connection.getAutoCommit());
            }
        });
        assertThat(log).containsExactly("HY008", true);
        assertThat(number(TOTAL)).isZero();
    }

    @Test
    void aConnectionThatIsSharedServesOthersAfterOneUserIsAborted() throws Exception {
        create(Database.H2);
        try (Connection shared = db.getConnection()) {
            abortWhileItRuns(() -> {
                missTheAbort();
                logState(() -> update(shared, TAKE));
                logState(() -> uninterruptibly(() -> update(shared, "INSERT INTO transfers VALUES (1)")));
                logState(() -> shared.createStatement().execute("ROLLBACK"));
            });
            update(shared, "INSERT INTO transfers VALUES (2)");
            assertThat(shared.unwrap(Connection.class)).isSameAs(shared).isEqualTo(shared);
        }
        assertThat(log).containsExactly("HY008", "null", "null");
        assertThat(number("SELECT COUNT(*) FROM transfers")).isEqualTo(2);
        assertThat(number(TOTAL)).isZero();
        assertThat(abortable(db)).isSameAs(db);
        assertThat(db.unwrap(HikariDataSource.class)).isSameAs(pool);
    }

    @Test
    void aSlowCancelHoldsUpNeitherTheAbortNorTheContext() throws Exception {
        CompletableFuture<Boolean> cancelling = new CompletableFuture<>();
        CountDownLatch networkAnswers = new CountDownLatch(1);
        Statement statement = fake(Statement.class, name -> {
            if (name.equals("cancel")) {
                cancelling.complete(context.isHeldByCurrentThread());
            }
            began.countDown();
            networkAnswers.await();
            return name.equals("execute") ? true : null;
        });
        Connection connection = fake(Connection.class, name -> {
            if (name.equals("getMetaData")) {
                throw new SQLException("The connection is broken");
            }
            return statement;
        });
        DataSource remote = abortable(fake(DataSource.class, name -> connection));
        AsyncCommand<Boolean> query =
                asyncCommand(() -> remote.getConnection().createStatement().execute("SELECT 1"));
        query.run();
        began.await();
        query.abort();
        assertThat(cancelling.join()).isFalse();
        assertThat(query.running().get()).isEqualTo(1);
        networkAnswers.countDown();
        settle();
        assertThat(query.running().get()).isZero();
    }

    private static <T> T fake(Class<T> type, Work<String, Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                AbortableTest.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answer.apply(method.getName())));
    }

    @Test
    void withoutAbortableAnInterruptedH2IsWarnedOf() throws Exception {
        create(Database.H2);
        // Opened again, so that the rows must be read from the file.
        pool.close();
        connect(Database.H2);
        try (LogCapture logged = new LogCapture()) {
            abortWhileItRuns(() -> {
                try (Connection connection = pool.getConnection()) {
                    missTheAbort();
                    connection.createStatement().executeQuery(TOTAL);
                }
            });
            assertThat(logged.messages()).singleElement().asString().contains("abortable(dataSource)");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aThousandAbortsLeaveTheDatabaseWhole(Database database) throws Exception {
        create(database);
        abortAtRandomMoments(database, 1000, statements -> {
            try (Connection connection = db.getConnection()) {
                connection.setAutoCommit(false);
                for (String sql : statements) {
                    update(connection, sql);
                }
                try (Statement statement = connection.createStatement();
                        ResultSet rows = statement.executeQuery("SELECT balance FROM accounts")) {
                    while (rows.next()) {
                        rows.getLong(1);
                    }
                }
                connection.commit();
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void alsoThroughJdbi(Database database) throws Exception {
        create(database);
        Jdbi jdbi = Jdbi.create(db);
        abortAtRandomMoments(
                database, 150, statements -> jdbi.useTransaction(handle -> statements.forEach(handle::execute)));
    }

    /** Each transfer is followed by a query in auto-commit mode, and is aborted somewhere within the time that both take. Half of the aborted transfers have a statement that only a cancel ends. */
    private void abortAtRandomMoments(Database database, int aborts, VoidWork<List<String>> transfer) throws Exception {
        Set<Integer> committed = ConcurrentHashMap.newKeySet();
        Semaphore started = new Semaphore(0);
        Random random = new Random(23);
        AsyncAction<Integer, Long> work = asyncAction(id -> {
            List<String> statements = new ArrayList<>(List.of(TAKE, "INSERT INTO transfers VALUES (" + id + ")", GIVE));
            if (id % 5 > 2) {
                statements.add(random.nextInt(4), "UPDATE accounts SET balance = (" + database.endlessQuery + ")");
            }
            started.release();
            transfer.accept(statements);
            committed.add(id);
            return number(TOTAL);
        });
        long usual = 0;
        int id = 0;
        for (int abort = 0; abort < aborts; abort++) {
            if (abort % 4 == 0) {
                // Work that is not aborted meets nothing that an abort has left behind.
                long start = System.nanoTime();
                assertThat(work.call(id++).join()).isZero();
                usual = usual == 0 ? System.nanoTime() - start : Math.min(2 * usual, System.nanoTime() - start);
                started.acquire();
            }
            CompletableFuture<Long> call = work.call(id++);
            started.acquire();
            LockSupport.parkNanos((long) (random.nextDouble() * Math.min(usual, 3_000_000)));
            work.abort();
            settle();
            assertThat(call.isCancelled() || call.join() == 0).isTrue();
        }
        assertThat(id - committed.size()).as("transfers that were stopped").isGreaterThanOrEqualTo(aborts / 2 - 2);
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();

        pool.close();
        connect(database);
        assertThat(number("SELECT COUNT(*) FROM transfers")).isEqualTo(committed.size());
        assertThat(number("SELECT COUNT(*) FROM accounts WHERE ABS(balance) = " + committed.size()))
                .isEqualTo(ACCOUNTS);
        if (database == Database.SQLITE) {
            assertThat(number("SELECT COUNT(*) FROM pragma_integrity_check WHERE integrity_check <> 'ok'"))
                    .isZero();
        }
    }
}
