package reatom.javafx.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reatom.core.Atom;
import reatom.core.async.Resource;
import reatom.core.primitive.ListAtom;

/** A row that moves to another parent keeps its selection and its expansion, and a row that has left is let go of. */
class TreeMovesTest extends TreeTestBase {
    private final Folder leaf = folder(4);
    private final Folder inner = folder(3, leaf);
    private final Folder mover = folder(2, inner);
    private final Folder from = folder(1, mover);
    private final Folder to = folder(5, folder(6));
    private final Atom<Folder> selected = atom(null);

    private TreeControl<Folder> show(boolean table) {
        TreeControl<Folder> tree;
        if (table) {
            TreeTableView<Folder> view = new TreeTableView<>();
            addColumn(view, "Name", Folder::toString);
            bindTree(view, roots, folder -> folder.children().get(), Folder::id);
            bindSelection(view, selected);
            tree = TreeControl.of(view);
        } else {
            TreeView<Folder> view = new TreeView<>();
            bindTree(view, roots, folder -> folder.children().get(), Folder::id);
            bindSelection(view, selected);
            tree = TreeControl.of(view);
        }
        shown(tree.control);
        return tree;
    }

    private static void expand(TreeControl<Folder> tree, Folder... folders) {
        for (Folder folder : folders) {
            tree.itemAt(itemsOf(tree).indexOf(folder)).setExpanded(true);
        }
        settle(tree.control);
    }

    @ParameterizedTest
    @CsvSource({"collapsed", "expanded", "new"})
    void aMovedBranchKeepsItsSelectionAndExpansion(String target) {
        for (int kind = 0; kind < 16; kind++) {
            boolean copied = (kind & 1) > 0 && !target.equals("new");
            boolean nested = (kind & 2) > 0;
            from.children().set(List.of(mover));
            to.children().set(List.of(folder(6)));
            roots.set(target.equals("new") ? List.of(from) : (kind & 4) > 0 ? List.of(from, to) : List.of(to, from));
            TreeControl<Folder> tree = show((kind & 8) > 0);
            expand(tree, from, mover, inner);
            if (target.equals("expanded")) {
                expand(tree, to);
            }
            selected.set(nested ? leaf : mover);
            Folder arriving = copied ? new Folder(2, atom("copy"), mover.children()) : mover;
            batch(() -> {
                from.children().removeAt(0);
                to.children().add(0, arriving);
                if (target.equals("new")) {
                    roots.add(to);
                }
            });
            settle(tree.control);

            Folder wanted = nested ? leaf : arriving;
            assertThat(selected.get()).as("kind " + kind).isSameAs(wanted);
            assertThat(tree.hasSelection()).isEqualTo(target.equals("expanded"));
            expand(tree, to);
            assertThat(itemsOf(tree)).as("kind " + kind).containsSequence(to, arriving, inner, leaf);
            assertThat(tree.selection().getSelectedItem().getValue()).isSameAs(wanted);
            tree.control.getScene().getWindow().hide();
            nextEvent();
        }
    }

    @Test
    void aBranchThatMovesWhereNothingIsReadStillArrivesOpen() {
        Folder deep = to.children().get().get(0);
        roots.set(List.of(from, to));
        TreeControl<Folder> tree = show(false);
        expand(tree, from, mover, inner);
        batch(() -> {
            from.children().removeAt(0);
            deep.children().add(mover);
        });
        expand(tree, to, deep);
        assertThat(itemsOf(tree)).containsExactly(from, to, deep, mover, inner, leaf);
    }

    private void moveWhereNothingIsRead(TreeControl<Folder> tree, Folder chosen) {
        expand(tree, from, mover, inner);
        selected.set(chosen);
        batch(() -> {
            from.children().removeAt(0);
            to.children().get().get(0).children().add(mover);
        });
        settle(tree.control);
    }

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void aRowThatMovesWhereNothingIsReadIsSelectedWhenItShows(boolean table, boolean nested) {
        roots.set(List.of(from, to));
        TreeControl<Folder> tree = show(table);
        Folder chosen = nested ? leaf : mover;
        moveWhereNothingIsRead(tree, chosen);
        expand(tree, to);
        assertThat(selected.get()).isNull();
        expand(tree, to.children().get().get(0));
        assertThat(selected.get()).isSameAs(chosen);
        assertThat(tree.selection().getSelectedItem().getValue()).isSameAs(chosen);
    }

    @Test
    void aNewerChoiceEndsTheWaitForAMovedRow() {
        roots.set(List.of(from, to));
        TreeControl<Folder> tree = show(false);
        moveWhereNothingIsRead(tree, mover);
        tree.selection().select(0);
        tree.selection().clearSelection();
        expand(tree, to, to.children().get().get(0));
        assertThat(selected.get()).isNull();
    }

