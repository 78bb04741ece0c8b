package reatom.javafx.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.javafx.ReatomFx.bindMultipleSelection;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.bindTree;
import static reatom.javafx.ReatomFx.toProperty;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.primitive.ListAtom;

/** Edits, expands, sorts and selects at random, and compares the rows and the selection with a plain model. */
class RandomTreeTest extends TreeTestBase {
    private static final Comparator<Folder> UNSORTED = Comparator.comparing(folder -> 0);

    private final Set<Folder> expanded = new HashSet<>();
    private Comparator<Folder> order = UNSORTED;
    private Random random = new Random();
    private int ids;

    private Folder grow(int depth) {
        return folder(
                ids++,
                IntStream.range(0, depth == 0 ? 0 : random.nextInt(4))
                        .mapToObj(i -> grow(depth - 1))
                        .toArray(Folder[]::new));
    }

    private List<Folder> rows(List<Folder> folders, boolean all) {
        return folders.stream()
                .sorted(order)
                .flatMap(folder -> Stream.concat(
                        Stream.of(folder),
                        all || expanded.contains(folder)
                                ? rows(folder.children().get(), all).stream()
                                : Stream.empty()))
                .toList();
    }

    private <T> T any(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }

    private void edit() {
        List<Folder> all = rows(roots.get(), true);
        ListAtom<Folder> list = all.isEmpty() || random.nextInt(4) == 0 ? roots : any(all).children();
        int size = list.get().size();
        switch (size == 0 ? 0 : random.nextInt(6)) {
            case 0, 1 -> list.add(random.nextInt(size + 1), grow(2));
            case 2 -> list.removeAt(random.nextInt(size));
            case 3 -> list.move(random.nextInt(size), random.nextInt(size));
            case 4 -> any(list.get()).name().set("n" + random.nextInt(100));
            default -> {
                List<Folder> shuffled = new ArrayList<>(list.get());
                Collections.shuffle(shuffled, random);
                list.set(shuffled);
            }
        }
    }

    private void play(TreeControl<Folder> tree, Supplier<Set<Folder>> atom, Runnable sort) {
        shown(tree.control);
        MultipleSelectionModel<TreeItem<Folder>> model = tree.selection();
        Set<Folder> selected = new HashSet<>();
        for (int step = 0; step < 150; step++) {
            int row = random.nextInt(Math.max(1, tree.size()));
            TreeItem<Folder> item = tree.itemAt(row);
            switch (item == null ? 9 : random.nextInt(9)) {
                case 0, 1 -> {
                    model.select(row);
                    if (model.getSelectionMode() == SelectionMode.SINGLE) {
                        selected.clear();
                    }
                    selected.add(item.getValue());
                }
                case 2, 3, 4 -> {
                    // Also a row that cannot be seen.
                    TreeItem<Folder> toggled = random.nextInt(4) > 0 || item.isLeaf() ? item : any(item.getChildren());
                    Folder lead = model.getSelectedItem() == null
                            ? null
                            : model.getSelectedItem().getValue();
                    toggled.setExpanded(expanded.add(toggled.getValue()) || !expanded.remove(toggled.getValue()));
                    if (lead != null && !rows(roots.get(), false).contains(lead)) {
                        selected.add(toggled.getValue());
                    }
                }
                case 5 -> sort.run();
                default ->
                    batch(() -> IntStream.rangeClosed(0, random.nextInt(3)).forEach(i -> edit()));
            }
            nextEvent();
            List<Folder> rows = rows(roots.get(), false);
            selected.retainAll(rows);
            assertThat(itemsOf(tree)).as("step " + step).isEqualTo(rows);
            assertThat(model.getSelectedItems().stream().map(TreeItem::getValue))
                    .as("step " + step)
                    .containsExactlyInAnyOrderElementsOf(selected);
            assertThat(atom.get()).as("step " + step).isEqualTo(selected);
        }
        tree.control.getScene().getWindow().hide();
        nextEvent();
        assertThat(roots.isConnected()).isFalse();
        assertThat(rows(roots.get(), true))
                .noneMatch(folder -> folder.children().isConnected());
    }

    private void start(int seed) {
        random = new Random(seed * 7919L);
        order = UNSORTED;
        roots.set(List.of(grow(3), grow(3), grow(3)));
    }

    @Test
    void aTreeEqualsItsModel() {
        for (int seed = 0; seed < 4; seed++) {
            start(seed);
            TreeView<Folder> tree = new TreeView<>();
            bindTree(tree, roots, folder -> folder.children().get(), Folder::id);
            Atom<Folder> one = atom(null);
            Atom<Set<Folder>> several = atom(Set.of());
            boolean single = seed % 2 == 0;
            var unused = single ? bindSelection(tree, one) : bindMultipleSelection(tree, several);
            play(TreeControl.of(tree), single ? () -> setOf(one.get()) : several, () -> {});
        }
    }

    @Test
    void soDoesATreeTableThatIsSorted() {
        for (int seed = 0; seed < 4; seed++) {
            start(seed);
            TreeTableView<Folder> table = new TreeTableView<>();
            TreeTableColumn<Folder, String> name = new TreeTableColumn<>("Name");
            name.setCellValueFactory(
                    cell -> toProperty(cell.getValue().getValue().name()));
            table.getColumns().add(name);
            bindTree(table, roots, folder -> folder.children().get(), Folder::id);
            Atom<Folder> one = atom(null);
            Atom<Set<Folder>> several = atom(Set.of());
            boolean single = seed % 2 == 0;
            var unused = single ? bindSelection(table, one) : bindMultipleSelection(table, several);
            play(TreeControl.of(table), single ? () -> setOf(one.get()) : several, () -> {
                int kind = random.nextInt(3);
                Comparator<Folder> byName =
                        Comparator.comparing(folder -> folder.name().get());
                order = kind == 0 ? UNSORTED : kind == 1 ? byName : byName.reversed();
                name.setSortType(kind == 1 ? TreeTableColumn.SortType.ASCENDING : TreeTableColumn.SortType.DESCENDING);
                table.getSortOrder().setAll(kind == 0 ? List.of() : List.of(name));
            });
        }
    }

    private static Set<Folder> setOf(Folder folder) {
        return folder == null ? Set.of() : Set.of(folder);
    }
}
