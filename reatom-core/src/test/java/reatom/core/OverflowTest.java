package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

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
