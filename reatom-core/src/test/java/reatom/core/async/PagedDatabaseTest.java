package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.pagedResource;
import static reatom.core.jdbc.Jdbc.abortable;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.async.paged.PagedRows;
import reatom.core.async.paged.Viewport;
import reatom.core.testing.Testing;

/** Scrolls and searches a real file so quickly that most queries are aborted. */
class PagedDatabaseTest extends AsyncTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"jdbc:h2:", "jdbc:sqlite:"})
    void theRowsAreRightAndNoConnectionLeaks(String driver, @TempDir Path folder) throws Exception {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(driver + folder.resolve("rows"));
            try (Connection connection = pool.getConnection();
                    Statement sql = connection.createStatement()) {
                sql.execute("create table item (id int primary key)");
                sql.execute("insert into item values (0)");
                for (int size = 1; size < 16_384; size *= 2) {
                    sql.execute("insert into item select id + " + size + " from item");
                }
            }
            Jdbi db = Jdbi.create(abortable(pool));
            Semaphore begun = new Semaphore(0);
            Atom<Integer> least = atom(0);
            PagedResource<Integer, Integer> paged = pagedResource(
                    least,
                    from -> db.withHandle(handle -> handle.select("select count(*) from item where id >= ?", from)
                            .mapTo(Long.class)
                            .one()),
                    (from, offset, limit) -> db.withHandle(handle -> {
                        begun.release();
                        return handle.select(
                                        "select id from item where id >= ? order by id limit ? offset ?",
                                        from,
                                        limit,
                                        offset)
                                .mapTo(Integer.class)
                                .list();
                    }));
            PagedRows<?, Integer> inside = PagedRows.of(paged);
            List<Throwable> failures = record(paged.error());
            Random random = new Random(1);
            for (int search = 1; search <= 60; search++) {
                begun.drainPermits();
                least.set(search);
                assertThat(begun.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
                if (search % 3 == 0) {
                    Testing.settle();
                    int first = 0;
                    for (int jump = 0; jump < 5; jump++) {
                        first = random.nextInt(16_000);
                        inside.setViewport(
                                this, new Viewport(inside.pages().get().series(), first, first + 20, List.of()));
                    }
                    Testing.settle();
                    assertThat(paged.count().get()).isEqualTo(16_384 - search);
                    assertThat(paged.rows().get().get(first)).isEqualTo(first + search);
                }
            }
            assertThat(failures).containsOnlyNulls();
            assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
        }
    }
}
