package reatom.javafx.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

/** Shift extends a selection from the row where it began, wherever that row has gone since. */
class RangeStartTest extends TreeTestBase {
    private final Atom<Set<Folder>> marked = atom(Set.of());

    private static void press(Control control, KeyCode key, boolean shift) {
        control.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, false, false, false));
        nextEvent();
    }

    private void play(Control control) {
        Random random = new Random(3);
        roots.set(IntStream.range(0, 10).mapToObj(id -> folder(id)).toList());
        shown(control);
        for (int step = 0; step < 12; step++) {
            press(control, KeyCode.HOME, false);
            int start = 1 + random.nextInt(5);
            IntStream.range(0, start).forEach(i -> press(control, KeyCode.DOWN, false));
            press(control, KeyCode.DOWN, true);
            Folder first = roots.get().get(start);
            switch (step % 3) {
                case 0 -> roots.add(0, folder(100 + step));
                case 1 -> roots.move(start, start + 3);
                default -> {
                    List<Folder> shuffled = new ArrayList<>(roots.get());
                    Collections.shuffle(shuffled, random);
                    roots.set(shuffled);
                }
            }
            settle(control);
            press(control, KeyCode.END, true);
            assertThat(marked.get())
                    .as("step " + step)
                    .containsExactlyInAnyOrderElementsOf(roots.get()
                            .subList(roots.get().indexOf(first), roots.get().size()));
        }
    }

    @Test
    void inAList() {
        ListView<Folder> list = new ListView<>();
        bindItems(list, roots, Folder::id);
        bindMultipleSelection(list, marked);
        play(list);
    }

    @Test
    void inATable() {
        TableView<Folder> table = new TableView<>();
        addColumn(table, "Id", Folder::id);
        bindItems(table, roots, Folder::id);
        bindMultipleSelection(table, marked);
        play(table);
    }

    @Test
    void inATree() {
        TreeView<Folder> tree = new TreeView<>();
        bindTree(tree, roots, folder -> null, Folder::id);
        bindMultipleSelection(tree, marked);
        play(tree);
    }

    @Test
    void inATreeTable() {
        TreeTableView<Folder> table = new TreeTableView<>();
        addColumn(table, "Id", Folder::id);
        bindTree(table, roots, folder -> null, Folder::id);
        bindMultipleSelection(table, marked);
        play(table);
    }
}
