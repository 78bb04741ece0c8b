package reatom.core.async;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.transaction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.stageResource;
import static reatom.core.async.Async.withInitialData;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Dispatcher;
import reatom.core.Disposable;
import reatom.core.NoWarnings;
import reatom.core.ReadOnlyAtom;

@SuppressWarnings("FutureReturnValueIgnored")
class ResourceTest extends AsyncTestBase {
    private final Atom<Integer> input = atom(100, "input");
    private final Resource<Integer, String> loaded = resource(input, this::logged, "loaded");

    @Test
    void startsWhenAnyOfItsAtomsIsRead() {
        List<Function<AsyncUnit<?, ?>, ReadOnlyAtom<?>>> atoms = List.of(
                AsyncUnit::data,
                AsyncUnit::error,
                AsyncUnit::pending,
                AsyncUnit::ready,
                AsyncUnit::status,
                AsyncUnit::progress);
        for (var atom : atoms) {
            Resource<Integer, String> fresh = resource(input, this::logged);
            settle();
            assertThat(log).isEmpty();
            atom.apply(fresh).get();
            settle();
            assertThat(log).containsExactly(100);
            log.clear();
        }
    }

    @Test
    void dataIsOutdatedWhileItAnswersAnotherArgument() {
        List<Boolean> outdated = record(loaded.outdated());
        advance(100);
        loaded.retry();
        assertThat(outdated).containsExactly(false);
        input.set(-50);
        advance(50);
        assertThat(outdated).containsExactly(false, true);
        input.set(100);
        assertThat(loaded.outdated().get()).isFalse();
        input.set(20);
        advance(20);
        assertThat(outdated).containsExactly(false, true, false, true, false);
        input.set(30);
        loaded.reset();
        assertThat(loaded.outdated().get()).isFalse();
    }

    @Test
    void keepsItsDataWhileItWaitsAndAfterAFailure() {
        List<String> data = record(loaded.data());
        advance(100);
        input.set(-50);
        assertThat(loaded.pending().get()).isEqualTo(1);
        advance(50);
        assertThat(loaded.error().get()).isSameAs(failure);
        input.set(10);
        assertThat(loaded.error().get()).isNull();
        advance(10);
        assertThat(data).containsExactly(null, "r100", "r10");
    }

    @Test
    void isNeverReadyBetweenARunAndItsReplacement() {
        loaded.onFulfill((result, argument) -> log.add(result));
        List<Boolean> ready = record(loaded.ready());
        CompletableFuture<String> first = loaded.get();
        advance(50);
        input.set(200);
        assertAborted(first);
        advance(200);
        assertThat(ready).containsExactly(false, true);
        assertThat(log).containsExactly(100, 200, "r200");
    }

    @Test
    void anEqualArgumentRerunsNothing() {
        connect(resource(() -> input.get() / 100, this::logged));
        settle();
        input.set(150);
        settle();
        assertThat(log).containsExactly(1);
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void whatTheWorkReadsIsNotTracked() {
        connect(resource(() -> logged(input.get())));
        connect(stageResource(() -> completedFuture(log.add(input.get()))));
        advance(100);
        input.set(5);
        settle();
        assertThat(log).containsExactly(100, 100);
    }

    @Test
    void leavingDuringALoadShowsNoErrorAndComingBackRestarts() {
        Disposable view = connect(loaded);
        CompletableFuture<String> first = loaded.get();
        settle();
        view.dispose();
        assertAborted(first);
        settle();
        assertThat(clock.timerCount()).isZero();
        assertThat(context.inspect(loaded.error()).value()).isNull();
        assertThat(((AbstractAsyncUnit<?, ?>) loaded).counts.get().pending()).isZero();
        connect(loaded);
        advance(100);
        assertThat(loaded.data().get()).isEqualTo("r100");
        assertThat(log).containsExactly(100, 100);
    }

    @Test
    void aFinishedLoadOutlastsADisconnection() {
        Disposable view = connect(loaded);
        advance(100);
        view.dispose();
        assertThat(input.isConnected()).isFalse();
        assertThat(record(loaded.ready())).containsExactly(true);
        assertThat(log).containsExactly(100);
    }

    @Test
    void anUnobservedResultForAnOldArgumentIsDropped() {
        CompletableFuture<String> first = loaded.get();
        advance(50);
        input.set(10);
        advance(50);
        assertAborted(first);
        assertThat(log).containsExactly(100);
        input.set(100);
        assertThat(loaded.data().get()).isNull();
        advance(100);
        assertThat(loaded.data().get()).isEqualTo("r100");
    }

    @Test
    void workThatIgnoresInterruptsCanNeitherWriteNorDeliver() throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        Atom<Integer> side = atom(0);
        Resource<Integer, Integer> deaf = resource(input, n -> {
            if (n == 100) {
                started.countDown();
                stubbornly(release);
                log.add(catchThrowable(() -> side.set(n)).getClass());
            }
            return n;
        });
        List<Integer> data = record(deaf.data());
        started.await();
        input.set(1);
        deaf.get().join();
        release.countDown();
        settle();
        assertThat(data).containsExactly(null, 1);
        assertThat(side.get()).isZero();
        assertThat(log).containsExactly(AbortException.class);
    }

