package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.Reatom.transaction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.NaiveGraph.Formula;
import reatom.core.graph.Invariants;

/** Compares the engine with {@link NaiveGraph}: values, run counts and connections, after every step. */
class RandomGraphTest {
    private static final int ATOMS = 5;

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 200, 300})
    void agreesWithTheNaiveEvaluator(int firstSeed) {
        for (int seed = firstSeed; seed < firstSeed + 100; seed++) {
            try (Context context = Context.create()) {
                context.run(new Trial(seed));
            } catch (AssertionError error) {
                throw new AssertionError("seed " + seed, error);
            }
        }
    }

    private static final class Trial implements Runnable {
        private final Random random;
        private final NaiveGraph naive = new NaiveGraph();
        private final List<Atom<Integer>> atoms = new ArrayList<>();
        private final List<ReadOnlyAtom<Integer>> units = new ArrayList<>();
        private final List<Integer> runs = new ArrayList<>();
        private final Map<Integer, Disposable> effects = new LinkedHashMap<>();
        private final Map<Integer, Object> shown = new HashMap<>();

        Trial(int seed) {
            random = new Random(seed);
        }

        @Override
        public void run() {
            for (int i = 0; i < ATOMS; i++) {
                add(null);
                atoms.add(atom(0));
            }
            units.addAll(atoms);
            for (int i = 5 + random.nextInt(20); i > 0; i--) {
                Formula formula = formula();
                int node = add(formula);
                units.add(computed(() -> evaluate(node, formula)));
            }
            for (int i = 0; i < 100; i++) {
                step();
                naive.settle();
                compare();
            }
        }

        private void step() {
            switch (random.nextInt(8)) {
                case 0 -> startEffect();
                case 1 -> disposeEffect();
                case 2 ->
                    batch(() -> {
                        for (int i = random.nextInt(8); i > 0; i--) {
                            switch (random.nextInt(10)) {
                                case 0 -> startEffect();
                                case 1 -> disposeEffect();
                                default -> readOrWrite();
                            }
                        }
                    });
                case 3 -> transact();
                default -> readOrWrite();
            }
        }

        private void readOrWrite() {
            if (random.nextInt(3) == 0) {
                int node = random.nextInt(units.size());
                assertThat(outcome(units.get(node))).isEqualTo(plain(naive.outcome(node)));
            } else {
                int atom = random.nextInt(ATOMS);
                int value = random.nextInt(4);
                atoms.get(atom).set(value);
                naive.set(atom, value);
            }
        }

        private void transact() {
            boolean fails = random.nextBoolean();
            AtomicBoolean commits = new AtomicBoolean();
            Throwable thrown = catchThrowable(() -> transaction(() -> {
                commits.set(naive.transact(
                        () -> {
                            for (int i = random.nextInt(6); i > 0; i--) {
                                readOrWrite();
                            }
                        },
                        fails));
                if (fails) {
                    throw new ArithmeticException();
                }
            }));
            if (commits.get()) {
                assertThat(thrown).isNull();
            } else {
                assertThat(thrown).isInstanceOf(ArithmeticException.class);
            }
        }

        private void startEffect() {
            Formula formula = formula();
            int node = add(formula);
            effects.put(node, effect(() -> shown.put(node, outcome(() -> evaluate(node, formula)))));
            naive.effects.add(node);
            naive.outcome(node);
        }

        private void disposeEffect() {
            if (!effects.isEmpty()) {
                Integer node = List.copyOf(effects.keySet()).get(random.nextInt(effects.size()));
                effects.remove(node).dispose();
                naive.effects.remove(node);
            }
        }

        private void compare() {
            assertThat(runs).isEqualTo(naive.runs);
            effects.keySet().forEach(node -> assertThat(shown.get(node)).isEqualTo(plain(naive.outcome(node))));
            Set<Integer> connected = naive.connected();
            for (int node = 0; node < units.size(); node++) {
                assertThat(units.get(node).isConnected()).isEqualTo(connected.contains(node));
            }
            Invariants.check(units);
        }

        private int add(Formula formula) {
            runs.add(0);
            return naive.add(formula);
        }

        private int evaluate(int node, Formula formula) {
            runs.set(node, runs.get(node) + 1);
            return formula.apply(source -> units.get(source).get());
        }

        private Formula formula() {
            return new Formula(
                    random.nextInt(units.size()), sources(), sources(), 2 + random.nextInt(4), random.nextInt(8) == 0);
        }

        private List<Integer> sources() {
            return Stream.generate(() -> random.nextInt(units.size()))
                    .limit(random.nextInt(4))
                    .toList();
        }

        private static Object outcome(Supplier<Integer> read) {
            try {
                return read.get();
            } catch (ArithmeticException error) {
                return "failed";
            }
        }

        private static Object plain(Object outcome) {
            return outcome instanceof ArithmeticException ? "failed" : outcome;
        }
    }
}
