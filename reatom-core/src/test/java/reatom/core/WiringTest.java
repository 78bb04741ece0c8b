package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WiringTest extends EngineTestBase {
    private final Atom<Integer> a = atom(-1);

    @Test
    void undosRunNewestFirstAfterTheAtomsAreRestored() {
        Wiring.onRollback(() -> log.add("outside"));
        transaction(() -> Wiring.onRollback(() -> log.add("committed")));
        assertThatThrownBy(() -> transaction(() -> {
                    a.set(1);
                    Wiring.onRollback(() -> log.add("outer " + a.get()));
                    transaction(() -> Wiring.onRollback(() -> {
                        log.add("inner " + a.get());
                        throw new ArithmeticException();
                    }));
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        assertThat(log).containsExactly("inner -1", "outer -1");
        assertThat(takeError()).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void updateMiddlewareGetsTheFunctionAndWriteMiddlewareItsResult() {
        Wiring.<Integer>aroundWrite(a, (value, next) -> next.accept(value * 10));
        Wiring.<Integer>aroundUpdate(a, (change, next) -> next.accept(n -> change.apply(change.apply(n))));
        a.update(n -> n + 2);
        assertThat(a.get()).isEqualTo(30);
    }

    @Test
    void normalizeAppliesToTheStartAndToWrites() {
        Wiring.normalize(a, Math::abs);
        a.subscribe(log::add);
        a.set(-2);
        assertThat(log).containsExactly(1, 2);
    }

    @Test
    void tryBatchGivesUpOnlyWhileAnotherThreadHoldsTheContext() {
        batch(() -> {
            log.add(onAnotherThread(() -> context.tryBatch(() -> a.set(1))));
            log.add(context.tryBatch(() -> a.update(n -> n - 1)));
        });
        log.add(context.tryBatch(() -> a.update(n -> n - 1)));
        assertThat(log).containsExactly(false, true, true);
        assertThat(a.get()).isEqualTo(-3);
    }

    @Test
    void unlockedContextDataIsMadeWhileAnotherThreadHoldsTheContext() {
        Local<Object> key = new Local<>();
        Object made = batch(() -> onAnotherThread(() -> key.ofContextUnlocked(Object::new)));
        assertThat(key.ofContext(Object::new)).isSameAs(made);
    }

    @Test
    void aUnitThatPassesFromOneEffectToAnotherStaysConnected() {
        Atom<Integer> turn = Reatom.atom(0);
        Atom<String> shared = Reatom.atom("");
        List<String> events = new ArrayList<>();
        Wiring.whileConnected(shared, () -> {
            events.add("connect");
            Reatom.onCleanup(() -> events.add("disconnect"));
        });
        for (int reader : List.of(0, 1)) {
            Reatom.effect(() -> {
                if (turn.get() == reader) {
                    shared.get();
                }
            });
        }
        turn.set(1);
        turn.set(0);
        assertThat(events).containsExactly("connect");
        turn.set(2);
        assertThat(events).containsExactly("connect", "disconnect");
    }
}
