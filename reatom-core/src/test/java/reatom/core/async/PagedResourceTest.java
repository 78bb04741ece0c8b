package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.pagedResource;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withRefreshOn;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withSession;
import static reatom.core.async.Async.withTimeout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Disposable;
import reatom.core.async.paged.PagedRows;
import reatom.core.async.paged.Pages;
import reatom.core.async.paged.Viewport;
import reatom.core.testing.Testing;

class PagedResourceTest extends AsyncTestBase {
    record Row(String filter, int version, int index) {}

    final Atom<String> filter = atom("a");
    final Set<Integer> failing = ConcurrentHashMap.newKeySet();
    final AtomicInteger running = new AtomicInteger();
    volatile int size = 10_000;
    volatile int version;
    volatile int mostRows = Integer.MAX_VALUE;
    PagedResource<String, Row> paged = pagedResource(filter, this::count, this::page, "rows");

    int count(String of) throws IOException {
        int counted = size;
        work("count " + of, -1);
        return counted;
    }

    List<Row> page(String of, int offset, int limit) throws IOException {
        List<Row> rows = IntStream.range(offset, Math.min(size, offset + Math.min(limit, mostRows)))
                .mapToObj(index -> new Row(of, version, index))
                .toList();
        work(of + offset, offset);
        return rows;
    }

    private void work(String request, int offset) throws IOException {
        log.add(request);
        running.incrementAndGet();
        try {
            sleep(ofMillis(offset < 0 ? 10 : 5 + offset / 100 % 6));
        } catch (AbortException abort) {
            log.add("aborted " + request);
            throw abort;
        } finally {
            running.decrementAndGet();
        }
        if (failing.contains(offset)) {
            throw failure;
        }
    }

    @SuppressWarnings("unchecked")
    PagedRows<String, Row> inside() {
        return (PagedRows<String, Row>) paged;
    }

    Pages<Row> pages() {
        return inside().pages().get();
    }

    void look(int first, Integer... held) {
        inside().setViewport(this, new Viewport(pages().series(), first, first + 19, List.of(held)));
        Testing.settle();
    }

    Disposable start() {
        Disposable watching = paged.rows().subscribe(rows -> {});
        advance(1000);
        log.clear();
        return watching;
    }

    List<Row> loaded() {
        List<Row> rows = new ArrayList<>();
        pages().forEachRow((row, index) -> rows.add(row));
        return rows;
    }

    @Test
    void loadsNothingUntilReadAndThenTheCountAndOnePage() {
        advance(100);
        assertThat(log).isEmpty();
        List<Integer> counts = record(paged.count());
        assertThat(paged.loading().get()).isTrue();
        advance(10);
        assertThat(log).containsExactlyInAnyOrder("count a", "a0");
        assertThat(counts).containsExactly(0, 10_000);
        assertThat(paged.loading().get()).isFalse();
        assertThat(paged.rows().get())
                .hasSize(10_000)
                .filteredOn(Objects::nonNull)
                .hasSize(100);
    }

    @Test
    void aShortResultTakesOneRequestForItsRows() {
        size = 3;
        record(paged.count());
        advance(100);
        assertThat(log).containsExactlyInAnyOrder("count a", "a0");
        assertThat(loaded()).hasSize(3);
    }

    @Test
    void abortsThePagesThatHaveScrolledAway() {
        start();
        look(5060);
        assertThat(paged.loading().get()).isTrue();
        look(8010);
        advance(10);
        assertThat(log).containsExactlyInAnyOrder("a5000", "a5100", "aborted a5000", "aborted a5100", "a8000", "a7900");
        assertThat(pages().get(5060)).isNull();
        assertThat(pages().get(8010)).isEqualTo(new Row("a", 0, 8010));
    }

    @Test
    void theScreenGoesBeforeHeldRows() {
        start();
        look(0, 1050, 2050, 3050, 4050);
        log.clear();
        look(9030, 1050, 2050, 3050, 4050);
        assertThat(log).contains("a9000");
        assertThat(running).hasValue(4);
        advance(100);
        assertThat(pages().get(4050)).isNotNull();
    }

    @Test
    void keepsTwentyPagesBesidesThoseThatAreWanted() {
        start();
        for (int first = 0; first < 6000; first += 100) {
            look(first, 7);
            advance(10);
        }
        assertThat(loaded()).hasSize(2300).contains(new Row("a", 0, 7));
    }

    @Test
    void theOldRowsStayUntilTheNewOnesReplaceAllOfThem() {
        start();
        look(3000);
        advance(10);
        filter.set("b");
        advance(9);
        assertThat(loaded()).extracting(Row::filter).containsOnly("a");
        advance(1);
        assertThat(loaded()).extracting(Row::filter).hasSize(100).containsOnly("b");
    }

