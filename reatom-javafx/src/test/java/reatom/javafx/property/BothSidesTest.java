package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.toAtom;
import static reatom.javafx.ReatomFx.toIntegerAtom;
import static reatom.javafx.ReatomFx.toIntegerProperty;
import static reatom.javafx.ReatomFx.toListAtom;
import static reatom.javafx.ReatomFx.toMapAtom;
import static reatom.javafx.ReatomFx.toSetAtom;
import static reatom.javafx.ReatomFx.watch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleMapProperty;
import javafx.beans.property.SimpleSetProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

/**
 * Writes at random to JavaFX observables and to their atoms, among batches, rollbacks, workers and garbage collections, and
 * compares both sides, and subscribers of their views, with plain values.
 */
@ExtendWith(BuiltInContext.class)
class BothSidesTest extends FxTestBase {
    private static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** An observable, its atom, and the plain value that both should have. */
    private abstract static class Pair<V> {
        V model;
        int turn;
        final List<Runnable> subscribers = new ArrayList<>();
        final List<Runnable> readers = new ArrayList<>();

        Pair(V model) {
            this.model = model;
        }

        /** Returns the next in turn of the observable and its writable wrappers. */
        <O> O next(List<O> observables) {
            return observables.get(turn++ % observables.size());
        }

        /** Asks anew each time, as application code does. */
        abstract Atom<V> atom();

        abstract V observed();

        /** Returns an edit that changes a collection in place and returns it, or returns a new value. */
        abstract UnaryOperator<V> edit(Random random);

        abstract void editObservable(UnaryOperator<V> edit);

        abstract V copy(V value);

        /** Keeps neither the view nor its atom. */
        <R> void subscribe(ReadOnlyAtom<R> view, Function<V, ?> expected) {
            Object[] last = new Object[1];
            view.subscribe(value -> last[0] = value instanceof List<?> list ? List.copyOf(list) : value);
            int number = subscribers.size();
            subscribers.add(() -> assertThat(last[0]).as("view %d", number).isEqualTo(expected.apply(model)));
        }

        void read(Supplier<?> derivation, Function<V, ?> expected) {
            ReadOnlyAtom<?> derived = computed(derivation);
            readers.add(() -> assertThat(derived.get()).isEqualTo(expected.apply(model)));
        }

        /** Returns what a rollback does to the model. */
        Runnable writeAtom(Random random) {
            V before = model;
            UnaryOperator<V> edit = edit(random);
            model = edit.apply(copy(model));
            atom().update(value -> edit.apply(copy(value)));
            return before.equals(model) ? () -> {} : () -> model = before;
        }

        void writeObservable(Random random) {
            UnaryOperator<V> edit = edit(random);
            model = edit.apply(copy(model));
            editObservable(edit);
        }

        void check() {
            assertThat(observed()).isEqualTo(model);
            assertThat(atom().get()).isEqualTo(model);
            readers.forEach(Runnable::run);
        }
    }

    private static Pair<Integer> number() {
        IntegerProperty bean = new SimpleIntegerProperty();
        ObjectProperty<Integer> boxed = bean.asObject();
        List<Supplier<Atom<Integer>>> atoms = List.of(() -> toIntegerAtom(bean), () -> toAtom(boxed));
        Pair<Integer> pair = new Pair<>(0) {
            @Override
            Atom<Integer> atom() {
                return next(atoms).get();
            }

            @Override
            Integer observed() {
                return bean.get();
            }

            @Override
            UnaryOperator<Integer> edit(Random random) {
                int step = random.nextInt(5) - 2;
                return value -> value + step;
            }

            @Override
            void editObservable(UnaryOperator<Integer> edit) {
                bean.set(edit.apply(bean.get()));
            }

            @Override
            Integer copy(Integer value) {
                return value;
            }
        };
        IntegerProperty bound = new SimpleIntegerProperty();
        bound.bind(bean);
        pair.subscribe(toAtom(bound), value -> value);
        pair.subscribe(toAtom(bean.asObject()), value -> value);
        pair.subscribe(toAtom(bean.add(1).asString()), value -> "" + (value + 1));
        pair.subscribe(toAtom(bean.map(Number::longValue)), Integer::longValue);
        pair.subscribe(computed(() -> watch(bean.multiply(2))), value -> value * 2);
        pair.read(() -> watch(bean) + 1, value -> value + 1);
        return pair;
    }

