package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.withRollback;
import static reatom.core.async.Async.withTransaction;
import static reatom.core.extension.Extensions.indexLens;
import static reatom.core.extension.Extensions.keyLens;
import static reatom.core.extension.Extensions.lens;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Scope;
import reatom.core.Wiring;

/** Undoing holds through lenses and beside any number of other updates, and replays each of them once. */
@SuppressWarnings("FutureReturnValueIgnored")
class OptimisticReplayTest extends AsyncTestBase {
    record Pair(String left, String right) {}

    record Document(Pair pair, List<Pair> rows, Map<String, String> tags) {}

    /** Starts a call that waits, writes, and ends after {@code reply} milliseconds: with a failure if they are negative. */
    private void call(int waitFirst, Runnable write, int reply) {
        asyncCommand(() -> {
                    if (waitFirst > 0) {
                        slow(waitFirst);
                    }
                    write.run();
                    return slow(reply);
                })
                .extend(withTransaction())
                .call(null)
                .exceptionally(error -> "");
        settle();
    }

    private static Atom<String> left(Atom<Pair> pair) {
        return lens(pair, Pair::left, (whole, left) -> new Pair(left, whole.right()));
    }

    private static Atom<String> right(Atom<Pair> pair) {
        return lens(pair, Pair::right, (whole, right) -> new Pair(whole.left(), right));
    }

    @Test
    void writesThroughLensesOfAnyDepthGiveWhatTheSuccessfulCallsWould() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            Pair empty = new Pair("", "");
            Atom<Document> root = atom(new Document(empty, List.of(empty, empty), Map.of("k", "")));
            Atom<Pair> pair = lens(root, Document::pair, (was, part) -> new Document(part, was.rows(), was.tags()));
            Atom<List<Pair>> rows =
                    lens(root, Document::rows, (was, part) -> new Document(was.pair(), part, was.tags()));
            Atom<Map<String, String>> tags =
                    lens(root, Document::tags, (was, part) -> new Document(was.pair(), was.rows(), part));
            List<Atom<String>> parts = List.of(
                    left(pair), right(pair), left(indexLens(rows, 0)), right(indexLens(rows, 1)), keyLens(tags, "k"));
            root.extend(withRollback());
            if (seed % 2 == 0) {
                parts.forEach(part -> part.subscribe(value -> {}));
            }
            String[] expected = {"", "", "", "", ""};
            for (int i = 0; i < 8; i++) {
                int at = random.nextInt(1 + seed % parts.size());
                String value = "" + random.nextInt(2);
                String letter = Character.toString('a' + i);
                boolean sets = random.nextInt(3) == 0;
                UnaryOperator<String> change = old -> sets ? value : old + letter;
                Atom<String> part = parts.get(at);
                int reply = (1 + random.nextInt(20)) * (random.nextBoolean() ? 1 : -1);
                call(
                        Math.max(0, random.nextInt(20) - 12),
                        sets ? () -> part.set(value) : () -> part.update(change),
                        reply);
                expected[at] = reply < 0 ? expected[at] : change.apply(expected[at]);
                advance(random.nextInt(6));
            }
            advance(100);
            assertThat(parts.stream().map(Atom::get)).as("seed %d", seed).isEqualTo(Arrays.asList(expected));
        }
    }

    @Test
    void aLateCallThatHasReadALensWritesOnTopOfWhatItRead() {
        Atom<String> left = left(atom(new Pair("", "")).extend(withRollback()));
        left.subscribe(value -> {});
        call(5, () -> left.set(left.get() + "a"), 1);
        call(0, () -> left.update(old -> old + "b"), 1);
        advance(10);
        assertThat(left.get()).isEqualTo("ba");
    }

    @Test
    void aLensAndItsParentMayBothBeRollbackAtoms() {
        Atom<Pair> pair = atom(new Pair("", "")).extend(withRollback());
        Atom<String> left = left(pair).extend(withRollback());
        call(0, () -> left.update(old -> old + "a"), -5);
        call(0, () -> left.update(old -> old + "b"), 10);
        call(0, () -> right(pair).set("c"), -7);
        advance(10);
        assertThat(pair.get()).isEqualTo(new Pair("b", ""));
    }

    @Test
    void anEqualWriteToALensDoesNotReachAnOrdinaryParent() {
        Atom<Pair> pair = atom(new Pair("a", ""));
        Wiring.aroundWrite(pair, (value, next) -> log.add(value));
        left(pair).set("a");
        left(pair).update(old -> old);
        assertThat(log).isEmpty();
    }

    @Test
    void aFailedWriteIsUndoneBeneathAFeed() {
        Atom<Integer> total = atom(0).extend(withRollback());
        call(0, () -> total.update(n -> n + 1_000_000), -5);
        for (int i = 0; i < 60_000; i++) {
            total.update(n -> n + 1);
        }
        advance(5);
        assertThat(total.get()).isEqualTo(60_000);
    }

    @Test
    void theLimitOnKeptUpdatesIsReportedWhenItIsMet() {
        Atom<Integer> total = atom(0, "total").extend(withRollback());
        call(0, () -> total.update(n -> n - 1), -5);
        batch(() -> {
            for (int i = 0; i < 1_000_010; i++) {
                total.update(n -> n + 1);
            }
        });
        assertThat(errors).singleElement().asString().contains("total", "1,000,000", "withTimeout");
        errors.clear();
        advance(5);
        assertThat(total.get()).isEqualTo(1_000_009);
    }

    @Test
    void undoingReplaysEachLaterWriteOnce() {
        AtomicInteger runs = new AtomicInteger();
        List<Atom<Integer>> totals = new ArrayList<>();
        totals.add(atom(0).extend(withRollback()));
        totals.add(indexLens(atom(List.of(0)).extend(withRollback()), 0));
        call(0, () -> repeat(totals, n -> n + 1_000), -5);
        call(0, () -> repeat(totals, n -> n + Integer.signum(runs.incrementAndGet())), 10);
        runs.set(0);
        advance(10);
        assertThat(totals.stream().map(Atom::get)).containsExactly(500, 500);
        assertThat(runs).hasValue(1_000);
    }

    @Test
    void callsThatAreAbortedTogetherAreUndoneTogether() {
        AtomicInteger runs = new AtomicInteger();
        Atom<Integer> total = atom(0).extend(withRollback());
        AsyncAction<Integer, String> add = Async.<Integer, String>stageAction(step -> {
                    total.update(n -> n + step * Integer.signum(runs.incrementAndGet()));
                    return new CompletableFuture<>();
                })
                .extend(withTransaction());
        for (boolean byScope : List.of(false, true)) {
            total.set(0);
            Scope view = context.scope().child("view");
            for (int i = 0; i < 100; i++) {
                view.run(() -> add.call(1));
            }
            total.update(n -> n + 1_000 * Integer.signum(runs.incrementAndGet()));
            runs.set(0);
            if (byScope) {
                view.abort("closed");
            } else {
                add.abort();
            }
            assertThat(total.get()).isEqualTo(1_000);
            assertThat(runs).hasValue(1);
        }
    }

    private static void repeat(List<Atom<Integer>> atoms, UnaryOperator<Integer> change) {
        for (int i = 0; i < 500; i++) {
            atoms.forEach(atom -> atom.update(change));
        }
    }
}
