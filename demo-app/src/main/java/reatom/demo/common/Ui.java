package reatom.demo.common;

import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCommand;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.onShortcut;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.css.Styleable;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.extension.History;
import reatom.javafx.UiCommand;

/** Shorthands for building nodes. */
public final class Ui {
    private Ui() {}

    /** Adds style classes. */
    public static <N extends Styleable> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** Lets a node take the spare room of its row or column. */
    public static <N extends Node> N grow(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    /** Puts nodes side by side. */
    public static HBox row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Lays out a screen. */
    public static VBox page(Node... nodes) {
        return styled(new VBox(nodes), "page");
    }

    /** Makes a screen's heading. */
    public static Label heading(String text) {
        return styled(new Label(text), Styles.TITLE_2);
    }

    /** Makes a quiet label that follows {@code text}. */
    public static Label muted(Supplier<String> text) {
        Label label = styled(new Label(), Styles.TEXT_MUTED);
        bind(label, Label::textProperty, text);
        return label;
    }

    /** Lets a label take as many lines as its text needs. */
    public static Label wrapped(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Makes a warning that takes no room while its text is empty. */
    public static Node warning(Supplier<String> text) {
        Label label = styled(new Label("", new FontIcon(Feather.ALERT_TRIANGLE)), Styles.WARNING);
        bind(wrapped(label), Label::textProperty, text);
        bind(label, Node::visibleProperty, () -> !text.get().isEmpty());
        bind(label, Node::managedProperty, () -> !text.get().isEmpty());
        return label;
    }

    /** Makes a warning with {@code start} and the message of an error, which takes no room while there is none. */
    public static Node failure(String start, Supplier<? extends @Nullable Throwable> error) {
        return warning(() -> {
            Throwable now = error.get();
            return now == null ? "" : start + now.getMessage();
        });
    }

    /** Makes a button with a text. */
    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        onAction(button, action);
        return button;
    }

    /** Makes a button with the text, the action and the enabled state of a command. */
    public static Button button(UiCommand command) {
        Button button = new Button();
        button.setMinWidth(Region.USE_PREF_SIZE);
        bindCommand(button, command);
        return button;
    }

    /**
     * Keeps the second click of a double click from {@code control} whenever {@code movesRow} is true. The first click has moved
     * or removed the control's row, so the second would hit the row that has taken its place.
     */
    public static void ignoreSecondClick(Node control, Supplier<Boolean> movesRow) {
        control.addEventFilter(MouseEvent.MOUSE_PRESSED, handler(press -> {
            if (press.getClickCount() > 1 && movesRow.get()) {
                press.consume();
            }
        }));
    }

    /** Makes a button that shows only an icon, and tells its purpose to the pointer and to screen readers. */
    public static Button iconButton(Ikon icon, String purpose, Runnable action) {
        return withIcon(button("", action), icon, purpose);
    }

    /** Makes a button that shows only an icon, with the action and the enabled state of a command. */
    public static Button iconButton(Ikon icon, String purpose, UiCommand command) {
        Button button = button(command);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return withIcon(button, icon, purpose);
    }

    private static Button withIcon(Button button, Ikon icon, String purpose) {
        styled(button, Styles.BUTTON_ICON, Styles.FLAT);
        button.setGraphic(new FontIcon(icon));
        button.setTooltip(new Tooltip(purpose));
        button.setAccessibleText(purpose);
        return button;
    }

    /** Makes a joined row of toggles, and puts them in {@code group}. */
    public static HBox pills(ToggleGroup group, String... texts) {
        HBox pills = new HBox();
        pills.setMinWidth(HBox.USE_PREF_SIZE);
        for (int i = 0; i < texts.length; i++) {
            String shape = i == 0 ? Styles.LEFT_PILL : i == texts.length - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
            ToggleButton pill = styled(new ToggleButton(texts[i]), shape);
            pill.setToggleGroup(group);
            pills.getChildren().add(pill);
        }
        return pills;
    }

    /** Makes buttons for undo and redo, whose keys work anywhere in the window while they show. */
    public static HBox undoButtons(History history, Runnable undo, Runnable redo) {
        Button back = iconButton(Feather.CORNER_UP_LEFT, "Undo (Ctrl+Z)", undo);
        bind(back, Node::disableProperty, () -> !history.canUndo().get());
        onShortcut(back, "Shortcut+Z", undo);

        Button forth = iconButton(Feather.CORNER_UP_RIGHT, "Redo (Ctrl+Y)", redo);
        bind(forth, Node::disableProperty, () -> !history.canRedo().get());
        onShortcut(forth, "Shortcut+Y", redo);
        onShortcut(forth, "Shortcut+Shift+Z", redo);
        return row(back, forth);
    }
}
