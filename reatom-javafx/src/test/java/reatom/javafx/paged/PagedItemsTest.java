package reatom.javafx.paged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.pagedResource;
import static reatom.javafx.ReatomFx.addCheckColumn;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.addGraphicColumn;
import static reatom.javafx.ReatomFx.bindCells;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindMultipleSelection;
import static reatom.javafx.ReatomFx.bindSelection;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class PagedItemsTest extends PagedTestBase {
    static final String LOADING = "Loading\u2026";

    final Atom<Row> selected = atom(null);

    @Test
    void loadsOnlyWhatIsOnTheScreenAndSaysSoMeanwhile() {
        makeTable();
        Label nothing = new Label("Nothing");
        table.setPlaceholder(nothing);
        show(table);
        assertThat(texts(table.getPlaceholder())).containsExactly(LOADING);
        load();
        assertThat(table.getPlaceholder()).isSameAs(nothing);
        assertThat(table.getItems()).hasSize(10_000);
        assertThat(screen()).startsWith("row 0", "row 1");

        table.scrollTo(7020);
        table.getItems().forEach(row -> {});
        pass(0);
        assertThat(screen()).containsOnly(LOADING);
        assertThat(onScreen())
                .allMatch(row -> row.getPseudoClassStates().contains(PseudoClass.getPseudoClass("loading")));
        load();
        assertThat(screen()).startsWith("row 7020");
        assertThat(onScreen())
                .noneMatch(row -> row.getPseudoClassStates().contains(PseudoClass.getPseudoClass("loading")));
        assertThat(requested).containsExactlyInAnyOrder(0, 6900, 7000);
    }

    @Test
    void noFunctionOfAnyKindOfColumnSeesARowThatHasNotCome() {
        makeTable();
        table.setEditable(true);
        addEditableColumn(table, "Edit", row -> atom("edit " + row.id()));
        addCheckColumn(table, "Check", row -> atom(row.id() > 0));
        addGraphicColumn(
                table, "Node", row -> boundLabel(() -> "node " + row.get().id()));
        TableColumn<Row, String> stock = new TableColumn<>("Stock");
        table.getColumns().add(stock);
        stock.setCellValueFactory(
                cell -> new SimpleStringProperty("stock " + cell.getValue().id()));
        show(table);
        load();
        table.scrollTo(5000);
        pass(0);
        table.edit(5001, table.getColumns().get(1));
        assertThat(screen()).containsOnly(LOADING);
        assertThat(table.lookup(".text-field")).isNull();
        load();
        assertThat(screen()).contains("row 5000|edit 5000|stock 5000|node 5000");
    }

    @Test
    void aListWorksWithItsOwnCellsAndWithOurs() {
        ListView<Row> list = new ListView<>();
        bindItems(list, paged, Row::id);
        show(list);
        load();
        list.scrollTo(5000);
        pass(0);
        assertThat(screen()).containsOnly(LOADING);
        bindCells(list, row -> {
            Label tall = boundLabel(() -> row.get().text());
            tall.setMinHeight(70);
            return tall;
        });
        pass(0);
        assertThat(screen()).containsOnly(LOADING);
        load();
        assertThat(screen()).contains("row 5000");
    }

    @Test
    void aFailedPageShowsItsErrorAndIsTriedAgainByMouseOrKey() {
        showLoadedTable();
        failing.add(5000);
        table.scrollTo(5020);
        load();
        assertThat(screen()).containsOnly("The disk is full");
        requested.clear();
        table.getSelectionModel().select(5021);
        table.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        load();
        failing.clear();
        ((Hyperlink) onScreen().get(0).lookup(".hyperlink")).fire();
        load();
        assertThat(requested).containsExactly(5000, 5000);
        assertThat(screen()).startsWith("row 5020");
    }

    @Test
    void aFailedCountTakesThePlaceOfTheOldRows() {
        showLoadedTable();
        failing.add(-1);
        divisor.set(2);
        load();
        assertThat(table.getItems()).isEmpty();
        assertThat(texts(table.getPlaceholder())).contains("The disk is full");
        failing.clear();
        ((Button) table.getPlaceholder().lookup(".button")).fire();
        load();
        assertThat(screen()).startsWith("row 0", "row 2");
        assertThat(table.getPlaceholder()).isNull();
    }

    @Test
    void onlyAFailureThatTheTableDoesNotShowIsLogged() {
        Logger logger = Logger.getLogger("reatom");
        List<String> warnings = new CopyOnWriteArrayList<>();
        logger.setFilter(warning -> !warnings.add(warning.getMessage()));
        try {
            failing.addAll(List.of(-1, 5000));
            showLoadedTable();
            failing.remove(-1);
            refresh();
            table.scrollTo(5020);
            load();
            pass(60_000);
            assertThat(warnings).isEmpty();
            failing.clear();
            refresh();
            failing.add(-1);
            refresh();
            pass(60_000);
            assertThat(warnings).singleElement().asString().contains("rows", "The disk is full");
        } finally {
            logger.setFilter(null);
        }
    }

    @Test
    void aRefreshKeepsThePlaceTheSelectionAndTheFocusWithTheirRecords() {
        showLoadedTable();
        bindSelection(table, selected);
        table.scrollTo(5000);
        load();
        table.getSelectionModel().select(5003);
        table.getFocusModel().focus(5005);
        selected.onChange((is, was) -> log.add(is.text()));
        insertOnTop(-1);
        prefix = "new ";
        paged.retry();
        pass(5);
        assertThat(screen()).startsWith("row 5000");
        load();
        assertThat(screen()).startsWith("new 5000");
        assertThat(log).containsExactly("new 5003");
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(5004);
        assertThat(table.getFocusModel().getFocusedItem().id()).isEqualTo(5005);
    }

    @Test
    void aSelectionOutlastsScrollingButNotItsRecord() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().select(3);
        table.getSelectionModel().selectedItemProperty().addListener((property, was, is) -> log.add(is));
        for (int top = 300; top < 4500; top += 300) {
            table.scrollTo(top);
            load();
        }
        refresh();
        assertThat(log).isEmpty();
        assertThat(selected.get().id()).isEqualTo(3);
        delete(id -> id == 3);
        refresh();
        assertThat(selected.get()).isNull();
        assertThat(table.getSelectionModel().isEmpty()).isTrue();
    }

    @Test
    void aSortKeepsARecordThatIsOutOfReachButAFilterDoesNot() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().select(3);
        table.scrollTo(500);
        load();
        sort.set(DESCENDING);
        load();
        assertThat(screen()).startsWith("row 9999");
        assertThat(selected.get().id()).isEqualTo(3);
        assertThat(table.getSelectionModel().isEmpty()).isTrue();
        table.scrollTo(9999);
        load();
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(9996);
        sort.set(List.of());
        load();
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(3);

        sort.set(DESCENDING);
        load();
        divisor.set(2);
        load();
        assertThat(selected.get()).isNull();
    }

    @Test
    void aRowThatWasSelectedWhileLoadingJoinsTheSelectionWhenItComes() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().select(3);
        table.getSelectionModel().select(9999);
        pass(0);
        assertThat(selected.get()).isNull();
        load();
        assertThat(selected.get().id()).isEqualTo(9999);
        assertThat(table.getSelectionModel().getSelectedItem()).isEqualTo(selected.get());
    }

    @Test
    void selectAllAndARangeTakeOnlyTheRowsThatHaveComeOrAreOnTheScreen() {
        showLoadedTable();
        Atom<Set<Row>> chosen = atom(Set.of());
        bindMultipleSelection(table, chosen);
        table.getSelectionModel().selectAll();
        load();
        assertThat(chosen.get()).hasSize(100);
        assertThat(table.getSelectionModel().getSelectedItems()).containsExactlyInAnyOrderElementsOf(chosen.get());
        assertThat(requested).containsExactly(0);

        table.getSelectionModel().clearSelection();
        table.getSelectionModel().selectRange(9000, 10_000);
        table.scrollTo(9999);
        load();
        assertThat(chosen.get()).map(Row::text).containsExactlyInAnyOrderElementsOf(screen());
    }

    @Test
    void theKeysAndClicksOfALongRangeNeverSelectAllOfIt() {
        showLoadedTable();
        Atom<Set<Row>> chosen = atom(Set.of());
        bindMultipleSelection(table, chosen);
        List<Integer> indices = table.getSelectionModel().getSelectedIndices();
        table.getSelectionModel()
                .getSelectedIndices()
                .subscribe(() -> assertThat(indices).hasSizeLessThan(500));
        table.getSelectionModel().clearAndSelect(95);

        press(KeyCode.END, true);
        load();
        assertThat(chosen.get()).map(Row::id).contains(95, 99, 9999).doesNotContain(94, 9900);
        press(KeyCode.UP, true);
        load();
        assertThat(chosen.get()).map(Row::id).contains(95, 9900, 9998).doesNotContain(94, 9999);

        table.scrollTo(5020);
        load();
        IndexedCell<?> row = onScreen().get(3);
        row.lookup(".table-cell")
                .fireEvent(new MouseEvent(
                        MouseEvent.MOUSE_PRESSED,
                        0,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        true,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null));
        load();
        assertThat(chosen.get()).map(Row::id).contains(95, 4900, 5023).doesNotContain(94, 5024, 9998);
        assertThat(table.getFocusModel().getFocusedIndex()).isEqualTo(5023);

        requested.clear();
        press(KeyCode.A, false);
        load();
        assertThat(chosen.get()).hasSize(400);
        assertThat(requested).isEmpty();
    }

    /** Presses a key with Shift, or else with the platform's shortcut key. */
    private void press(KeyCode key, boolean shift) {
        table.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, shift, !shift, false, !shift));
    }

    @Test
    void aRefreshWhileHiddenSettlesTheSelectionOnceTheTableIsBack() {
        showLoadedTable();
        Atom<Set<Row>> chosen = atom(Set.of());
        bindMultipleSelection(table, chosen);
        paged.count().subscribe(count -> {});
        table.scrollTo(5095);
        load();
        table.getSelectionModel().selectIndices(5098, 5099);
        table.scrollTo(0);
        load();
        VBox root = (VBox) stage.getScene().getRoot();
        root.getChildren().clear();
        pass(0);
        insertOnTop(-1);
        insertOnTop(-2);
        delete(id -> id == 5098);
        refresh();
        root.getChildren().add(table);
        load();
        load();
        assertThat(chosen.get()).map(Row::id).containsExactly(5099);
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(5100);
    }

    @Test
    void aRefreshWaitsForADialogThatASelectionHasOpened() {
        showLoadedTable();
        bindSelection(table, selected);
        selected.onChange((is, was) -> {
            insertOnTop(-1);
            Object dialog = new Object();
            Platform.runLater(() -> {
                refresh();
                Platform.exitNestedEventLoop(dialog, null);
            });
            Platform.enterNestedEventLoop(dialog);
        });
        table.getSelectionModel().clearAndSelect(3);
        load();
        assertThat(selected.get().id()).isEqualTo(3);
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(4);
    }

    @Test
    void anOpenEditorStaysWithItsRecord() {
        Map<Integer, Atom<String>> notes = new HashMap<>();
        makeTable();
        table.setEditable(true);
        TableColumn<Row, String> note =
                addEditableColumn(table, "Note", row -> notes.computeIfAbsent(row.id(), id -> atom("")));
        show(table);
        load();
        table.edit(3, note);
        ((TextField) table.lookup(".text-field")).setText("typed");
        insertOnTop(-1);
        refresh();
        assertThat(table.getEditingCell().getRow()).isEqualTo(4);
        assertThat(((TextField) table.lookup(".text-field")).getText()).isEqualTo("typed");
        sort.set(DESCENDING);
        load();
        assertThat(table.getEditingCell()).isNull();
        assertThat(notes.keySet())
                .filteredOn(id -> notes.get(id).get().equals("typed"))
                .containsExactly(3);
    }

    @Test
    void aKeyThatComesTwiceBreaksNothing() {
        showLoadedTable();
        bindSelection(table, selected);
        table.getSelectionModel().select(99);
        insertOnTop(-1);
        table.scrollTo(95);
        load();
        assertThat(screen()).containsSequence("row 99", "row 99", "row 100");
        assertThat(table.getSelectionModel().getSelectedIndices()).containsExactly(99);
        refresh();
        assertThat(screen()).containsSequence("row 98", "row 99", "row 100");
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(100);
    }

    @Test
    void aTableWithNoCountGrowsAndStaysInItsPlace() {
        delete(id -> id >= 250);
        paged = pagedResource(this::filter, this::page);
        showLoadedTable();
        assertThat(table.getItems()).hasSize(101);
        table.scrollTo(100);
        pass(0);
        assertThat(screen()).endsWith("row 99", LOADING);
        String top = screen().get(0);
        load();
        assertThat(table.getItems()).hasSize(201);
        assertThat(screen()).startsWith(top);
        table.scrollTo(200);
        load();
        assertThat(table.getItems()).hasSize(250);
    }

    @Test
    void withoutBindSortAHeaderClaimsNoOrder() {
        table = new TableView<>();
        TableColumn<Row, String> text = addColumn(table, "Text", Row::text);
        bindItems(table, paged, Row::id);
        show(table);
        load();
        Logger logger = Logger.getLogger("reatom");
        logger.setFilter(warning -> !log.add(warning.getMessage()));
        try {
            table.getSortOrder().add(text);
        } finally {
            logger.setFilter(null);
        }
        assertThat(table.getSortOrder()).isEmpty();
        assertThat(log).singleElement().asString().contains("The table of rows", "bindSort");
        assertThatThrownBy(() -> table.getItems().remove(0)).hasMessageContaining("The rows of rows are read-only");
    }

    @Test
    void otherItemsEndTheBinding() {
        showLoadedTable();
        table.setItems(FXCollections.observableArrayList(new Row(1, "own", filter())));
        pass(0);
        assertThat(paged.isConnected()).isFalse();
        assertThat(textOf(onScreen().get(0))).isEqualTo("own");
    }

    @Test
    void aHiddenTableLoadsNothingAndCanBeCollected() {
        showLoadedTable();
        table.scrollTo(5000);
        pass(0);
        VBox root = (VBox) stage.getScene().getRoot();
        root.getChildren().clear();
        pass(100);
        assertThat(paged.isConnected()).isFalse();
        assertThat(paged.rows().get().get(5000)).isNull();
        root.getChildren().add(table);
        load();
        assertThat(screen()).startsWith("row 5000");

        root.getChildren().clear();
        pass(0);
        // JavaFX holds a removed node until its scene is next drawn.
        root.snapshot(null, null);
        WeakReference<?> weak = new WeakReference<>(table);
        control = table = null;
        assertCollected(weak);
    }

    @Test
    void aListThatIsBoundToTheItemsFollowsThem() {
        showLoadedTable();
        List<Row> copy = new ArrayList<>();
        Bindings.bindContent(copy, table.getItems());
        table.scrollTo(5000);
        load();
        assertThat(copy.get(5000)).isNotNull();
        prefix = "new ";
        delete(id -> id > 5050);
        refresh();
        assertThat(copy.equals(table.getItems())).isTrue();
        divisor.set(2);
        load();
        assertThat(copy.equals(table.getItems())).isTrue();

        Bindings.unbindContent(copy, table.getItems());
        divisor.set(5000);
        load();
        assertThat(copy.size()).isEqualTo(2526);
    }
}