    @Test
    void aResultInTheBatchThatChangesTheArgumentIsDropped() {
        CompletableFuture<String> reply = new CompletableFuture<>();
        Resource<Integer, String> staged = stageResource(input, n -> n == 100 ? reply : new CompletableFuture<>());
        List<String> data = record(staged.data());
        batch(() -> {
            input.set(1);
            reply.complete("stale");
        });
        assertThat(data).containsExactly((String) null);
        assertThat(staged.pending().get()).isEqualTo(1);
    }

    @Test
    void aStaleRunStopsBeforeABusyDispatcherGetsToIt() {
        List<Runnable> queue = new ArrayList<>();
        connect(loaded);
        CompletableFuture<String> first = loaded.get();
        settle();
        context.setDispatcher(new Dispatcher() {
            @Override
            public boolean canRunHere() {
                return false;
            }

            @Override
            public void post(Runnable task) {
                queue.add(task);
            }
        });
        input.set(1);
        assertAborted(first);
        assertThat(queue).hasSize(1);
        assertThat(loaded.ready().get()).isFalse();
    }

    @Test
    void aThrowInTheTrackedFunctionIsItsError() {
        Resource<Integer, String> divided = resource(() -> 100 / input.get(), this::slow);
        input.set(0);
        List<Throwable> seen = record(divided.error());
        assertThat(seen).singleElement().isInstanceOf(ArithmeticException.class);
        assertThat(divided.status().get().isRejected()).isTrue();
        input.set(50);
        advance(2);
        assertThat(divided.data().get()).isEqualTo("r2");
        assertThat(divided.error().get()).isNull();
    }

    @Test
    void anAbortInTheTrackedFunctionMakesItRest() {
        Resource<Integer, String> optional = resource(
                () -> {
                    if (input.get() == 100) {
                        throw new AbortException("optional", "nothing is selected");
                    }
                    return input.get();
                },
                this::logged);
        connect(optional);
        assertThat(optional.status().get())
                .isEqualTo(new AsyncStatus<>(false, false, false, false, false, false, false, null, null));
        input.set(1);
        assertThat(optional.status().get().isFirstPending()).isTrue();
        advance(1);
        assertThat(log).containsExactly(1);
    }

    @Test
    void retryRerunsAndAbortRests() {
        connect(loaded);
        settle();
        loaded.abort();
        advance(100);
        assertThat(loaded.ready().get()).isTrue();
        assertThat(loaded.data().get()).isNull();
        CompletableFuture<String> again = loaded.retry();
        advance(100);
        assertThat(again).isCompletedWithValue("r100");
    }

    @Test
    void aResetStartsNothingUntilTheNextRead() {
        loaded.extend(withInitialData("none"));
        assertThat(loaded.data().get()).isEqualTo("none");
        advance(100);
        loaded.resetData();
        assertThat(loaded.data().get()).isEqualTo("none");
        loaded.data().set("edited");
        loaded.reset();
        settle();
        assertThat(log).containsExactly(100);
        assertThat(loaded.data().get()).isEqualTo("none");
        settle();
        assertThat(log).containsExactly(100, 100);
    }

    @Test
    void aRolledBackArgumentLeavesItLoadingTheOldOne() {
        connect(loaded);
        settle();
        assertThatThrownBy(() -> transaction(() -> {
                    input.set(7);
                    loaded.get();
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(loaded.pending().get()).isEqualTo(1);
        advance(100);
        assertThat(loaded.data().get()).isEqualTo("r100");
        assertThat(loaded.pending().get()).isZero();
        assertThat(log).doesNotContain(7);
    }

    @Test
    void anAbortedWaiterLeavesTheResourceRunning() {
        AsyncCommand<String> waiter = asyncCommand(() -> await(loaded.get()));
        CompletableFuture<String> waiting = waiter.call();
        settle();
        waiter.abort();
        assertAborted(waiting);
        advance(100);
        assertThat(loaded.data().get()).isEqualTo("r100");
    }

    @Test
    void aResourceThatWaitsForAnotherRestartsWithIt() {
        Resource<CompletableFuture<String>, String> dependent = resource(loaded, future -> await(future) + "!");
        List<String> data = record(dependent.data());
        advance(50);
        input.set(70);
        advance(70);
        assertThat(data).containsExactly(null, "r70!");
    }

    @Test
    void aRerunEndsTheEffectsOfTheRunBefore() {
        Atom<Integer> other = atom(0);
        connect(resource(input, n -> effect(() -> log.add(n + ":" + other.get()))));
        settle();
        input.set(1);
        settle();
        other.set(5);
        assertThat(log).containsExactly("100:0", "1:0", "1:5");
    }

    @Test
    void contextsLoadSeparately() {
        connect(loaded);
        try (Context other = Context.create()) {
            other.run(() -> {
                input.set(1);
                assertThat(loaded.get().join()).isEqualTo("r1");
            });
        }
        assertThat(loaded.data().get()).isNull();
    }

    @Test
    void isLoadedWhileTheDataHoldsAResultForTheArgument() {
        loaded.extend(withInitialData("none"));
        List<Boolean> seen = record(loaded.loaded());
        advance(100);
        loaded.retry();
        assertThat(seen).containsExactly(false, true);
        input.set(-5);
        advance(5);
        assertThat(seen).containsExactly(false, true, false);
        input.set(100);
        loaded.resetData();
        assertThat(seen).containsExactly(false, true, false, true, false);
    }
}
