package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.resultAction;
import static reatom.core.extension.Extensions.resetComputed;
import static reatom.core.extension.Extensions.retryComputed;
import static reatom.core.extension.Extensions.withAutoClose;
import static reatom.core.extension.Extensions.withCallMiddleware;
import static reatom.core.extension.Extensions.withComputeMiddleware;
import static reatom.core.extension.Extensions.withComputed;
import static reatom.core.extension.Extensions.withComputedFirst;
import static reatom.core.extension.Extensions.withInit;
import static reatom.core.extension.Extensions.withParams;
import static reatom.core.extension.Extensions.withReadMiddleware;
import static reatom.core.extension.Extensions.withWriteMiddleware;
import static reatom.core.primitive.Primitives.booleanAtom;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.KitTestBase;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Wiring;

class MiddlewareTest extends KitTestBase {
    final Atom<Integer> source = atom(1);

    @Test
    void middlewareAddedLastRunsOutermost() {
        Action<String, String> echo = Reatom.<String, String>resultAction(text -> text)
                .extend(withCallMiddleware((text, next) -> "(" + next.apply(text + "a") + ")"))
                .extend(withCallMiddleware((text, next) -> "[" + next.apply(text + "b") + "]"));
        assertThat(echo.call("")).isEqualTo("[(ba)]");
    }

    @Test
    void eachPlacementSeesItsOwnEvents() {
        Atom<Integer> count = atom(0).extend(withComputed(previous -> source.get()))
                .extend(withComputeMiddleware((previous, next) -> note("compute", next.apply(previous))))
                .extend(withReadMiddleware(next -> note("read", next.get())))
                .extend(withWriteMiddleware((value, next) -> next.accept(note("write", value * 2))));
        count.get();
        count.set(4);
        assertThat(count.get()).isEqualTo(8);
        assertThat(seen).containsExactly("compute", "read", "write", "read");
    }

    @Test
    void withParamsConvertsTheArgumentAndIsNamedAfterItsOwner() {
        Action<Integer, Integer> twice = resultAction(n -> 2 * n, "twice");
        Action<String, Integer> parsing = twice.extend(withParams(text -> Integer.parseInt(text)));
        assertThat(parsing.call("21")).isEqualTo(42);
        assertThat(parsing.name()).isEqualTo("twice.params");
    }

    @Test
    void aGlobalExtensionAppliesOnceToEachLaterUnit() {
        Disposable global = Wiring.addGlobalExtension(unit -> seen.add(unit.name()));
        atom(0, "a");
        booleanAtom(true, "b");
        global.dispose();
        atom(0, "c");
        assertThat(seen).containsExactly("a", "b");
    }

    @Test
    void withInitRunsOncePerContextAndTheLastAddedFirst() {
        Atom<String> text =
                atom("0").extend(withInit(value -> note("init", value + "a"))).extend(withInit(value -> value + "b"));
        assertThat(seen).isEmpty();
        assertThat(text.get() + text.get()).isEqualTo("0ba0ba");
        try (Context other = Context.create()) {
            other.run(() -> text.set("written"));
        }
        assertThat(seen).hasSize(2);
    }

    @Test
    void atomsThatStartFromEachOtherDoNotLoop() {
        Atom<Integer> other = atom(10).extend(withInit(value -> source.get() + 1));
        source.extend(withInit(value -> other.get() + 1));
        assertThat(List.of(source.get(), other.get())).containsExactly(3, 2);
    }

    @Test
    void aWriteStandsUntilADependencyChanges() {
        Atom<Integer> page = atom(0).extend(withComputed(previous -> note("run", source.get() * 10)));
        page.get();
        page.set(5);
        assertThat(page.get()).isEqualTo(5);
        assertThat(seen).hasSize(1);
        source.set(2);
        assertThat(page.get()).isEqualTo(20);
    }

    @Test
    void withComputedRunsAfterTheOriginal() {
        Computed<Integer> both = computed(() -> source.get()).extend(withComputed(value -> value + 100));
        assertThat(both.get()).isEqualTo(101);
    }

    @Test
    void afterWithComputedFirstTheOriginalRerunsOnlyForItsOwnDependencies() {
        Atom<Integer> override = atom(50);
        Computed<Integer> both =
                computed(() -> note("original", source.get())).extend(withComputedFirst(previous -> override.get()));
        both.subscribe(seen::add);
        override.set(60);
        source.set(2);
        override.set(70);
        assertThat(seen).containsExactly("original", 1, 60, "original", 2, 70);
    }

    @Test
    void resetWaitsForTheNextReadAndRetryDoesNot() {
        AtomicInteger runs = new AtomicInteger();
        Computed<Integer> counted = computed(runs::incrementAndGet);
        counted.get();
        resetComputed(counted);
        assertThat(runs).hasValue(1);
        counted.map(n -> -n).subscribe(seen::add);
        assertThat(retryComputed(counted)).isEqualTo(3);
        assertThat(seen).containsExactly(-2, -3);
        assertThatThrownBy(() -> resetComputed(atom(0, "plain"))).hasMessageContaining("plain has no derivation");
    }

    @Test
    void anOwnedValueIsClosedOnRerunAndOnDisconnect() {
        Disposable subscription = owner().subscribe(connection -> {});
        source.set(2);
        subscription.dispose();
        assertThat(seen).containsExactly("open 1", "close 1", "open 2", "close 2");
    }

    @Test
    void anOwnedValueThatNobodySubscribesToLastsForItsBatch() {
        Computed<AutoCloseable> owner = owner();
        batch(() -> {
            assertThat(owner.get()).isSameAs(owner.get());
            seen.add("used");
        });
        rolledBack(owner::get);
        owner.subscribe(connection -> {});
        assertThat(seen).containsExactly("open 1", "used", "close 1", "open 1", "close 1", "open 1");
    }

    @Test
    void anExtensionsOwnDataIsPerContextAndOutlastsARollback() {
        Local<AtomicInteger> writes = new Local<>();
        source.extend(withWriteMiddleware((value, next) -> {
            seen.add(writes.ofUnit(source, AtomicInteger::new).incrementAndGet());
            next.accept(value);
        }));
        rolledBack(() -> source.set(2));
        source.set(3);
        try (Context other = Context.create()) {
            other.run(() -> source.set(4));
        }
        assertThat(seen).containsExactly(1, 2, 1);
    }

    private Computed<AutoCloseable> owner() {
        return computed(() -> open(source.get())).extend(withAutoClose());
    }

    private AutoCloseable open(int id) {
        seen.add("open " + id);
        return () -> seen.add("close " + id);
    }

    private <T> T note(String event, T value) {
        seen.add(event);
        return value;
    }
}
