package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.resultAction;
import static reatom.core.async.Async.suspended;
import static reatom.core.extension.Extensions.schedule;
import static reatom.core.extension.Extensions.take;
import static reatom.core.extension.Extensions.takeAsync;
import static reatom.core.extension.Extensions.takeWhen;
import static reatom.core.extension.Extensions.withChangeHook;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.KitTestBase;
import reatom.core.Scope;

class TakeAndScheduleTest extends KitTestBase {
    final Atom<Integer> count = atom(1);
    final Action<Integer, Integer> invert = resultAction(n -> 10 / n);

    @Test
    void takeYieldsTheNextValueAndUnsubscribes() {
        CompletableFuture<Integer> next = take(count);
        CompletableFuture<Boolean> flipped = take(() -> count.get() > 2);
        count.set(2);
        assertThat(next).isCompletedWithValue(2);
        assertThat(flipped).isNotDone();
        count.set(3);
        assertThat(flipped).isCompletedWithValue(true);
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void takeWhenTestsTheCurrentValueFirst() {
        assertThat(takeWhen(count, n -> n == 1)).isCompletedWithValue(1);
        assertThat(count.isConnected()).isFalse();
        CompletableFuture<Integer> big = takeWhen(count, n -> n > 5);
        count.set(5);
        count.set(6);
        assertThat(big).isCompletedWithValue(6);
    }

    @Test
    void takeSkipsAnAbortAndFailsOnAnError() {
        CompletableFuture<Integer> next = take(() -> {
            if (count.get() == 2) {
                throw new AbortException("selector", "not yet");
            }
            return 1 / count.get();
        });
        count.set(2);
        assertThat(next).isNotDone();
        count.set(0);
        assertThatThrownBy(() -> next.getNow(null)).hasCauseInstanceOf(ArithmeticException.class);
    }

    @Test
    void takeYieldsTheNextCallInItsOwnContext() {
        CompletableFuture<Integer> next = take(invert);
        try (Context other = Context.create()) {
            other.run(() -> invert.call(1));
        }
        assertThat(invert.isConnected()).isTrue();
        invert.call(2);
        assertThat(next).isCompletedWithValue(5);
        CompletableFuture<Integer> failing = take(invert);
        assertThatThrownBy(() -> invert.call(0)).isInstanceOf(ArithmeticException.class);
        assertThat(failing).isCompletedExceptionally();
        assertThat(invert.isConnected()).isFalse();
    }

    @Test
    void takeAsyncUnwrapsFuturesAndSkipsCancelledOnes() {
        Action<Integer, CompletableFuture<String>> load = resultAction(id -> new CompletableFuture<>());
        CompletableFuture<String> loaded = takeAsync(load);
        load.call(1).cancel(false);
        load.call(2).complete("two");
        assertThat(loaded).isCompletedWithValue("two");
    }

    @Test
    void takeStopsWithItsScopeOrItsFuture() {
        Scope scope = Scope.current().child("screen");
        CompletableFuture<Integer> next = scope.call(() -> take(count));
        take(count).cancel(false);
        scope.abort("closed");
        assertThat(next).isCancelled();
        assertThat(scope.call(() -> take(count))).isCancelled();
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void aScheduledTaskRunsAfterTheBatchAndItsHooks() {
        count.extend(withChangeHook((value, previous) -> seen.add("hook")));
        CompletableFuture<Integer> result = batch(() -> {
            CompletableFuture<Integer> later = schedule(() -> seen.size() + count.get());
            count.set(10);
            return later;
        });
        assertThat(result).isCompletedWithValue(11);
    }

    @Test
    void anAbortOrARollbackCancelsAScheduledTask() {
        List<CompletableFuture<?>> futures = new ArrayList<>();
        Scope scope = Scope.current().child("screen");
        batch(() -> {
            scope.run(() -> futures.add(schedule(() -> seen.add("aborted"))));
            scope.abort("closed");
        });
        rolledBack(() -> futures.add(schedule(() -> seen.add("rolled back"))));
        assertThat(futures).hasSize(2).allMatch(CompletableFuture::isCancelled);
        assertThat(seen).isEmpty();
    }

    @Test
    void aScheduledTasksErrorIsNotLost() {
        assertThat(schedule(() -> invert.call(0))).isCompletedExceptionally();
        assertThat(reportedError()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void takeSkipsASuspension() {
        CompletableFuture<Integer> reply = new CompletableFuture<>();
        CompletableFuture<Integer> next = take(() -> count.get() == 1 ? 0 : suspended(reply));
        count.set(2);
        assertThat(next).isNotDone();
        reply.complete(7);
        assertThat(next).isCompletedWithValue(7);
    }

    @Test
    void aScheduledTaskRunsInItsCallersContext() {
        try (Context other = Context.create()) {
            CompletableFuture<Context> where = batch(() -> other.call(() -> schedule(() -> Context.current())));
            assertThat(where).isCompletedWithValue(other);
        }
    }
}
