package reatom.core.async;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.resultAction;
import static reatom.core.Reatom.transaction;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.stageAction;
import static reatom.core.async.Async.stageCommand;
import static reatom.core.async.Async.suspended;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withResultCache;
import static reatom.core.async.Async.withRetry;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListChange;

@SuppressWarnings("FutureReturnValueIgnored")
class CacheTest extends AsyncTestBase {
    private final AsyncAction<Integer, String> load = asyncAction(this::logged, "load");
    private final AtomicInteger version = new AtomicInteger();

    private String get(int argument) {
        CompletableFuture<String> call = load.call(argument);
        advance(Math.abs(argument));
        return call.exceptionally(Throwable::getMessage).getNow("pending");
    }

    private List<Integer> stored() {
        return load.cache().entries().get().stream().map(CacheEntry::argument).toList();
    }

    private int nextVersion() throws IOException {
        sleep(ofMillis(10));
        if (version.incrementAndGet() < 0) {
            throw failure;
        }
        return version.get();
    }

    @Test
    void aHitIsCompleteAtOnceAndNeverPending() {
        load.extend(withCache());
        String first = get(1);
        get(2);
        List<Integer> pending = record(load.pending());
        load.onFulfill((result, argument) -> log.add(result));
        assertThat(load.call(1).getNow(null)).isSameAs(first);
        assertThat(load.data().get()).isSameAs(first);
        assertThat(pending).containsExactly(0);
        assertThat(log).containsExactly(1, 2, "r1");
    }

    @Test
    void keepsTheFiveWhoseRunsStartedLast() {
        load.extend(withCache()).call(100);
        advance(1);
        List.of(1, 2, 3, 4, 5, 1, 6).forEach(this::get);
        advance(100);
        assertThat(stored()).containsExactly(2, 3, 4, 5, 6);
    }

    @Test
    void anEntryExpiresFiveMinutesAfterItsStartWhateverItsHits() {
        load.extend(withCache());
        get(1000);
        advance(298_999);
        assertThat(load.call(1000)).isDone();
        advance(1);
        assertThat(stored()).isEmpty();
        assertThat(clock.timerCount()).isZero();
        assertThat(load.call(1000)).isNotDone();
    }

    @Test
    void anEntryCanLastForEver() {
        load.extend(withCache(c -> c.neverStale()));
        get(1);
        assertThat(clock.timerCount()).isZero();
        clock.advance(ofDays(999));
        assertThat(load.call(1)).isDone();
    }

    @Test
    void keysCompareDeeplyOrAsConfigured() {
        AsyncAction<int[], Integer> deep = stageAction((int[] numbers) -> completedFuture(version.incrementAndGet()))
                .extend(withCache());
        assertThat(List.of(
                        deep.call(new int[] {1}).join(),
                        deep.call(new int[] {1}).join()))
                .containsExactly(1, 1);
        AsyncAction<String, String> lenient =
                asyncAction((String text) -> text).extend(withCache(c -> c.equality(String::equalsIgnoreCase)));
        assertThat(List.of(lenient.call("a").join(), lenient.call("A").join())).containsExactly("a", "a");
        load.extend(withCache(c -> c.key(n -> n / 10)));
        assertThat(List.of(get(11), get(12), get(20))).containsExactly("r11", "r11", "r20");
    }

    @Test
    void aKeyThatThrowsIsAFailure() {
        Resource<Integer, String> broken = resource(() -> 0, this::slow).extend(withCache(c -> c.key(n -> 1 / n)));
        connect(broken);
        assertThat(broken.error().get()).isInstanceOf(ArithmeticException.class);
        assertThat(broken.ready().get()).isTrue();
    }

    @Test
    void misuseIsNamed() {
        assertThatThrownBy(load::cache).hasMessageContaining("load has no cache");
        assertThatThrownBy(() -> load.extend(withCache()).extend(withCache())).hasMessage("load already has a cache");
        assertThatThrownBy(() -> withCache(c -> c.length(0))).hasMessageContaining("length must be at least 1");
        assertThatThrownBy(() -> withCache(c -> c.staleTime(Duration.ZERO)))
                .hasMessageContaining("staleTime must be positive");
    }