    @Test
    void aNewArgumentThatFailsLeavesNoOldRowsNotEvenDuringItsRetry() {
        start();
        failing.add(-1);
        filter.set("b");
        advance(10);
        assertThat(paged.error().get()).isSameAs(failure);
        assertThat(paged.rows().get()).isEmpty();
        failing.clear();
        paged.retry();
        assertThat(paged.rows().get()).isEmpty();
        advance(10);
        assertThat(paged.error().get()).isNull();
        assertThat(loaded()).extracting(Row::filter).containsOnly("b");
    }

    @Test
    void aFailedPageWaitsForARetryWhichLoadsOnlyThatPage() {
        start();
        failing.add(500);
        look(520);
        advance(1000);
        assertThat(log).containsOnlyOnce("a500");
        assertThat(paged.error().get()).isSameAs(failure);
        assertThat(pages().failure(520)).isSameAs(failure);
        assertThat(paged.loading().get()).isFalse();
        failing.clear();
        log.clear();
        paged.retry();
        advance(10);
        assertThat(log).containsExactly("a500");
        assertThat(paged.error().get()).isNull();
    }

    @Test
    void aRefreshLoadsWhatIsInViewAndKeepsTheOldRowsIfItFails() {
        start();
        look(520);
        advance(10);
        version = 1;
        failing.add(500);
        paged.retry();
        advance(10);
        assertThat(paged.error().get()).isSameAs(failure);
        assertThat(pages().get(520).version()).isZero();
        failing.clear();
        log.clear();
        paged.retry();
        advance(10);
        assertThat(log).containsExactlyInAnyOrder("count a", "a400", "a500");
        assertThat(loaded()).extracting(Row::version).containsOnly(1);
    }

    @Test
    void aTriggerDuringAnyLoadEndsInFreshRows() {
        Command saved = action(() -> {});
        paged.extend(withRefreshOn(saved));
        record(paged.rows());
        for (int round = 1; round <= 30; round++) {
            advance(3);
            version = round;
            saved.run();
        }
        assertThat(loaded()).as("a steady stream of triggers starves nothing").isNotEmpty();
        advance(30);
        assertThat(loaded()).extracting(Row::version).containsOnly(30);
        assertThat(log).filteredOn("a0"::equals).hasSizeLessThan(15);

        filter.set("b");
        advance(3);
        version = 31;
        saved.run();
        advance(30);
        assertThat(loaded()).extracting(Row::version).containsOnly(31);
    }

    @Test
    void requestsThatIgnoreTheirAbortStillCountAsRunning() throws Exception {
        CountDownLatch release = new CountDownLatch(1);
        Semaphore begun = new Semaphore(0);
        paged = pagedResource(filter, of -> 10_000, (of, offset, limit) -> {
            if (offset > 0) {
                log.add(offset);
                begun.release();
                stubbornly(release);
            }
            return Collections.nCopies(limit, new Row(of, 0, offset));
        });
        paged.pageSize(1);
        start();
        for (int page = 10; page <= 90; page += 10) {
            inside().setViewport(this, new Viewport(pages().series(), page * 100, page * 100, List.of()));
            if (page <= 40) {
                assertThat(begun.tryAcquire(20, TimeUnit.SECONDS)).isTrue();
            }
        }
        release.countDown();
        Testing.settle();
        assertThat(log).containsExactly(1000, 2000, 3000, 4000, 9000);
    }

    @Test
    void fillsShortPages() {
        mostRows = 30;
        start();
        assertThat(loaded())
                .extracting(Row::index)
                .isEqualTo(IntStream.range(0, 100).boxed().toList());
        assertThat(paged.count().get()).isEqualTo(10_000);
    }

    @Test
    void findsTheEndOfRowsThatHaveShrunkInAFewRequests() {
        size = 1_000_000;
        start();
        size = 1234;
        look(999_000);
        advance(1000);
        assertThat(paged.count().get()).isEqualTo(1234);
        assertThat(pages().get(1233)).isNotNull();
        assertThat(log).hasSizeLessThan(50);
    }

    @Test
    void aSourceWithNoCountGrowsNearItsEnd() {
        size = 250;
        paged = pagedResource(filter, this::page);
        start();
        assertThat(paged.count().get()).isEqualTo(100);
        assertThat(paged.hasMore().get()).isTrue();
        assertThat(paged.rows().get()).hasSize(101);
        look(70);
        advance(100);
        assertThat(paged.count().get()).isEqualTo(200);
        look(170);
        advance(100);
        assertThat(log).containsExactly("a100", "a200", "a250");
        assertThat(paged.hasMore().get()).isFalse();
        assertThat(paged.rows().get()).hasSize(250).doesNotContainNull();
    }

