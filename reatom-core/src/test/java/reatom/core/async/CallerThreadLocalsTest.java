package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.*;
import static reatom.core.testing.Testing.settle;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Work runs as the user who asked for it, whatever it has waited for and whichever thread ended that wait. */
class CallerThreadLocalsTest extends AsyncTestBase {
    enum Passing {
        INHERITED,
        CAPTURED_BY_THE_EXECUTOR
    }

    private final ExecutorService oneThread = Executors.newSingleThreadExecutor();
    private ThreadLocal<String> user;

    @AfterEach
    void stopTheThread() {
        oneThread.shutdownNow();
    }

    private void use(Passing passing) {
        if (passing == Passing.INHERITED) {
            user = new InheritableThreadLocal<>();
            return;
        }
        user = new ThreadLocal<>();
        AsyncRuntime.current().setExecutor(task -> {
            String captured = user.get();
            oneThread.execute(() -> as(captured, task));
        });
    }

    private void as(String name, Runnable code) {
        user.set(name);
        try {
            code.run();
        } finally {
            user.remove();
        }
    }

    private AsyncAction<String, Boolean> logsTheUser() {
        return asyncAction(caller -> log.add(caller + " as " + user.get()));
    }

    private void call(AsyncAction<String, ?> action, String name) {
        as(name, () -> action.call(name));
        settle();
    }

    @ParameterizedTest
    @EnumSource
    void oneCallAfterAnother(Passing passing) {
        use(passing);
        AsyncAction<String, Boolean> action = logsTheUser();
        for (int i = 0; i < 20; i++) {
            call(action, "user" + i);
            assertThat(log).last().isEqualTo("user" + i + " as user" + i);
        }
    }

    @ParameterizedTest
    @EnumSource
    void afterADebounceAThrottleAndADelay(Passing passing) {
        use(passing);
        AsyncAction<String, Boolean> debounced = logsTheUser().extend(withDebounce(ofMillis(100)));
        call(debounced, "a");
        call(debounced, "b");
        advance(100);
        AsyncAction<String, Boolean> throttled = logsTheUser().extend(withThrottle(ofMillis(100)));
        call(throttled, "c");
        call(throttled, "d");
        advance(200);
        as("e", () -> {
            var unused = throttled.retry(ofMillis(50));
        });
        advance(200);
        assertThat(log).containsExactly("b as b", "c as c", "d as d", "d as e");
    }

    @ParameterizedTest
    @EnumSource
    void afterFailuresAndTimeouts(Passing passing) {
        use(passing);
        AtomicInteger attempts = new AtomicInteger();
        AsyncAction<String, String> action = asyncAction((String caller) -> {
                    log.add(user.get());
                    return slow(attempts.incrementAndGet() % 2 == 0 ? 500 : -1);
                })
                .extend(withRetry(backoff()));
        call(action, "a");
        advance(10_000);
        action.extend(withTimeout(ofMillis(100)));
        call(action, "b");
        advance(60_000);
        assertThat(log).containsExactly("a", "a", "b", "b", "b", "b");
        assertThat(action.error().get()).isNotNull();
    }

    @ParameterizedTest
    @EnumSource
    void inEachPoll(Passing passing) {
        use(passing);
        Resource<Void, Boolean> polled = resource(() -> log.add(user.get())).extend(withPolling(ofMillis(100)));
        as("a", () -> connect(polled));
        advance(200);
        assertThat(log).containsExactly("a", "a", "a");
    }

    @Test
    void aWaitDoesNotKeepOtherWorkFromTheExecutorsOnlyThread() {
        use(Passing.CAPTURED_BY_THE_EXECUTOR);
        call(logsTheUser().extend(withDebounce(ofMillis(100))), "waits");
        call(logsTheUser(), "passes");
        CompletableFuture.runAsync(() -> log.add("foreign"), oneThread).join();
        advance(100);
        assertThat(log).containsExactly("passes as passes", "foreign", "waits as waits");
    }

    @Test
    void anExecutorThatRunsTasksOnTheCallersThreadIsNotMadeToWait() {
        user = new ThreadLocal<>();
        AsyncRuntime.current().setExecutor(Runnable::run);
        call(logsTheUser().extend(withDebounce(ofMillis(100))), "a");
        advance(100);
        assertThat(log).hasSize(1);
    }
}
