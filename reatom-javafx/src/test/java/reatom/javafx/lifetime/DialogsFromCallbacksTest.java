package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.javafx.ReatomFx.*;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.primitive.ListAtom;
import reatom.javafx.collection.ListTestBase;
import reatom.javafx.collection.ObservableListTest;

/** From any callback that we run, a modal dialog can open. Bindings go on meanwhile, and the FX thread is idle. */
class DialogsFromCallbacksTest extends ListTestBase {
    enum Callback {
        EFFECT,
        HOOK,
        HANDLER,
        LIST_SELECTION,
        TABLE_SELECTION,
        TABLE_MULTIPLE_SELECTION,
        TREE_SELECTION,
        TREE_TABLE_SELECTION,
        SELECTION_HOOK,
        SELECTION_THAT_IS_TAKEN_BACK,
        REMOVAL_OF_THE_SELECTED_ROW,
        LIST_LISTENER,
        LIST_INVALIDATION,
        LISTENER_OF_A_VIEW,
        SET_LISTENER,
        MAP_LISTENER,
        CELL_COMMIT,
        CELL_COMMIT_HANDLER,
        TREE_CELL_COMMIT,
        COMPONENT_CLEANUP,
        COMPONENT_CONTENT_SHOWS,
        ROW_CLEANUP,
        ROW_SHOWS,
        PROPERTY_LISTENER,
        SUBSCRIBER_OF_A_PROPERTY,
        SUBSCRIBER_OF_A_LIST,
        LISTENER_OF_A_WRITTEN_LIST
    }

    private final ListAtom<Item> rows = listAtom(items(8));
    private final Atom<String> text = atom("");
    private final List<Throwable> failures = new ArrayList<>();
    private int nextId = 100;

    private ListView<Item> list;
    private TableView<Item> table;
    private TreeView<Item> tree;
    private TreeTableView<Item> treeTable;
    private VBox box;
    private VBox window;
    private Label label;
    private Random random;
    private int idle;

    /** The control whose multiple selection has opened the dialog. Its rows may wait until that closes. */
    private Control announcing;

    /** The control whose single selection has opened the dialog. It waits only with the removal of all its rows. */
    private Control picking;

    private int dialogs;

    /** What must hold after each edit, in the dialog and after it. */
    private final List<Runnable> always = new ArrayList<>();

