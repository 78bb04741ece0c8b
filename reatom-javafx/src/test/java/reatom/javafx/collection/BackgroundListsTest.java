package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.inBackground;
import static reatom.core.query.Queries.query;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindMultipleSelection;
import static reatom.javafx.ReatomFx.bindSelection;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.collection.Lookahead;
import reatom.core.collection.TreeList;
import reatom.core.primitive.ListAtom;
import reatom.core.query.BackgroundQuery;
import reatom.core.query.Query;
import reatom.core.testing.Testing;

/** A long list from a worker costs the FX thread what is visible and selected, and keeps the rules of any other list. */
class BackgroundListsTest extends ListTestBase {
    private static final int SIZE = 16_000;

    /** How often the FX thread has asked for the key, the hash code or the equality of a row. */
    private static int looks;

    private record Row(int id, int version) {
        int key() {
            look();
            return id;
        }

        @Override
        public boolean equals(Object other) {
            look();
            return other instanceof Row row && row.id == id && row.version == version;
        }

        @Override
        public int hashCode() {
            look();
            return id;
        }

        private static void look() {
            if (Platform.isFxApplicationThread()) {
                looks++;
            }
        }
    }

    /** Keeps the rows whose ids {@code divisor} divides, and orders them by {@code factor} times their id. */
    private record Search(int divisor, int factor) {}

    private final ListAtom<Row> rows = listAtom(rows(0), "rows");
    private final Atom<Search> search = atom(new Search(1, 1));
    private final BackgroundQuery<List<Row>> found = inBackground(rows, search, BackgroundListsTest::find);

    private static List<Row> rows(int version) {
        return IntStream.range(0, SIZE).mapToObj(id -> new Row(id, version)).toList();
    }

    private static Query<Row> find(Query<Row> all, ReadOnlyAtom<Search> search) {
        return all.filter(row -> row.id() % search.get().divisor() == 0)
                .sortedBy(row -> row.id() * search.get().factor() % 20_011);
    }

    private static TableView<Row> tableOf(Supplier<List<Row>> items) {
        TableView<Row> table = new TableView<>();
        addColumn(table, "Id", Row::id);
        bindItems(table, items, Row::key);
        shown(table);
        Testing.settle();
        settle(table);
        return table;
    }

    private int looksOf(Runnable change) {
        looks = 0;
        change.run();
        Testing.settle();
        return looks;
    }

    @Test
    void theFxThreadLooksAtFewRows() {
        looks = 0;
        TableView<Row> table = tableOf(found.data());
        Atom<Row> selected = atom(null);
        bindSelection(table, selected);
        assertThat(table.getItems().size()).isEqualTo(SIZE);
        assertThat(looks).isLessThan(200);
        table.scrollTo(9000);
        table.getSelectionModel().select(9003);
        settle(table);
        List<Runnable> changes = List.of(
                () -> search.set(new Search(3, 1)),
                () -> search.set(new Search(1, -1)),
                () -> search.set(new Search(1, 7919)),
                () -> rows.replace(9003, new Row(9003, 1)),
                () -> rows.set(rows(2)));
        for (Runnable change : changes) {
            assertThat(looksOf(change)).as("change %d", changes.indexOf(change)).isLessThan(200);
            assertThat(selected.get()).isSameAs(rows.get().get(9003));
            assertThat(table.getFocusModel().getFocusedItem()).isSameAs(selected.get());
        }
        assertThat(looksOf(() -> search.set(new Search(2, 1)))).isLessThan(200);
        assertThat(selected.get()).isNull();

        selected.set(rows.get().get(77));
        settle(table);
        assertThat(looksOf(() -> search.set(new Search(1, 1)))).isLessThan(200);
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(77);
    }

    /** A list waits with a value that comes during a cell's update. By then the worker may be comparing the next. */
    @Test
    void aListThatLagsBehindTheWorkerLooksAtFewRowsToo() throws InterruptedException {
        for (int skipped = 0; skipped < 8; skipped += 2) {
            TreeList<Row> first = TreeList.of(rows(0)).withLookahead(new Lookahead());
            Atom<List<Row>> published = atom(first);
            ListView<Row> list = new ListView<>();
            bindItems(list, published, Row::key);
            shown(list);
            looks = 0;
            TreeList<Row> last = first;
            for (int run = 0; run < 3; run++) {
                TreeList<Row> before = last;
                TreeList<Row> next = TreeList.of(rows(run + 1)).withLookahead(first.lookahead());
                Thread worker = new Thread(() -> first.lookahead().show(before, next));
                worker.start();
                worker.join();
                if ((skipped >> run & 1) == 0) {
                    published.set(before);
                }
                last = next;
            }
            published.set(last);
            assertThat(list.getItems().get(0)).isSameAs(last.get(0));
            assertThat(looks).as("skipping %s", Integer.toBinaryString(skipped)).isLessThan(400);
        }
    }

