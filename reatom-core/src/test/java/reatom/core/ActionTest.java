package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.resultAction;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class ActionTest extends EngineTestBase {
    private final Atom<Integer> count = atom(0);

    @Test
    void isOneUntrackedBatch() {
        Command twice = action(() -> {
            count.set(count.get() + 1);
            count.set(count.get() + 1);
        });
        count.subscribe(log::add);
        effect(twice);
        count.set(10);
        assertThat(log).containsExactly(0, 2, 10);
    }

    @Test
    void deliversEveryCallMadeAfterSubscribing() {
        Action<Integer, Integer> square = resultAction(n -> n * n);
        batch(() -> {
            square.call(1);
            square.subscribe(log::add);
            square.call(2);
            square.call(2);
        });
        assertThat(square.call(3)).isEqualTo(9);
        assertThat(log).containsExactly(new Call<>(2, 4), new Call<>(2, 4), new Call<>(3, 9));
    }

    @Test
    void aComputedSeesEachCallOnce() {
        Action<Integer, Void> add = action(n -> {});
        Computed<Integer> sum = computed(
                0,
                total -> total
                        + count.get()
                        + Wiring.calls(add).stream().mapToInt(Call::argument).sum());
        sum.subscribe(log::add);
        batch(() -> {
            add.call(1);
            sum.get();
            add.call(2);
        });
        count.set(10);
        assertThat(log).containsExactly(0, 3, 13);
    }

    @Test
    void keepsNoArgumentAfterTheBatch() {
        Action<Object, Void> use = action(argument -> {});
        use.subscribe(call -> {});
        Object secret = new Object();
        WeakReference<Object> reference = new WeakReference<>(secret);
        use.call(secret);
        secret = null;
        assertCollected(reference);
        assertThat(use.isConnected()).isTrue();
    }
}
