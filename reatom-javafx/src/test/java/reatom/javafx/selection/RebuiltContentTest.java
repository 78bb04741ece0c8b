package reatom.javafx.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.resource;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindMultipleSelection;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.resourceView;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.testing.Testing;
import reatom.javafx.collection.ListTestBase;

/** The view of a resource builds a new control for each argument. Its selection follows the rules of one that stays. */
class RebuiltContentTest extends ListTestBase {
    private final Atom<String> letters = atom("abc");
    private final Atom<String> selected = atom(null);
    private final VBox root = new VBox();

    private void show(Function<ReadOnlyAtom<List<String>>, Node> content) {
        root.getChildren()
                .add(resourceView(
                        resource(letters, text -> List.of(text.split("", -1)).subList(0, text.length())), content));
        stageOf(root).show();
        load("abc");
    }

    private void load(String text) {
        letters.set(text);
        Testing.settle();
        nextEvent();
    }

    private ListView<String> listOf(ReadOnlyAtom<List<String>> rows) {
        ListView<String> list = new ListView<>();
        bindItems(list, rows, row -> row);
        bindSelection(list, selected);
        return list;
    }

    @Test
    void anItemStaysSelectedExactlyAsLongAsEachResultHasIt() {
        Atom<Set<String>> marked = atom(Set.of());
        show(rows -> {
            TableView<String> table = new TableView<>();
            bindItems(table, rows, row -> row);
            bindMultipleSelection(table, marked);
            return new VBox(listOf(rows), table);
        });
        Random random = new Random(1);
        for (int step = 0; step < 12; step++) {
            int row = random.nextInt(3);
            ((ListView<?>) root.lookup(".list-view")).getSelectionModel().select(row);
            ((TableView<?>) root.lookup(".table-view")).getSelectionModel().selectIndices(0, row);
            nextEvent();
            String one = selected.get();
            Set<String> several = new HashSet<>(marked.get());
            int from = random.nextInt(4);
            load("abcdef".substring(from, from + 3));
            several.removeIf(item -> !letters.get().contains(item));
            assertThat(selected.get())
                    .as("step %d", step)
                    .isEqualTo(letters.get().contains(one) ? one : null);
            assertThat(marked.get()).as("step %d", step).isEqualTo(several);
        }
    }

    @Test
    void anItemThatNeverHadARowGoesOnWaitingForIt() {
        show(this::listOf);
        selected.set("z");
        load("def");
        assertThat(selected.get()).isEqualTo("z");
        load("xyz");
        assertThat(((ListView<?>) root.lookup(".list-view")).getSelectionModel().getSelectedIndex())
                .isEqualTo(2);
    }

    @Test
    void aRowInEitherOfTwoListsKeepsTheItem() {
        show(rows -> new VBox(listOf(rows.map(all -> all.subList(0, 1))), listOf(rows.map(all -> all.subList(1, 3)))));
        selected.set("c");
        load("cde");
        assertThat(selected.get()).isEqualTo("c");
        load("def");
        assertThat(selected.get()).isNull();
    }
}