    @Test
    void aRowThatMovesUnderAParentWithTheLeafOptionRejoinsTheOtherSelectedRows() {
        roots.set(List.of(from, to));
        TreeView<Folder> view = new TreeView<>();
        bindTree(
                view,
                roots,
                folder -> log.add(folder) ? folder.children().get() : null,
                Folder::id,
                options -> options.leaf(folder -> false));
        Atom<Set<Folder>> marked = atom(Set.of(from, mover));
        bindMultipleSelection(view, marked);
        shown(view);
        TreeControl<Folder> tree = TreeControl.of(view);
        expand(tree, from);
        batch(() -> {
            from.children().removeAt(0);
            to.children().add(mover);
        });
        settle(view);
        assertThat(log).doesNotContain(to);
        expand(tree, to);
        assertThat(marked.get()).containsExactlyInAnyOrder(from, mover);
        assertThat(view.getSelectionModel().getSelectedIndices()).containsExactly(0, 3);
    }

    @Test
    void aRowThatMovesAmongChildrenThatLoadIsSelectedWhenTheyCome() {
        CompletableFuture<List<Folder>> answer = new CompletableFuture<>();
        Resource<Void, List<Folder>> listing = stageResource(() -> answer);
        roots.set(List.of(mover, to));
        TreeView<Folder> view = new TreeView<>();
        bindTree(view, roots, folder -> suspended(listing), Folder::id, options -> options.leaf(f -> !f.equals(to)));
        bindSelection(view, selected);
        shown(view);
        selected.set(mover);
        roots.removeAt(0);
        expand(TreeControl.of(view), to);
        answer.complete(List.of(mover));
        settle(view);
        assertThat(selected.get()).isSameAs(mover);
        assertThat(view.getSelectionModel().getSelectedIndex()).isOne();
    }

    @Test
    void aRowThatComesBackToItsOldPlaceStaysDeselected() {
        roots.set(List.of(from, to));
        TreeControl<Folder> tree = show(false);
        expand(tree, from, mover, inner);
        selected.set(leaf);
        roots.set(List.of(to));
        roots.set(List.of(from, to));
        expand(tree, to);
        assertThat(itemsOf(tree)).contains(leaf);
        assertThat(selected.get()).isNull();
    }

    @Test
    void theSameTextInAnUnreadBranchIsNotTheRemovedRow() {
        ListAtom<String> top = listAtom(List.of("notes", "a"));
        TreeView<String> view = new TreeView<>();
        bindTree(view, top, name -> List.of(name.equals("a") ? "b" : "notes"), name -> name);
        Atom<String> chosen = atom("notes");
        bindSelection(view, chosen);
        shown(view);
        top.removeAt(0);
        view.getTreeItem(0).setExpanded(true);
        view.getTreeItem(1).setExpanded(true);
        assertThat(onScreen(view)).containsExactly("a", "b", "notes");
        assertThat(chosen.get()).isNull();
    }

    @Test
    void aRowOfAnotherBranchIsNoMovedRowJustBecauseOfItsKey() {
        to.children().add(folder(2));
        roots.set(List.of(from, to));
        TreeControl<Folder> tree = show(false);
        expand(tree, from, mover);
        selected.set(mover);
        roots.set(List.of(to, folder(7, folder(2, folder(8)))));
        expand(tree, roots.get().get(1));
        assertThat(selected.get()).isNull();
        assertThat(itemsOf(tree)).extracting(Folder::id).containsExactly(5, 7, 2);
    }

    @Test
    void anExpandedRowThatIsItsOwnKeyIsRememberedButNotKept() {
        TreeView<Folder> view = new TreeView<>();
        roots.set(List.of(to, folder(7, folder(8, folder(9)))));
        bindTree(
                view,
                () -> List.copyOf(roots.get()),
                folder -> folder.children().get(),
                folder -> folder);
        TreeControl<Folder> tree = TreeControl.of(view);
        shown(view);
        view.getTreeItem(1).setExpanded(true);
        view.getTreeItem(2).setExpanded(true);
        expand(tree, to);
        WeakReference<Folder> nested =
                new WeakReference<>(roots.get().get(1).children().get().get(0));
        roots.set(List.of());
        roots.set(List.of(to));
        assertThat(onScreen(view)).containsExactly("f5", "f6");
        assertCollected(nested);
    }

    @Test
    void onlyTheNewestKeysAreRemembered() {
        ExpandedKeys keys = new ExpandedKeys();
        IntStream.rangeClosed(0, 10_000).forEach(key -> keys.remember(this, key, "item", true, null));
        assertThat(keys.take(this, 0, null)).isNull();
        assertThat(keys.take(this, 1, null).open()).isTrue();
    }

    @Test
    void aDeepBranchComesBackOpenAndReadsEachLevelOnce() {
        ListAtom<Integer> top = listAtom(List.of(0));
        TreeView<Integer> view = new TreeView<>();
        bindTree(view, top, level -> log.add(level) && level < 400 ? List.of(level + 1) : null, level -> level);
        shown(view);
        for (TreeItem<Integer> row = view.getTreeItem(0);
                !row.isLeaf();
                row = row.getChildren().get(0)) {
            row.setExpanded(true);
        }
        top.removeAt(0);
        log.clear();
        top.add(0);
        assertThat(view.getExpandedItemCount()).isEqualTo(401);
        assertThat(log).doesNotHaveDuplicates();
    }
}
