package reatom.javafx.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.suspended;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;
import static reatom.javafx.ReatomFx.*;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeSortMode;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.Form;

class TreeTableTest extends TreeTestBase {
    private final TreeTableView<Folder> table = new TreeTableView<>();

    private TreeTableColumn<Folder, String> showEditable() {
        roots.set(List.of(folder(1, folder(2), folder(3)), folder(4)));
        TreeTableColumn<Folder, String> name = addEditableColumn(table, "Name", Folder::name);
        bindTree(table, roots, folder -> folder.children().get(), Folder::id);
        table.getTreeItem(0).setExpanded(true);
        shown(table);
        return name;
    }

    private TextField editor() {
        return (TextField) table.getScene().getFocusOwner();
    }

    @Test
    void cellsFollowTheirAtomsAndHeadersKeepEachLevelInOrder() {
        TreeTableColumn<Folder, String> name = showEditable();
        name.setSortType(TreeTableColumn.SortType.DESCENDING);
        table.getSortOrder().add(name);
        assertThat(onScreen(table)).containsExactly("f4", "f1", "f3", "f2");
        roots.get().get(0).children().get().get(0).name().set("z");
        assertThat(onScreen(table)).containsExactly("f4", "f1", "z", "f3");
        roots.get().get(0).children().get().get(0).name().set("a");
        table.setSortMode(TreeSortMode.ONLY_FIRST_LEVEL);
        table.sort();
        assertThat(onScreen(table)).containsExactly("f4", "f1", "a", "f3");
        assertThat(roots.get()).extracting(Folder::id).containsExactly(1, 4);
    }

    @Test
    void anEmptiedTreeCanBeSorted() {
        TreeTableColumn<Folder, String> name = showEditable();
        Atom<Set<Folder>> selected = atom(Set.of());
        bindMultipleSelection(table, selected);
        table.getSelectionModel().selectIndices(1, 3);
        roots.clear();
        table.getSortOrder().add(name);
        name.setSortType(TreeTableColumn.SortType.DESCENDING);
        settle(table);
        assertThat(selected.get()).isEmpty();
        roots.set(List.of(folder(1), folder(2)));
        assertThat(onScreen(table)).containsExactly("f2", "f1");
    }

    @Test
    void anEditStaysWithItsRowAndIsCommittedThere() {
        TreeTableColumn<Folder, String> name = showEditable();
        name.addEventHandler(
                TreeTableColumn.<Folder, String>editCommitEvent(),
                event -> log.add(
                        event.getRowValue().getValue() + " " + event.getOldValue() + " " + event.getNewValue()));
        table.edit(2, name);
        editor().setText("draft");
        roots.add(0, folder(9));
        roots.get().get(1).children().removeAt(0);
        roots.add(0, folder(8));
        settle(table);
        assertThat(table.getEditingCell().getRow()).isEqualTo(3);
        assertThat(roots.get().get(2).children().get().get(0).name().get()).isEqualTo("f3");
        editor().fireEvent(new ActionEvent());
        assertThat(onScreen(table)).containsExactly("f8", "f9", "f1", "draft", "f4");
        assertThat(log).containsExactly("f3 f3 draft");
    }

    @Test
    void aFailedSubmitOpensTheCellAtFault() {
        Field<String> name = field("").validate(required());
        Form<String, String> form = form(name).values(name).onSubmit(value -> value);
        roots.add(new Folder(1, name, folder(0).children()));
        addEditableColumn(table, "Name", Folder::name);
        bindTree(table, roots, folder -> folder.children().get(), Folder::id);
        shown(table);
        var unused = form.submit();
        settle(table);
        editor().setText("named");
        editor().fireEvent(new ActionEvent());
        assertThat(name.get()).isEqualTo("named");
    }

    @Test
    void theLoadingRowIsInTheTreeColumnAndCannotBeEdited() {
        CompletableFuture<List<Folder>> load = new CompletableFuture<>();
        TreeTableColumn<Folder, String> name = addEditableColumn(table, "Name", Folder::name);
        addCheckColumn(table, "Done", folder -> atom(true));
        bindTree(table, () -> suspended(load), folder -> List.of(), Folder::id, options -> options.loadingText("Wait"));
        shown(table);
        table.edit(0, name);
        assertThat(onScreen(table)).containsExactly("Wait");
        assertThat(table.lookupAll(".check-box")).isEmpty();
        load.complete(List.of(folder(1)));
        assertThat(onScreen(table)).containsExactly("f1");
    }

    @Test
    void columnsThatExistAlreadyAreBoundInEitherKindOfTable() {
        Atom<Boolean> done = atom(false);
        roots.add(folder(1));
        TableColumn<Folder, String> text = new TableColumn<>();
        TableColumn<Folder, String> edited = new TableColumn<>();
        TableColumn<Folder, Boolean> check = new TableColumn<>();
        TableColumn<Folder, Void> graphic = new TableColumn<>();
        TableView<Folder> flat = new TableView<>();
        flat.getColumns().addAll(List.of(text, edited, check, graphic));
        bindItems(flat, roots, Folder::id);
        shown(flat);
        bindColumn(text, folder -> folder.name().get());
        bindEditableColumn(edited, Folder::name);
        bindCheckColumn(check, folder -> done);
        bindGraphicColumn(graphic, row -> boundLabel(() -> row.get().name().get()));
        TreeTableColumn<Folder, String> treeText = new TreeTableColumn<>();
        TreeTableColumn<Folder, Boolean> treeCheck = new TreeTableColumn<>();
        TreeTableColumn<Folder, Void> treeGraphic = new TreeTableColumn<>();
        bindColumn(treeText, folder -> folder.name().get());
        bindCheckColumn(treeCheck, folder -> done);
        bindGraphicColumn(treeGraphic, row -> boundLabel(() -> row.get().name().get()));
        table.getColumns().addAll(List.of(treeText, treeCheck, treeGraphic));
        bindTree(table, roots, folder -> List.of(), Folder::id);
        shown(table);
        settle(flat);
        flat.edit(0, edited);
        TextField input = (TextField) flat.getScene().getFocusOwner();
        input.setText("new");
        input.fireEvent(new ActionEvent());
        for (Control control : List.of(flat, table)) {
            settle(control);
            IndexedCell<?> row = flow(control).getVisibleCell(0);
            assertThat(((Labeled) row.lookup(control == flat ? ".table-cell" : ".tree-table-cell")).getText())
                    .isEqualTo("new");
            assertThat(texts(row)).containsExactly("new");
            ((CheckBox) row.lookup(".check-box")).fire();
            log.add(done.get());
        }
        assertThat(log).containsExactly(true, false);
        assertThat(graphic.isSortable()).isFalse();
    }
}
