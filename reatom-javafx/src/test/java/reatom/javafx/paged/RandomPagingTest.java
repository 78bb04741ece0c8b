package reatom.javafx.paged;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.pagedResource;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindMultipleSelection;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.collections.ObservableList;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;

/** Mixes scrolling, selecting, sorting, filtering, failures and changes of the source, at any moment of a load. */
class RandomPagingTest extends PagedTestBase {
    final Atom<Set<Row>> chosen = atom(Set.of());
    ObservableList<Row> items;
    MultipleSelectionModel<Row> model;
    IntConsumer scrollTo;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void onlyTheUserSelectsAndTheScreenShowsOneFilter(int seed) {
        Random random = new Random(seed);
        delete(id -> id >= 900);
        paged = (seed % 3 == 2 ? pagedResource(this::filter, this::page) : paged).pageSize(20);
        paged.error().subscribe(expected -> {});
        start(seed % 2 == 0);
        Set<Integer> picked = Set.of();
        for (int step = 0; step < 120; step++) {
            int choice = random.nextInt(12);
            List<IndexedCell<?>> rows = onScreen();
            int row =
                    rows.isEmpty() ? -1 : rows.get(random.nextInt(rows.size())).getIndex();
            switch (choice) {
                case 0 -> divisor.set(1 + random.nextInt(3));
                case 1 -> sort.set(sort.get().isEmpty() ? DESCENDING : List.of());
                case 2 -> paged.retry();
                case 3 -> insertOnTop(-6 * (step + 1));
                case 4 -> delete(id -> id < -900 || random.nextInt(25) == 0);
                case 5 -> {
                    failing.clear();
                    failing.add(random.nextInt(6) == 0 ? -1 : 20 * random.nextInt(10));
                }
                case 6, 7 -> scrollTo.accept(random.nextInt(random.nextBoolean() ? 60 : items.size() + 1));
                default -> {
                    if (row >= 0 && items.get(row) != null) {
                        if (choice == 8) {
                            model.clearAndSelect(row);
                        } else {
                            model.select(row);
                        }
                        picked = idsOf(chosen.get());
                        assertThat(picked).contains(items.get(row).id());
                    }
                }
            }
            pass(random.nextInt(15));
            String where = "seed " + seed + ", step " + step;
            assertThat(idsOf(chosen.get())).as(where).isSubsetOf(picked);
            check(where);
        }
        failing.clear();
        refresh();
        refresh();
        check("the end");
        assertThat(screen()).isNotEmpty().allMatch(text -> text.startsWith("row "));
        assertThat(ids).containsAll(idsOf(chosen.get()));
    }

    private void start(boolean inTable) {
        if (inTable) {
            makeTable();
            bindMultipleSelection(table, chosen);
            items = table.getItems();
            model = table.getSelectionModel();
            scrollTo = table::scrollTo;
            show(table);
        } else {
            ListView<Row> list = new ListView<>();
            bindCellText(list, Row::text);
            bindItems(list, paged, Row::id);
            bindMultipleSelection(list, chosen);
            items = list.getItems();
            model = list.getSelectionModel();
            scrollTo = list::scrollTo;
            show(list);
        }
    }

    private void check(String where) {
        List<Row> present = items.stream().filter(Objects::nonNull).toList();
        assertThat(present.stream().map(Row::filter).distinct()).as(where).hasSizeLessThan(2);
        assertThat(model.getSelectedItems()).as(where).doesNotContainNull();
        Set<Integer> withRows = idsOf(Set.copyOf(present));
        assertThat(idsOf(Set.copyOf(model.getSelectedItems())))
                .as(where)
                .isEqualTo(
                        idsOf(chosen.get()).stream().filter(withRows::contains).collect(Collectors.toSet()));
        for (IndexedCell<?> row : onScreen()) {
            Row item = items.get(row.getIndex());
            if (item == null) {
                assertThat(textOf(row)).as(where).isIn(PagedItemsTest.LOADING, "The disk is full");
            } else {
                assertThat(textOf(row)).as(where).isEqualTo(item.text());
            }
            assertThat(row.isSelected()).as(where).isEqualTo(model.isSelected(row.getIndex()));
        }
    }

    private static Set<Integer> idsOf(Set<Row> rows) {
        return rows.stream().map(Row::id).collect(Collectors.toSet());
    }
}
