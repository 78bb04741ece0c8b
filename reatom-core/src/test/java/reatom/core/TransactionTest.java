package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.transaction;

import java.util.List;
import org.junit.jupiter.api.Test;

class TransactionTest extends EngineTestBase {
    private final Atom<Integer> a = atom(1);
    private final Atom<Integer> b = atom(1);

    private static void failing(Runnable writes) {
        assertThatThrownBy(() -> transaction(() -> {
                    writes.run();
                    throw new IllegalStateException("boom");
                }))
                .hasMessage("boom");
    }

    @Test
    void commitsLikeABatch() {
        effect(() -> log.add(a.get() + b.get()));
        transaction(() -> {
            a.set(2);
            b.set(3);
        });
        assertThat(log).containsExactly(2, 5);
    }

    @Test
    void aThrowRestoresEveryWriteAndNotifiesNobody() {
        Computed<int[]> byIdentity = computed(() -> new int[] {a.get() == 1 ? 0 : b.get()});
        Action<Integer, Void> set = action(a::set);
        byIdentity.onChange((value, previous) -> log.add("computed"));
        set.subscribe(log::add);
        Wiring.afterChange(a, (value, previous) -> log.add("hook"));
        failing(() -> {
            set.call(2);
            b.set(5);
            assertThat(byIdentity.get()).containsExactly(5);
        });
        assertThat(List.of(a.get(), b.get())).containsExactly(1, 1);
        assertThat(log).isEmpty();
        assertThat(b.isConnected()).isFalse();
        set.call(3);
        assertThat(log).containsExactly("hook", "computed", new Call<>(3, null));
    }

    @Test
    void aConnectedComputedThatNewlyThrowsRollsItBack() {
        computed(() -> 6 / a.get()).subscribe(log::add);
        assertThatThrownBy(() -> transaction(() -> a.set(0))).isInstanceOf(ArithmeticException.class);
        assertThat(a.get()).isEqualTo(1);
        assertThat(log).containsExactly(6);
    }

    @Test
    void aComputedThatIsUnobservedOrWasBrokenBeforeDoesNot() {
        Computed<Integer> unobserved = computed(() -> 6 / a.get());
        Computed<Integer> broken = computed(() -> a.get() / b.get());
        effect(() -> log.add(catchThrowable(broken::get)));
        batch(() -> {
            b.set(0);
            transaction(() -> {
                a.set(0);
                assertThatThrownBy(unobserved::get).isInstanceOf(ArithmeticException.class);
            });
        });
        assertThat(a.get()).isZero();
    }

    @Test
    void aNestedOneUndoesOnlyItsOwnWrites() {
        transaction(() -> {
            a.set(2);
            failing(() -> {
                a.set(3);
                b.set(3);
            });
        });
        assertThat(List.of(a.get(), b.get())).containsExactly(2, 1);
    }

    @Test
    void anOuterOneUndoesACommittedInnerOne() {
        failing(() -> transaction(() -> a.set(2)));
        assertThat(a.get()).isEqualTo(1);
    }

    @Test
    void anEffectMadeInsideCatchesUpWithTheRollback() {
        Computed<Integer> twice = computed(() -> a.get() * 2);
        failing(() -> {
            a.set(2);
            twice.subscribe(log::add);
        });
        assertThat(log).containsExactly(4, 2);
    }

    @Test
    void aHookThatARollbackDropsCanHaveAReplacement() {
        transaction(() -> Wiring.later(() -> log.add("kept"), () -> log.add("not kept")));
        assertThatThrownBy(() -> transaction(() -> {
                    Wiring.later(() -> log.add("not dropped"), () -> log.add("dropped"));
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(log).containsExactly("kept", "dropped");
    }
}
