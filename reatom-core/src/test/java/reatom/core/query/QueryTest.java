package reatom.core.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;
import static reatom.core.Reatom.transaction;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.concat;
import static reatom.core.query.Queries.query;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.KitTestBase;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.ListChange;

class QueryTest extends KitTestBase {
    /** Equal by id, as entities are. */
    record Todo(int id, Atom<Boolean> done, Atom<Integer> rank) {
        static Todo of(int id) {
            return new Todo(id, atom(false), atom(10 * id));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Todo todo && todo.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    private final ListAtom<Todo> todos = listAtom("todos");
    private int calls;
    private final Query<Todo> open = query(todos).filter(todo -> !counted(todo.done()));
    private final Query<Todo> shown = open.sortedBy(todo -> counted(todo.rank()));

    private <T> T counted(Atom<T> atom) {
        calls++;
        return atom.get();
    }

    private List<Todo> fill(int size) {
        todos.set(IntStream.range(0, size).mapToObj(Todo::of).toList());
        return todos.get();
    }

    private int callsOf(Runnable edit) {
        calls = 0;
        edit.run();
        return calls;
    }

    private List<ListChange<Todo>> changesOf(Query<Todo> query, Runnable edit) {
        List<Todo> before = query.get();
        edit.run();
        return ListChange.between(before, query.get()).orElseThrow();
    }

    @Test
    void rowsThatReadNoAtomKeepTheirResultsBesideRowsThatDo() {
        List<Todo> all = fill(100);
        ReadOnlyAtom<Long> sum = query(todos).sum(todo -> {
            calls++;
            return todo.id() == 3 ? todo.rank().get() : 1;
        });
        assertThat(callsOf(() -> sum.subscribe(total -> {}))).isEqualTo(100);
        assertThat(callsOf(() -> all.get(3).rank().set(1000))).isOne();
        assertThat(callsOf(() -> todos.move(4, 90))).isZero();
        assertThat(sum.get()).isEqualTo(1099);
    }

    @Test
    void anEditRunsTheFunctionsForItsRowAlone() {
        List<Todo> all = fill(1000);
        shown.subscribe(rows -> {});
        assertThat(callsOf(() -> all.get(500).done().set(true))).isEqualTo(1);
        assertThat(callsOf(() -> all.get(501).rank().set(3))).isEqualTo(1);
        assertThat(callsOf(() -> todos.add(7, Todo.of(-1)))).isEqualTo(2);
        assertThat(callsOf(() -> todos.move(0, 900))).isZero();
        assertThat(callsOf(() -> todos.sort(Comparator.comparing(Todo::id)))).isZero();
    }

    @Test
    void inAVeryLongListAnEditRunsThemForAFewNeighboursToo() {
        List<Todo> all = fill(RowFunction.exactUpTo + 100);
        shown.subscribe(rows -> {});
        assertThat(callsOf(() -> all.get(500).done().set(true))).isLessThanOrEqualTo(24);
        assertThat(callsOf(() -> batch(() -> IntStream.range(0, 300).forEach(i -> todos.add(Todo.of(-1 - i))))))
                .isLessThan(700);
    }

    @Test
    void inAVeryLongListRowsThatReadNoAtomOfTheirOwnShareFewComputeds() {
        int size = fill(RowFunction.exactUpTo + 100).size();
        Atom<Integer> divisor = atom(2);
        Query<Todo> even = query(todos).filter(todo -> todo.id() % counted(divisor) == 0);
        even.subscribe(rows -> {});
        assertThat(calls).isEqualTo(size);
        assertThat(Context.current().inspect(divisor).dependants()).hasSizeLessThan(size / 60);
        assertThat(callsOf(() -> todos.removeAt(500))).isLessThanOrEqualTo(64);
        divisor.set(1);
        assertThat(even.get()).hasSize(size - 1);
    }

    @Test
    void aListThatGrowsVeryLongGivesUpTheComputedsOfItsFirstRows() {
        fill(5000);
        Atom<Integer> least = atom(0);
        Query<Todo> kept = query(todos).filter(todo -> todo.id() >= least.get());
        kept.subscribe(rows -> {});
        todos.addAll(Collections.nCopies(2 * RowFunction.exactUpTo, Todo.of(7)));
        assertThat(Context.current().inspect(least).dependants()).hasSizeLessThan(1000);
        least.set(4990);
        assertThat(kept.get()).hasSize(10);
    }

    @Test
    void aRowThatReadsNoAtomNeverRunsForItsNeighbour() {
        fill(RowFunction.exactUpTo + 100);
        query(todos).filter(todo -> ++calls > 0).subscribe(rows -> {});
        assertThat(callsOf(() -> todos.removeAt(500))).isZero();
        assertThat(callsOf(() -> todos.add(500, Todo.of(-1)))).isOne();
    }

    @Test
    void anEditOfOneOfSeveralListsIsOneRecordOfTheirConcatenation() {
        List<Todo> inbox = fill(100);
        ListAtom<Todo> archive = listAtom(List.of(Todo.of(-1), Todo.of(-2)));
        Query<Todo> all = concat(todos, archive);
        Query<Todo> pending = all.filter(todo -> !counted(todo.done()));
        pending.subscribe(rows -> {});
        assertThat(changesOf(all, () -> archive.move(0, 1))).containsExactly(new ListChange.Moved<>(100, 101));
        assertThat(changesOf(all, () -> todos.removeAt(3)))
                .containsExactly(new ListChange.Removed<>(3, List.of(inbox.get(3))));
        assertThat(callsOf(() -> archive.add(Todo.of(-3)))).isOne();
    }

    @Test
    void flattenedItemsMoveWithTheirRowAndFollowItsList() {
        ListAtom<String> first = listAtom(List.of("a", "b"));
        ListAtom<String> second = listAtom(List.of("c"));
        ListAtom<ListAtom<String>> lists = listAtom(List.of(first, second));
        Query<Object> views = query(lists).flatMapItems(ListAtom::get).mapItems(text -> text + calls++);
        views.subscribe(rows -> {});
        lists.move(0, 1);
        first.add(1, "d");
        assertThat(views.get()).containsExactly("c2", "a0", "d3", "b1");
        assertThat(query(lists).flatMapItems(list -> null).get()).isEmpty();
    }

    @Test
    void whenTheFirstOfEqualItemsLeavesTheNextShowsAtItsOwnPlace() {
        List<Todo> all = fill(3);
        Todo twin = Todo.of(0);
        todos.add(twin);
        Query<Todo> distinct = query(todos).distinct();
        assertThat(distinct.get()).containsExactlyElementsOf(all);
        todos.removeAt(0);
        assertThat(distinct.get()).extracting(Todo::id).containsExactly(1, 2, 0);
        assertThat(distinct.get().get(2)).isSameAs(twin);
    }

    @Test
    void aDecimalSumHasThePlacesOfTheAmountsThatAreLeft() {
        ListAtom<BigDecimal> amounts = listAtom(Arrays.asList(new BigDecimal("0.10"), null, new BigDecimal("0.205")));
        ReadOnlyAtom<BigDecimal> total = query(amounts).sumDecimals(amount -> amount);
        assertThat(total.get()).hasToString("0.305");
        amounts.removeAt(2);
        assertThat(total.get()).hasToString("0.10");
        amounts.clear();
        assertThat(total.get()).isEqualTo(BigDecimal.ZERO);
    }

    @Test
    void aComparatorThatReadsAtomsIsAskedAboutFewRows() {
        List<Todo> all = fill(5000);
        Query<Todo> byRank = query(todos).sorted(Comparator.comparing(todo -> counted(todo.rank())));
        byRank.subscribe(rows -> {});
        calls = 0;
        assertThat(changesOf(byRank, () -> all.get(40).rank().set(40_005)))
                .containsExactly(new ListChange.Moved<>(40, 4000));
        assertThat(calls).isLessThan(1000);
    }

    @Test
    void aComparatorThatReadsNoAtomIsAskedOnlyInASearch() {
        fill(5000);
        query(todos)
                .sorted((first, second) -> {
                    calls++;
                    return Integer.compare(second.id(), first.id());
                })
                .subscribe(rows -> {});
        assertThat(callsOf(() -> todos.removeAt(40))).isLessThan(20);
    }

    @Test
    void aComparatorMayReadItsFirstAtomLate() {
        Atom<Boolean> reversed = atom(false);
        List<Todo> all = fill(3);
        Query<Todo> byRank = query(todos)
                .sortedBy(
                        todo -> todo.rank().get(),
                        (first, second) ->
                                Math.min(first, second) > 100 && reversed.get() ? second - first : first - second);
        byRank.subscribe(rows -> {});
        all.get(0).rank().set(101);
        all.get(1).rank().set(102);
        reversed.set(true);
        assertThat(byRank.get()).extracting(Todo::id).containsExactly(2, 1, 0);
    }

    @Test
    void keysWhoseOwnOrderReadsAnAtomStaySorted() {
        record ByRank(Todo todo) implements Comparable<ByRank> {
            @Override
            public int compareTo(ByRank other) {
                return todo.rank().get().compareTo(other.todo.rank().get());
            }
        }
        List<Todo> all = fill(3);
        Query<Todo> sorted = query(todos).sortedBy(ByRank::new);
        sorted.subscribe(rows -> {});
        all.get(0).rank().set(99);
        assertThat(sorted.get()).extracting(Todo::id).containsExactly(1, 2, 0);
    }

    @Test
    void aComparatorThatThrowsFailsTheQueryUntilItsCauseIsGone() {
        List<Todo> all = fill(50);
        Query<Todo> sorted =
                query(todos).sorted(Comparator.comparing(todo -> todo.rank().get()));
        sorted.get();
        all.get(7).rank().set(null);
        assertThatThrownBy(sorted::get).isInstanceOf(NullPointerException.class);
        all.get(7).rank().set(-1);
        assertThat(sorted.get()).startsWith(all.get(7), all.get(0));
        all.get(8).rank().set(null);
        todos.removeAt(8);
        assertThat(sorted.get()).hasSize(49);
    }

    @Test
    void theRecordsSayWhatHappenedToTheRow() {
        List<Todo> all = fill(100);
        assertThat(changesOf(shown, () -> all.get(5).rank().set(505))).containsExactly(new ListChange.Moved<>(5, 50));
        assertThat(changesOf(shown, () -> all.get(1).done().set(true)))
                .containsExactly(new ListChange.Removed<>(1, List.of(all.get(1))));
        Todo other = new Todo(-1, atom(false), atom(21));
        assertThat(changesOf(shown, () -> todos.replace(2, other)))
                .containsExactly(new ListChange.Replaced<>(1, other, all.get(2)));
    }

    @Test
    void anEditThatChangesNoResultTellsNobody() {
        List<Todo> all = fill(10);
        ReadOnlyAtom<Map<Boolean, Query<Todo>>> groups =
                open.groupBy(todo -> todo.rank().get() < 50);
        for (ReadOnlyAtom<?> atom :
                List.of(shown, open.size(), groups, groups.get().get(false))) {
            atom.onChange((value, before) -> seen.add(value));
        }
        all.get(3).rank().set(31);
        batch(() -> {
            all.get(7).done().set(true);
            shown.get();
            all.get(7).done().set(false);
        });
        assertThat(seen).isEmpty();
    }

    @Test
    void aRowThatIsReplacedByAnEqualOneIsTrackedByItsOwnAtoms() {
        List<Todo> all = fill(3);
        all.get(2).done().set(true);
        shown.subscribe(rows -> {});
        Todo twin = Todo.of(0);
        todos.set(List.of(twin, all.get(1)));
        twin.rank().set(99);
        assertThat(shown.get()).extracting(Todo::id).containsExactly(1, 0);
    }

    @Test
    void aGroupThatWasKeptEmptiesAndFillsAgain() {
        List<Todo> all = fill(2);
        ReadOnlyAtom<Map<Integer, Query<Todo>>> groups = open.groupBy(Todo::id);
        Query<Todo> first = groups.get().get(0);
        all.get(0).done().set(true);
        assertThat(groups.get()).containsOnlyKeys(1);
        assertThat(first.get()).isEmpty();
        all.get(0).done().set(false);
        assertThat(first.get()).containsExactly(all.get(0));
    }

    @Test
    void groupsCanBeRowsThatAreSortedByTheirTotals() {
        record Group(int key, ReadOnlyAtom<Long> total) {}
        List<Todo> all = fill(4);
        ReadOnlyAtom<Map<Integer, Query<Todo>>> byKey = open.groupBy(todo -> todo.id() / 2);
        Query<Group> groups = query(byKey.map(map -> List.copyOf(map.keySet())))
                .mapItems(key -> new Group(
                        key, peek(byKey).get(key).sum(todo -> todo.rank().get())))
                .sortedByDescending(group -> group.total().get());
        groups.subscribe(rows -> seen.add(rows.stream().map(Group::key).toList()));
        all.get(0).rank().set(99);
        all.get(1).done().set(true);
        all.get(0).done().set(true);
        all.get(1).done().set(false);
        assertThat(seen).containsExactly(List.of(1, 0), List.of(0, 1), List.of(1), List.of(1, 0));
    }

    @Test
    void aMappedItemLastsAsLongAsItsRow() {
        fill(3);
        Query<Object> views = query(todos).mapItems(todo -> {
            onCleanup(() -> seen.add(todo.id()));
            return new Object();
        });
        views.subscribe(rows -> {});
        Object last = views.get().get(2);
        todos.move(2, 0);
        todos.removeAt(1);
        assertThat(views.get().get(0)).isSameAs(last);
        assertThat(seen).containsExactly(0);
    }

    @Test
    void aFunctionThatThrowsFailsATransaction() {
        List<Todo> all = fill(40);
        shown.subscribe(rows -> {});
        List<Todo> before = shown.get();
        assertThatThrownBy(() -> transaction(() -> {
                    todos.removeAt(0);
                    all.get(30).done().set(null);
                }))
                .isInstanceOf(NullPointerException.class);
        assertThat(shown.get()).isSameAs(before);
    }

    @Test
    void itIsLazyAndLetsGoOfItsRows() {
        List<Todo> all = fill(40);
        assertThat(calls).isZero();
        Disposable subscription = shown.subscribe(rows -> {});
        assertThat(open.isConnected()).isTrue();
        all.get(3).done().set(true);
        assertThat(all.get(3).rank().isConnected()).isFalse();
        subscription.dispose();
        assertThat(all).noneMatch(todo -> todo.done().isConnected());
        assertThat(todos.isConnected()).isFalse();
    }

    @Test
    void aRemovedRowIsNotKeptAlive() {
        fill(300);
        List<ReadOnlyAtom<?>> atoms = new ArrayList<>(List.of(
                shown.limit(200),
                shown.sum(Todo::id),
                concat(shown, open).distinct(),
                shown.flatMapItems(todo -> List.of(todo, todo)),
                shown.mapItems(todo -> "same"),
                open.sorted(Comparator.comparing(todo -> todo.rank().get()))));
        atoms.addAll(open.groupBy(todo -> todo.id() % 3).get().values());
        atoms.forEach(atom -> atom.subscribe(value -> {}));
        for (int index : new int[] {0, 150, 297}) {
            todos.get().get(index).rank().set(5);
            assertIsCollected(new WeakReference<>(todos.removeAt(index)));
        }
        WeakReference<Todo> replaced = new WeakReference<>(todos.get().get(9));
        todos.replace(9, Todo.of(-1));
        assertIsCollected(replaced);
    }

    @Test
    void anUnobservedQueryIsCollected() {
        fill(40);
        Query<Todo> query = query(todos).filter(todo -> !todo.done().get());
        query.subscribe(rows -> {}).dispose();
        WeakReference<?> value = new WeakReference<>(query.get());
        query = null;
        assertIsCollected(value);
    }

    @Test
    void badArgumentsNameTheQuery() {
        assertThatThrownBy(() -> open.limit(-1)).hasMessage("todos.query.filter cannot be limited to -1 items");
        assertThatThrownBy(() -> open.page(() -> 0, 0)).hasMessageContaining("at least 1 item");
        assertThatThrownBy(open.page(() -> -1, 5)::get).hasMessage("todos.query.filter has no page -1");
        assertThatThrownBy(open.sortedByColumns(
                        () -> List.of(new SortKey("due", false)), Map.of("id", Comparator.comparing(Todo::id)))::get)
                .hasMessage("todos.query.filter cannot be sorted by \"due\": it has comparators only for [id]");
        assertThat(open.page(() -> Integer.MAX_VALUE, 5).get()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20_001})
    void aKeyThatIsMutatedMovesItsRow(int size) {
        record Note(int id, Atom<List<Integer>> path) {}
        ListAtom<Note> notes = listAtom(IntStream.range(0, size)
                .mapToObj(id -> new Note(id, atom(new ArrayList<>(List.of(id)))))
                .toList());
        Query<Integer> first = query(notes)
                .sortedBy(note -> note.path().get(), Comparator.comparing(path -> path.get(0)))
                .limit(3)
                .mapItems(Note::id);
        var groups = query(notes).groupBy(note -> note.path().get());
        first.subscribe(seen::add);
        groups.subscribe(byPath -> {});

        notes.get().get(2).path().mutate(path -> path.set(0, 0));
        assertThat(groups.get().size()).isEqualTo(size - 1);
        assertThat(groups.get().get(List.of(0)).get()).map(Note::id).containsExactly(0, 2);
        batch(() -> {
            notes.get().get(1).path().mutate(path -> path.set(0, -1));
            notes.add(new Note(-2, atom(List.of(-2))));
        });
        assertThat(groups.get().get(List.of(-1)).get()).map(Note::id).containsExactly(1);
        assertThat(seen).containsExactly(List.of(0, 1, 2), List.of(0, 2, 1), List.of(-2, 1, 0));
    }

    @Test
    void aMutationSortsNoOtherRowsIfTheKeysCannotChange() {
        ListAtom<Atom<List<Integer>>> lists = listAtom(IntStream.range(0, 1000)
                .<Atom<List<Integer>>>mapToObj(id -> atom(new ArrayList<>(List.of(id))))
                .toList());
        query(lists)
                .sortedBy(list -> list.get().get(0), (one, other) -> {
                    calls++;
                    return Integer.compare(one, other);
                })
                .subscribe(sorted -> {});
        assertThat(callsOf(() -> lists.get().get(7).mutate(list -> list.set(0, 500))))
                .isBetween(1, 100);
    }
}
