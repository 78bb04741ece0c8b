package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.resultAction;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class ScopeTest extends EngineTestBase {
    private final Atom<Integer> a = atom(0);

    @Test
    void abortingEndsEffectsAndListenersOfInnerScopes() {
        Scope outer = Scope.current().child("outer");
        Scope inner = outer.child("inner");
        inner.run(() -> a.subscribe(log::add));
        inner.onAbort(() -> log.add("aborted"));
        inner.onAbort(() -> log.add("withdrawn")).dispose();
        assertThat(outer.isInUse()).isTrue();
        outer.abort("done");
        a.set(1);
        assertThat(log).containsExactly(0, "aborted");
        assertThatThrownBy(inner::throwIfAborted)
                .isInstanceOf(AbortException.class)
                .hasMessage("inner was aborted: done");
    }

    @Test
    void aWriteFromAnAbortedScopeDoesNotLand() {
        Scope scope = Scope.current().child("work");
        scope.abort("late");
        assertThatThrownBy(() -> scope.run(() -> a.set(1))).isInstanceOf(AbortException.class);
        assertThatThrownBy(() -> batch(() -> scope.run(action(() -> a.set(1))))).isInstanceOf(AbortException.class);
        assertThat(a.get()).isZero();
    }

    @Test
    void aComputedAndAHookAreOutsideTheCallersScope() {
        Scope scope = Scope.current().child("work");
        Wiring.afterChange(a, (value, previous) -> log.add(Scope.current() == scope));
        scope.run(() -> {
            log.add(computed(Scope::current).get() == scope);
            log.add(resultAction(none -> Scope.current()).call(null) == scope);
            a.set(1);
        });
        assertThat(log).containsExactly(false, true, false);
    }

    @Test
    void listeningToAnAbortedScopeFiresAndThrows() {
        Scope scope = Scope.current().child("work");
        scope.abort("late");
        assertThatThrownBy(() -> scope.onAbort(() -> log.add("fired"))).isInstanceOf(AbortException.class);
        assertThat(log).containsExactly("fired");
    }

    @Test
    void anEmptyScopeIsNotKeptByItsParent() {
        Scope scope = Scope.current().child("work");
        scope.onAbort(() -> {}).dispose();
        WeakReference<Object> reference = new WeakReference<>(scope);
        scope = null;
        assertCollected(reference);
    }

    @Test
    void aConnectHookSeesOnlyTheNetChange() {
        Wiring.whileConnected(a, () -> {
            log.add("on");
            onCleanup(() -> log.add("off"));
        });
        Disposable first = a.subscribe(value -> {});
        Disposable second = batch(() -> {
            first.dispose();
            return a.subscribe(value -> {});
        });
        second.dispose();
        assertThat(log).containsExactly("on", "off");
    }

    @Test
    void findsTheNearestOwnerOfAType() {
        Scope inner = context.scope()
                .child("a", "outer")
                .child("b", "near")
                .child("c", 7)
                .child("d");
        assertThat(inner.owner(String.class)).contains("near");
        assertThat(inner.owner(Integer.class)).contains(7);
        assertThat(inner.owner(Double.class)).isEmpty();
    }

    @Test
    void aListenerFiresOnceHoweverManyScopesAroundItAbort() {
        Scope outer = Scope.current().child("outer");
        Scope inner = outer.child("inner");
        inner.onAbort(() -> log.add(inner.abortException().orElseThrow().reason()));
        inner.abort("first");
        inner.abort("second");
        outer.abort("third");
        assertThat(log).containsExactly("first");
    }
}