    private static Pair<List<Integer>> list(ObservableList<Integer> list) {
        List<ObservableList<Integer>> lists =
                List.of(list, new SimpleListProperty<>(list), FXCollections.checkedObservableList(list, Integer.class));
        Pair<List<Integer>> pair = new Pair<>(List.of()) {
            @Override
            Atom<List<Integer>> atom() {
                return toListAtom(next(lists));
            }

            @Override
            List<Integer> observed() {
                return list;
            }

            @Override
            UnaryOperator<List<Integer>> edit(Random random) {
                int kind = random.nextInt(6);
                int place = random.nextInt(100);
                Integer item = random.nextInt(8);
                return items -> {
                    switch (items.isEmpty() ? 0 : kind) {
                        case 0, 1 -> items.add(place % (items.size() + 1), item);
                        case 2 -> items.removeAll(List.of(item));
                        case 3 -> items.set(place % items.size(), item);
                        case 4 -> Collections.swap(items, 0, place % items.size());
                        default -> items.sort(null);
                    }
                    return items;
                };
            }

            @Override
            void editObservable(UnaryOperator<List<Integer>> edit) {
                var unused = edit.apply(next(lists));
            }

            @Override
            List<Integer> copy(List<Integer> value) {
                return new ArrayList<>(value);
            }
        };
        Function<List<Integer>, List<Integer>> even =
                items -> items.stream().filter(item -> item % 2 == 0).sorted().toList();
        pair.subscribe(toListAtom(list.filtered(item -> item % 2 == 0).sorted(Comparator.naturalOrder())), even);
        pair.subscribe(toListAtom(FXCollections.unmodifiableObservableList(list)), items -> items);
        pair.subscribe(toListAtom(FXCollections.synchronizedObservableList(list)), items -> items);
        pair.subscribe(toAtom(new SimpleListProperty<>(list)), items -> items);
        pair.subscribe(toAtom(new SimpleListProperty<>(list.filtered(item -> true))), items -> items);
        pair.subscribe(toAtom(Bindings.size(list)), List::size);
        pair.read(() -> watch(list), items -> items);
        return pair;
    }

    private static Pair<Set<Integer>> set(ObservableSet<Integer> set) {
        List<ObservableSet<Integer>> sets =
                List.of(set, new SimpleSetProperty<>(set), FXCollections.synchronizedObservableSet(set));
        Pair<Set<Integer>> pair = new Pair<>(Set.of()) {
            @Override
            Atom<Set<Integer>> atom() {
                return toSetAtom(next(sets));
            }

            @Override
            Set<Integer> observed() {
                return set;
            }

            @Override
            UnaryOperator<Set<Integer>> edit(Random random) {
                int added = random.nextInt(8);
                int removed = random.nextInt(8);
                return elements -> {
                    elements.remove(removed);
                    elements.add(added);
                    return elements;
                };
            }

            @Override
            void editObservable(UnaryOperator<Set<Integer>> edit) {
                var unused = edit.apply(next(sets));
            }

            @Override
            Set<Integer> copy(Set<Integer> value) {
                return new HashSet<>(value);
            }
        };
        pair.subscribe(toSetAtom(FXCollections.unmodifiableObservableSet(set)), elements -> elements);
        pair.subscribe(toAtom(new SimpleSetProperty<>(set)).map(Set::copyOf), elements -> elements);
        pair.read(() -> watch(set), elements -> elements);
        return pair;
    }

    private static Pair<Map<Integer, Integer>> map(ObservableMap<Integer, Integer> map) {
        List<ObservableMap<Integer, Integer>> maps =
                List.of(map, new SimpleMapProperty<>(map), FXCollections.synchronizedObservableMap(map));
        Pair<Map<Integer, Integer>> pair = new Pair<>(Map.of()) {
            @Override
            Atom<Map<Integer, Integer>> atom() {
                return toMapAtom(next(maps));
            }

            @Override
            Map<Integer, Integer> observed() {
                return map;
            }

            @Override
            UnaryOperator<Map<Integer, Integer>> edit(Random random) {
                int key = random.nextInt(6);
                int removed = random.nextInt(12);
                return entries -> {
                    entries.remove(removed);
                    entries.put(key, removed);
                    return entries;
                };
            }

            @Override
            void editObservable(UnaryOperator<Map<Integer, Integer>> edit) {
                var unused = edit.apply(next(maps));
            }

            @Override
            Map<Integer, Integer> copy(Map<Integer, Integer> value) {
                return new HashMap<>(value);
            }
        };
        pair.subscribe(toMapAtom(FXCollections.unmodifiableObservableMap(map)), entries -> entries);
        pair.subscribe(toAtom(new SimpleMapProperty<>(map)).map(Map::copyOf), entries -> entries);
        pair.read(() -> watch(map), entries -> entries);
        return pair;
    }

