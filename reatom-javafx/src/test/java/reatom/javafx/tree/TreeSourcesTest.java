package reatom.javafx.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.suspended;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;
import static reatom.javafx.ReatomFx.*;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeSortMode;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;
import reatom.core.query.Query;

/** A sorted tree table with every source of children, and with its parts set up in any order. */
class TreeSourcesTest extends TreeTestBase {
    private final TreeTableView<Folder> table = new TreeTableView<>();
    private final Atom<Folder> selected = atom(null);

    private TreeTableColumn<Folder, String> descending() {
        TreeTableColumn<Folder, String> name = addEditableColumn(table, "Name", Folder::name);
        name.setSortType(TreeTableColumn.SortType.DESCENDING);
        table.getSortOrder().add(name);
        return name;
    }

    private void showFolders() {
        roots.set(List.of(folder(1, folder(2), folder(3)), folder(4)));
        bindTree(table, roots, folder -> folder.children().get(), Folder::id);
        bindSelection(table, selected);
        shown(table);
        List.copyOf(table.getRoot().getChildren()).forEach(row -> row.setExpanded(true));
    }

    @Test
    void groupsOfAQueryAreChildrenAndTheSelectionFollowsARowToItsNewGroup() {
        Atom<Integer> groupOfTen = atom(1);
        ListAtom<Folder> all = listAtom(List.of(folder(10), folder(11), folder(12)));
        ReadOnlyAtom<Map<Integer, Query<Folder>>> groups =
                query(all).groupBy(folder -> folder.id() == 10 ? groupOfTen.get() : folder.id() - 10);
        roots.set(List.of(folder(1), folder(2)));
        descending();
        bindTree(
                table,
                roots,
                folder -> groups.get().containsKey(folder.id())
                        ? groups.get().get(folder.id()).get()
                        : null,
                Folder::id);
        bindSelection(table, selected);
        shown(table);
        List.copyOf(table.getRoot().getChildren()).forEach(row -> row.setExpanded(true));
        selected.set(all.get().get(0));
        assertThat(onScreen(table)).containsExactly("f2", "f12", "f1", "f11", "f10");

        onWorker(() -> groupOfTen.set(2));
        assertThat(onScreen(table)).containsExactly("f2", "f12", "f10", "f1", "f11");
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(2);
        assertThat(selected.get().id()).isEqualTo(10);
    }

    @Test
    void aQueryMayBeMadeInTheChildrenFunction() {
        Atom<String> hidden = atom("f2");
        roots.set(List.of(folder(1, folder(2), folder(3))));
        descending();
        bindTree(
                table,
                roots,
                folder -> query(folder.children())
                        .filter(child -> !child.name().get().equals(hidden.get()))
                        .get(),
                Folder::id);
        shown(table);
        table.getTreeItem(0).setExpanded(true);
        assertThat(onScreen(table)).containsExactly("f1", "f3");
        hidden.set("f3");
        roots.get().get(0).children().add(folder(5));
        assertThat(onScreen(table)).containsExactly("f1", "f5", "f2");
    }

    @Test
    void immutableItemsThatMoveInASortedLevelKeepTheirRowsAndCostNoComparison() {
        record Score(int id, int points) {}
        Random random = new Random(2);
        ListAtom<Score> scores = listAtom(
                IntStream.range(0, 2_000).mapToObj(id -> new Score(id, id)).toList());
        TreeTableView<Score> ranking = new TreeTableView<>();
        ranking.getSortOrder().add(addColumn(ranking, "Points", Score::points));
        bindTree(ranking, scores, score -> null, score -> {
            log.add(score);
            return score.id();
        });
        shown(ranking);
        List<TreeItem<Score>> rows = List.copyOf(ranking.getRoot().getChildren());
        for (int step = 0; step < 20; step++) {
            log.clear();
            batch(() -> random.ints(5, 0, 2_000).forEach(id -> {
                Score next = new Score(id, random.nextInt(2_000));
                scores.removeAt(id);
                scores.add(id, next);
            }));
            assertThat(log).hasSizeLessThan(100);
            assertThat(ranking.getRoot().getChildren())
                    .isEqualTo(scores.get().stream()
                            .sorted(Comparator.comparing(Score::points))
                            .map(score -> rows.get(score.id()))
                            .toList());
            assertThat(rows.stream().map(TreeItem::getValue).toList()).isEqualTo(scores.get());
        }
    }

