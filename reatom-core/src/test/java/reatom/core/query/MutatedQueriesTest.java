package reatom.core.query;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.concat;
import static reatom.core.query.Queries.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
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
import reatom.core.primitive.ListAtom;

/** Queries agree with streams when their keys and their mapped items are changed in place. */
class MutatedQueriesTest extends KitTestBase {
    private static final int SEEDS = Integer.getInteger("seeds", 80);

    private final int exactUpTo = RowFunction.exactUpTo;

    private record Note(Atom<Boolean> usesFirst, Atom<BitSet> first, Atom<BitSet> second) {
        Note(int first, int second) {
            this(atom(true), atom(bit(first)), atom(bit(second)));
        }

        BitSet bits() {
            return usesFirst.get() ? first.get() : second.get();
        }
    }

    private static BitSet bit(int index) {
        BitSet bits = new BitSet();
        bits.set(index);
        return bits;
    }

    private static void move(Atom<BitSet> atom, int index) {
        atom.mutate(bits -> {
            bits.clear();
            bits.set(index);
        });
    }

    @AfterEach
    void restoreTracking() {
        RowFunction.exactUpTo = exactUpTo;
    }

    @Test
    void aQueryEqualsItsStream() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RowFunction.exactUpTo = seed % 2 == 0 ? exactUpTo : 4;
            try (Context context = Context.create();
                    Disposable current = context.makeDefault()) {
                new Trial(seed).run();
            } catch (AssertionError | RuntimeException error) {
                throw new AssertionError("seed " + seed, error);
            }
        }
    }

    @Test
    void aGroupOutlastsTheKeyOfARowThatHasLeft() {
        Note gone = new Note(1, 0);
        Note stays = new Note(1, 0);
        ListAtom<Note> notes = listAtom(List.of(gone, stays));
        var groups = query(notes).groupBy(Note::bits);
        groups.subscribe(all -> {});
        Query<Note> group = groups.get().get(bit(1));

        notes.remove(gone);
        move(gone.first(), 2);
        assertThat(groups.get().keySet()).containsExactly(bit(1));
        assertThat(groups.get().get(bit(1))).isSameAs(group);
        Note added = new Note(1, 0);
        notes.add(added);
        assertThat(group.get()).containsExactly(stays, added);
    }

    @Test
    void aMutationOfTheListOrOfAnotherAtomMapsNoRowAgain() {
        Atom<List<Note>> notes = atom(new ArrayList<>(List.of(new Note(1, 0), new Note(2, 0))));
        Query<Object> views = concat(notes).mapItems(Note::bits).mapItems(bits -> new Object());
        views.subscribe(all -> {});
        Object view = views.get().get(0);

        move(atom(bit(0)), 1);
        notes.mutate(list -> list.remove(1));
        notes.mutate(list -> list.add(new Note(3, 0)));
        assertThat(views.get()).hasSize(2).first().isSameAs(view);
    }

    private static final class Trial {
        final Random random;
        final ListAtom<Note> notes = listAtom();
        final List<Runnable> checks = new ArrayList<>();

        Query<BitSet> query;
        Supplier<Stream<BitSet>> model;

        Trial(int seed) {
            random = new Random(seed * 7919L);
            for (int i = random.nextInt(40); i >= -2; i--) {
                notes.add(note());
            }
            Supplier<Stream<Note>> all = () -> notes.get().stream();
            check(
                    query(notes).sortedBy(Note::bits, Comparator.comparing(BitSet::length)),
                    () -> all.get()
                            .sorted(Comparator.comparing(note -> note.bits().length()))
                            .toList());
            checkGroups(query(notes), all, Note::bits);
            query = random.nextBoolean()
                    ? query(notes).mapItems(note -> note.first().get())
                    : query(notes).flatMapItems(note -> List.of(note.first().get()));
            model = () -> all.get().map(note -> note.first().get());
            for (int i = random.nextInt(4); i > 0; i--) {
                addOperator();
            }
            check(
                    query.mapItems(BitSet::length),
                    () -> model.get().map(BitSet::length).toList());
            check(
                    query.sum(BitSet::length),
                    () -> model.get().mapToLong(BitSet::length).sum());
            check(
                    query.sumDecimals(bits -> BigDecimal.valueOf(bits.length())),
                    () -> BigDecimal.valueOf(
                            model.get().mapToLong(BitSet::length).sum()));
            checkGroups(query, model, bits -> bits);
        }

        Note note() {
            return new Note(random.nextInt(9), random.nextInt(9));
        }

        void addOperator() {
            Comparator<BitSet> order = Comparator.comparing(BitSet::length);
            switch (random.nextInt(9)) {
                case 0 -> then(query.filter(bits -> bits.length() > 3), s -> s.filter(bits -> bits.length() > 3));
                case 1 -> then(query.sortedBy(BitSet::length), s -> s.sorted(order));
                case 2 -> then(query.sorted(order.reversed()), s -> s.sorted(order.reversed()));
                case 3 -> then(query.distinct(), Stream::distinct);
                case 4 -> then(query.mapItems(bits -> bits), s -> s);
                case 5 -> then(query.page(() -> 1, 4), s -> s.skip(4).limit(4));
                case 6 -> then(query.mapItems(bits -> bit(bits.length())), s -> s.map(bits -> bit(bits.length())));
                case 7 -> {
                    Function<BitSet, List<BitSet>> copies = bits -> bits.get(2) ? List.of(bits, bits) : List.of(bits);
                    then(query.flatMapItems(copies), s -> s.map(copies).flatMap(List::stream));
                }
                default -> {
                    Supplier<Stream<BitSet>> before = model;
                    then(
                            concat(query, query.limit(2)),
                            s -> Stream.concat(s, before.get().limit(2)));
                }
            }
        }

        void then(Query<BitSet> next, UnaryOperator<Stream<BitSet>> step) {
            Supplier<Stream<BitSet>> before = model;
            query = next;
            model = () -> step.apply(before.get());
            check(next, () -> step.apply(before.get()).toList());
        }

        void check(ReadOnlyAtom<?> atom, Supplier<?> expected) {
            observeOrNot(atom);
            checks.add(() -> assertThat((Object) atom.get()).isEqualTo(expected.get()));
        }

        <T> void checkGroups(Query<T> source, Supplier<Stream<T>> items, Function<T, BitSet> key) {
            ReadOnlyAtom<Map<BitSet, Query<T>>> groups = source.groupBy(key);
            observeOrNot(groups);
            checks.add(() -> {
                Map<BitSet, List<T>> found = new HashMap<>();
                groups.get()
                        .keySet()
                        .forEach(bits -> found.put(bits, groups.get().get(bits).get()));
                assertThat(found)
                        .hasSameSizeAs(groups.get())
                        .isEqualTo(items.get().collect(groupingBy(key)));
            });
        }

        void observeOrNot(ReadOnlyAtom<?> atom) {
            if (random.nextBoolean()) {
                atom.subscribe(value -> {});
            }
        }

        void run() {
            for (int step = 0; step < 25; step++) {
                if (random.nextInt(6) == 0) {
                    assertThatThrownBy(() -> transaction(() -> {
                                edit();
                                checks.forEach(Runnable::run);
                                throw new IllegalStateException("undone");
                            }))
                            .hasMessage("undone");
                } else {
                    batch(this::edit);
                }
                checks.stream().filter(check -> random.nextInt(4) > 0).forEach(Runnable::run);
            }
        }

        void edit() {
            int index = random.nextInt(notes.get().size());
            for (int i = random.nextInt(3); i >= 0; i--) {
                index = random.nextBoolean()
                        ? index % notes.get().size()
                        : random.nextInt(notes.get().size());
                Note note = notes.get().get(index);
                switch (random.nextInt(8)) {
                    case 0 -> notes.add(note());
                    case 1 -> {
                        if (notes.get().size() > 2) {
                            notes.remove(note);
                        }
                    }
                    case 2 -> note.first().set(bit(random.nextInt(9)));
                    case 3 -> note.usesFirst().update(uses -> !uses);
                    default -> move(note.usesFirst().get() ? note.first() : note.second(), random.nextInt(9));
                }
            }
        }
    }
}