    @Test
    void stopsLoadingWhenNothingWatches() {
        Disposable watching = paged.count().subscribe(count -> {});
        advance(1);
        watching.dispose();
        advance(100);
        assertThat(log).contains("aborted count a", "aborted a0");
        record(paged.count());
        advance(10);
        assertThat(paged.count().get()).isEqualTo(10_000);
    }

    @Test
    void aDebounceDelaysAnArgumentButNoPage() {
        paged.extend(withDebounce(ofMillis(200)));
        start();
        look(520);
        advance(10);
        assertThat(pages().get(520)).isNotNull();
        log.clear();
        filter.set("b");
        advance(100);
        filter.set("bc");
        advance(300);
        assertThat(log).containsExactlyInAnyOrder("count bc", "bc0");
    }

    @Test
    void retriesAndTimeoutsApplyToEachRequest() {
        paged = pagedResource(filter, of -> 10_000L, this::page)
                .extend(withRetry(backoff()))
                .extend(withTimeout(ofMillis(9)));
        start();
        failing.add(600);
        look(650);
        advance(6);
        failing.clear();
        advance(60_000);
        assertThat(pages().get(650)).isNotNull();
        look(1150);
        advance(600_000);
        assertThat(pages().failure(1150)).isInstanceOf(TimeoutException.class);
    }

    @Test
    void signingOutTakesTheRowsAwayAtOnce() {
        Atom<String> user = atom("ann");
        paged.extend(withSession(user));
        start();
        user.set("bob");
        assertThat(paged.rows().get()).isEmpty();
        advance(10);
        assertThat(loaded()).hasSize(100);
    }

    @Test
    void badAnswersAreErrorsThatNameTheResource() {
        List<PagedResource<String, String>> bad = List.of(
                pagedResource(filter, of -> -1, (of, offset, limit) -> List.of(), "bad"),
                pagedResource(filter, (of, offset, limit) -> null, "bad"),
                pagedResource(filter, (of, offset, limit) -> Arrays.asList("x", null), "bad"));
        bad.forEach(each -> record(each.error()));
        advance(1);
        assertThat(bad.stream().map(each -> each.error().get().getMessage()))
                .containsExactly(
                        "The count of bad must be from 0 to 2147483647, but is -1",
                        "A page of bad is null: return an empty list where there are no more rows",
                        "Row 1 of bad is null: a page must hold no null");
        assertThatThrownBy(() -> paged.pageSize(0)).hasMessageContaining("rows must be at least 1");
        assertThatThrownBy(() -> paged.extend(withCache())).hasMessageContaining("rows keeps its pages itself");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void whateverHappensRowsNeverMixAndTheScreenFillsInTheEnd(int seed) {
        Random random = new Random(seed);
        boolean counted = seed % 3 != 0;
        paged = (counted ? paged : pagedResource(filter, this::page)).pageSize(seed % 2 == 0 ? 100 : 25);
        paged.rows().subscribe(rows -> {
            assertThat(loaded().stream().map(Row::filter).distinct()).hasSizeLessThan(2);
            pages().forEachRow((row, index) -> assertThat(row.index()).isEqualTo(index));
        });
        for (int round = 0; round < 8; round++) {
            for (int step = 0; step < 15; step++) {
                switch (random.nextInt(9)) {
                    case 0 -> filter.set("f" + random.nextInt(3));
                    case 1 -> paged.retry();
                    case 2 -> size = random.nextInt(random.nextBoolean() ? 300 : 20_000);
                    case 3 -> mostRows = 20 + random.nextInt(200);
                    case 4 -> failing.add(random.nextBoolean() ? -1 : 100 * random.nextInt(3));
                    default -> look(random.nextInt(pages().size() + 1));
                }
                advance(random.nextInt(12));
                assertThat(running).hasValueLessThanOrEqualTo(4);
                assertThat(loaded()).hasSizeLessThanOrEqualTo(2400);
            }
            failing.clear();
            advance(1000);
            version = round + 1;
            for (int retry = 0; retry < 2; retry++) {
                paged.retry();
                advance(1000);
            }
            int first = random.nextInt(pages().size() + 1);
            look(first);
            advance(1000);
            assertThat(paged.error().get()).isNull();
            assertThat(paged.loading().get()).isFalse();
            if (counted || !paged.hasMore().get()) {
                assertThat(paged.count().get()).isEqualTo(size);
            }
            for (int index = first; index < Math.min(first + 20, size); index++) {
                assertThat(pages().get(index)).isEqualTo(new Row(filter.get(), version, index));
            }
        }
    }
}
