package reatom.core.async;

import static java.time.Duration.ofMillis;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.asyncVoidAction;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.reportProgress;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.stageCommand;
import static reatom.core.async.Async.withErrorReset;
import static reatom.core.async.Async.withFulfillHook;
import static reatom.core.async.Async.withInitialData;
import static reatom.core.async.Async.withMerge;
import static reatom.core.async.Async.withRejectHook;
import static reatom.core.async.Async.withSettleHook;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Cause;
import reatom.core.Tracer;
import reatom.core.Variable;

@SuppressWarnings("FutureReturnValueIgnored")
class AsyncActionTest extends AsyncTestBase {
    private final AsyncAction<Integer, String> load = asyncAction(this::slow, "load");

    @Test
    void pendingCountsFromTheCall() {
        List<Integer> pending = record(load.pending());
        load.call(10);
        load.call(20);
        assertThat(load.ready().get()).isFalse();
        advance(20);
        assertThat(pending).containsExactly(0, 1, 2, 1, 0);
        assertThat(load.ready().get()).isTrue();
    }

    @Test
    void overlappingCallsAllFinishButOnlyTheNewestIsShown() {
        List<String> data = record(load.data());
        List<CompletableFuture<String>> calls = List.of(load.call(10), load.call(30), load.call(20));
        advance(30);
        assertThat(calls).map(CompletableFuture::join).containsExactly("r10", "r30", "r20");
        assertThat(data).containsExactly(null, "r20");
    }

    @Test
    void stateAndHooksComeBeforeTheFuture() {
        load.extend(withSettleHook(argument -> log.add("settle " + argument)))
                .extend(withFulfillHook((result, argument) -> log.add(argument + " gave " + result)))
                .extend(withRejectHook((error, argument) -> log.add(argument + " " + error.getMessage())));
        load.call(10)
                .thenRun(() -> log.add(load.data().get() + load.pending().get() + context.isHeldByCurrentThread()));
        advance(10);
        load.call(-10).exceptionally(error -> "" + log.add(load.error().get()));
        advance(10);
        assertThat(log).containsExactly("10 gave r10", "settle 10", "r100false", "-10 failed", "settle -10", failure);
    }

    @Test
    void anAbortOnlySettles() {
        load.extend(withErrorReset(ErrorReset.NEVER)).call(-1);
        advance(1);
        load.onFulfill((result, argument) -> log.add("fulfil"));
        load.onReject((error, argument) -> log.add("reject"));
        load.onSettle(log::add);
        CompletableFuture<String> call = load.call(10);
        load.abort("enough");
        assertThatThrownBy(call::join).isInstanceOf(AbortException.class).hasMessage("load was aborted: enough");
        assertThat(log).containsExactly(10);
        assertThat(load.pending().get()).isZero();
        assertThat(load.error().get()).isSameAs(failure);
    }

