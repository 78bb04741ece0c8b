package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.resultAction;
import static reatom.core.Reatom.transaction;
import static reatom.core.Reatom.withGuard;
import static reatom.core.extension.Extensions.attach;
import static reatom.core.extension.Extensions.getCalls;
import static reatom.core.extension.Extensions.isCausedBy;
import static reatom.core.extension.Extensions.withCallHook;
import static reatom.core.extension.Extensions.withCallMiddleware;
import static reatom.core.extension.Extensions.withChangeHook;
import static reatom.core.extension.Extensions.withConnectHook;
import static reatom.core.extension.Extensions.withDisconnectHook;
import static reatom.core.extension.Extensions.withErrorHook;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Call;
import reatom.core.Cause;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.Disposable;
import reatom.core.KitTestBase;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.Variable;

class HooksTest extends KitTestBase {
    final Atom<Integer> count = atom(0, "count");
    final Action<Integer, Integer> invert = resultAction(n -> 10 / n, "invert");

    @Test
    void aChangeHookRunsLaterOncePerChangeAndConnectsNothing() {
        count.extend(withChangeHook((value, previous) -> seen.add(previous + ">" + value)));
        count.get();
        batch(() -> {
            count.set(1);
            count.set(1);
            count.set(2);
            seen.add("end");
        });
        rolledBack(() -> count.set(3));
        assertThat(seen).containsExactly("end", "0>1", "1>2");
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void aComputedsFirstValueIsAChangeFromNothing() {
        computed(() -> count.get())
                .extend(withChangeHook((value, previous) -> seen.add(previous + ">" + value)))
                .get();
        assertThat(seen).containsExactly("null>0");
    }

    @Test
    void callsGoToTheCallHookAndThrowsToTheErrorHook() {
        invert.extend(withCallHook((result, argument) -> seen.add(argument + ">" + result)))
                .extend(withErrorHook((error, argument) -> seen.add(argument + " failed")));
        invert.call(5);
        assertThatThrownBy(() -> invert.call(0)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> transaction(() -> invert.call(0))).isInstanceOf(ArithmeticException.class);
        assertThat(seen).containsExactly("5>2", "0 failed", "0 failed");
    }

    @Test
    void anErrorHookSeesDerivationsAndEarlierMiddlewareButNoAbort() {
        Removable<Unit> hook = withErrorHook((error, argument) -> seen.add(argument));
        Computed<Integer> broken = computed(() -> 1 / count.get()).extend(hook);
        assertThatThrownBy(broken::get).isInstanceOf(ArithmeticException.class);
        count.extend(withGuard(n -> 1 / (n - 7) < 5)).extend(hook);
        assertThatThrownBy(() -> count.set(7)).isInstanceOf(ArithmeticException.class);
        Runnable abort = () -> {
            throw new AbortException("work", "enough");
        };
        assertThatThrownBy(action(abort).extend(hook)::run).isInstanceOf(AbortException.class);
        assertThat(seen).containsExactly(null, 7);
    }

    @Test
    void anAttachedHookCanBeRemovedAndOneThatThrowsStopsNoOther() {
        Disposable throwing = attach(count, withChangeHook((value, previous) -> seen.add(value / previous)));
        count.extend(withChangeHook((value, previous) -> seen.add("second")));
        count.set(1);
        assertThat(reportedError()).isInstanceOf(ArithmeticException.class);
        throwing.dispose();
        count.set(2);
        assertThat(seen).containsExactly("second", "second");
    }

    @Test
    void connectHooksFollowTheFirstAndLastSubscriber() {
        count.extend(withConnectHook(() -> {
                    seen.add("connect");
                    Scope scope = Scope.current();
                    onCleanup(() -> seen.add("cleanup " + scope.isAborted() + " "
                            + Scope.current().isAborted()));
                }))
                .extend(withDisconnectHook(() -> seen.add("disconnect")));
        count.get();
        Disposable first = count.subscribe(value -> {});
        count.subscribe(value -> {}).dispose();
        assertThat(seen).containsExactly("connect");
        first.dispose();
        assertThat(seen).containsExactly("connect", "cleanup true false", "disconnect");
    }

    @Test
    void removingADisconnectHookDoesNotFireIt() {
        count.subscribe(value -> {});
        attach(count, withDisconnectHook(() -> seen.add("disconnect"))).dispose();
        assertThat(seen).isEmpty();
    }

    @Test
    void getCallsListsThisBatch() {
        batch(() -> {
            invert.call(1);
            invert.call(2);
            seen.addAll(getCalls(invert));
        });
        assertThat(seen).containsExactly(new Call<>(1, 10), new Call<>(2, 5));
        assertThat(getCalls(invert)).isEmpty();
    }

    @Test
    void aVariableReachesAllThatARunCauses() {
        Variable<String> user = new Variable<>("user");
        count.extend(withChangeHook((value, previous) -> seen.add(user.require())));
        computed(() -> count.get() + user.get().orElse("nobody")).subscribe(seen::add);
        action(() -> {
                    count.set(1);
                    user.set("ann");
                })
                .run();
        user.run("outer", () -> {
            user.run("inner", () -> seen.add(user.require()));
            user.run(null, () -> seen.add(user.get().isPresent()));
        });
        assertThat(seen).containsExactly("0nobody", "ann", "1ann", "inner", false);
        assertThatThrownBy(user::require).hasMessageContaining("user is not set");
    }

    @Test
    void isCausedByFollowsTheChainAsFarAsAsked() {
        assertThatThrownBy(() -> isCausedBy(count)).hasMessageContaining("Cause.track()");
        Cause.track();
        Command bump = action(() -> count.update(n -> n + 1));
        count.map(n -> n)
                .onChange((value, previous) ->
                        seen.add(List.of(isCausedBy(count), isCausedBy(bump), isCausedBy(bump, 2))));
        bump.run();
        count.set(5);
        assertThat(seen).containsExactly(List.of(true, true, false), List.of(true, false, false));
    }

    @Test
    void aWriteThatThrowsFiresNoChangeHook() {
        count.extend(withChangeHook((value, previous) -> seen.add(value))).extend(withGuard(n -> 1 / (n - 7) < 5));
        assertThatThrownBy(() -> count.set(7)).isInstanceOf(ArithmeticException.class);
        assertThat(seen).isEmpty();
    }

    @Test
    void anErrorHookMissesMiddlewareThatWasAddedLater() {
        invert.extend(withErrorHook((error, argument) -> seen.add(argument)))
                .extend(withCallMiddleware((n, next) -> next.apply(1 / (n - 7))));
        assertThatThrownBy(() -> invert.call(7)).isInstanceOf(ArithmeticException.class);
        assertThat(seen).isEmpty();
    }

    @Test
    void callErrorAndConnectHooksRunLaterAndCanBeRemoved() {
        List<Disposable> hooks = List.of(
                attach(invert, withCallHook((result, argument) -> seen.add("call"))),
                attach(invert, withErrorHook((error, argument) -> seen.add("error"))),
                attach(count, withConnectHook(() -> seen.add("connect"))));
        Supplier<Disposable> useAll = () -> {
            invert.call(1);
            assertThatThrownBy(() -> invert.call(0)).isInstanceOf(ArithmeticException.class);
            Disposable watching = count.subscribe(value -> {});
            seen.add("end");
            return watching;
        };
        batch(useAll).dispose();
        hooks.forEach(Disposable::dispose);
        batch(useAll).dispose();
        assertThat(seen).containsExactly("end", "call", "error", "connect", "end");
    }
}
