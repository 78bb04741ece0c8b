package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.resultAction;
import static reatom.core.async.Async.abortCalls;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.delay;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.race;
import static reatom.core.async.Async.spawn;
import static reatom.core.async.Async.stageCommand;
import static reatom.core.async.Async.timeout;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withInitialData;
import static reatom.core.async.Async.wrap;
import static reatom.core.async.Async.wrapConsumer;
import static reatom.core.async.Async.wrapFunction;
import static reatom.core.testing.Testing.settle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Scope;
import reatom.core.Variable;

@SuppressWarnings("FutureReturnValueIgnored")
class AbortTest extends AsyncTestBase {
    private final AsyncAction<Integer, String> load = asyncAction(this::slow, "load");
    private final Atom<Integer> count = atom(0);

    private List<CompletableFuture<String>> callThree(AbortStrategy strategy) {
        load.extend(withAbort(strategy)).onFulfill((result, argument) -> log.add(result));
        List<CompletableFuture<String>> calls = List.of(load.call(1), load.call(2), load.call(3));
        advance(3);
        return calls;
    }

    private void watchCount(Object label) {
        effect(() -> log.add(label + ":" + count.get()));
    }

    @Test
    void theLastCallWins() {
        callThree(AbortStrategy.LAST_IN_WIN).subList(0, 2).forEach(AsyncTestBase::assertAborted);
        assertThat(log).containsExactly("r3");
    }

    @Test
    void theFirstCallWinsUntilItEndsOrIsAborted() {
        callThree(AbortStrategy.FIRST_IN_WIN).subList(1, 3).forEach(AsyncTestBase::assertAborted);
        load.call(4);
        load.abort();
        load.call(5);
        advance(5);
        assertThat(log).containsExactly("r1", "r5");
    }

    @Test
    void manualCallsOverlapAndAreAbortedTogether() {
        callThree(AbortStrategy.MANUAL);
        List<CompletableFuture<String>> calls = List.of(load.call(4), load.call(5));
        load.abort();
        calls.forEach(AsyncTestBase::assertAborted);
        assertThat(log).containsExactly("r1", "r2", "r3");
    }

    @Test
    void finallyEndsWhatARunLeftRunning() {
        asyncCommand(() -> watchCount("left"))
                .extend(withAbort(AbortStrategy.FINALLY))
                .call()
                .join();
        count.set(1);
        assertThat(log).containsExactly("left:0");
    }

    @Test
    void aNewCallEndsTheEffectsOfAFinishedRunButLeavesAnInactiveOneAlone() {
        AsyncAction<Boolean, Scope> start = asyncAction((Boolean watch) -> {
                    if (watch) {
                        watchCount("watching");
                    }
                    return Scope.current();
                })
                .extend(withAbort());
        List<Scope> scopes = List.of(true, false, false).stream()
                .map(watch -> start.call(watch).join())
                .toList();
        assertThat(scopes).map(Scope::isAborted).containsExactly(true, false, false);
        start.abort();
        assertThat(scopes).map(Scope::isAborted).containsExactly(true, false, true);
    }

    @Test
    void aSynchronousActionCanEndTheEffectsOfItsLastCall() {
        Action<String, Void> watch = action((String label) -> watchCount(label)).extend(withAbort());
        watch.call("a");
        watch.call("b");
        count.set(1);
        abortCalls(watch, "enough");
        count.set(2);
        assertThat(log).containsExactly("a:0", "b:0", "b:1");
    }

    @Test
    void aSynchronousCallRunsUntilItsBatchOrItsStageEnds() {
        Command once = action(() -> count.update(n -> n + 1)).extend(withAbort(AbortStrategy.FIRST_IN_WIN));
        batch(() -> {
            once.run();
            assertThatThrownBy(once::run).isInstanceOf(AbortException.class);
        });
        once.run();
        assertThat(count.get()).isEqualTo(2);
        Action<Integer, CompletableFuture<Void>> wait = resultAction((Integer n) -> {
                    watchCount("waiting");
                    return delay(ofMillis(n));
                })
                .extend(withAbort(AbortStrategy.FINALLY));
        wait.call(5);
        count.set(3);
        advance(5);
        count.set(4);
        assertThat(log).containsExactly("waiting:2", "waiting:3");
    }

