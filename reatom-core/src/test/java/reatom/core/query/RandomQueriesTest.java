package reatom.core.query;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.concat;
import static reatom.core.query.Queries.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.KitTestBase;
import reatom.core.ReadOnlyAtom;
import reatom.core.extension.History;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.ListChange;

/** Compares random pipelines with the streams that say the same. */
class RandomQueriesTest extends KitTestBase {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final int POISON = -1;
    private static final String FAILED = "failed";

    private final int exactUpTo = RowFunction.exactUpTo;

    /** Equal by identity. A function that reads {@link #POISON} from {@code a} may throw. */
    private static final class Item {
        final Atom<Integer> a;
        final Atom<Integer> b;
        final int fixed;

        Item(Atom<Integer> a, Atom<Integer> b, int fixed) {
            this.fixed = fixed;
            this.a = a;
            this.b = b;
        }
    }

    private record Check(ReadOnlyAtom<?> atom, Supplier<?> actual, Supplier<?> expected) {}

    @AfterEach
    void restoreTracking() {
        RowFunction.exactUpTo = exactUpTo;
    }

    @Test
    void aQueryEqualsItsStream() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RowFunction.exactUpTo = List.of(0, 150, exactUpTo, 15).get(seed % 4);
            try (Context first = Context.create();
                    Context second = Context.create()) {
                new Trial(seed).run(List.of(first, second));
            } catch (AssertionError | RuntimeException error) {
                throw new AssertionError("seed " + seed, error);
            }
        }
    }

    private static final class Trial {
        final Random random;
        final History history = history();
        final ListAtom<Item> list = listAtom();
        final ListAtom<Item> other = listAtom();
        final Atom<Integer> shared = atom(1);
        final List<Item> pool = new ArrayList<>();
        final List<Check> checks = new ArrayList<>();
        final Map<List<Object>, Disposable> subscriptions = new HashMap<>();
        final int size;

        Trial(int seed) {
            random = new Random(seed * 7919L);
            size = List.of(3, 40, 400, 400).get(random.nextInt(4));
            list.extend(withHistory(history));
            other.extend(withHistory(history));
            ReadOnlyAtom<List<Item>> source =
                    random.nextInt(5) == 0 ? computed(() -> new ArrayList<>(list.get())) : list;
            Query<Item> query = query(source);
            Supplier<List<Item>> model = list;
            for (int i = random.nextInt(4); i >= 0; i--) {
                Supplier<List<Item>> before = model;
                Step step = step(query, before);
                query = step.query;
                model = () -> step.stream.apply(before.get().stream()).toList();
                checks.add(new Check(query, query, model));
            }
            addTotals(query, model);
        }

        record Step(Query<Item> query, UnaryOperator<Stream<Item>> stream) {}

        Step step(Query<Item> query, Supplier<List<Item>> model) {
            Function<Item, Integer> key = key();
            Comparator<Integer> rising = Comparator.nullsFirst(Comparator.naturalOrder());
            Comparator<Integer> flipping =
                    (x, y) -> shared.get() % 2 == 0 ? rising.compare(x, y) : rising.compare(y, x);
            Comparator<Integer> flippingAtTheTop =
                    (x, y) -> (x != null && y != null && Math.min(x, y) > 95 ? flipping : rising).compare(x, y);
            Comparator<Item> reading = (x, y) -> x == y ? 0 : rising.compare(b(x), b(y));
            Predicate<Item> test = item -> key.apply(item) == null || key.apply(item) % 4 != 0;
            UnaryOperator<Item> mapper = item -> a(item) % 5 == 0 ? null : item;
            Function<Item, List<Item>> parts = item -> switch (a(item) % 20) {
                case 0 -> other.get();
                case 1, 2, 3, 4, 5, 6 -> List.of();
                case 7, 8 -> Arrays.asList(item, pool.get(0), item);
                default -> Collections.singletonList(item);
            };
            return switch (random.nextInt(17)) {
                case 15, 16 -> byColumns(query, reading);
                case 11 -> new Step(query.distinct(), Stream::distinct);
                case 12 -> new Step(query.flatMapItems(parts), items -> items.flatMap(parts.andThen(List::stream)));
                case 13 -> new Step(concat(other, query), items -> Stream.concat(other.get().stream(), items));
                case 14 ->
                    new Step(
                            concat(query, other, query),
                            items -> Stream.of(items, other.get().stream(), model.get().stream())
                                    .flatMap(part -> part));
                case 0, 1 -> new Step(query.filter(test), items -> items.filter(test));
                case 2 -> new Step(query.sortedBy(key), sorting(key, rising));
                case 3 -> new Step(query.sortedByDescending(key), sorting(key, rising.reversed()));
                case 4 -> new Step(query.sortedBy(key, flipping), sorting(key, flipping));
                case 9 -> new Step(query.sortedBy(key, flippingAtTheTop), sorting(key, flippingAtTheTop));
                case 5 -> new Step(query.sorted(reading), items -> items.sorted(reading));
                case 6 -> new Step(query.mapItems(mapper), items -> items.map(mapper));
                case 7 -> new Step(query.limit(size / 2), items -> items.limit(size / 2));
                case 8 ->
                    new Step(
                            query.page(() -> shared.get() % 3, size / 3),
                            items -> items.skip(shared.get() % 3 * (long) (size / 3))
                                    .limit(size / 3));
                default -> {
                    ReadOnlyAtom<Map<Boolean, Query<Item>>> groups = query.groupBy(test::test);
                    yield new Step(
                            query(computed(() -> groups.get().containsKey(true)
                                    ? groups.get().get(true).get()
                                    : null)),
                            items -> items.filter(test));
                }
            };
        }

        Step byColumns(Query<Item> query, Comparator<Item> reading) {
            Comparator<Item> fixed = Comparator.comparing(item -> fixed(item) % 5);
            List<List<SortKey>> keys = List.of(
                    List.of(),
                    List.of(new SortKey("fixed", true)),
                    List.of(new SortKey("fixed", false), new SortKey("b", true)));
            List<Comparator<Item>> orders =
                    List.of(Comparator.comparing(item -> 0), fixed.reversed(), fixed.thenComparing(reading.reversed()));
            return new Step(
                    query.sortedByColumns(() -> keys.get(shared.get() % 3), Map.of("fixed", fixed, "b", reading)),
                    items -> items.sorted(orders.get(shared.get() % 3)));
        }

        /** A stream of one item asks for no key, but a query does. */
        static UnaryOperator<Stream<Item>> sorting(Function<Item, Integer> key, Comparator<Integer> order) {
            return items -> items.filter(item -> key.apply(item) == null || key.apply(item) != POISON)
                    .sorted(Comparator.comparing(key, order));
        }

        void addTotals(Query<Item> query, Supplier<List<Item>> model) {
            ReadOnlyAtom<Long> sum = query.sum(Trial::a);
            checks.add(new Check(
                    sum, sum, () -> model.get().stream().mapToLong(Trial::a).sum()));
            Function<Item, BigDecimal> amount =
                    item -> b(item) == null ? null : BigDecimal.valueOf(a(item), b(item) > 95 ? 3 : b(item) % 4 - 1);
            ReadOnlyAtom<BigDecimal> decimals = query.sumDecimals(amount);
            checks.add(new Check(
                    decimals,
                    decimals,
                    () -> model.get().stream()
                            .map(amount)
                            .filter(Objects::nonNull)
                            .reduce(BigDecimal.ZERO, BigDecimal::add)));
            checks.add(new Check(query.size(), query.size(), () -> model.get().size()));
            Function<Item, Integer> key = key();
            ReadOnlyAtom<Map<Integer, Query<Item>>> groups = query.groupBy(key);
            ReadOnlyAtom<Map<Integer, List<Item>>> lists = computed(() -> {
                Map<Integer, List<Item>> all = new HashMap<>();
                groups.get().forEach((group, items) -> all.put(group, items.get()));
                return all;
            });
            checks.add(new Check(lists, lists, () -> {
                Map<Integer, List<Item>> all = new HashMap<>();
                model.get()
                        .forEach(item -> all.computeIfAbsent(key.apply(item), any -> new ArrayList<>())
                                .add(item));
                return all;
            }));
        }

        Function<Item, Integer> key() {
            return switch (random.nextInt(7)) {
                case 4 -> Trial::fixed;
                case 5 -> item -> (fixed(item) + shared.get()) % 9;
                case 6 -> item -> shared.get() > 3 || fixed(item) == 0 ? a(item) : fixed(item);
                case 0 -> Trial::a;
                case 1 -> Trial::b;
                case 2 -> item -> a(item) % 3;
                default -> item -> a(item) < 20 ? b(item) : (Integer) ((a(item) + shared.get()) % 7);
            };
        }

        static int a(Item item) {
            int value = item == null ? 1 : item.a.get();
            if (value == POISON) {
                throw new IllegalStateException(FAILED);
            }
            return value;
        }

        static int fixed(Item item) {
            return item == null ? 1 : item.fixed;
        }

        static Integer b(Item item) {
            return item == null ? null : item.b.get();
        }

        void run(List<Context> contexts) {
            contexts.forEach(context -> context.run(
                    () -> list.set(Stream.generate(this::item).limit(size).toList())));
            for (int step = 0; step < 50; step++) {
                contexts.get(random.nextInt(4) / 3).run(this::act);
            }
        }

        void act() {
            switch (random.nextInt(12)) {
                case 0 -> history.undo();
                case 1 -> history.redo();
                case 2 ->
                    rolledBack(() -> {
                        edits(3);
                        verify();
                        edits(1);
                    });
                case 3 ->
                    batch(() -> {
                        edits(2);
                        verify();
                        edits(2);
                    });
                case 4 -> batch(() -> edits(random.nextInt(8) == 0 ? 300 : 10));
                case 5, 6 -> toggleSubscription();
                case 7 -> {
                    Item item = pool.get(random.nextInt(pool.size()));
                    history.skip(() -> item.a.set(POISON));
                    verify();
                    edits(1);
                    verify();
                    history.skip(() -> item.a.set(2));
                }
                default -> edits(1);
            }
            if (random.nextInt(4) > 0) {
                verify();
            }
        }

        void toggleSubscription() {
            Check check = checks.get(random.nextInt(checks.size()));
            List<Object> id = List.of(Context.current(), check);
            if (subscriptions.containsKey(id)) {
                subscriptions.remove(id).dispose();
                return;
            }
            Object[] last = {null};
            Context.current().setErrorHandler(errors::add);
            subscriptions.put(id, effect(() -> {
                Object value = outcome(check.actual);
                if (last[0] instanceof List<?> from && value instanceof List<?> to) {
                    ListChange.<Object>between(cast(from), cast(to)).ifPresent(changes -> replay(from, changes, to));
                }
                last[0] = value;
                seen.put(id, value);
            }));
        }

        final List<Throwable> errors = new ArrayList<>();
        final Map<List<Object>, Object> seen = new HashMap<>();

        void verify() {
            assertThat(errors).isEmpty();
            for (Check check : checks) {
                Object expected = outcome(check.expected);
                List<Object> id = List.of(Context.current(), check);
                if (subscriptions.containsKey(id) && !Context.current().isHeldByCurrentThread()) {
                    assertThat(expected.equals(seen.get(id)))
                            .as("heard of check %d", checks.indexOf(check))
                            .isTrue();
                }
                assertThat(expected.equals(outcome(check.actual)))
                        .as("check %d", checks.indexOf(check))
                        .isTrue();
            }
        }

        static Object outcome(Supplier<?> read) {
            try {
                return read.get();
            } catch (IllegalStateException error) {
                assertThat(error).hasMessage(FAILED);
                return FAILED;
            }
        }

        void edits(int count) {
            for (int i = 0; i < count; i++) {
                edit();
            }
        }

        void edit() {
            int length = list.get().size();
            int index = random.nextInt(Math.max(1, length));
            Item item = pool.get(random.nextInt(pool.size()));
            switch (length == 0 ? 0 : random.nextInt(27)) {
                case 24, 25, 26 -> editOther(item);
                case 0 ->
                    list.addAll(
                            index,
                            Stream.generate(this::item)
                                    .limit(random.nextInt(size))
                                    .toList());
                case 1, 2 -> list.add(random.nextInt(length + 1), item());
                case 3, 4, 5 -> list.removeAt(index);
                case 6, 7 -> list.replace(index, item());
                case 8, 9 -> list.move(index, random.nextInt(length));
                case 10 -> shared.set(random.nextInt(6));
                case 11 -> list.removeIf(any -> random.nextInt(length > size ? 2 : 30) == 0);
                case 12 -> {
                    List<Item> shuffled = new ArrayList<>(list.get());
                    Collections.shuffle(shuffled.subList(index, length), random);
                    list.set(shuffled);
                }
                case 13 -> {
                    // Uses up the labels between two rows.
                    for (int i = random.nextInt(6) == 0 && length < 2 * size ? 70 : 0; i > 0; i--) {
                        list.add(index, item());
                        outcome(checks.get(0).actual);
                    }
                }
                case 14, 15, 16, 17, 18 -> item.b.set(random.nextInt(9) == 0 ? null : random.nextInt(100));
                default -> {
                    if (item.a.get() != POISON) {
                        item.a.set(random.nextInt(100));
                    }
                }
            }
        }

        void editOther(Item item) {
            int length = other.get().size();
            switch (length < 2 ? 0 : random.nextInt(length < 8 ? 0 : 2, 5)) {
                case 0, 1 -> other.add(random.nextInt(length + 1), item);
                case 2 -> other.removeAt(random.nextInt(length));
                case 3 -> other.replace(random.nextInt(length), item);
                default -> other.move(random.nextInt(length), random.nextInt(length));
            }
        }

        Item item() {
            if (!pool.isEmpty() && random.nextInt(6) == 0) {
                return random.nextInt(4) == 0 ? null : pool.get(random.nextInt(pool.size()));
            }
            pool.add(new Item(
                    history.atom(random.nextInt(100)), history.atom(random.nextInt(100)), random.nextInt(100)));
            return pool.get(pool.size() - 1);
        }
    }

    @SuppressWarnings("unchecked")
    private static List<Object> cast(List<?> list) {
        return (List<Object>) list;
    }

    private static void replay(List<?> from, List<ListChange<Object>> changes, List<?> to) {
        List<Object> copy = new ArrayList<>(from);
        for (ListChange<Object> change : changes) {
            if (change instanceof ListChange.Added<Object> added) {
                copy.addAll(added.index(), added.items());
            } else if (change instanceof ListChange.Removed<Object> removed) {
                copy.subList(removed.index(), removed.index() + removed.items().size())
                        .clear();
            } else if (change instanceof ListChange.Moved<Object> moved) {
                copy.add(moved.to(), copy.remove(moved.from()));
            } else if (change instanceof ListChange.Replaced<Object> replaced) {
                copy.set(replaced.index(), replaced.item());
            }
        }
        assertThat(copy.equals(new ArrayList<>(to))).as("records replay").isTrue();
    }
}
