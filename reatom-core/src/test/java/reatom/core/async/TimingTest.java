package reatom.core.async;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.stageResource;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withPolling;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withThrottle;
import static reatom.core.async.Async.withTimeout;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Scope;
import reatom.core.Unit;

@SuppressWarnings("FutureReturnValueIgnored")
class TimingTest extends AsyncTestBase {
    private static final RetryPolicy TWICE =
            (error, retries) -> retries < 2 ? Optional.of(ofMillis(100)) : Optional.empty();

    private final Atom<Integer> input = atom(1);
    private final AsyncAction<Integer, String> load = asyncAction(this::logged, "load");

    @Test
    void aFailureShowsOnlyAfterTheLastAttempt() {
        load.extend(withRetry(TWICE));
        List<Integer> retries = record(load.retries());
        List<Boolean> ready = record(load.ready());
        CompletableFuture<String> call = load.call(-1);
        advance(202);
        assertThat(load.error().get()).isNull();
        advance(1);
        assertThatThrownBy(call::join).cause().isSameAs(failure);
        assertThat(log).hasSize(3);
        assertThat(retries).containsExactly(0, 1, 2, 0);
        assertThat(ready).containsExactly(true, false, true);
    }

    @Test
    void theCallerGetsTheResultOfTheAttemptThatSucceeds() {
        AsyncCommand<String> flaky =
                asyncCommand(() -> logged(log.isEmpty() ? -1 : 1)).extend(withRetry(TWICE));
        CompletableFuture<String> call = flaky.call();
        advance(102);
        assertThat(call).isCompletedWithValue("r1");
        assertThat(flaky.retries().get()).isZero();
    }

    @Test
    void aNegativeDelayGivesUpAndAnAbortIsNotRetried() {
        load.extend(withRetry((error, retries) -> Optional.of(ofMillis(log.add("asked") ? -1 : 0))))
                .call(-1);
        advance(1);
        assertThat(load.error().get()).isSameAs(failure);
        load.call(5);
        settle();
        load.abort();
        settle();
        assertThat(log).containsExactly(-1, "asked", 5);
    }

    @Test
    void aWaitingRetryEndsWithANewerCallItsScopeOrItsSubscriber() {
        load.extend(withRetry(TWICE)).call(-1);
        advance(1);
        Scope scope = context.scope().child("view");
        scope.run(() -> load.call(-2));
        assertThat(load.pending().get()).isEqualTo(1);
        advance(2);
        scope.abort("closed");
        assertThat(load.retries().get()).isZero();
        Disposable view = connect(resource(() -> logged(-3)).extend(withRetry(TWICE)));
        advance(3);
        view.dispose();
        advance(1000);
        assertThat(log).containsExactly(-1, -2, -3);
    }

    @Test
    void manualCallsKeepTheirRetries() {
        load.extend(withRetry(TWICE)).extend(withAbort(AbortStrategy.MANUAL)).call(-1);
        advance(1);
        load.call(5);
        advance(1000);
        assertThat(log).containsExactly(-1, 5, -1, -1);
    }

    @Test
    void aTimeoutAppliesToEachAttempt() {
        load.extend(withTimeout(ofMillis(10))).extend(withRetry(TWICE)).call(500);
        advance(230);
        assertThat(log).hasSize(3);
        assertThat(load.error().get()).isInstanceOf(TimeoutException.class);
        assertThat(clock.timerCount()).isZero();
    }

    @Test
    void aBackoffGrowsUpToItsLimit() {
        Backoff policy = backoff()
                .first(ofSeconds(1))
                .factor(3)
                .longest(ofSeconds(5))
                .retries(1000)
                .when(IOException.class::isInstance);
        assertThat(List.of(0, 1, 2, 999))
                .map(n -> policy.delay(failure, n).orElseThrow().toSeconds())
                .containsExactly(1L, 3L, 5L, 5L);
        assertThat(policy.delay(failure, 1000)).isEmpty();
        assertThat(policy.delay(new IllegalStateException(), 0)).isEmpty();
        assertThat(policy.jitter(0.5).delay(failure, 0).orElseThrow()).isBetween(ofMillis(500), ofSeconds(1));
        assertThatThrownBy(() -> policy.factor(0.5)).hasMessage("A backoff's factor must be at least 1, but is 0.5");
    }

