package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.peek;
import static reatom.core.Reatom.transaction;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class ThreadsTest extends EngineTestBase {
    private final Atom<Integer> a = atom(0);
    private final Atom<Integer> b = atom(0);

    @Test
    void eightThreadsLoseNothingAndSeeNoHalfBatch() throws Exception {
        Computed<Integer> sum = computed(() -> a.get() + b.get());
        sum.subscribe(log::add);
        Atom<Integer> updates = atom(0);
        CyclicBarrier start = new CyclicBarrier(8);
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Future<Integer>> halves = new ArrayList<>();
        for (int thread = 0; thread < 8; thread++) {
            halves.add(pool.submit(() -> {
                start.await();
                int seen = 0;
                for (int i = 0; i < 10_000; i++) {
                    batch(() -> {
                        a.set(a.get() + 1);
                        b.set(b.get() - 1);
                    });
                    updates.update(n -> n + 1);
                    seen += Math.abs(sum.get());
                }
                return seen;
            }));
        }
        pool.shutdown();
        for (Future<Integer> seen : halves) {
            assertThat(seen.get(60, TimeUnit.SECONDS)).isZero();
        }
        assertThat(List.of(a.get(), updates.get())).containsExactly(80_000, 80_000);
        assertThat(log).containsExactly(0);
    }

    @Test
    void writesFromElsewherePostOneTaskWhileHooksStayOnTheWriter() {
        EventLoop loop = new EventLoop();
        Action<Integer, Void> set = action(a::set);
        List<Integer> calls = new ArrayList<>();
        Set<Thread> hookThreads = new HashSet<>();
        a.subscribe(log::add);
        set.subscribe(call -> calls.add(call.argument()));
        Wiring.afterChange(a, (value, previous) -> hookThreads.add(Thread.currentThread()));
        context.setDispatcher(loop);
        runOnAnotherThread(() -> List.of(1, 2, 3).forEach(set::call));
        assertThat(loop.tasks).hasSize(1);
        assertThat(log).containsExactly(0);
        loop.runAll();
        assertThat(log).containsExactly(0, 3);
        assertThat(calls).containsExactly(1, 2, 3);
        assertThat(hookThreads).hasSize(1).doesNotContain(Thread.currentThread());
    }

    @Test
    void aNestedLoopCommitsTheBatchAndTrackingResumesAfterIt() {
        EventLoop loop = new EventLoop();
        context.setDispatcher(loop);
        Atom<Integer> insideDialog = atom(0);
        Atom<Integer> afterDialog = atom(0);
        b.onChange((value, previous) -> log.add("b " + value));
        effect(() -> {
            if (a.get() == 1) {
                b.set(1);
                loop.nest(() -> {
                    insideDialog.get();
                    runOnAnotherThread(() -> b.set(2));
                });
                b.set(3);
                log.add("returned");
                loop.nest(() -> b.set(4));
                afterDialog.get();
            }
        });
        a.set(1);
        assertThat(log).containsExactly("b 1", "b 2", "returned", "b 3", "b 4");
        assertThat(insideDialog.isConnected()).isFalse();
        assertThat(afterDialog.isConnected()).isTrue();
    }

    @Test
    void anEffectMadeStaleDuringItsNestedLoopRerunsAfterwards() {
        EventLoop loop = new EventLoop();
        context.setDispatcher(loop);
        effect(() -> {
            int seen = a.get();
            if (seen == 1) {
                loop.nest(() -> a.set(2));
            }
            log.add(seen);
        });
        a.set(1);
        assertThat(log).containsExactly(0, 1, 2);
    }

    @Test
    void aNestedLoopFailsATransaction() {
        EventLoop loop = new EventLoop();
        context.setDispatcher(loop);
        assertThatThrownBy(() -> transaction(() -> {
                    a.set(1);
                    loop.nest(() -> {});
                }))
                .hasMessageContainingAll("showAndWait", "transaction");
        assertThat(a.get()).isZero();
    }

    @Test
    void thePostedUpdateDoesNotWaitForAWorkerWhoPostsItAgain() {
        EventLoop loop = new EventLoop();
        context.setDispatcher(loop);
        a.onChange((value, previous) -> log.add(value));
        runOnAnotherThread(() -> a.set(1));
        CompletableFuture<Void> holding = new CompletableFuture<>();
        CompletableFuture<Void> finish = new CompletableFuture<Void>().orTimeout(30, TimeUnit.SECONDS);
        CompletableFuture<Void> worker = CompletableFuture.runAsync(
                action(() -> {
                    holding.complete(null);
                    finish.join();
                }),
                task -> new Thread(task).start());
        holding.join();
        loop.runAll();
        assertThat(log).isEmpty();
        finish.complete(null);
        worker.join();
        loop.runAll();
        assertThat(log).containsExactly(1);
    }

    @Test
    void unlockedCommitsEveryHeldContextAndResumesTheRunAfterwards() {
        Atom<Integer> inside = atom(0);
        Atom<Integer> after = atom(0);
        b.onChange((value, previous) -> log.add(value));
        try (Context other = Context.create()) {
            effect(() -> {
                b.set(1);
                other.run(() -> batch(() -> log.add(other.unlocked(() -> {
                    runOnAnotherThread(() -> other.run(() -> a.set(7)));
                    runOnAnotherThread(() -> b.set(2));
                    return "read " + a.get() + context.call(inside);
                }))));
                b.set(3);
                b.set(4 + after.get());
            });
        }
        assertThat(log).containsExactly(1, 2, "read 70", 4);
        assertThat(List.of(inside.isConnected(), after.isConnected())).containsExactly(false, true);
    }

    @Test
    void unlockedIsRefusedWhereNothingCanBeCommitted() {
        Supplier<Boolean> ask = () -> context.unlocked(() -> log.add("ran"));
        assertThatThrownBy(() -> transaction(ask)).hasMessageContaining("inside a transaction");
        assertThatThrownBy(computed(ask, "title")::get).hasMessageContaining("inside a computed (in title)");
        assertThat(log).isEmpty();
    }

    @Test
    void aBatchIsCommittedForANativeDialogThatRunsNoTasks() {
        context.setDispatcher(new EventLoop());
        Atom<Integer> after = atom(0);
        b.onChange((value, previous) -> log.add(value));
        effect(() -> {
            a.set(1);
            EventLoop.nativeDialog(
                    CompletableFuture.runAsync(() -> b.update(n -> a.get() + 1), task -> new Thread(task).start()));
            log.add(context.isHeldByCurrentThread());
            b.set(peek(b) + 1 + after.get());
        });
        assertThat(log).containsExactly(true, 3);
        assertThat(after.isConnected()).isTrue();
    }

    /** An event loop on the thread that makes it. */
    private static final class EventLoop implements Dispatcher {
        final Deque<Runnable> tasks = new java.util.concurrent.ConcurrentLinkedDeque<>();
        private final Thread thread = Thread.currentThread();
        private int depth;

        void runAll() {
            while (!tasks.isEmpty()) {
                tasks.remove().run();
            }
        }

        static void nativeDialog(CompletableFuture<?> closed) {
            closed.orTimeout(30, TimeUnit.SECONDS).join();
        }

        @Override
        public boolean runsEventLoop(String className, String methodName) {
            return methodName.equals("nativeDialog");
        }

        void nest(Runnable event) {
            depth++;
            runAll();
            event.run();
            runAll();
            depth--;
        }

        @Override
        public boolean canRunHere() {
            return Thread.currentThread().equals(thread);
        }

        @Override
        public boolean isEventThread() {
            return canRunHere();
        }

        @Override
        public void post(Runnable task) {
            tasks.add(task);
        }

        @Override
        public BooleanSupplier nestedLoop() {
            int inside = depth;
            return () -> depth >= inside;
        }
    }
}
