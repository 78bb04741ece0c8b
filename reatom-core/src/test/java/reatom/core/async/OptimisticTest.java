package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.resultAction;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.backoff;
import static reatom.core.async.Async.commit;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.rollback;
import static reatom.core.async.Async.suspended;
import static reatom.core.async.Async.withRetry;
import static reatom.core.async.Async.withRollback;
import static reatom.core.async.Async.withSuspenseRetry;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Wiring;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;

@SuppressWarnings("FutureReturnValueIgnored")
class OptimisticTest extends AsyncTestBase {
    private final Atom<Integer> likes = atom(0, "likes").extend(withRollback());
    private final Atom<Integer> other = atom(0, "other").extend(withRollback());
    private final AsyncAction<Integer, String> like = asyncAction(
                    (Integer n) -> {
                        likes.set(n);
                        return slow(n);
                    },
                    "like")
            .extend(withTransaction());

    private static void crash() {
        throw new IllegalStateException("crash");
    }

    @Test
    void writesShowAtOnceAndAreUndoneTogetherWithTheError() {
        effect(() -> log.add(likes.get() + " " + (like.error().get() != null)));
        like.call(-10).exceptionally(error -> "" + log.add("caller sees " + likes.get()));
        advance(10);
        assertThat(log).containsExactly("0 false", "-10 false", "0 true", "caller sees 0");
    }

    @Test
    void undoesWritesAfterWaitsAndThroughHooksButNotToOtherAtoms() {
        Atom<Integer> plain = atom(0);
        Wiring.afterChange(plain, (now, before) -> other.set(now));
        asyncCommand(() -> {
                    slow(5);
                    likes.set(1);
                    plain.set(2);
                    return slow(-5);
                })
                .extend(withTransaction())
                .run();
        advance(5);
        assertThat(List.of(likes.get(), other.get())).containsExactly(1, 2);
        advance(5);
        assertThat(List.of(likes.get(), other.get(), plain.get())).containsExactly(0, 0, 2);
    }

    @Test
    void aPlainAtomDrawsNoWarningIfItIsAFlagOrTheActionHasRolledBackBefore() {
        Atom<Boolean> saving = atom(false);
        asyncCommand(() -> {
                    saving.set(true);
                    try {
                        return slow(-5);
                    } finally {
                        saving.set(false);
                    }
                })
                .extend(withTransaction())
                .run();
        Atom<Integer> tries = atom(0);
        AsyncAction<Integer, String> vote = asyncAction((Integer n) -> {
                    tries.update(count -> count + 1);
                    String answer = slow(n);
                    likes.set(n);
                    return answer;
                })
                .extend(withTransaction());
        vote.call(5);
        advance(5);
        vote.call(-5);
        advance(5);
        assertThat(tries.get()).isEqualTo(2);
        assertThat(Checks.findings()).noneMatch(finding -> finding.mistake() == Mistake.NOT_TAKEN_BACK);
    }

    @Test
    void aSynchronousThrowIsUndoneNewestFirstBeforeTheCallerSeesIt() {
        Command broken = action(() -> {
                    likes.set(1);
                    likes.set(2);
                    crash();
                })
                .extend(withTransaction());
        batch(() -> {
            assertThatThrownBy(broken::run).hasMessage("crash");
            assertThat(likes.get()).isZero();
        });
        likes.set(2);
        rollback(broken);
        assertThat(likes.get()).isEqualTo(2);
    }

    @Test
    void aPlainActionIsUndoneWhenItsStageFails() {
        CompletableFuture<String> reply = new CompletableFuture<>();
        resultAction((Integer n) -> {
                    likes.set(n);
                    return reply;
                })
                .extend(withTransaction())
                .call(1);
        assertThat(likes.get()).isEqualTo(1);
        reply.completeExceptionally(failure);
        assertThat(likes.get()).isZero();
    }

    @Test
    void anAbortOrAnErrorThatIsRefusedUndoesNothing() {
        AsyncCommand<String> kept = asyncCommand(() -> {
                    likes.set(-10);
                    return slow(10);
                })
                .extend(withTransaction(error -> !(error instanceof AbortException)));
        kept.run();
        settle();
        kept.abort();
        Command picky = action(() -> {
                    other.set(1);
                    crash();
                })
                .extend(withTransaction(error -> error instanceof IOException));
        assertThatThrownBy(picky::run).hasMessage("crash");
        assertThat(List.of(likes.get(), other.get())).containsExactly(-10, 1);
    }

    @Test
    void aLaterWriteSurvivesUnlessTheUndoSaysOtherwise() {
        Atom<Integer> total = atom(0).extend(withRollback((before, written, current) -> current - (written - before)));
        Wiring.afterChange(likes, (now, before) -> total.update(n -> n + 1));
        like.call(-10);
        settle();
        likes.set(5);
        advance(10);
        assertThat(List.of(likes.get(), total.get())).containsExactly(5, 1);
    }