    @Test
    void aListThatIsBoundLateLooksAtFewRowsToo() {
        found.data().subscribe(items -> {});
        Testing.settle();
        ListView<Row> list = new ListView<>();
        assertThat(looksOf(() -> {
                    bindItems(list, found.data(), Row::key);
                    shown(list);
                    list.getSelectionModel().select(SIZE - 2);
                    search.set(new Search(2, -1));
                }))
                .isLessThan(400);
        assertThat(list.getSelectionModel().getSelectedIndex()).isZero();
    }

    @Test
    void aLargeChangeIsOneReplacementAndASmallOneStaysSmall() {
        TableView<Row> table = tableOf(found.data());
        List<String> events = new ArrayList<>();
        table.getItems().addListener((ListChangeListener<Row>) change -> {
            while (change.next()) {
                events.add(change.getFrom() + ": -" + change.getRemovedSize() + " +" + change.getAddedSize());
            }
        });
        looksOf(() -> search.set(new Search(2, 1)));
        looksOf(() -> rows.removeAt(10));
        assertThat(events).containsExactly("0: -16000 +8000", "5: -1 +0");
    }

    @Test
    void aDuplicateKeyIsStillRefused() {
        TableView<Row> table = tableOf(found.data());
        List<Throwable> errors = new ArrayList<>();
        Context.current().setErrorHandler(errors::add);
        looksOf(() -> rows.add(new Row(5, 1)));
        assertThat(errors).singleElement().asString().contains("have the key 5");
        assertThat(table.getItems().size()).isEqualTo(SIZE);
        looksOf(() -> rows.removeAt(5));
        assertThat(table.getItems().get(5)).isEqualTo(new Row(5, 1));
    }

    @Test
    void aKeyThatReadsAnAtomIsAskedOnTheFxThread() {
        Atom<Integer> offset = atom(1);
        ListView<Row> list = new ListView<>();
        bindItems(list, found.data(), row -> row.id() + offset.get());
        shown(list);
        Testing.settle();
        assertThat(list.getItems().size()).isEqualTo(SIZE);
    }

    @Test
    void selectionFocusAndScrollPositionAreThoseOfAQueryOnTheFxThread() {
        List<TableView<Row>> tables = List.of(tableOf(found.data()), tableOf(find(query(rows), search)));
        List<Atom<Set<Row>>> selections = List.of(atom(Set.of()), atom(Set.of()));
        for (int i = 0; i < 2; i++) {
            bindMultipleSelection(tables.get(i), selections.get(i));
        }
        Random random = new Random(1);
        for (int step = 0; step < 16; step++) {
            int top = random.nextInt(tables.get(0).getItems().size() - 50);
            for (TableView<Row> table : tables) {
                table.scrollTo(top);
                table.getSelectionModel().selectIndices(top / 2, top + 1, top + 2);
                settle(table);
            }
            Search last = search.get();
            int id = random.nextInt(SIZE);
            switch (step % 4) {
                case 0 ->
                    search.set(new Search(last.divisor(), List.of(1, -1, 7919).get(step / 4 % 3)));
                case 1 -> rows.replace(id, new Row(id, step));
                default -> search.set(new Search(last.divisor() % 3 + 1, last.factor()));
            }
            Testing.settle();
            tables.forEach(table -> settle(table));
            assertThat(stateOf(tables.get(0))).as("step %d", step).isEqualTo(stateOf(tables.get(1)));
            assertThat(selections.get(0).get()).isEqualTo(selections.get(1).get());
        }
    }

    private static List<Object> stateOf(TableView<Row> table) {
        return List.of(
                new ArrayList<>(table.getItems()).hashCode(),
                Set.copyOf(table.getSelectionModel().getSelectedIndices()),
                table.getSelectionModel().getSelectedIndex(),
                table.getFocusModel().getFocusedIndex(),
                flow(table).getFirstVisibleCell().getIndex());
    }
}
