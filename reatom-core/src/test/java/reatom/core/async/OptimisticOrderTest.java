package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.transaction;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.withAbort;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withRollback;
import static reatom.core.async.Async.withTimeout;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;

/** The state is what the calls that succeeded would give, applied in the order made. */
@SuppressWarnings("FutureReturnValueIgnored")
class OptimisticOrderTest extends AsyncTestBase {
    private static final RetryPolicy ONCE =
            (error, retries) -> retries < 1 ? Optional.of(ofMillis(10)) : Optional.empty();

    private final Atom<String> text = atom("", "text").extend(withRollback());

    /** A call that waits, writes, and then takes as long as its next reply says, and fails for a negative one. */
    private record Plan(int waitFirst, Runnable write, Deque<Integer> replies) {}

    private AsyncAction<Plan, String> newAction() {
        return asyncAction((Plan plan) -> {
                    if (plan.waitFirst() > 0) {
                        slow(plan.waitFirst());
                    }
                    plan.write().run();
                    return slow(plan.replies().remove());
                })
                .extend(withTransaction());
    }

    private CompletableFuture<String> call(
            AsyncAction<Plan, String> action, int waitFirst, Runnable write, Integer... replies) {
        CompletableFuture<String> future = action.call(new Plan(waitFirst, write, new ArrayDeque<>(List.of(replies))));
        settle();
        return future;
    }

    @Test
    void aCallThatIsReplacedDuringItsRetryWaitLeavesNothing() {
        Atom<Integer> likes = atom(0).extend(withRollback((before, written, current) -> current - (written - before)));
        AsyncAction<Integer, String> like = asyncAction((Integer millis) -> {
                    likes.update(n -> n + 1);
                    return slow(millis);
                })
                .extend(withTransaction(IOException.class::isInstance))
                .extend(withRetry(ONCE));
        like.call(-1);
        advance(5);
        like.call(1);
        advance(50);
        assertThat(likes.get()).isEqualTo(1);
    }

    @Test
    void aLateFailureLeavesAnEqualValueOfALaterCall() {
        AsyncAction<Plan, String> save = newAction();
        call(save, 0, () -> text.set("on"), -30);
        call(save, 0, () -> text.set(""), 1);
        call(save, 0, () -> text.set("on"), 1);
        advance(30);
        assertThat(text.get()).isEqualTo("on");
    }

    @Test
    void aFailureTakesOnlyItsOwnEditOutOfAList() {
        ListAtom<String> rows = listAtom(List.of("a", "b")).extend(withRollback());
        AsyncAction<Plan, String> save = newAction();
        call(save, 0, () -> rows.remove("a"), -10);
        call(save, 0, () -> rows.add("c"), -20);
        call(save, 0, () -> rows.remove("b"), 1);
        rows.add("d");
        advance(10);
        assertThat(rows.get()).containsExactly("a", "c", "d");
        advance(10);
        assertThat(rows.get()).containsExactly("a", "d");
    }

    @Test
    void aLateWriteGoesBeneathThoseOfLaterCallsUnlessItHasReadThem() {
        AsyncAction<Plan, String> save = newAction();
        call(save, 5, () -> text.set("first"), 1);
        call(save, 0, () -> text.set("second"), 1);
        advance(10);
        assertThat(text.get()).isEqualTo("second");
        call(save, 5, () -> text.set(text.get() + "!"), 1);
        call(save, 0, () -> text.set("third"), 1);
        advance(10);
        assertThat(text.get()).isEqualTo("third!");
    }

    @Test
    void aWriteThatATransactionTookBackIsNotReplayed() {
        AsyncAction<Plan, String> save = newAction();
        call(save, 0, () -> text.update(old -> old + "a"), -10);
        call(
                save,
                0,
                () -> {
                    text.update(old -> old + "b");
                    var unused = catchThrowable(() -> transaction(() -> {
                        text.set("never");
                        throw new IllegalStateException();
                    }));
                },
                1);
        advance(10);
        assertThat(text.get()).isEqualTo("b");
    }

    @Test
    void writesAreLetGoWhileCallsKeepOverlapping() {
        AsyncAction<Plan, String> save = newAction();
        List<WeakReference<Object>> captured = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            Object held = new Object();
            captured.add(new WeakReference<>(held));
            call(save, 0, () -> text.update(old -> "x" + held.hashCode()), 2);
            advance(1);
        }
        System.gc();
        assertThat(captured.get(10).get()).isNull();
    }

    @Test
    void holdsForAnyOrderOfCallsFailuresRetriesAndAborts() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            text.set("");
            List<AsyncAction<Plan, String>> actions = List.of(
                    newAction(),
                    newAction().extend(withRetry(ONCE)),
                    newAction().extend(withRetry(ONCE)).extend(withAbort(AbortStrategy.MANUAL)),
                    newAction().extend(withTimeout(ofMillis(12))),
                    newAction().extend(withAbort()),
                    newAction().extend(withAbort(AbortStrategy.FIRST_IN_WIN)));
            List<CompletableFuture<String>> calls = new ArrayList<>();
            List<UnaryOperator<String>> changes = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                String value = "" + random.nextInt(2);
                String letter = Character.toString('a' + i);
                boolean sets = random.nextInt(3) <= seed % 3;
                changes.add(old -> sets ? value : old + letter);
                Runnable write = sets ? () -> text.set(value) : () -> text.update(old -> old + letter);
                calls.add(call(
                        actions.get(random.nextInt(actions.size())),
                        Math.max(0, random.nextInt(20) - 12),
                        write,
                        random.nextInt(40) - 20,
                        random.nextInt(40) - 20));
                advance(random.nextInt(8));
                if (random.nextInt(6) == 0) {
                    calls.get(random.nextInt(calls.size())).cancel(true);
                }
            }
            advance(100);
            String expected = "";
            for (int i = 0; i < calls.size(); i++) {
                assertThat(calls.get(i)).as("seed %d", seed).isDone();
                expected = calls.get(i).isCompletedExceptionally()
                        ? expected
                        : changes.get(i).apply(expected);
            }
            assertThat(text.get()).as("seed %d", seed).isEqualTo(expected);
        }
    }
}