    /** One run. Each open transaction has a log of what its rollback does to the models. */
    private static final class Run {
        final Random random;
        final List<Pair<?>> pairs;
        final Deque<List<Runnable>> transactions = new ArrayDeque<>();

        Run(int seed) {
            random = new Random(seed);
            boolean wrapped = seed % 2 == 0;
            ObservableList<Integer> list = FXCollections.observableArrayList();
            ObservableSet<Integer> set = FXCollections.observableSet();
            ObservableMap<Integer, Integer> map = FXCollections.observableHashMap();
            pairs = List.of(
                    number(),
                    list(wrapped ? new SimpleListProperty<>(list) : list),
                    set(wrapped ? new SimpleSetProperty<>(set) : set),
                    map(wrapped ? new SimpleMapProperty<>(map) : map));
        }

        void step(int depth) {
            Pair<?> pair = pairs.get(random.nextInt(pairs.size()));
            switch (random.nextInt(depth < 3 ? 9 : 6)) {
                case 0, 1, 2 -> {
                    Runnable undo = pair.writeAtom(random);
                    transactions.forEach(log -> log.add(0, undo));
                }
                case 3, 4, 5 -> pair.writeObservable(random);
                case 6 -> batch(() -> steps(depth));
                default -> inTransaction(depth, random.nextBoolean());
            }
            // Not each time, since a read would mend what a listener has missed.
            if (random.nextInt(3) == 0) {
                pairs.forEach(Pair::check);
            }
        }

        void steps(int depth) {
            for (int i = random.nextInt(5); i > 0; i--) {
                step(depth + 1);
            }
        }

        void inTransaction(int depth, boolean fails) {
            List<Runnable> log = new ArrayList<>();
            transactions.push(log);
            try {
                transaction(() -> {
                    steps(depth);
                    if (fails) {
                        throw new Failure();
                    }
                });
            } catch (Failure expected) {
                List<Runnable> undone = List.copyOf(log);
                undone.forEach(Runnable::run);
                transactions.forEach(outer -> outer.removeAll(undone));
            } finally {
                transactions.pop();
            }
        }

        void onAWorker() {
            Pair<?> pair = pairs.get(random.nextInt(pairs.size()));
            onWorker(() -> {
                pair.writeAtom(random);
                // Until a worker's write reaches the observable, only the atom that it wrote has it.
                pair.turn--;
                Runnable[] undo = new Runnable[1];
                try {
                    transaction(() -> {
                        undo[0] = pair.writeAtom(random);
                        throw new Failure();
                    });
                } catch (Failure expected) {
                    undo[0].run();
                }
            });
            nextEvent();
        }
    }

    @Test
    void bothSidesAndTheirViewsEqualThePlainModel() {
        BuiltInContext.run(BothSidesTest::writeAtRandom);
    }

    private static void writeAtRandom() {
        List<Run> runs = new ArrayList<>();
        for (int seed = 0; seed < 12; seed++) {
            runs.add(new Run(seed));
        }
        Consumer<Run> check = run -> run.pairs.forEach(pair -> {
            pair.subscribers.forEach(Runnable::run);
            assertThat(pair.observed()).isEqualTo(pair.model);
        });
        for (int round = 0; round < 3; round++) {
            collectGarbage();
            for (Run run : runs) {
                for (int step = 0; step < 40; step++) {
                    run.step(0);
                    check.accept(run);
                }
                run.onAWorker();
                check.accept(run);
            }
        }
    }

    @Test
    void aChangeListenerSeesStockBindingsOverAnyPropertiesUpToDate() {
        Random random = new Random(1);
        List<Atom<Integer>> atoms = List.of(atom(0), atom(0), atom(0));
        Supplier<Integer> expected = () -> atoms.stream().mapToInt(Atom::get).sum();
        Supplier<?>[] sum = new Supplier<?>[1];
        atoms.forEach(atom -> toIntegerProperty(atom).addListener((property, was, is) -> {
            assertThat(sum[0].get()).isEqualTo(expected.get());
            log.add(is);
        }));
        sum[0] = toIntegerProperty(atoms.get(0))
                .add(toIntegerProperty(atoms.get(1)))
                .add(toIntegerProperty(atoms.get(2)))::intValue;
        for (int step = 0; step < 50; step++) {
            batch(() -> atoms.forEach(atom -> atom.set(random.nextInt(3))));
        }
        assertThat(log).isNotEmpty();
    }
}
