package reatom.javafx.edit;

import static reatom.core.form.Forms.formLocale;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import reatom.javafx.FxTestBase;

/** One focused window, and what a user does in it, as events. {@code -Dedit.seed} tries other sequences. */
abstract class EditTestBase extends FxTestBase {
    static final long SEED = Long.getLong("edit.seed", 1);

    final Random random = new Random(SEED);
    final Button elsewhere = new Button("Elsewhere");
    final VBox root = new VBox();
    Stage stage;

    /** Shows the nodes in place of the last ones, in English, with the focus elsewhere. */
    void show(Node... nodes) {
        formLocale().set(Locale.US);
        if (stage == null) {
            stage = new Stage();
            stage.setScene(new Scene(root, 500, 500));
            root.getChildren().add(elsewhere);
        }
        elsewhere.requestFocus();
        root.getChildren().remove(1, root.getChildren().size());
        root.getChildren().addAll(nodes);
        open();
    }

    void open() {
        stage.show();
        stage.requestFocus();
        if (!stage.isFocused()) {
            Object key = new Object();
            ChangeListener<Boolean> focused = (property, was, is) -> Platform.exitNestedEventLoop(key, null);
            stage.focusedProperty().addListener(focused);
            Platform.enterNestedEventLoop(key);
            stage.focusedProperty().removeListener(focused);
        }
        settle();
    }

    void settle() {
        pulse();
        nextEvent();
        pulse();
    }

    /** The scene keeps its size, but styles and lays out what is out of date, where {@code applyCss} redoes every node. */
    private void pulse() {
        stage.sizeToScene();
    }

    void leave() {
        elsewhere.requestFocus();
        settle();
    }

    /** Gives the keyboard to the text of a control, which in a table is that of the row 0. Returns null if it has none. */
    TextInputControl enter(Node control) {
        if (control instanceof TableView<?> table) {
            edit(table, table.getItems().indexOf(0));
        } else if (control instanceof TreeTableView<?> table) {
            edit(table, 0);
        }
        TextInputControl input = (TextInputControl) control.lookup(".text-input");
        boolean own = input == null || control instanceof Spinner || control instanceof ComboBoxBase;
        (own ? control : input).requestFocus();
        settle();
        return input;
    }

    <S> TextInputControl edit(TableView<S> table, int row) {
        table.scrollTo(row);
        settle();
        table.edit(row, table.getColumns().get(0));
        settle();
        return (TextInputControl) table.lookup(".text-input");
    }

    <S> TextInputControl edit(TreeTableView<S> table, int row) {
        table.scrollTo(row);
        settle();
        table.edit(row, table.getColumns().get(0));
        settle();
        return (TextInputControl) table.lookup(".text-input");
    }

    /** Types over the whole text, one character at a time. */
    void retype(TextInputControl input, String text) {
        input.selectAll();
        type(input, text);
    }

    void type(TextInputControl input, String text) {
        text.chars().forEach(character -> input.replaceSelection(Character.toString(character)));
        settle();
    }

    void press(KeyCode key) {
        key(KeyEvent.KEY_PRESSED, key);
        key(KeyEvent.KEY_RELEASED, key);
        settle();
    }

    void key(EventType<KeyEvent> type, KeyCode key) {
        stage.getScene().getFocusOwner().fireEvent(new KeyEvent(type, "", "", key, false, false, false, false));
    }

    /** A scene sends the rest of a gesture to the node that was pressed, wherever that is by then. */
    static void mouse(Node node, EventType<MouseEvent> type) {
        Bounds place = node.localToScene(node.getLayoutBounds());
        double x = place.getCenterX() + (type == MouseEvent.MOUSE_DRAGGED ? 30 : 0);
        double y = place.getCenterY();
        boolean down = type == MouseEvent.MOUSE_PRESSED || type == MouseEvent.MOUSE_DRAGGED;
        node.fireEvent(new MouseEvent(
                type,
                x,
                y,
                x,
                y,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                down,
                false,
                false,
                false,
                false,
                true,
                null));
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