    @Test
    void aHitOfAResourceSkipsItsDebounceAndAbortsTheRunBefore() {
        Atom<Integer> input = atom(1);
        Resource<Integer, String> search = resource(input, this::logged)
                .extend(withDebounce(ofMillis(350)))
                .extend(withCache());
        List<String> data = record(search.data());
        advance(351);
        input.set(2);
        advance(352);
        input.set(3);
        input.set(1);
        assertThat(search.ready().get()).isTrue();
        assertThat(search.get()).isCompletedWithValue("r1");
        advance(1000);
        assertThat(data).containsExactly(null, "r1", "r2", "r1");
        assertThat(log).containsExactly(1, 2);
    }

    @Test
    void withNoArgumentAHitIsShownAndThenRenewed() {
        AsyncCommand<Integer> latest = asyncCommand(this::nextVersion).extend(withCache());
        latest.onFulfill((result, none) -> log.add(result));
        latest.run();
        advance(10);
        CompletableFuture<Integer> fresh = latest.call();
        assertThat(latest.ready().get()).isTrue();
        assertThat(latest.status().get())
                .isEqualTo(new AsyncStatus<>(false, true, false, false, true, true, true, 1, null));
        advance(10);
        assertThat(fresh).isCompletedWithValue(2);
        assertThat(latest.status().get().isRefreshing()).isFalse();
        assertThat(log).containsExactly(1, 1, 2);
    }

    @Test
    void aResourceGivesTheStoredValueWhileItRenewsAndAFailedRenewalKeepsIt() {
        Resource<String, Integer> latest =
                resource(() -> "key", key -> nextVersion()).extend(withCache(c -> c.swr(true)));
        latest.cache().put("key", 7);
        version.set(-9);
        assertThat(latest.get()).isCompletedWithValue(7);
        advance(10);
        assertThat(latest.error().get()).isSameAs(failure);
        assertThat(suspended(latest)).isEqualTo(7);
        assertThat(latest.cache().entries().get()).map(CacheEntry::value).containsExactly(7);
    }

    @Test
    void aFailureIsNotStoredAndARetryPassesTheCache() {
        load.extend(withCache());
        List.of(-1, -1, 1).forEach(this::get);
        load.retry();
        advance(1);
        assertThat(log).containsExactly(-1, -1, 1, 1);
    }

    @Test
    void itsPlaceAmongOtherExtensionsDoesNotMatter() {
        for (boolean cacheFirst : List.of(true, false)) {
            version.set(-2);
            AsyncAction<String, Integer> flaky = asyncAction(key -> nextVersion());
            List<Runnable> steps = new ArrayList<>(List.of(
                    () -> flaky.extend(withCache()),
                    () -> flaky.extend(withRetry(backoff())).extend(withAbort())));
            Collections.rotate(steps, cacheFirst ? 0 : 1);
            steps.forEach(Runnable::run);
            flaky.call("a");
            advance(520);
            CompletableFuture<Integer> other = flaky.call("b");
            assertThat(flaky.call("a")).isCompletedWithValue(0);
            assertAborted(other);
        }
    }

    @Test
    void theResultOfAnAbortedRunIsStoredAndSharedOnlyOnRequest() {
        for (boolean ignoreAbort : List.of(true, false)) {
            List<CompletableFuture<String>> requests = new ArrayList<>();
            AsyncAction<Integer, String> fetch = stageAction(n -> {
                requests.add(new CompletableFuture<>());
                return requests.get(requests.size() - 1);
            });
            fetch.extend(withAbort()).extend(withCache(c -> c.ignoreAbort(ignoreAbort)));
            CompletableFuture<String> first = fetch.call(1);
            fetch.call(2);
            CompletableFuture<String> again = fetch.call(1);
            requests.forEach(request -> request.complete("reply"));
            assertAborted(first);
            assertThat(again).isCompletedWithValue("reply");
            assertThat(requests).hasSize(ignoreAbort ? 2 : 3);
            assertThat(fetch.cache().entries().get()).hasSize(ignoreAbort ? 2 : 1);
        }
    }