    @Test
    void theLatestCallCanBeUndoneOrKeptByHand() {
        like.call(1);
        advance(1);
        like.call(2);
        advance(2);
        rollback(like);
        rollback(like);
        assertThat(likes.get()).isEqualTo(1);
        like.call(-3);
        settle();
        commit(like);
        advance(3);
        assertThat(likes.get()).isEqualTo(-3);
    }

    @Test
    void anOuterFailureUndoesInnerCallsButNotTheReverse() {
        AsyncAction<Integer, String> outer = asyncAction((Integer n) -> {
                    other.set(n);
                    log.add(like.call(n).exceptionally(Throwable::getMessage).join() + " " + other.get() + " "
                            + likes.get());
                    return slow(-1);
                })
                .extend(withTransaction());
        outer.call(5);
        advance(6);
        outer.call(-5);
        advance(6);
        assertThat(log).containsExactly("r5 5 5", "failed -5 0");
        assertThat(List.of(likes.get(), other.get())).containsExactly(0, 0);
    }

    @Test
    void aCallNeverUndoesTheWriteThatTriggeredIt() {
        Wiring.afterChange(other, (now, before) -> like.call(now));
        action(() -> other.set(-5)).extend(withTransaction()).run();
        advance(5);
        assertThat(List.of(likes.get(), other.get())).containsExactly(0, -5);
    }

    @Test
    void aFamilyHasItsOwnLogsAndDefaultUndo() {
        TransactionFamily family = new TransactionFamily((written, current) -> true);
        Atom<Integer> own = atom(0).extend(family.withRollback());
        Command both = action(() -> {
                    own.set(1);
                    likes.set(1);
                })
                .extend(family.withTransaction());
        both.run();
        own.set(9);
        family.rollback(both);
        assertThat(List.of(own.get(), likes.get())).containsExactly(0, 1);
    }

    @Test
    void misuseIsNamed() {
        assertThatThrownBy(() -> rollback(action(() -> {}, "plain"))).hasMessageStartingWith("plain is no transaction");
        assertThatThrownBy(() -> like.extend(withTransaction())).hasMessage("like is already a transaction");
    }

    @Test
    void theWritesOfRepeatedAttemptsDoNotAddUp() {
        AsyncCommand<String> flaky = asyncCommand(() -> {
                    likes.update(n -> n + 1);
                    return logged(log.size() < 2 ? -1 : 1);
                })
                .extend(withTransaction())
                .extend(withRetry(backoff()));
        flaky.run();
        advance(100);
        assertThat(likes.get()).as("while the retry waits").isEqualTo(1);
        advance(2000);
        assertThat(log).containsExactly(-1, -1, 1);
        assertThat(likes.get()).isEqualTo(1);
        rollback(flaky);
        assertThat(likes.get()).isZero();
    }

    @Test
    void workThatStartsOverAfterASuspensionWritesOnce() {
        Resource<Void, String> user = resource(() -> slow(5));
        asyncCommand(() -> {
                    likes.update(n -> n + 1);
                    return suspended(user);
                })
                .extend(withTransaction())
                .extend(withSuspenseRetry())
                .run();
        advance(5);
        assertThat(likes.get()).isEqualTo(1);
    }

    @Test
    void overlappingCallsThatAllFailLeaveNothingBehindInAnyOrder() {
        for (String order : List.of("123", "132", "213", "231", "312", "321")) {
            for (int i = 0; i < order.length(); i++) {
                like.call('0' - order.charAt(i));
                settle();
            }
            advance(3);
            assertThat(likes.get()).as(order).isZero();
        }
    }

    @Test
    void aFailureGoesBackToTheLastWriteThatWasNotUndone() {
        for (int argument : List.of(1, -2, -3)) {
            like.call(argument);
            settle();
        }
        advance(3);
        assertThat(likes.get()).isEqualTo(1);

        like.call(-4);
        settle();
        likes.set(7);
        like.call(-5);
        advance(5);
        assertThat(likes.get()).isEqualTo(7);
    }

    @Test
    void undoingIsNotLoggedByTheCallAroundIt() {
        Atom<Integer> total = atom(0).extend(withRollback((before, written, current) -> {
            log.add(written);
            return before;
        }));
        Command inner = action(() -> {
                    total.set(1);
                    crash();
                })
                .extend(withTransaction());
        assertThatThrownBy(action(inner).extend(withTransaction())::run).hasMessage("crash");
        assertThat(total.get()).isZero();
        assertThat(log).containsExactly(1);
    }

    @Test
    void noThreadSeesTheErrorBesideTheValueThatItUndoes() {
        Atom<Integer> likes = atom(0).extend(withRollback());
        AsyncAction<Integer, String> like = asyncAction((Integer millis) -> {
                    likes.update(n -> n + 1);
                    return slow(millis);
                })
                .extend(withTransaction());
        // A change hook runs right after the batch is published, and the other thread reads what was published.
        Wiring.afterChange(
                like.error(),
                (error, before) ->
                        log.add(CompletableFuture.supplyAsync(() -> like.error().get() + " with " + likes.get())
                                .join()));
        like.call(-10);
        advance(10);
        assertThat(log).containsExactly(failure + " with 0");
    }
}
