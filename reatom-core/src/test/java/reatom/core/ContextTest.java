package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;

import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContextTest extends EngineTestBase {
    private final Atom<Integer> a = atom(0);

    @Test
    void contextsShareDefinitionsAndNoState() {
        Computed<Integer> twice = computed(() -> a.get() * 2);
        a.set(1);
        try (Context other = Context.create()) {
            other.run(() -> a.set(5));
            assertThat(other.call(twice)).isEqualTo(10);
            assertThat(twice.get()).isEqualTo(2);
        }
        assertThat(twice.get()).isEqualTo(2);
    }

    @Test
    void contextsNestInsideEachOthersBatches() {
        try (Context other = Context.create()) {
            effect(() -> {
                a.set(1);
                other.run(() -> batch(() -> {
                    a.set(2);
                    log.add(context.call(() -> peek(a)));
                    log.add(a.get());
                }));
                log.add(a.get());
            });
        }
        assertThat(log).containsExactly(1, 2, 1);
    }

    @Test
    void closingDisposesEffectsAndAbortsWork() {
        Context other = Context.create();
        Scope work = other.scope().child("work");
        Wiring.whileConnected(a, () -> onCleanup(() -> log.add("disconnected")));
        Disposable watching = other.call(() -> effect(() -> {
            a.get();
            onCleanup(() -> log.add("cleaned " + a.get()));
        }));
        other.close();
        other.close();
        watching.dispose();
        assertThat(log).containsExactlyInAnyOrder("cleaned 0", "disconnected");
        assertThatThrownBy(() -> work.run(() -> a.set(1))).isInstanceOf(AbortException.class);
        assertThatThrownBy(() -> other.call(a)).hasMessage("The context is closed");
    }

    @Test
    void aClosedContextsStateIsCollectableWhileItsAtomsLive() {
        Atom<Object> holder = atom(null);
        Computed<Object> copy = computed(holder);
        Object state = new Object();
        WeakReference<Object> reference = new WeakReference<>(state);
        Context other = Context.create();
        other.run(() -> {
            holder.set(reference.get());
            copy.subscribe(value -> {});
        });
        state = null;
        other.close();
        assertCollected(reference);
        assertThat(copy.get()).isNull();
        assertThat(other.isClosed()).isTrue();
    }

    @Test
    void inspectingEvaluatesAndConnectsNothing() {
        Computed<Integer> twice = logged("twice", () -> a.get() * 2);
        assertThat(context.inspect(twice).hasValue()).isFalse();
        twice.get();
        a.set(1);
        UnitState state = context.inspect(twice);
        assertThat(state).isEqualTo(new UnitState(true, 0, null, true, List.of(a), List.of(), List.of()));
        assertThat(context.namedUnits()).containsExactly(twice);
        assertThat(log).hasSize(1);
    }

    @Test
    void causesLeadFromAnEffectBackToTheAction() {
        Cause.track();
        Atom<Integer> count = atom(0, "count");
        Computed<Integer> twice = computed(() -> count.get() * 2, "twice");
        effect(() -> log.add(twice.get() + ": " + Cause.current().orElseThrow()), "print");
        action(() -> count.set(1), "set").run();
        assertThat(log).containsExactly("0: print", "2: print <- twice <- count <- set");
    }

    @Test
    void aChainOfCausesIsBoundedAndKeepsItsVariables() {
        Variable<String> user = new Variable<>("user");
        Cause cause = user.call("ada", () -> Cause.current().orElseThrow());
        for (int i = 0; i < 1000; i++) {
            cause = cause.call(() -> Cause.begin(a, null).orElseThrow());
        }
        assertThat(cause.toString().split(" <- ", -1)).hasSizeBetween(32, 128);
        assertThat(cause.call(user::require)).isEqualTo("ada");
    }
}
