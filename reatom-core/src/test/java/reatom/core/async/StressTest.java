package reatom.core.async;

import static java.time.Duration.ofMillis;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.stageResource;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withPolling;
import static reatom.core.async.Async.withSettleHook;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Cause;
import reatom.core.Disposable;
import reatom.core.Scope;
import reatom.core.Wiring;

@SuppressWarnings("FutureReturnValueIgnored")
class StressTest extends AsyncTestBase {
    private static final int CALLS = 10_000;

    private final Atom<Integer> input = atom(-1);
    private final Atom<Integer> written = atom(-1);

    /** Waits in real time, some of it deaf to aborts, then writes, and sometimes fails. */
    private int work(int id, Runnable write) throws IOException {
        Random random = new Random(id * 7919L);
        Duration wait = Duration.ofNanos(random.nextInt(300_000));
        switch (random.nextInt(3)) {
            case 0 -> sleep(wait);
            case 1 -> java.util.concurrent.locks.LockSupport.parkNanos(wait.toNanos());
            default -> {}
        }
        write.run();
        if (random.nextInt(5) == 0) {
            throw failure;
        }
        return id;
    }

    @Test
    void overlappingCallsNeverLandAStaleWriteAndLeaveNothingBehind() {
        AsyncRuntime.current().setClock(AsyncClock.system());
        AtomicInteger working = new AtomicInteger();
        // The futures are joined long after they have failed.
        Disposable listening = AsyncRuntime.current().onFailure((error, name) -> {});
        Executor stock = AsyncRuntime.current().executor();
        Work<Integer, Integer> writing = id -> work(id, () -> written.set(id));
        Resource<Integer, Integer> latest = resource(input, writing);
        AsyncAction<Integer, Integer> last = asyncAction(writing).extend(withAbort());
        AsyncAction<Integer, Integer> all = asyncAction(id -> work(id, () -> {}));
        AtomicInteger ended = new AtomicInteger();
        all.extend(withSettleHook(id -> ended.incrementAndGet()));
        AsyncRuntime.current().setExecutor(task -> {
            working.incrementAndGet();
            stock.execute(() -> {
                task.run();
                working.decrementAndGet();
            });
        });
        for (Atom<Integer> target : List.of(written, latest.data(), last.data(), all.data())) {
            Wiring.aroundWrite(target, (id, next) -> {
                log.add(id.equals(input.get()) ? "current" : "stale");
                next.accept(id);
            });
        }

        Scope view = context.scope().child("view");
        view.run(() -> connect(latest));
        Random random = new Random(4);
        List<CompletableFuture<Integer>> futures = new ArrayList<>();
        IntStream.range(0, CALLS).forEach(id -> {
            batch(() -> {
                input.set(id);
                futures.addAll(List.of(latest.get(), last.call(id), all.call(id)));
            });
            CompletableFuture<Integer> recent =
                    futures.get(futures.size() - 1 - random.nextInt(Math.min(9, futures.size())));
            switch (random.nextInt(40)) {
                case 0, 1, 2 -> recent.cancel(true);
                case 3 -> List.of(latest, last, all).get(random.nextInt(3)).abort();
                case 4, 5, 6, 7 -> recent.exceptionally(error -> 0).join();
                default -> {}
            }
        });
        futures.forEach(future -> future.exceptionally(error -> 0).join());
        while (working.get() > 0) {
            Thread.onSpinWait();
        }

        assertThat(Set.copyOf(log)).containsExactly("current");
        assertThat(ended).hasValue(CALLS);
        assertThat(List.of(latest, last, all)).allMatch(unit -> unit.pending().get() == 0);
        view.abort("done");
        listening.dispose();
        assertThat(context.scope().isInUse()).isFalse();
    }

    @Test
    void anEndlessPollForgetsItsPast() {
        Cause.track();
        List<WeakReference<Object>> early = new CopyOnWriteArrayList<>();
        connect(stageResource(() -> completedFuture(remember(early))).extend(withPolling(ofMillis(1))));
        advance(1000);
        assertForgotten(early);
    }

    @Test
    void anActionThatCallsItselfForEverForgetsItsPast() {
        for (AbortStrategy strategy : List.of(AbortStrategy.MANUAL, AbortStrategy.LAST_IN_WIN)) {
            List<WeakReference<Object>> early = new CopyOnWriteArrayList<>();
            AtomicReference<AsyncCommand<Void>> poll = new AtomicReference<>();
            poll.set(asyncCommand(() -> {
                        written.set(remember(early));
                        sleep(ofMillis(1));
                        poll.get().run();
                    })
                    .extend(withAbort(strategy))
                    .extend(withTransaction()));
            Scope view = context.scope().child("view");
            view.run(poll.get());
            advance(500);
            assertForgotten(early);
            view.abort("closed");
            assertThat(poll.get().pending().get()).isZero();
            settle();
            assertThat(clock.timerCount()).isZero();
        }
    }

    private static int remember(List<WeakReference<Object>> runs) {
        runs.add(new WeakReference<>(Scope.current()));
        runs.add(new WeakReference<>(Run.around(Scope.current())));
        runs.add(new WeakReference<>(Cause.current().orElseThrow()));
        return runs.size();
    }

    private static void assertForgotten(List<WeakReference<Object>> runs) {
        System.gc();
        assertThat(runs).hasSizeGreaterThan(1500);
        assertThat(runs.subList(0, runs.size() - 600).stream().filter(run -> !run.refersTo(null)))
                .isEmpty();
    }
}
