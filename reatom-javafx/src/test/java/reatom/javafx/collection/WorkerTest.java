package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.*;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.*;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;

class WorkerTest extends ListTestBase {
    private final ListAtom<Item> atom = listAtom(items(300));

    @Test
    void aWorkersEditsArriveTogetherOnTheFxThread() {
        ObservableList<Item> list = toObservableList(atom, Item::id);
        list.addListener((InvalidationListener) changed -> log.add(Thread.currentThread()));
        onWorker(() -> IntStream.range(300, 350).forEach(id -> atom.add(new Item(id, "new"))));
        assertThat(list).hasSize(300);
        nextEvent();
        assertThat(list).hasSize(350);
        assertThat(log).containsExactly(Thread.currentThread());
    }

    @Test
    void theRowsDoNotChangeInTheMiddleOfScrollingOrSelecting() {
        ListView<Item> list = new ListView<>();
        Atom<Set<Item>> selected = atom(Set.of());
        onWorker(() -> {
            bindItems(list, atom, Item::id);
            bindCellText(list, Item::text);
            bindMultipleSelection(list, selected);
        });
        shown(list);
        Random random = new Random(3);
        int[] ids = {1000};
        for (int step = 0; step < 60; step++) {
            List<Item> before = atom.get();
            onWorker(() -> ObservableListTest.edit(atom, random, () -> new Item(ids[0]++, "new")));
            flow(list).scrollPixels(random.nextInt(400) - 150);
            int row = random.nextInt(before.size());
            list.getSelectionModel().clearAndSelect(row);
            assertThat(list.getItems()).isEqualTo(before);
            assertThat(selected.get()).containsExactly(before.get(row));
            nextEvent();
            settle(list);
            assertThat(list.getItems()).isEqualTo(atom.get());
            assertThat(list.getSelectionModel().getSelectedItems()).containsExactlyElementsOf(selected.get());
            int top = flow(list).getFirstVisibleCell().getIndex();
            IntStream.range(top, top + visibleRows(list))
                    .forEach(i -> assertThat(flow(list).getVisibleCell(i).getText())
                            .isEqualTo(atom.get().get(i).text()));
        }
    }

    @Test
    void aWorkerSelects() {
        Atom<Item> selected = atom(null);
        TableView<Item> table = new TableView<>();
        bindItems(table, atom, Item::id);
        bindSelection(table, selected);
        shown(table);
        onWorker(() -> {
            selected.set(new Item(-1, "new"));
            atom.add(7, new Item(-1, "new"));
        });
        nextEvent();
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(7);
    }
}