    @Test
    void calledActionsInheritTheScopeAndSpawnedWorkDoesNot() {
        AsyncCommand<String> outer = asyncCommand(() -> {
            try {
                return load.call(10).join();
            } finally {
                spawn(() -> count.set(slow(5).length()));
            }
        });
        outer.run();
        settle();
        outer.abort();
        assertThat(load.pending().get()).isZero();
        advance(5);
        assertThat(count.get()).isEqualTo(2);
    }

    @Test
    void workStartedByAnEffectEndsWithItsRun() {
        List<CompletableFuture<String>> calls = new ArrayList<>();
        Disposable view = effect(() -> calls.add(load.call(10 + count.get())));
        count.set(1);
        assertThat(calls).map(CompletableFuture::isDone).containsExactly(true, false);
        view.dispose();
        calls.forEach(AsyncTestBase::assertAborted);
    }

    @Test
    void aCallInAnAbortedScopeThrows() {
        Scope scope = context.scope().child("view");
        scope.abort("closed");
        assertThatThrownBy(() -> scope.run(() -> load.call(1))).hasMessage("view was aborted: closed");
        assertThat(load.pending().get()).isZero();
    }

    @Test
    void aWrappedCallbackRunsInItsContextUntilItsScopeEnds() {
        try (Context other = Context.create()) {
            Scope scope = other.scope().child("view");
            Consumer<Integer> write = scope.call(() -> wrapConsumer(count::set));
            write.accept(1);
            assertThat(List.of(count.get(), other.call(count))).containsExactly(0, 1);
            scope.abort("closed");
            assertThatThrownBy(() -> write.accept(2)).isInstanceOf(AbortException.class);
            assertThatThrownBy(() -> scope.call(() -> wrap(() -> {}))).isInstanceOf(AbortException.class);
        }
    }

    @Test
    void aWrappedFutureResumesInItsContext() {
        CompletableFuture<Integer> reply = new CompletableFuture<>();
        try (Context other = Context.create()) {
            other.run(() -> wrap(reply).thenAccept(count::set));
            reply.complete(1);
            assertThat(List.of(count.get(), other.call(count))).containsExactly(0, 1);
        }
    }

    @Test
    void closingTheContextAbortsEverything() {
        CompletableFuture<Integer> never = new CompletableFuture<>();
        List<CompletableFuture<?>> futures =
                List.of(wrap(never), load.call(10), spawn(() -> slow(10)), delay(ofMillis(1)));
        Runnable callback = wrap(() -> {});
        settle();
        context.close();
        futures.forEach(AsyncTestBase::assertAborted);
        assertThat(never).isCancelled();
        assertThatThrownBy(callback::run).isInstanceOf(AbortException.class);
    }

    @Test
    void aDelayOfZeroEndsAfterTheBatchAndItsEffects() {
        watchCount("effect");
        batch(() -> {
            delay(Duration.ZERO).thenRun(() -> log.add("delay"));
            count.set(1);
        });
        settle();
        assertThat(log).containsExactly("effect:0", "effect:1", "delay");
    }

    @Test
    void aForkCanBeAbortedByItselfAndAFailureWithNoCallerIsReported() {
        CompletableFuture<String> kept = fork(() -> slow(5));
        CompletableFuture<String> dropped = fork(() -> slow(5));
        fork(() -> {
            slow(-5);
        });
        dropped.cancel(true);
        advance(5);
        assertThat(kept).isCompletedWithValue("r5");
        assertAborted(dropped);
        assertThat(errors.remove(0)).isSameAs(failure);
    }