    /** What must hold once the dialog has closed. */
    private final List<Runnable> afterwards = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void bindingsGoOn(Callback callback) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            random = new Random(31L * seed + callback.name().hashCode());
            showControls();
            Runnable trigger = prepare(callback);
            settle(list);
            idle = fewestTasks();
            trigger.run();
            announcing = null;
            picking = null;
            assertThat(failures).as("seed %d", seed).isEmpty();
            assertThat(dialogs).isOne();
            for (int step = 0; step < 2; step++) {
                settle(list);
                always.forEach(Runnable::run);
                afterwards.forEach(Runnable::run);
                edit();
            }
            // Its callbacks may still run, so they get no second dialog.
            window.getScene().getWindow().hide();
            nextEvent();
            assertThat(fewestTasks()).isEqualTo(idle);
        }
    }

    private void showControls() {
        dialogs = 1;
        rows.set(items(8));
        always.clear();
        afterwards.clear();
        list = new ListView<>();
        table = new TableView<>();
        tree = new TreeView<>();
        treeTable = new TreeTableView<>();
        box = new VBox();
        label = boundLabel(rows);
        bindItems(list, rows, Item::id);
        bindItems(table, rows, Item::id);
        bindTree(tree, rows, item -> List.of(), Item::id);
        bindTree(treeTable, rows, item -> List.of(), Item::id);
        addColumn(table, "Text", Item::text);
        addColumn(treeTable, "Text", Item::text);
        forEach(box, rows, Item::id, row -> boundLabel(row));
        List.of(list, table, tree, treeTable).forEach(control -> control.setPrefSize(60, 100));
        window = new VBox(list, table, tree, treeTable, box, label);
        window.setPrefWidth(60);
        // Painting would take most of the time.
        window.setOpacity(0);
        stageOf(window).show();
        always.add(() -> {
            assertThat(label.getText()).isEqualTo(rows.get().toString());
            assertThat(texts(box).toString()).isEqualTo(rows.get().toString());
        });
        Map<Control, Supplier<List<Item>>> shown = Map.of(
                list,
                list::getItems,
                table,
                table::getItems,
                tree,
                () -> valuesOf(tree.getRoot()),
                treeTable,
                () -> valuesOf(treeTable.getRoot()));
        always.add(() -> shown.forEach((control, items) -> {
            if (control != announcing && (control != picking || !rows.get().isEmpty())) {
                assertThat(items.get()).as("%s", control).isEqualTo(rows.get());
            }
        }));
        dialogs = 0;
    }

    private static List<Item> valuesOf(TreeItem<Item> root) {
        return root.getChildren().stream().map(TreeItem::getValue).toList();
    }

    /** Makes {@code callback} open the dialog, and returns what sets it off. */
    private Runnable prepare(Callback callback) {
        Atom<Boolean> flag = atom(false);
        Atom<Item> selected = atom(null);
        Runnable raise = () -> flag.set(true);
        switch (callback) {
            case EFFECT -> {
                onChange(flag);
                return raise;
            }
            case HOOK -> {
                Wiring.afterChange(flag, (is, was) -> ask());
                return raise;
            }
            case HANDLER -> {
                Button button = new Button();
                onAction(button, this::ask);
                return button::fire;
            }
            case LIST_SELECTION, SELECTION_HOOK -> {
                bindSelection(list, selected);
                if (callback == Callback.SELECTION_HOOK) {
                    Wiring.afterChange(selected, (is, was) -> ask());
                } else {
                    onChange(selected);
                }
                return pick(list, list.getSelectionModel(), selected, Function.identity());
            }
            case TABLE_SELECTION, REMOVAL_OF_THE_SELECTED_ROW -> {
                bindSelection(table, selected);
                table.getSelectionModel().select(7);
                onChange(selected);
                Runnable pick = pick(table, table.getSelectionModel(), selected, Function.identity());
                return callback == Callback.TABLE_SELECTION ? pick : () -> rows.removeAt(7);
            }
            case SELECTION_THAT_IS_TAKEN_BACK -> {
                bindSelection(table, selected);
                table.getSelectionModel().select(7);
                whileShowing(
                        window,
                        () -> selected.onChange((is, was) -> {
                            if (dialogs == 0) {
                                ask();
                                selected.set(
                                        rows.get().isEmpty() ? null : rows.get().get(0));
                            }
                        }));
                return pick(table, table.getSelectionModel(), selected, Function.identity());
            }
            case TABLE_MULTIPLE_SELECTION -> {
                Atom<Set<Item>> marked = atom(Set.of(rows.get().get(7)));
                bindMultipleSelection(table, marked);
                onChange(marked);
                afterwards.add(() -> assertThat(table.getSelectionModel().getSelectedIndices().stream()
                                .map(rows.get()::get))
                        .containsExactlyInAnyOrderElementsOf(marked.get()));
                announcing = table;
                return random.nextBoolean()
                        ? () -> table.getSelectionModel().selectIndices(1, 3, 5)
                        : () -> table.getSelectionModel().clearAndSelect(2);
            }
            case TREE_SELECTION -> {
                bindSelection(tree, selected);
                onChange(selected);
                return pick(tree, tree.getSelectionModel(), selected, TreeItem::getValue);
            }
            case TREE_TABLE_SELECTION -> {
                bindSelection(treeTable, selected);
                onChange(selected);
                return pick(treeTable, treeTable.getSelectionModel(), selected, TreeItem::getValue);
            }
            case LIST_LISTENER -> {
                List<Item> asking = new ArrayList<>(rows.get());
                List<Item> later = new ArrayList<>(rows.get());
                table.getItems().addListener((ListChangeListener<Item>) change -> {
                    ask();
                    ObservableListTest.replay(change, asking);
                });
                table.getItems()
                        .addListener((ListChangeListener<Item>) change -> ObservableListTest.replay(change, later));
                always.add(() -> assertThat(later).isEqualTo(rows.get()));
                afterwards.add(() -> assertThat(asking).isEqualTo(rows.get()));
                return this::editInThreeSteps;
            }
            case LIST_INVALIDATION -> {
                BooleanBinding isLong = Bindings.size(list.getItems()).greaterThan(7);
                isLong.addListener((binding, was, is) -> ask());
                afterwards.add(
                        () -> assertThat(isLong.get()).isEqualTo(rows.get().size() > 7));
                return this::editInThreeSteps;
            }
            case LISTENER_OF_A_VIEW -> {
                ObservableList<Item> view =
                        toObservableList(window, rows, Item::id).filtered(item -> true);
                view.addListener((ListChangeListener<Item>) change -> ask());
                afterwards.add(() -> assertThat(view).isEqualTo(rows.get()));
                return this::editInThreeSteps;
            }
            case SET_LISTENER -> {
                ObservableSet<Item> set = toObservableSet(window, () -> Set.copyOf(rows.get()));
                Set<Item> copy = new HashSet<>(set);
                set.addListener((SetChangeListener<Item>) change -> {
                    ask();
                    assertThat(
                                    change.wasAdded()
                                            ? copy.add(change.getElementAdded())
                                            : copy.remove(change.getElementRemoved()))
                            .isTrue();
                });
                always.add(() -> assertThat(set).isEqualTo(Set.copyOf(rows.get())));
                afterwards.add(() -> assertThat(copy).isEqualTo(set));
                return this::editInThreeSteps;
            }
            case MAP_LISTENER -> {
                ObservableMap<Integer, Item> map = toObservableMap(
                        window, () -> rows.get().stream().collect(Collectors.toMap(Item::id, item -> item)));
                map.addListener((MapChangeListener<Integer, Item>) change -> ask());
                always.add(() -> assertThat(map.values()).containsExactlyInAnyOrderElementsOf(rows.get()));
                return this::editInThreeSteps;
            }
            case CELL_COMMIT, CELL_COMMIT_HANDLER -> {
                TableColumn<Item, String> column = addEditableColumn(table, "Note", item -> text);
                if (callback == Callback.CELL_COMMIT) {
                    onChange(text);
                } else {
                    column.addEventHandler(TableColumn.editCommitEvent(), event -> ask());
                }
                settle(table);
                table.edit(1, column);
                return commit(table);
            }
            case TREE_CELL_COMMIT -> {
                TreeTableColumn<Item, String> column = addEditableColumn(treeTable, "Note", item -> text);
                onChange(text);
                settle(treeTable);
                treeTable.edit(1, column);
                return commit(treeTable);
            }
            case COMPONENT_CLEANUP -> {
                window.getChildren().add(show(flag, Label::new, this::askingOnCleanup));
                return raise;
            }
            case COMPONENT_CONTENT_SHOWS -> {
                window.getChildren().add(show(flag, this::askingOnShowing, Label::new));
                return raise;
            }
            case ROW_CLEANUP, ROW_SHOWS -> {
                boolean shows = callback == Callback.ROW_SHOWS;
                VBox own = new VBox();
                forEach(
                        own,
                        () -> flag.get() == shows ? List.of(1) : List.of(),
                        key -> key,
                        row -> shows ? askingOnShowing() : askingOnCleanup());
                window.getChildren().add(own);
                afterwards.add(() -> assertThat(own.getChildren()).hasSize(shows ? 1 : 0));
                return raise;
            }
            case PROPERTY_LISTENER -> {
                toProperty(flag).addListener((property, was, is) -> ask());
                return raise;
            }
            case SUBSCRIBER_OF_A_PROPERTY -> {
                StringProperty property = new SimpleStringProperty("");
                Label follower = boundLabel(() -> watch(property));
                window.getChildren().add(follower);
                onChange(toAtom(property));
                always.add(() -> {
                    toAtom(property).set("text " + nextId++);
                    assertThat(follower.getText()).isEqualTo(property.get());
                });
                return () -> property.set("changed");
            }
            default -> {
                ObservableList<Integer> numbers = FXCollections.observableArrayList(1, 2, 3);
                Atom<List<Integer>> atom = toListAtom(numbers);
                Label follower = boundLabel(atom);
                window.getChildren().add(follower);
                afterwards.add(() -> assertThat(follower.getText()).isEqualTo(numbers.toString()));
                if (callback == Callback.SUBSCRIBER_OF_A_LIST) {
                    onChange(atom);
                } else {
                    numbers.addListener((ListChangeListener<Integer>) change -> ask());
                }
                always.add(() -> {
                    List<Integer> written = List.of(nextId++);
                    atom.set(written);
                    assertThat(follower.getText()).isEqualTo(written.toString());
                });
                return callback == Callback.SUBSCRIBER_OF_A_LIST ? () -> numbers.add(4) : () -> atom.set(List.of(2, 4));
            }
        }
    }

    private void onChange(ReadOnlyAtom<?> atom) {
        whileShowing(window, () -> atom.onChange((is, was) -> ask()));
    }

    private <R> Runnable pick(
            Control control, MultipleSelectionModel<R> model, Atom<Item> selected, Function<R, Item> itemOf) {
        afterwards.add(() -> {
            R row = model.getSelectedItem();
            int index = rows.get().indexOf(selected.get());
            assertThat(row == null ? null : itemOf.apply(row)).isEqualTo(selected.get());
            assertThat(model.getSelectedIndex()).isEqualTo(index);
            assertThat(model.getSelectedIndices()).isEqualTo(index < 0 ? List.of() : List.of(index));
        });
        return () -> {
            picking = control;
            if (random.nextBoolean()) {
                model.clearAndSelect(random.nextInt(7));
            } else {
                model.select(random.nextInt(7));
            }
        };
    }

    private Runnable commit(Control control) {
        settle(control);
        TextField editor = (TextField) control.lookup(".text-field");
        String typed = "typed " + nextId++;
        editor.setText(typed);
        afterwards.add(() -> assertThat(text.get()).isEqualTo(typed));
        return () ->
                editor.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
    }

    private Node askingOnCleanup() {
        Label node = new Label();
        whileShowing(node, () -> onCleanup(this::ask));
        return node;
    }

    private Node askingOnShowing() {
        Label node = new Label();
        whileShowing(node, this::ask);
        return node;
    }

    private void editInThreeSteps() {
        batch(() -> {
            rows.removeAt(0);
            rows.removeAt(3);
            rows.move(0, 4);
            rows.add(new Item(nextId++, "new"));
        });
    }

    private void edit() {
        ObservableListTest.edit(rows, random, () -> new Item(nextId++, "new"));
    }

    private void ask() {
        if (dialogs > 0) {
            return;
        }
        dialogs++;
        ListView<Item> own = new ListView<>();
        bindItems(own, rows, Item::id);
        Atom<Integer> local = atom(0);
        Label passing = boundLabel(local);
        VBox content = new VBox(own, passing);
        content.setPrefSize(60, 60);
        Stage dialog = stageOf(content);
        dialog.initModality(Modality.APPLICATION_MODAL);
        Platform.runLater(() -> {
            try {
                settle(own);
                rows.add(new Item(nextId++, "last"));
                assertThat(List.<List<Item>>of(list.getItems(), table.getItems()))
                        .containsOnly(rows.get());
                for (int step = 0; step < 6; step++) {
                    edit();
                    assertThat(own.getItems()).isEqualTo(rows.get());
                    always.forEach(Runnable::run);
                    settle(list);
                }
                content.getChildren().remove(passing);
                settle(own);
                assertThat(local.isConnected()).isFalse();
                assertThat(fewestTasks()).as("tasks, with this one").isEqualTo(idle + 1);
            } catch (Throwable failure) {
                failures.add(failure);
            } finally {
                dialog.close();
            }
        });
        dialog.showAndWait();
    }

    /** A pulse may post a task at any time, so this looks several times. */
    private static int fewestTasks() {
        int fewest = queuedTasks();
        for (int look = 0; look < 8; look++) {
            nextEvent();
            fewest = Math.min(fewest, queuedTasks());
        }
        return fewest;
    }

    /** Counts the tasks of {@code runLater} that have not ended. One that posts itself again is always among them. */
    private static int queuedTasks() {
        try {
            Field pending =
                    Class.forName("com.sun.javafx.application.PlatformImpl").getDeclaredField("pendingRunnables");
            pending.setAccessible(true);
            return ((AtomicInteger) pending.get(null)).get();
        } catch (ReflectiveOperationException changed) {
            throw new LinkageError("JavaFX counts its tasks elsewhere", changed);
        }
    }
}