    @Test
    void callsInOneScopeShareTheirWork() {
        load.extend(withCache());
        List<CompletableFuture<String>> calls = List.of(
                load.call(10), load.call(10), context.scope().child("other").call(() -> load.call(10)));
        advance(10);
        assertThat(calls).allSatisfy(call -> assertThat(call).isCompletedWithValue("r10"));
        assertThat(log).containsExactly(10, 10);
    }

    @Test
    void aRunThatSharesAbortedWorkStartsItsOwn() {
        load.extend(withCache());
        CompletableFuture<String> first = load.call(10);
        CompletableFuture<String> second = load.call(10);
        advance(5);
        first.cancel(true);
        advance(10);
        assertThat(second).isCompletedWithValue("r10");
    }

    @Test
    void entriesCanBeEditedWithoutRunning() {
        load.extend(withCache()).cache().put(1, "given");
        assertThat(get(1)).isEqualTo("given");
        load.cache().remove(1);
        assertThat(log).isEmpty();
        assertThat(get(1)).isEqualTo("r1");
    }

    @Test
    void workFromBeforeAnEditIsNotStored() {
        load.extend(withCache()).call(10);
        load.cache().clear();
        load.call(20);
        load.cache().put(20, "edited");
        advance(20);
        assertThat(load.cache().entries().get()).map(CacheEntry::value).containsExactly("edited");
    }

    @Test
    void invalidationRerunsWithTheNewestArgument() {
        load.extend(withCache()).cache().invalidate();
        List.of(1, 2).forEach(this::get);
        load.cache().invalidate();
        advance(2);
        assertThat(log).containsExactly(1, 2, 2);
        assertThat(stored()).containsExactly(2);
        Resource<String, Integer> latest =
                resource(() -> "key", key -> nextVersion()).extend(withCache());
        List<Integer> data = record(latest.data());
        advance(10);
        latest.cache().invalidate();
        advance(10);
        assertThat(data).containsExactly(null, 1, 2);
    }

    @Test
    void restoredEntriesKeepTheirLifetimesAndAreServedWithNoFetch() {
        load.extend(withCache(c -> c.staleTime(ofMillis(100))));
        CompletableFuture<String> running = load.call(10);
        long now = clock.millis();
        load.cache()
                .entries()
                .set(List.of(new CacheEntry<>(1, "saved", now - 70), new CacheEntry<>(2, "old", now - 100)));
        assertThat(load.call(1)).isCompletedWithValue("saved");
        advance(29);
        assertThat(running).isCompletedWithValue("r10");
        assertThat(stored()).containsExactly(1, 10);
        advance(1);
        assertThat(stored()).containsExactly(10);
        assertThat(log).containsExactly(10);
    }

    @Test
    void aSynchronousActionCanHaveOneToo() {
        CachedAction<String, Integer> number =
                resultAction((String text) -> version.incrementAndGet()).extend(withResultCache(c -> c.length(1)));
        assertThat(List.of("a", "a", "b", "a")).map(number::call).containsExactly(1, 1, 2, 3);
        number.cache().invalidate();
        assertThat(version).hasValue(4);
    }

    @Test
    void aSynchronousCacheHasTheSameDefaults() {
        CachedAction<Integer, Integer> number =
                resultAction((Integer n) -> version.incrementAndGet()).extend(withResultCache());
        assertThat(List.of(1, 2, 3, 4, 5, 1, 6, 1)).map(number::call).containsExactly(1, 2, 3, 4, 5, 1, 6, 7);
    }

    @Test
    void anAbortedRunIsStoredByDefaultOnlyWithNoKeyOrWithRenewal() {
        CompletableFuture<String> reply = new CompletableFuture<>();
        AsyncCommand<String> keyless = stageCommand(reply::copy).extend(withCache());
        AsyncAction<Integer, String> renewing =
                stageAction((Integer n) -> reply.copy()).extend(withCache(c -> c.swr(true)));
        AsyncAction<Integer, String> plain =
                stageAction((Integer n) -> reply.copy()).extend(withCache());
        List.of(keyless.call(), renewing.call(1), plain.call(1)).forEach(call -> call.cancel(true));
        reply.complete("reply");
        assertThat(List.of(keyless, renewing, plain))
                .map(unit -> unit.cache().entries().get().size())
                .containsExactly(1, 1, 0);
    }