    @Test
    void existingListsAreChildren() {
        ObservableList<Folder> children = FXCollections.observableArrayList(folder(2));
        roots.add(folder(1));
        descending();
        bindTree(table, roots, folder -> folder.id() == 1 ? watch(children) : null, Folder::id);
        shown(table);
        table.getTreeItem(0).setExpanded(true);
        children.add(folder(3));
        assertThat(onScreen(table)).containsExactly("f1", "f3", "f2");
    }

    @Test
    void childrenThatLoadAreSortedAndTheirLoadingRowIsNoSelection() {
        CompletableFuture<List<Folder>> load = new CompletableFuture<>();
        roots.add(folder(1));
        descending();
        bindTree(table, roots, folder -> folder.id() == 1 ? suspended(load) : null, Folder::id);
        bindSelection(table, selected);
        shown(table);
        table.getTreeItem(0).setExpanded(true);
        table.getSelectionModel().select(1);
        assertThat(onScreen(table)).containsExactly("f1", "Loading…");
        assertThat(selected.get()).isNull();
        load.complete(List.of(folder(2), folder(3)));
        assertThat(onScreen(table)).containsExactly("f1", "f3", "f2");
        assertThat(selected.get()).isNull();
    }

    @Test
    void anEndlessTreeCanBeSortedAndSearchedForAnAbsentItem() {
        roots.add(folder(0));
        descending();
        bindTree(table, roots, folder -> List.of(folder(0), folder(1)), Folder::id);
        bindSelection(table, selected);
        shown(table);
        table.getTreeItem(0).setExpanded(true);
        table.getTreeItem(1).setExpanded(true);
        selected.set(folder(7));
        assertThat(onScreen(table)).containsExactly("f0", "f1", "f1", "f0", "f0");
        assertThat(table.getSelectionModel().isEmpty()).isTrue();
    }

    @Test
    void aSortedColumnMayBeBoundLastOrAgain() {
        TreeTableColumn<Folder, Integer> column = new TreeTableColumn<>();
        table.getColumns().add(column);
        showFolders();
        table.getSortOrder().add(column);
        bindColumn(column, folder -> -folder.id());
        assertThat(onScreen(table)).containsExactly("-4", "-1", "-3", "-2");
        bindColumn(column, Folder::id);
        assertThat(onScreen(table)).containsExactly("1", "2", "3", "4");
    }

    @Test
    void soMayThatOfATable() {
        TableView<Folder> flat = new TableView<>();
        TableColumn<Folder, String> column = new TableColumn<>();
        flat.getColumns().add(column);
        flat.getSortOrder().add(column);
        roots.set(List.of(folder(2), folder(1)));
        bindItems(flat, roots, Folder::id);
        shown(flat);
        bindColumn(column, folder -> folder.name().get());
        assertThat(flat.getItems()).extracting(Folder::id).containsExactly(1, 2);
        roots.get().get(1).name().set("z");
        assertThat(flat.getItems()).extracting(Folder::id).containsExactly(2, 1);
    }

    @Test
    void theComparatorTheModeAndTheRemovalOfAColumnCountAtOnce() {
        addColumn(table, "Id", Folder::id);
        TreeTableColumn<Folder, String> name = descending();
        showFolders();
        name.setComparator(Comparator.reverseOrder());
        assertThat(onScreen(table)).containsExactly("1", "2", "3", "4");
        name.setComparator(Comparator.naturalOrder());
        table.setSortMode(TreeSortMode.ONLY_FIRST_LEVEL);
        assertThat(onScreen(table)).containsExactly("4", "1", "2", "3");
        table.getColumns().remove(name);
        assertThat(onScreen(table)).containsExactly("1", "2", "3", "4");
    }

