package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.async.Async.*;
import static reatom.core.testing.Testing.settle;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Disposable;

/** What is true after a save or a cancel: running(), the finally hook and refreshes. */
class RefreshTest extends AsyncTestBase {
    private final AtomicInteger stored = new AtomicInteger();
    private final AtomicInteger loads = new AtomicInteger();
    private final CountDownLatch began = new CountDownLatch(1);
    private final CountDownLatch mayCommit = new CountDownLatch(1);
    private final Command changed = action(() -> {});
    private final AsyncAction<Integer, String> save = asyncAction(millis -> {
        stored.incrementAndGet();
        return slow(millis);
    });
    private final Resource<Void, Integer> count = resource(this::load).extend(withRefreshOn(changed, save));

    private int load() {
        loads.incrementAndGet();
        int read = stored.get();
        sleep(ofMillis(100));
        return read;
    }

    private int commitLate() {
        began.countDown();
        stubbornly(mayCommit);
        return stored.incrementAndGet();
    }

    private void change() {
        stored.incrementAndGet();
        changed.run();
        settle();
    }

    private void assertCountsUntilItHasStopped(AsyncCommand<?> importFile) throws InterruptedException {
        Atom<Boolean> busy = atom(true);
        importFile.extend(withFinallyHook(() -> log.add(busy.get()))).extend(withFinallyHook(() -> busy.set(false)));
        count.extend(withRefreshOn(importFile));
        connect(count);
        advance(100);
        List<Integer> running = record(importFile.running());

        importFile.run();
        began.await();
        importFile.abort();
        assertThat(importFile.pending().get()).isZero();
        assertThat(running).containsExactly(0, 1);
        assertThat(busy.get()).isTrue();
        assertThat(count.ready().get()).isTrue();

        mayCommit.countDown();
        advance(100);
        assertThat(running).containsExactly(0, 1, 0);
        assertThat(log).containsExactly(true);
        assertThat(busy.get()).isFalse();
        assertThat(count.data().get()).isEqualTo(1);
    }

    @Test
    void abortedWorkCountsUntilItHasStopped() throws Exception {
        assertCountsUntilItHasStopped(asyncCommand(this::commitLate));
    }

    @Test
    void soDoesItsFork() throws Exception {
        assertCountsUntilItHasStopped(asyncCommand(() -> await(fork(this::commitLate))));
    }

    @Test
    void andAnActionThatItCalled() throws Exception {
        AsyncCommand<Integer> inner = asyncCommand(this::commitLate);
        assertCountsUntilItHasStopped(stageCommand(() -> inner.call()));
    }

    @Test
    void workThatTimedOutCountsUntilItHasStopped() throws Exception {
        AsyncCommand<Integer> slow = asyncCommand(() -> {
                    try {
                        sleep(ofMillis(900));
                    } catch (RuntimeException ignoresTheAbort) {
                        began.countDown();
                    }
                    return commitLate();
                })
                .extend(withTimeout(ofMillis(10)));
        CompletableFuture<Integer> call = slow.call();
        CompletableFuture<Void> time = CompletableFuture.runAsync(() -> advance(10));
        assertThatThrownBy(call::join).hasMessageContaining("took more than");
        assertThat(slow.running().get()).isEqualTo(1);
        mayCommit.countDown();
        time.join();
        assertThat(slow.running().get()).isZero();
    }

    @Test
    void theFinallyHookRunsOnceForEachOutcomeAndDoesNotWaitForALiveFork() {
        save.extend(withDebounce(ofMillis(5)))
                .extend(withSettleHook(log::add))
                .extend(withFinallyHook(() -> log.add("finally")));
        save.call(1);
        save.call(2);
        advance(10);
        save.call(-3).exceptionally(error -> "");
        advance(10);
        asyncCommand(() -> fork(() -> sleep(ofMillis(900))))
                .extend(withFinallyHook(() -> log.add("forked")))
                .run();
        settle();
        assertThat(log).containsExactly(1, "finally", 2, "finally", -3, "finally", "forked");
    }

