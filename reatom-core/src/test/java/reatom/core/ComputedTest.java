package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.onCleanup;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ComputedTest extends EngineTestBase {
    @Test
    void isLazyAndCachedWhileUnobserved() {
        Atom<Integer> a = atom(1);
        Computed<Integer> twice = logged("twice", () -> a.get() * 2);
        assertThat(log).isEmpty();
        assertThat(twice.get()).isEqualTo(2);
        atom(0).set(1);
        a.set(2);
        a.set(1);
        assertThat(twice.get()).isEqualTo(2);
        assertThat(log).containsExactly("twice");
        assertThat(a.isConnected()).isFalse();
    }

    //     a
    //    / \
    //   b   c
    //    \ /
    //     d
    @Test
    void diamondRecomputesItsTipOnce() {
        Atom<Integer> a = atom(1);
        Computed<Integer> b = logged("b", () -> a.get() + 1);
        Computed<Integer> c = logged("c", () -> a.get() * 2);
        logged("d", () -> List.of(b.get(), c.get())).subscribe(log::add);
        log.clear();
        a.set(2);
        assertThat(log).containsExactly("b", "d", "c", List.of(3, 4));
    }

    // a - even - label
    @Test
    void anEqualResultStopsThePropagation() {
        Atom<Integer> a = atom(0);
        Computed<Boolean> even = logged("even", () -> a.get() % 2 == 0);
        logged("label", () -> "" + even.get()).subscribe(log::add);
        log.clear();
        a.set(2);
        assertThat(log).containsExactly("even");
    }

    @Test
    void aBranchThatIsNoLongerTakenIsNeverEvaluated() {
        Atom<String> text = atom("abc");
        Computed<Integer> length = logged("length", () -> text.get().length());
        Computed<Boolean> present = computed(() -> text.get() != null);
        computed(() -> present.get() ? length.get() : -1).subscribe(log::add);
        text.set(null);
        assertThat(log).containsExactly("length", 3, -1);
        assertThat(length.isConnected()).isFalse();
    }

    @Test
    void receivesItsPreviousValue() {
        Atom<Integer> a = atom(3);
        computed(0, highest -> Math.max(highest, a.get())).subscribe(log::add);
        a.set(1);
        a.set(7);
        assertThat(log).containsExactly(3, 7);
    }

    @Test
    void anExceptionIsCachedUntilADependencyChanges() {
        Atom<Integer> divisor = atom(0);
        Computed<Integer> quotient = logged("quotient", () -> 6 / divisor.get());
        Throwable first = catchThrowable(quotient::get);
        assertThat(first).isInstanceOf(ArithmeticException.class);
        assertThat(catchThrowable(computed(() -> quotient.get())::get)).isSameAs(first);
        divisor.set(2);
        assertThat(quotient.get()).isEqualTo(3);
        assertThat(log).hasSize(2);
    }

    @Test
    void aCycleIsNamedAndRecovers() {
        Atom<Boolean> closed = atom(true);
        List<Computed<Integer>> ring = new ArrayList<>();
        ring.add(computed(() -> closed.get() ? ring.get(1).get() : 0, "a"));
        ring.add(computed(() -> ring.get(0).get() + 1, "b"));
        assertThatThrownBy(ring.get(0)::get).isInstanceOf(CycleException.class).hasMessageContaining("a -> b -> a");
        closed.set(false);
        assertThat(ring.get(1).get()).isEqualTo(1);
        closed.set(true);
        assertThatThrownBy(ring.get(1)::get).hasMessageContaining("b -> a -> b");
    }

    @Test
    void aComputedThatReadsItselfIsACycle() {
        List<Computed<Integer>> self = new ArrayList<>();
        self.add(computed(() -> self.get(0).get(), "self"));
        assertThatThrownBy(self.get(0)::get).hasMessageContaining("self -> self");
    }

    @Test
    void anObservedCycleRecoversAndDisconnects() {
        Atom<Boolean> closed = atom(true);
        List<Computed<Integer>> ring = new ArrayList<>();
        ring.add(computed(() -> closed.get() ? ring.get(1).get() : 0));
        ring.add(computed(() -> ring.get(0).get() + 1));
        List<Boolean> errorsOfFirst = new ArrayList<>();
        Disposable first = effect(() -> errorsOfFirst.add(catchThrowable(ring.get(0)::get) != null));
        Disposable second = effect(() -> log.add(catchThrowable(ring.get(1)::get) != null));
        closed.set(false);
        closed.set(true);
        assertThat(log).containsExactly(true, false, true).isEqualTo(errorsOfFirst);
        first.dispose();
        assertThat(closed.isConnected()).isTrue();
        second.dispose();
        assertThat(closed.isConnected()).isFalse();
    }

    @Test
    void swappingTheDirectionOfADependencyIsNoCycle() {
        Atom<Boolean> forward = atom(true);
        List<Computed<Integer>> pair = new ArrayList<>();
        pair.add(computed(() -> forward.get() ? pair.get(1).get() + 1 : 10));
        pair.add(computed(() -> forward.get() ? 20 : pair.get(0).get() + 1));
        effect(() -> log.add(pair.get(0).get() + "," + pair.get(1).get()));
        forward.set(false);
        assertThat(log).containsExactly("21,20", "10,11");
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void oneThatChangesWhatItReadRerunsOnItsNextRead() {
        Atom<Integer> a = atom(0);
        Computed<Integer> bump = computed(() -> {
            int seen = a.get();
            a.set(Math.min(seen + 1, 2));
            return seen;
        });
        assertThat(List.of(bump.get(), bump.get(), bump.get(), bump.get())).containsExactly(0, 1, 2, 2);
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void anObservedOneThatChangesWhatItReadSettles() {
        Atom<Integer> a = atom(0);
        Computed<Integer> clamp = computed(() -> {
            int seen = a.get();
            a.set(Math.max(seen, 5));
            return seen;
        });
        computed(() -> clamp.get()).subscribe(log::add);
        assertThat(log).last().isEqualTo(5);
        a.set(1);
        assertThat(log).last().isEqualTo(5);
        a.set(9);
        assertThat(log).last().isEqualTo(9);
    }

    @Test
    @Tag(NoWarnings.ON_PURPOSE)
    void writesInAComputedReachEffectsAfterTheRead() {
        Atom<Integer> mirror = atom(0);
        mirror.subscribe(log::add);
        computed(() -> {
                    mirror.set(1);
                    return log.add("written");
                })
                .get();
        assertThat(log).containsExactly(0, "written", 1);
    }

    @Test
    void cleanupsRunBeforeARerunAndOnDisconnect() {
        Atom<Integer> a = atom(0);
        Computed<Integer> owner = computed(() -> {
            int seen = a.get();
            log.add("open " + seen);
            onCleanup(() -> log.add("close " + seen));
            return seen;
        });
        Disposable watching = owner.subscribe(value -> {});
        a.set(1);
        watching.dispose();
        owner.subscribe(value -> {});
        assertThat(log).containsExactly("open 0", "close 0", "open 1", "close 1", "open 1");
    }

    @Test
    void aChainOfAHundredThousandNeedsNoStack() {
        Atom<Integer> head = atom(0);
        ReadOnlyAtom<Integer> tip = head;
        for (int i = 0; i < 100_000; i++) {
            ReadOnlyAtom<Integer> previous = tip;
            tip = computed(() -> previous.get() + 1);
            tip.get();
        }
        head.set(1);
        assertThat(tip.get()).isEqualTo(100_001);
        Disposable watching = tip.subscribe(log::add);
        head.set(2);
        assertThat(log).containsExactly(100_001, 100_002);
        watching.dispose();
        assertThat(head.isConnected()).isFalse();
    }

    @Test
    void aRunThatIsCalledOffBeforeItsFirstReadKeepsItsDependencies() {
        Atom<Integer> a = atom(0);
        Atom<Integer> b = atom(0);
        Computed<Integer> viaB = computed(b);
        boolean[] calledOff = {false};
        Computed<Integer> sum = computed(() -> {
            if (calledOff[0]) {
                throw new AbortException("sum", "not now");
            }
            return a.get() + viaB.get();
        });
        sum.subscribe(log::add);
        calledOff[0] = true;
        batch(() -> {
            a.set(1);
            b.set(1);
        });
        assertThat(a.isConnected()).isTrue();
        calledOff[0] = false;
        b.set(2);
        assertThat(log).containsExactly(0, 3);
    }

    @Test
    void anUnobservedComputedIsCollectable() {
        Atom<Integer> a = atom(0);
        Computed<Integer> derived = computed(() -> a.get() + 1, "derived");
        Disposable watching = derived.subscribe(log::add);
        a.set(1);
        watching.dispose();
        WeakReference<Object> reference = new WeakReference<>(derived);
        derived = null;
        assertCollected(reference);
        watching.dispose();
        assertThat(a.get()).isEqualTo(1);
    }
}