    @Test
    void aSecondBindingKeepsTheSortOrder() {
        descending();
        showFolders();
        bindTree(table, () -> List.of(folder(5), folder(6)), folder -> null, Folder::id);
        assertThat(onScreen(table)).containsExactly("f6", "f5");
        assertThat(roots.isConnected()).isFalse();
    }

    @Test
    void aSelectedCellKeepsItsRowAndColumnThroughASort() {
        addColumn(table, "Id", Folder::id);
        TreeTableColumn<Folder, String> name = descending();
        table.getSelectionModel().setCellSelectionEnabled(true);
        showFolders();
        table.getSelectionModel().select(2, name);
        name.setSortType(TreeTableColumn.SortType.ASCENDING);
        settle(table);
        assertThat(selected.get().id()).isEqualTo(3);
        assertThat(table.getSelectionModel().getSelectedCells()).hasSize(1);
        assertThat(table.getSelectionModel().isSelected(2, name)).isTrue();
        roots.add(0, folder(0));
        settle(table);
        assertThat(table.getSelectionModel().isSelected(3, name)).isTrue();
    }

    @Test
    void anEditNeverReachesAnotherRowWhenABranchOpensOrCloses() {
        TreeTableColumn<Folder, String> name = addEditableColumn(table, "Name", Folder::name);
        showFolders();
        roots.addAll(List.of(folder(5), folder(6)));
        settle(table);
        table.edit(3, name);
        ((TextField) table.getScene().getFocusOwner()).setText("draft");
        table.getTreeItem(0).setExpanded(false);
        settle(table);
        table.requestFocus();
        assertThat(onScreen(table)).containsExactly("f1", "draft", "f5", "f6");

        table.getTreeItem(0).setExpanded(true);
        settle(table);
        table.edit(1, name);
        ((TextField) table.getScene().getFocusOwner()).setText("nested");
        table.getTreeItem(0).setExpanded(false);
        settle(table);
        table.requestFocus();
        table.getTreeItem(0).setExpanded(true);
        assertThat(onScreen(table)).containsExactly("f1", "nested", "f3", "draft", "f5", "f6");
    }

    @Test
    void anAwaitedItemIsSelectedWhenItsSiblingsAreReplaced() {
        TreeView<Folder> tree = new TreeView<>();
        roots.add(folder(1, folder(2), folder(3)));
        bindTree(tree, roots, folder -> folder.children().get(), Folder::id);
        bindSelection(tree, selected);
        shown(tree);
        tree.getTreeItem(0).setExpanded(true);
        selected.set(folder(8));
        roots.get().get(0).children().set(List.of(folder(7), folder(8)));
        settle(tree);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(2);

        batch(() -> {
            selected.set(folder(5));
            roots.get().get(0).children().set(List.of(folder(5), folder(6)));
        });
        settle(tree);
        assertThat(tree.getSelectionModel().getSelectedIndex()).isEqualTo(1);
    }

    @Test
    void hundredsOfSelectedRowsSurviveASort() {
        TreeTableColumn<Folder, String> name = descending();
        roots.add(folder(0, IntStream.range(1, 1_000).mapToObj(id -> folder(id)).toArray(Folder[]::new)));
        bindTree(table, roots, folder -> folder.children().get(), Folder::id);
        Atom<Set<Folder>> marked = atom(Set.of());
        bindMultipleSelection(table, marked);
        shown(table);
        table.getTreeItem(0).setExpanded(true);
        table.getSelectionModel().selectRange(1, 600);
        Set<Folder> before = marked.get();
        name.setSortType(TreeTableColumn.SortType.ASCENDING);
        settle(table);
        assertThat(marked.get()).hasSize(599).isEqualTo(before);
        assertThat(table.getSelectionModel().getSelectedItems())
                .hasSize(599)
                .allMatch(row -> before.contains(row.getValue()));
    }
}