    @Test
    @SuppressWarnings("UnnecessaryMethodReference") // As the manual writes it.
    void theSearchOfTheManualDebouncesCachesAndRetries() {
        Atom<String> search = atom("a");
        Resource<String, List<String>> issues = resource(
                        search::get,
                        query -> {
                            sleep(Duration.ofMillis(350));
                            return List.of(query + logged(log.isEmpty() ? -1 : 1));
                        },
                        "issues")
                .extend(withCache(c -> c.length(50)))
                .extend(withRetry((error, retries) -> error instanceof IOException
                        ? Optional.of(Duration.ofSeconds(1L << retries))
                        : Optional.empty()));
        List<List<String>> data = record(issues.data());
        advance(349);
        search.set("ab");
        advance(351 + 1000 + 351);
        search.set("abc");
        search.set("ab");
        assertThat(issues.ready().get()).isTrue();
        assertThat(data).containsExactly(null, List.of("abr1"));
        assertThat(log).containsExactly(-1, 1);
    }

    @Test
    void aDebounceReplacesWaitingCallsButNotWorkThatHasBegun() {
        load.extend(withDebounce(ofMillis(100)));
        CompletableFuture<String> replaced = load.call(1);
        advance(99);
        CompletableFuture<String> begun = load.call(500);
        advance(100);
        load.call(3);
        advance(500);
        assertAborted(replaced);
        assertThat(begun).isCompletedWithValue("r500");
        assertThat(log).containsExactly(500, 3);
    }

    @Test
    void aThrottleRunsTheFirstAtOnceAndTheNewestAfterEachInterval() {
        connect(resource(input, this::logged).extend(withThrottle(ofMillis(100))));
        for (int i = 2; i <= 6; i++) {
            advance(30);
            input.set(i);
        }
        advance(49);
        assertThat(log).containsExactly(1, 4);
        advance(1);
        assertThat(log).containsExactly(1, 4, 6);
    }

    @Test
    void pollingStopsWithTheLastSubscriberAndReleasesTheDependencies() {
        Resource<Integer, String> polled =
                resource(input, this::logged).extend(withPolling(ofMillis(99))).extend(withCache(c -> c.neverStale()));
        Disposable view = connect(polled);
        advance(301);
        view.dispose();
        assertThat(input.isConnected()).isFalse();
        assertThat(clock.timerCount()).isZero();
        advance(1000);
        assertThat(log).hasSize(4);
        connect(polled);
        advance(99);
        assertThat(log).hasSize(5);
    }

    @Test
    void pollingGoesOnAfterFailuresAndInstantResults() {
        connect(stageResource(() -> failedFuture(log.add("tried") ? failure : null))
                .extend(withPolling(ofMillis(10))));
        advance(30);
        assertThat(log).hasSize(4);
    }

    @Test
    void retriesByHandLeaveNothingConnected() {
        Resource<Integer, String> loaded = resource(input, this::slow);
        Disposable view = connect(loaded);
        for (int i = 0; i < 3; i++) {
            loaded.retry();
            advance(1);
        }
        view.dispose();
        assertThat(List.of(input, loaded)).noneMatch(Unit::isConnected);
    }

    @Test
    void aBrokenPolicyIsNamedAndKeepsTheFailureThatItWasAskedAbout() {
        load.extend(withRetry((error, retries) -> null)).call(-1);
        advance(1);
        assertThat(load.error().get())
                .hasMessageStartingWith("The retry policy of load returned null")
                .hasSuppressedException(failure);
    }

    @Test
    void aPolicyGetsTheErrorAndTheRetriesSoFar() {
        resource(() -> slow(-1))
                .extend(withRetry((error, retries) -> {
                    log.add(error.getMessage() + " " + retries);
                    return TWICE.delay(error, retries);
                }))
                .status()
                .subscribe(status -> log.add(status.isPending() + " " + (status.error() != null)));
        advance(203);
        assertThat(log).containsExactly("true false", "failed 0", "failed 1", "failed 2", "false true");
    }
}
