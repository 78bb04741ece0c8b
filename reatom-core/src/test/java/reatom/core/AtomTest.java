package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.combine;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.lazyAtom;
import static reatom.core.Reatom.withEquality;
import static reatom.core.Reatom.withGuard;
import static reatom.core.Reatom.withReducer;
import static reatom.core.Reatom.writableComputed;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AtomTest extends EngineTestBase {
    @Test
    void anEqualWriteNotifiesNobodyAndNullIsAValue() {
        Atom<List<Integer>> list = atom(List.of(1));
        list.subscribe(log::add);
        list.set(new ArrayList<>(List.of(1)));
        list.set(null);
        list.set(null);
        assertThat(log).containsExactly(List.of(1), null);
    }

    @Test
    void ownEqualityKeepsTheOldValue() {
        Atom<String> word = atom("a").extend(withEquality(String::equalsIgnoreCase));
        word.subscribe(log::add);
        word.set("A");
        assertThat(word.get()).isEqualTo("a");
        word.set("b");
        assertThat(log).containsExactly("a", "b");
    }

    @Test
    void aGuardRefusesAWrite() {
        Atom<Integer> size = atom(1).extend(withGuard(n -> n > 0));
        size.set(-1);
        size.update(n -> n - 5);
        assertThat(size.get()).isEqualTo(1);
        size.set(2);
        assertThat(size.get()).isEqualTo(2);
    }

    @Test
    void aChangeInPlaceIsAnnounced() {
        Atom<List<String>> list = lazyAtom(ArrayList::new);
        list.map(List::size).subscribe(log::add);
        list.mutate(items -> items.add("a"));
        batch(() -> {
            list.mutate(items -> items.add("b"));
            list.mutate(items -> items.add("c"));
        });
        assertThat(log).containsExactly(0, 1, 3);
    }

    @Test
    void updateTracksNothing() {
        Atom<Integer> count = atom(0);
        Atom<Integer> step = atom(1);
        effect(() -> count.update(n -> n + step.get()));
        step.set(5);
        assertThat(count.get()).isEqualTo(1);
    }

    @Test
    void onChangeReportsChangesOnly() {
        Atom<Integer> count = atom(0);
        count.onChange((value, previous) -> log.add(previous + ">" + value));
        count.set(1);
        count.set(2);
        assertThat(log).containsExactly("0>1", "1>2");
    }

    @Test
    void aSubscriberIsUntracked() {
        Atom<Integer> watched = atom(0);
        Atom<Integer> other = atom(0);
        watched.subscribe(value -> log.add(value + other.get()));
        other.set(5);
        assertThat(log).containsExactly(0);
        assertThat(other.isConnected()).isFalse();
    }

    @Test
    void mapAndCombineDependOnTheirSourcesAlone() {
        Atom<Integer> a = atom(1, "a");
        Atom<Integer> b = atom(2);
        Atom<Integer> aside = atom(0);
        Computed<Integer> mapped = a.map(n -> n * 10 + aside.get());
        combine(mapped, b, (x, y) -> x + y + aside.get()).subscribe(log::add);
        aside.set(100);
        b.set(3);
        assertThat(log).containsExactly(12, 113);
        assertThat(mapped.name()).isEqualTo("a.map");
    }

    @Test
    void reducersSeeEveryCallEvenUnobserved() {
        Action<Integer, Void> add = action(n -> {});
        Command reset = action(() -> {});
        Atom<Integer> total =
                atom(0).extend(withReducer(add, (sum, n) -> sum + n)).extend(withReducer(reset, (sum, none) -> 0));
        add.call(2);
        add.call(2);
        assertThat(total.get()).isEqualTo(4);
        reset.run();
        assertThat(total.get()).isZero();
    }

    @Test
    void aWritableComputedPassesWritesOn() {
        Atom<Integer> celsius = atom(0);
        Atom<Integer> kelvin = writableComputed(() -> celsius.get() + 273, k -> celsius.set(k - 273));
        kelvin.subscribe(log::add);
        kelvin.update(k -> k + 10);
        assertThat(celsius.get()).isEqualTo(10);
        assertThat(log).containsExactly(273, 283);
    }

    @Test
    void aStartingValueCannotBeAddedAfterUse() {
        Atom<Integer> count = atom(0, "count");
        count.set(1);
        assertThatThrownBy(() -> Wiring.aroundInit(count, (value, next) -> 5)).hasMessageContaining("count");
    }

    @Test
    void aMixinGivesARicherViewOfTheSameState() {
        class Counter extends AtomView<Integer> {
            Counter(Atom<Integer> atom) {
                super(atom);
            }

            void increment() {
                update(n -> n + 1);
            }
        }
        Atom<Integer> plain = atom(0, "count");
        Counter counter = plain.extend(Mixin.of(Counter::new));
        counter.subscribe(log::add);
        counter.increment();
        assertThat(log).containsExactly(0, 1);
        assertThat(plain.isConnected()).isTrue();
        assertThat(counter.name()).isEqualTo("count");
    }

    @Test
    void anEqualityGetsTheNewValueFirstLikeEveryOtherCallback() {
        Atom<Integer> highest = atom(5).extend(withEquality((value, previous) -> value <= previous));
        highest.subscribe(log::add);
        List.of(3, 7, 6).forEach(highest::set);
        assertThat(log).containsExactly(5, 7);
    }
}