    @Test
    void aHookThatThrowsIsReportedAndHoldsNothingUp() {
        load.extend(withFulfillHook((result, argument) -> log.add(result.charAt(99))))
                .extend(withSettleHook(log::add));
        CompletableFuture<String> call = load.call(1);
        advance(1);
        assertThat(call).isCompletedWithValue("r1");
        assertThat(log).containsExactly(1);
        assertThat(errors.remove(0)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void errorsArriveUnwrapped() {
        List<AsyncCommand<Object>> commands = List.of(
                asyncCommand(() -> failedFuture(failure).join()),
                asyncCommand(() -> failedFuture(failure).get()),
                stageCommand(() -> failedFuture(failure).thenApply(value -> value)),
                stageCommand(() -> {
                    throw failure;
                }));
        commands.forEach(Runnable::run);
        settle();
        assertThat(commands)
                .allSatisfy(command -> assertThat(command.error().get()).isSameAs(failure));
    }

    @Test
    void theErrorCanStayUntilASuccess() {
        load.extend(withErrorReset(ErrorReset.ON_FULFILL)).call(-1);
        advance(1);
        load.call(5);
        assertThat(load.error().get()).isSameAs(failure);
        advance(5);
        assertThat(load.error().get()).isNull();
    }

    @Test
    void aMergeSeesEveryResultAndItsThrowIsAFailure() {
        load.extend(withInitialData(""))
                .extend(withMerge((result, argument, old) -> old + result + "/" + 6 / argument));
        load.call(2);
        load.call(3);
        advance(3);
        CompletableFuture<String> broken = load.call(0);
        settle();
        assertThat(load.data().get()).isEqualTo("r2/3r3/2");
        assertThat(broken).isCompletedExceptionally();
        assertThat(load.error().get()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void retryRepeatsTheLastArgument() {
        assertThatThrownBy(load::retry).hasMessage("Cannot retry load: it was never called");
        assertThatThrownBy(() -> load.retry(ofMillis(-1))).hasMessageContaining("load must not be negative");
        CompletableFuture<String> fallback = load.retryOr(5);
        advance(5);
        CompletableFuture<String> delayed = load.retry(ofMillis(100));
        advance(104);
        assertThat(load.pending().get()).isEqualTo(1);
        advance(1);
        assertThat(List.of(fallback, delayed))
                .allSatisfy(call -> assertThat(call).isCompletedWithValue("r5"));
        load.reset();
        assertThatThrownBy(load::retry).hasMessageContaining("never called");
    }

    @Test
    void progressFollowsTheNewestRun() {
        AsyncAction<Double, Void> upload = asyncVoidAction(
                part -> {
                    sleep(ofMillis(10));
                    reportProgress(part);
                    sleep(ofMillis(10));
                },
                "upload");
        List<Double> progress = record(upload.progress());
        upload.call(0.2);
        upload.call(0.5);
        advance(20);
        upload.call(50.0);
        advance(20);
        assertThat(progress).containsExactly(0.0, -1.0, 0.5, 1.0, -1.0, 0.0);
        assertThat(upload.error().get()).hasMessage("The progress of upload must be from 0 to 1, but is 50.0");
    }

    @Test
    void waitingWhileHoldingTheContextFailsAtOnce() {
        List<Job> waits = List.of(
                () -> load.call(1).join(),
                () -> load.call(1).get(),
                () -> load.call(1).get(1, TimeUnit.DAYS),
                () -> load.call(1).thenApply(String::trim).join(),
                () -> await(load.call(1)),
                () -> sleep(ofMillis(1)));
        batch(() -> waits.forEach(wait -> assertThatThrownBy(wait::run)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("this thread holds the context")));
    }

    @Test
    void cancellingTheFutureAbortsTheRun() {
        CompletableFuture<String> call = load.call(10);
        settle();
        assertThat(call.cancel(true)).isTrue();
        assertAborted(call);
        assertThat(load.pending().get()).isZero();
    }

    @Test
    void aCallThatIsRolledBackNeverRuns() {
        AsyncAction<Integer, String> save = asyncAction(this::logged);
        List<CompletableFuture<String>> calls = new ArrayList<>();
        assertThatThrownBy(() -> transaction(() -> {
                    calls.add(save.call(1));
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        settle();
        assertAborted(calls.get(0));
        assertThat(save.pending().get()).isZero();
        assertThat(log).isEmpty();
    }

    @Test
    void aRunIsATaskInTheTraceAndInheritsVariables() {
        Variable<String> user = new Variable<>("user");
        context.trace(new Tracer() {
            @Override
            public void ended(Cause run, Object result, Throwable error) {
                if (run.kind() == Cause.Kind.TASK) {
                    log.add(run + " = " + result);
                }
            }
        });
        user.run("ann", asyncCommand(() -> slow(1) + user.require(), "greet"));
        advance(1);
        assertThat(log).containsExactly("greet <- greet <- user = r1ann");
    }

    @Test
    void workRunsOnTheContextsExecutorAndARefusalIsAFailure() {
        AsyncCommand<Thread> where = asyncCommand(Thread::currentThread);
        Thread stock = where.call().join();
        assertThat(stock.isDaemon()).isTrue();
        assertThat(stock.toString().startsWith("VirtualThread"))
                .isEqualTo(Runtime.version().feature() >= 21);
        ExecutorService own = Executors.newSingleThreadExecutor(task -> new Thread(task, "own"));
        AsyncRuntime.current().setExecutor(own);
        assertThat(where.call().join().getName()).isEqualTo("own");
        own.shutdown();
        where.run();
        settle();
        assertThat(where.error().get()).isInstanceOf(RejectedExecutionException.class);
    }
}
