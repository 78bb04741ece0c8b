package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.graph.Invariants;
import reatom.core.primitive.ListAtom;

class OverflowTest extends EngineTestBase {
    private final Atom<Integer> a = atom(0);

    private static void overflow(Runnable step) {
        assertThatThrownBy(() -> recurse(step, Integer.MAX_VALUE)).isInstanceOf(StackOverflowError.class);
    }

    private static void recurse(Runnable step, int left) {
        if (left > 0) {
            step.run();
            recurse(step, left - 1);
        }
    }

    private void assertUsable(ReadOnlyAtom<Integer> twice) {
        runOnAnotherThread(() -> a.set(-4));
        assertThat(twice.get()).isEqualTo(-8);
        assertThat(log).last().isEqualTo(-8);
    }

    @Test
    void aChainTooDeepForItsFirstReadWorksWhenReadFromTheBottom() {
        List<ReadOnlyAtom<Integer>> chain = new ArrayList<>(List.of(a));
        for (int i = 0; i < 50_000; i++) {
            ReadOnlyAtom<Integer> previous = chain.get(i);
            chain.add(computed(() -> previous.get() + 1));
        }
        assertThatThrownBy(chain.get(50_000)::get).isInstanceOf(StackOverflowError.class);
        chain.forEach(ReadOnlyAtom::get);
        chain.get(50_000).subscribe(log::add);
        runOnAnotherThread(() -> a.set(1));
        assertThat(log).containsExactly(50_000, 50_001);
    }

    @Test
    void anOverflowInsideABatchLeavesTheGraphUsable() {
        Computed<Integer> twice = computed(() -> a.get() * 2);
        twice.subscribe(log::add);
        Command step = action(() -> a.set(twice.get() / 2 + 1));
        for (int i = 0; i < 20; i++) {
            batch(() -> overflow(step));
            assertUsable(twice);
        }
    }

    @Test
    void anOverflowInAnOutermostCallLeavesTheLockFree() {
        Computed<Integer> twice = computed(() -> a.get() * 2);
        twice.subscribe(log::add);
        for (int i = 0; i < 20; i++) {
            overflow(() -> a.update(n -> n + 1));
            errors.removeIf(StackOverflowError.class::isInstance);
            assertUsable(twice);
        }
    }

    /** Runs {@code step} once at each of the last depths of a small stack, where it overflows at ever earlier points. */
    private static void atTheEndOfTheStack(Runnable step, int times) throws InterruptedException {
        int[] left = {times};
        Thread thread = new Thread(null, () -> descend(step, left), "deep", 400_000);
        thread.start();
        thread.join();
    }

    @SuppressWarnings("InfiniteRecursion")
    private static void descend(Runnable step, int[] left) {
        try {
            descend(step, left);
        } catch (StackOverflowError expected) {
            // The way back begins here.
        }
        if (left[0]-- == 0) {
            step.run();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whereverAWriteOverflowsEveryReaderCatchesUp(boolean batched) throws InterruptedException {
        ListAtom<Integer> rows = listAtom(List.of(1, 2, 3));
        Atom<Integer> other = atom(0);
        Computed<Integer> hooked = computed(() -> other.get() + a.get());
        boolean[] connected = {false};
        Wiring.whileConnected(hooked, () -> {
            connected[0] = true;
            onCleanup(() -> connected[0] = false);
        });
        List<ReadOnlyAtom<?>> readers = List.of(
                a,
                a.map(n -> n + 1).map(n -> n * 2),
                computed(() -> a.get() % 2 == 0 ? hooked.get() : -other.get()),
                query(rows).filter(row -> (row + a.get() + other.get()) % 2 == 0),
                query(rows).sortedBy(row -> Math.floorMod(row + a.get(), 3)).mapItems(row -> row + other.get()));
        Object[] subscribed = new Object[readers.size()];
        Object[] inEffects = new Object[readers.size()];
        for (int i = 0; i < readers.size(); i++) {
            int index = i;
            readers.get(i).subscribe(value -> subscribed[index] = value);
            effect(() -> inEffects[index] = readers.get(index).get());
        }
        Runnable write = () -> a.update(n -> n + 1);
        Runnable step = batched ? () -> batch(write) : write;
        for (int i = 0; i < 6; i++) {
            step.run();
        }
        for (int room = 0; room < 150; room++) {
            atTheEndOfTheStack(step, room);
            for (Atom<Integer> written : List.of(other, a, other)) {
                written.update(n -> n + 1);
                Object[] shown = subscribed.clone();
                assertThat(inEffects).as("with room for %d frames", room).isEqualTo(shown);
                assertThat(shown)
                        .as("with room for %d frames", room)
                        .isEqualTo(readers.stream().map(ReadOnlyAtom::get).toArray());
                assertThat(shown[4].toString()).contains(String.valueOf(3 + other.get()));
                assertThat(connected[0]).isEqualTo(a.get() % 2 == 0);
            }
            errors.removeIf(StackOverflowError.class::isInstance);
            Invariants.check(readers);
        }
    }

    @Test
    void aQuerysSubscriberSurvivesARunawayRecursion() {
        query(listAtom(List.of(1, 2, 3))).filter(row -> !row.equals(a.get())).subscribe(log::add);
        for (int i = 0; i < 5; i++) {
            overflow(() -> a.update(n -> (n + 1) % 4));
            errors.removeIf(StackOverflowError.class::isInstance);
            a.set(0);
            a.set(2);
            assertThat(log).last().isEqualTo(List.of(1, 3));
        }
    }

    @Test
    void aComputedThatOverflowsBeforeItReadsKeepsItsSources() {
        boolean[] runaway = {false};
        computed(() -> {
                    recurse(() -> {}, runaway[0] ? Integer.MAX_VALUE : 0);
                    return a.get();
                })
                .subscribe(log::add);
        runaway[0] = true;
        a.set(1);
        assertThat(takeError()).isInstanceOf(StackOverflowError.class);
        runaway[0] = false;
        a.set(2);
        assertThat(log).containsExactly(0, 2);
    }

    @Test
    void anErrorInAnEffectIsReportedLikeAnyThrow() {
        effect(() -> {
            if (a.get() == 1) {
                recurse(() -> {}, Integer.MAX_VALUE);
            }
            log.add(a.get());
        });
        a.set(1);
        assertThat(takeError()).isInstanceOf(StackOverflowError.class);
        runOnAnotherThread(() -> a.set(2));
        assertThat(log).containsExactly(0, 2);
    }
}