    @Test
    void aRefreshKeepsTheDataAndFollowsAnyOutcome() {
        List<Integer> shown = record(count.data());
        advance(100);
        List<Integer> suspendedReads = record(computed(() -> suspended(count) * 10));
        save.call(10);
        advance(10);
        assertThat(count.ready().get()).isFalse();
        assertThat(count.loaded().get()).isTrue();
        assertThat(suspended(count)).isZero();
        advance(100);
        save.call(-10).exceptionally(error -> "");
        advance(110);
        assertThat(shown).containsExactly(null, 0, 1, 2);
        assertThat(suspendedReads).containsExactly(0, 10, 20);
    }

    @Test
    void manyTriggersShareOneLoadAndAWaiterGetsTheFreshResult() {
        connect(count);
        advance(100);
        List<Boolean> ready = record(count.ready());
        for (int i = 0; i < 50; i++) {
            change();
        }
        CompletableFuture<Integer> fresh = count.get();
        advance(1000);
        assertThat(loads).hasValue(3);
        assertThat(fresh).isCompletedWithValue(50);
        assertThat(ready).containsExactly(true, false, true);
    }

    @Test
    void aSteadyStreamOfTriggersDoesNotStarveTheResource() {
        connect(count);
        for (int i = 0; i < 20; i++) {
            change();
            advance(30);
        }
        assertThat(count.data().get()).isGreaterThan(10);
    }

    @Test
    void aResourceThatNobodyWatchesLoadsWhenNextReadAndNotFromItsCache() {
        Atom<String> key = atom("a");
        Resource<String, Integer> cached =
                resource(key, (String any) -> load()).extend(withCache()).extend(withRefreshOn(changed));
        cached.get();
        advance(100);
        key.set("b");
        cached.get();
        advance(100);
        change();
        change();
        assertThat(loads).hasValue(2);
        assertThat(cached.data().get()).isZero();
        advance(100);
        assertThat(cached.data().get()).isEqualTo(2);
        key.set("a");
        cached.get();
        advance(100);
        assertThat(cached.data().get()).isEqualTo(2);
        assertThat(loads).hasValue(4);
    }

    @Test
    void whateverTheOrderOfEventsTheDataEndsFreshAndNeverGoesBack() {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Atom<Integer> page = atom(0);
            Resource<Integer, List<Integer>> rows =
                    resource(page, (Integer number) -> List.of(number, load())).extend(withRefreshOn(changed, save));
            AtomicInteger newest = new AtomicInteger();
            Disposable ordered = rows.onFulfill((result, number) -> {
                assertThat(result.get(1)).isGreaterThanOrEqualTo(newest.getAndSet(result.get(1)));
                assertThat(number).isEqualTo(page.get());
            });
            Disposable watching = connect(rows);
            for (int step = 0; step < 25; step++) {
                switch (random.nextInt(7)) {
                    case 0, 1 -> change();
                    case 2 -> save.call(1 + random.nextInt(80));
                    case 3 -> save.abort();
                    case 4 -> page.update(n -> n + 1);
                    case 5 -> {
                        watching.dispose();
                        watching = connect(rows);
                    }
                    default -> advance(random.nextInt(150));
                }
                settle();
            }
            advance(1000);
            assertThat(rows.data().get()).as("seed %d", seed).containsExactly(page.get(), stored.get());
            assertThat(rows.running().get()).isZero();
            watching.dispose();
            ordered.dispose();
        }
    }

    @Test
    void anActionHoldsAResourceOnlyWhileThatIsWatched() {
        WeakReference<Object> left = new WeakReference<>(resource(this::load).extend(withRefreshOn(changed, save)));
        resource(this::load).extend(withRefreshOn(changed)).data().subscribe(log::add);
        advance(100);
        for (int i = 0; i < 20 && left.get() != null; i++) {
            System.gc();
        }
        assertThat(left.get()).isNull();
        change();
        advance(100);
        assertThat(log).containsExactly(null, 0, 1);
    }

    @Test
    void aMissingActionIsRefused() {
        assertThatThrownBy(() -> withRefreshOn()).hasMessageContaining("at least one");
        assertThatThrownBy(() -> withRefreshOn(changed, null)).hasMessageContaining("create it before");
    }
}