    @Test
    void aSleepEndsAlsoWhereAbortsAreIgnoredSoThatItStillDebounces() {
        CompletableFuture<String> call =
                load.extend(withCache(c -> c.ignoreAbort(true))).call(5);
        settle();
        call.cancel(true);
        advance(5);
        assertThat(stored()).isEmpty();
    }

    @Test
    void aRenewingResourceFulfilsTwiceAndStaysReady() {
        Resource<String, Integer> latest =
                resource(() -> "key", key -> nextVersion()).extend(withCache(c -> c.swr(true)));
        latest.cache().put("key", 7);
        latest.onFulfill((result, key) -> log.add(result));
        List<Boolean> ready = record(latest.ready());
        assertThat(latest.status().get().isRefreshing()).isTrue();
        advance(10);
        assertThat(log).containsExactly(7, 1);
        assertThat(ready).containsExactly(true);
    }

    @Test
    void aResetLeavesTheEntries() {
        load.extend(withCache());
        get(1);
        load.reset();
        assertThat(load.data().get()).isNull();
        assertThat(stored()).containsExactly(1);
    }

    @Test
    void anEditLooksAtOnlyItsOwnKey() {
        AtomicInteger keysMade = new AtomicInteger();
        load.extend(withCache(c -> c.length(1000).key(n -> {
            keysMade.incrementAndGet();
            return n;
        })));
        List<CacheEntry<Integer, String>> before = List.of();
        for (int i = 0; i < 3000; i++) {
            before = load.cache().entries().get();
            load.cache().put(i % 1500, "given");
        }
        assertThat(keysMade).hasValue(3000);
        assertThat(ListChange.between(before, load.cache().entries().get()).orElseThrow())
                .hasSize(2);
    }

    @Test
    void equalsAPlainListThroughEditsWritesRollbacksAndTime() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            int length = seed % 2 == 0 ? 4 : 20;
            AsyncAction<Integer, Integer> unit = stageAction((Integer n) -> new CompletableFuture<Integer>())
                    .extend(withCache(c -> c.length(length).staleTime(ofMillis(30))));
            Cache<Integer, Integer> cache = unit.cache();
            List<CacheEntry<Integer, Integer>> model = new ArrayList<>();
            for (int step = 0; step < 200; step++) {
                int key = random.nextInt(30);
                switch (random.nextInt(10)) {
                    case 0 -> advance(random.nextInt(8));
                    case 1 -> {
                        cache.remove(key);
                        model.removeIf(entry -> entry.argument() == key);
                    }
                    case 2 ->
                        assertThatThrownBy(() -> transaction(() -> {
                                    cache.put(key, -1);
                                    throw new IllegalStateException("undone");
                                }))
                                .hasMessage("undone");
                    case 3 -> {
                        model.add(new CacheEntry<>(key, step, clock.millis() - random.nextInt(40)));
                        cache.entries().set(List.copyOf(model));
                    }
                    default -> {
                        cache.put(key, step);
                        model.removeIf(entry -> entry.argument() == key);
                        model.add(new CacheEntry<>(key, step, clock.millis()));
                    }
                }
                model.removeIf(entry -> clock.millis() - entry.startedAt() >= 30);
                model.sort(Comparator.comparingLong(CacheEntry::startedAt));
                model.subList(0, Math.max(0, model.size() - length)).clear();
                assertThat(cache.entries().get())
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(model);
                assertThat(unit.call(key).getNow(null))
                        .isEqualTo(model.stream()
                                .filter(entry -> entry.argument() == key)
                                .map(CacheEntry::value)
                                .reduce(null, (older, newer) -> newer));
                unit.abort();
            }
        }
    }
}
