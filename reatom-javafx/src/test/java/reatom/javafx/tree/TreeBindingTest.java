package reatom.javafx.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.suspended;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.bindTree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class TreeBindingTest extends TreeTestBase {
    record File(String name, String text, List<File> children) {
        File(String name, String text, File... children) {
            this(name, text, List.of(children));
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private TreeView<Folder> tree() {
        TreeView<Folder> tree = new TreeView<>();
        bindTree(
                tree,
                roots,
                folder -> {
                    log.add(folder.id());
                    return folder.children().get();
                },
                Folder::id);
        shown(tree);
        return tree;
    }

    private static boolean hasArrow(TreeView<?> tree, int row) {
        settle(tree);
        Node arrow = ((TreeCell<?>) flow(tree).getVisibleCell(row)).getDisclosureNode();
        return arrow.isVisible() && arrow.getParent() != null;
    }

    @Test
    void anEndlessTreeIsReadAsFarAsItIsExpanded() {
        TreeView<String> tree = new TreeView<>();
        bindTree(
                tree,
                () -> List.of("r"),
                path -> {
                    log.add(path);
                    return List.of(path + "0", path + "1");
                },
                path -> path);
        shown(tree);
        tree.getTreeItem(0).setExpanded(true);
        tree.getTreeItem(2).setExpanded(true);
        assertThat(onScreen(tree)).containsExactly("r", "r0", "r1", "r10", "r11");
        assertThat(log).containsOnly("r", "r0", "r1", "r10", "r11");
        tree.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.MULTIPLY, false, false, false, false));
        assertThat(tree.getExpandedItemCount()).isBetween(1_000, 10_000);
    }

    @Test
    void ofManySiblingsOnlyThoseOnTheScreenAreRead() {
        roots.set(IntStream.range(0, 5_000)
                .mapToObj(id -> id % 2 == 0 ? folder(id) : folder(id, folder(-id)))
                .toList());
        TreeView<Folder> tree = tree();
        tree.scrollTo(4_000);
        assertThat(List.of(hasArrow(tree, 4_000), hasArrow(tree, 4_001))).containsExactly(false, true);
        assertThat(log).hasSizeLessThan(100);
        assertThat(roots.get().stream().filter(folder -> folder.children().isConnected()))
                .hasSizeLessThan(40);
        roots.get().get(4_000).children().add(folder(-4_000));
        roots.get().get(4_001).children().clear();
        assertThat(List.of(hasArrow(tree, 4_000), hasArrow(tree, 4_001))).containsExactly(true, false);
        log.clear();
        roots.add(0, folder(-1));
        assertThat(onScreen(tree)).startsWith("f4000");
        assertThat(log).hasSizeLessThan(30);
    }

    @Test
    void aCollapsedRowLetsGoOfWhatIsBelowIt() {
        Folder inner = folder(2, folder(3));
        roots.add(folder(1, inner));
        TreeView<Folder> tree = tree();
        tree.getTreeItem(0).setExpanded(true);
        tree.getTreeItem(1).setExpanded(true);
        tree.getTreeItem(0).setExpanded(false);
        settle(tree);
        assertThat(inner.children().isConnected()).isFalse();
        inner.children().add(folder(4));
        tree.getTreeItem(0).setExpanded(true);
        assertThat(onScreen(tree)).containsExactly("f1", "f2", "f3", "f4");
    }

    @Test
    void aRowThatWasNeverOnTheScreenKeepsItsExpansionAndItsCollapse() {
        List<Folder> all = IntStream.range(0, 1000)
                .mapToObj(id -> folder(id, folder(1000 + id)))
                .toList();
        roots.set(all);
        TreeView<Folder> tree = tree();
        for (boolean expanded : List.of(true, false)) {
            tree.getTreeItem(900).setExpanded(expanded);
            roots.clear();
            roots.set(all);
            assertThat(tree.getExpandedItemCount()).isEqualTo(expanded ? 1001 : 1000);
        }
    }

    @Test
    void expansionOutlastsAFilterAndAClosedWindow() {
        Folder outer = folder(1, folder(2, folder(3)));
        roots.add(outer);
        TreeView<Folder> tree = tree();
        tree.getTreeItem(0).setExpanded(true);
        tree.getTreeItem(1).setExpanded(true);
        roots.clear();
        Stage stage = (Stage) tree.getScene().getWindow();
        stage.hide();
        nextEvent();
        roots.add(outer);
        stage.show();
        assertThat(onScreen(tree)).containsExactly("f1", "f2", "f3");
    }

    @Test
    void immutableItemsKeepTheirRowsAndTheSelectionGetsTheNewValue() {
        Atom<List<File>> files =
                atom(List.of(new File("a", "a", new File("x", "a/x")), new File("b", "b", new File("x", "b/x"))));
        Atom<File> selected = atom(new File("x", "b/x"));
        TreeView<File> tree = new TreeView<>();
        bindTree(tree, files, File::children, File::name);
        bindSelection(tree, selected);
        shown(tree);
        tree.getTreeItem(0).setExpanded(true);
        settle(tree);
        assertThat(tree.getSelectionModel().isEmpty()).isTrue();
        tree.getTreeItem(2).setExpanded(true);
        settle(tree);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(3);
        files.set(List.of(
                new File("b", "B", new File("w", "b/w"), new File("x", "new")),
                files.get().get(0)));
        assertThat(onScreen(tree)).containsExactly("B", "b/w", "new", "a", "a/x");
        assertThat(selected.get()).isEqualTo(new File("x", "new"));
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(2);
    }

    @Test
    void anOlderValueOfAnItemSelectsTheRowWithItsKey() {
        Atom<File> selected = atom(new File("b", "older"));
        TreeView<File> tree = new TreeView<>();
        bindTree(tree, () -> List.of(new File("a", "a"), new File("b", "b")), File::children, File::name);
        bindSelection(tree, selected);
        shown(tree);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(1);
        assertThat(selected.get().text()).isEqualTo("older");
    }

    @Test
    void anItemThatMovesToAnotherParentStaysSelected() {
        Folder moved = folder(3);
        roots.set(List.of(folder(1, moved), folder(2, folder(4))));
        TreeView<Folder> tree = tree();
        tree.getTreeItem(1).setExpanded(true);
        tree.getTreeItem(0).setExpanded(true);
        Atom<Folder> selected = atom(moved);
        bindSelection(tree, selected);
        batch(() -> {
            roots.get().get(0).children().clear();
            roots.get().get(1).children().add(moved);
        });
        assertThat(selected.get()).isSameAs(moved);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(3);
    }

    @Test
    void aRowStandsInForChildrenThatLoadOrFail() {
        Map<String, CompletableFuture<List<String>>> loads = new HashMap<>();
        TreeView<String> tree = new TreeView<>();
        bindTree(
                tree,
                () -> List.of("a", "b"),
                path -> suspended(loads.computeIfAbsent(path, key -> new CompletableFuture<>())),
                path -> path,
                options -> options.leaf(path -> path.endsWith(".txt")));
        shown(tree);
        assertThat(loads).isEmpty();
        tree.getTreeItem(1).setExpanded(true);
        tree.getTreeItem(0).setExpanded(true);
        assertThat(onScreen(tree)).containsExactly("a", "Loading…", "b", "Loading…");
        loads.get("a").complete(List.of("a.txt"));
        loads.get("b").completeExceptionally(new IllegalStateException("No access"));
        assertThat(onScreen(tree)).containsExactly("a", "a.txt", "b", "No access");
        assertThat(takeError()).hasMessage("No access");
        assertThat(hasArrow(tree, 1)).isFalse();
    }

    @Test
    void twoSiblingsWithOneKeyAreAnErrorAndTheRowsStay() {
        roots.set(List.of(folder(1), folder(1)));
        assertThatThrownBy(this::tree).hasMessage("Two items of roots have the key 1");
        roots.removeAt(1);
        TreeView<Folder> tree = tree();
        roots.add(folder(1));
        assertThat(takeError()).hasMessage("Two items of roots have the key 1");
        assertThat(onScreen(tree)).containsExactly("f1");
        roots.replace(1, folder(2));
        assertThat(onScreen(tree)).containsExactly("f1", "f2");
    }

    @Test
    void anotherRootEndsTheBinding() {
        roots.add(folder(1));
        TreeView<Folder> tree = tree();
        tree.setRoot(new TreeItem<>(folder(2)));
        assertThat(roots.isConnected()).isFalse();
    }

    @Test
    void aTreeOfTheApplicationsOwnSelectsAnItemThatArrivesInAnyWay() {
        List<Consumer<TreeView<String>>> arrivals = List.of(
                tree -> tree.getRoot().getChildren().setAll(List.of(new TreeItem<>("x"), new TreeItem<>("y"))),
                tree -> tree.getRoot().getChildren().get(1).setValue("y"),
                tree -> tree.setRoot(branch("x", "y")));
        for (Consumer<TreeView<String>> arrival : arrivals) {
            TreeView<String> tree = new TreeView<>(branch("a", "b"));
            Atom<String> selected = atom("y");
            bindSelection(tree, selected);
            shown(tree);
            arrival.accept(tree);
            nextEvent();
            assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(2);
            assertThat(selected.get()).isEqualTo("y");
        }
    }

    private static TreeItem<String> branch(String... values) {
        TreeItem<String> root = new TreeItem<>("root");
        root.setExpanded(true);
        Stream.of(values).forEach(value -> root.getChildren().add(new TreeItem<>(value)));
        return root;
    }
}