    @Test
    void aRaceGivesTheFirstOutcomeAndAbortsTheRest() {
        AsyncAction<Integer, String> racing = asyncAction(n -> race(() -> slow(20), () -> slow(n)));
        racing.call(10);
        advance(10);
        racing.call(-5);
        advance(5);
        assertThat(racing.data().get()).isEqualTo("r10");
        assertThat(racing.error().get()).isSameAs(failure);
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void aTimeoutAbortsTheWorkAndFails() {
        AsyncAction<Integer, String> limited = asyncAction(n -> timeout(ofMillis(10), () -> slow(n)), "limited");
        limited.call(9);
        advance(9);
        limited.call(11);
        advance(10);
        assertThat(limited.data().get()).isEqualTo("r9");
        assertThat(limited.error().get())
                .isInstanceOf(TimeoutException.class)
                .hasMessage("limited.timeout took more than 10 ms");
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void anInterruptNeverReachesTheThreadsNextTask() throws Exception {
        ExecutorService single = Executors.newSingleThreadExecutor();
        AsyncRuntime.current()
                .setExecutor(task -> single.execute(() -> {
                    task.run();
                    log.add(Thread.currentThread().isInterrupted());
                }));
        load.call(10);
        settle();
        load.abort();
        single.submit(() -> {}).get();
        single.shutdown();
        assertThat(log).containsExactly(false);
    }

    @Test
    void aNewCallAbortsTheEarlierRunBeforeItsOwnWorkStarts() {
        List<Scope> scopes = new ArrayList<>();
        AsyncCommand<String> latest = stageCommand(() -> {
                    scopes.forEach(earlier -> log.add(earlier.isAborted()));
                    scopes.add(Scope.current());
                    return new CompletableFuture<String>();
                })
                .extend(withAbort());
        latest.run();
        latest.run();
        assertThat(log).containsExactly(true);
    }

    @Test
    void callsThatEndTheirLeftoversStillOverlap() {
        callThree(AbortStrategy.FINALLY);
        assertThat(log).containsExactly("r1", "r2", "r3");
    }

    @Test
    void anAbortFailsTheFutureWhileTheWorkCarriesOnAndLeavesTheData() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        AsyncCommand<String> deaf = asyncCommand(() -> {
                    started.countDown();
                    stubbornly(release);
                    return "late";
                })
                .extend(withInitialData("old"));
        CompletableFuture<String> call = deaf.call();
        started.await();
        deaf.abort();
        assertAborted(call);
        release.countDown();
        settle();
        assertThat(deaf.data().get()).isEqualTo("old");
    }

    @Test
    void aWrappedFutureThatNeverEndsFailsWithItsScope() {
        Scope scope = context.scope().child("view");
        CompletableFuture<String> wrapped = scope.call(() -> wrap(new CompletableFuture<String>()));
        scope.abort("closed");
        assertAborted(wrapped);
    }

    @Test
    void wrappedCodeSeesTheVariablesOfItsOrigin() {
        Variable<String> user = new Variable<>("user");
        CompletableFuture<String> reply = new CompletableFuture<>();
        Function<String, String> greet = user.call("ann", () -> wrapFunction(word -> word + user.require()));
        CompletableFuture<String> greeted = user.call("bo", () -> wrap(reply).thenApply(word -> word + user.require()));
        reply.complete("bye ");
        assertThat(greet.apply("hello ")).isEqualTo("hello ann");
        assertThat(greeted).isCompletedWithValue("bye bo");
    }

    @Test
    void theTimerKeepsNoJvmAlive() throws Exception {
        CompletableFuture<Boolean> daemon = new CompletableFuture<>();
        AsyncClock.system()
                .schedule(
                        Duration.ZERO,
                        () -> daemon.complete(Thread.currentThread().isDaemon()));
        assertThat(daemon.get()).isTrue();
    }
}
