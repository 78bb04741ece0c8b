package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.toIntegerAtom;
import static reatom.javafx.ReatomFx.toIntegerProperty;
import static reatom.javafx.ReatomFx.toListAtom;
import static reatom.javafx.ReatomFx.toObservableList;
import static reatom.javafx.ReatomFx.toObservableMap;
import static reatom.javafx.ReatomFx.toObservableSet;
import static reatom.javafx.ReatomFx.watch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleMapProperty;
import javafx.beans.property.SimpleSetProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

/**
 * The reverse of {@link BothSidesTest}: an atom has the state. It is written at random, directly and through its property,
 * and its observables, their stock wrappers and the atoms of those are compared with plain values.
 */
@ExtendWith(BuiltInContext.class)
class AtomsAsObservablesTest extends FxTestBase {

    private static List<Integer> listOf(int seed) {
        List<Integer> items = IntStream.range(0, 9).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(items, new Random(seed));
        return List.copyOf(items.subList(0, seed % 10));
    }

    private static Set<Integer> setOf(int seed) {
        return Set.copyOf(listOf(seed));
    }

    private static Map<Integer, Integer> mapOf(int seed) {
        return listOf(seed).stream().collect(Collectors.toMap(item -> item, item -> (item + seed) % 3));
    }

    private static final class Run {
        final Random random;
        final Atom<Integer> number = atom(0);
        final IntegerProperty bean = new SimpleIntegerProperty();
        final List<Runnable> checks = new ArrayList<>();
        int model;

        /** With no owner, the collections follow their listeners. */
        Run(int seed, Node owner) {
            random = new Random(seed);
            bean.bindBidirectional(toIntegerProperty(number));
            expect(bean::get, value -> value);
            expect(toIntegerProperty(number).add(1)::get, value -> value + 1);
            expect(toIntegerProperty(number).asObject()::get, value -> value);
            subscribe(toIntegerAtom(toIntegerProperty(number).multiply(2)), value -> value * 2);
            subscribe(toIntegerAtom(bean), value -> value);

            ReadOnlyAtom<List<Integer>> items = number.map(AtomsAsObservablesTest::listOf);
            ObservableList<Integer> list = owner == null ? toObservableList(items) : toObservableList(owner, items);
            IntFunction<?> odd = value -> listOf(value).stream()
                    .filter(item -> item % 2 == 1)
                    .sorted()
                    .toList();
            for (ObservableList<Integer> wrapper : List.of(
                    list,
                    new SimpleListProperty<>(list),
                    FXCollections.unmodifiableObservableList(list),
                    FXCollections.synchronizedObservableList(list))) {
                List<Integer> copy = new ArrayList<>();
                Bindings.bindContent(copy, wrapper);
                expect(() -> copy, AtomsAsObservablesTest::listOf);
                expect(() -> wrapper, AtomsAsObservablesTest::listOf);
                subscribe(toListAtom(wrapper.filtered(item -> item % 2 == 1).sorted(Comparator.naturalOrder())), odd);
            }

            ReadOnlyAtom<Set<Integer>> elements = number.map(AtomsAsObservablesTest::setOf);
            ObservableSet<Integer> set = owner == null ? toObservableSet(elements) : toObservableSet(owner, elements);
            Set<Integer> setCopy = new HashSet<>();
            Bindings.bindContent(setCopy, set);
            expect(() -> setCopy, AtomsAsObservablesTest::setOf);
            subscribe(computed(() -> watch(new SimpleSetProperty<>(set))), AtomsAsObservablesTest::setOf);

            ReadOnlyAtom<Map<Integer, Integer>> entries = number.map(AtomsAsObservablesTest::mapOf);
            ObservableMap<Integer, Integer> map =
                    owner == null ? toObservableMap(entries) : toObservableMap(owner, entries);
            Map<Integer, Integer> mapCopy = new HashMap<>();
            Bindings.bindContent(mapCopy, map);
            expect(() -> mapCopy, AtomsAsObservablesTest::mapOf);
            subscribe(computed(() -> watch(new SimpleMapProperty<>(map))), AtomsAsObservablesTest::mapOf);
        }

        void expect(Supplier<?> actual, IntFunction<?> expected) {
            int index = checks.size();
            checks.add(() -> assertThat(actual.get()).as("view %d", index).isEqualTo(expected.apply(model)));
        }

        /** Keeps neither the view nor its atom. */
        void subscribe(ReadOnlyAtom<?> view, IntFunction<?> expected) {
            Object[] last = new Object[1];
            view.subscribe(value -> last[0] = value);
            expect(() -> last[0], expected);
        }

        void step(int depth) {
            int value = random.nextInt(30);
            int before = model;
            int kind = random.nextInt(depth < 2 ? 5 : 3);
            model = kind < 3 ? value : model;
            switch (kind) {
                case 0 -> number.set(value);
                case 1 -> toIntegerProperty(number).set(value);
                case 2 -> toIntegerAtom(toIntegerProperty(number)).set(value);
                case 3 -> batch(() -> steps(depth));
                default -> {
                    try {
                        transaction(() -> {
                            steps(depth);
                            throw new CancellationException();
                        });
                    } catch (CancellationException expected) {
                        model = before;
                    }
                }
            }
            assertThat(List.of(number.get(), toIntegerProperty(number).get(), watch(toIntegerProperty(number))))
                    .containsOnly(model);
        }

        void steps(int depth) {
            for (int i = random.nextInt(4); i > 0; i--) {
                step(depth + 1);
            }
        }

        void writeBean() {
            model = random.nextInt(30);
            bean.set(model);
        }

        void writeOnAWorker() {
            model = random.nextInt(30);
            onWorker(() -> number.set(model));
            nextEvent();
        }
    }

    @Test
    void anAtomsObservablesAndTheirViewsEqualThePlainModel() {
        BuiltInContext.run(() -> {
            Node owner = inWindow();
            List<Run> runs = IntStream.range(0, 4)
                    .mapToObj(seed -> new Run(seed, seed % 2 == 0 ? owner : null))
                    .toList();
            for (int round = 0; round < 3; round++) {
                collectGarbage();
                for (Run run : runs) {
                    List<Runnable> writes = new ArrayList<>(Collections.nCopies(20, () -> run.step(0)));
                    writes.addAll(List.of(run::writeBean, run::writeOnAWorker));
                    for (Runnable write : writes) {
                        write.run();
                        run.checks.forEach(Runnable::run);
                    }
                }
            }
            owner.getScene().getWindow().hide();
            nextEvent();
        });
    }

    @Test
    void whatReadAPropertyInATransactionHearsOfTheRollback() {
        Random random = new Random(2);
        Atom<Integer> count = atom(0);
        IntegerProperty twin = new SimpleIntegerProperty();
        twin.bindBidirectional(toIntegerProperty(count));
        var doubled = toIntegerProperty(count).multiply(2);
        for (int i = 0; i < 300; i++) {
            writeAndRead(random, 2, List.of(twin::set, count::set), doubled::get);
            assertThat(twin.get()).isEqualTo(count.get());
            if (random.nextBoolean()) {
                assertThat(doubled.get()).isEqualTo(2 * count.get());
            }
        }
    }

    private static void writeAndRead(Random random, int depth, List<IntConsumer> writers, Runnable read) {
        try {
            transaction(() -> {
                writers.get(random.nextInt(writers.size())).accept(random.nextInt(1_000_000));
                read.run();
                if (depth > 0 && random.nextBoolean()) {
                    writeAndRead(random, depth - 1, writers, read);
                }
                if (random.nextBoolean()) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException rolledBack) {
            read.run();
        }
    }
}
