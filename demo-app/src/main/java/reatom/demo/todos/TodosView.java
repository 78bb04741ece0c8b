package reatom.demo.todos;

import static reatom.core.Reatom.onCleanup;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.heading;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.page;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.extension.History;
import reatom.demo.todos.TodosModel.Filter;

/** The todo screen. */
public final class TodosView {
    private TodosView() {}

    /** Builds the screen. */
    public static Node of(TodosModel model) {
        Label keys = new Label("Space ticks · Enter renames · Alt+Enter shows details · Alt+↑↓ moves · Del deletes");
        Node page = page(
                toolbar(model),
                entry(model),
                grow(TodoList.of(model)),
                footer(model),
                styled(keys, Styles.TEXT_SMALL, Styles.TEXT_MUTED));
        // On the scene, so that the keys also work while the sidebar has the focus.
        whileShowing(page, () -> {
            Scene scene = page.getScene();
            EventHandler<KeyEvent> filter = handler(event -> undoOrRedo(event, model.history));
            scene.addEventFilter(KeyEvent.KEY_PRESSED, filter);
            onCleanup(() -> scene.removeEventFilter(KeyEvent.KEY_PRESSED, filter));
        });
        return page;
    }

    private static Node toolbar(TodosModel model) {
        Button undo = iconButton(Feather.CORNER_UP_LEFT, "Undo (Ctrl+Z)", model.history::undo);
        Button redo = iconButton(Feather.CORNER_UP_RIGHT, "Redo (Ctrl+Shift+Z)", model.history::redo);
        bind(undo, Node::disableProperty, () -> !model.history.canUndo().get());
        bind(redo, Node::disableProperty, () -> !model.history.canRedo().get());

        MenuItem samples = new MenuItem("Add 100,000 sample todos");
        onAction(samples, model.addSamples);
        MenuButton more = new MenuButton("", new FontIcon(Feather.MORE_VERTICAL), samples);
        more.setAccessibleText("More");
        styled(more, Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);

        return row(heading("Todos"), grow(new Region()), undo, redo, more);
    }

    private static Node entry(TodosModel model) {
        CheckBox all = new CheckBox();
        all.setAccessibleText("Tick all");
        all.setTooltip(new Tooltip("Tick all"));
        bindValue(all, model.allDone);
        bind(all, Node::disableProperty, () -> model.todos.size().get() == 0);

        TextField title = new TextField();
        title.setId("new-todo");
        title.setPromptText("What needs to be done?");
        bindValue(title, model.newTitle);
        onAction(title, model.add);
        whileShowing(title, title::requestFocus);
        return styled(row(all, grow(title)), "todo-entry");
    }

    private static Node footer(TodosModel model) {
        Label remaining = styled(new Label(), Styles.TEXT_MUTED);
        bind(
                remaining,
                Label::textProperty,
                model.remaining.map(n -> "%,d %s left".formatted(n, n == 1 ? "item" : "items")));

        ToggleGroup filter = new ToggleGroup();
        Node filters = pills(filter, "All", "Active", "Completed");
        bindValue(filter, TodosModel.filter, List.of(Filter.values()));

        Button clear = styled(button("Clear completed", model.clearCompleted), Styles.FLAT);
        bind(clear, Node::disableProperty, () -> model.completed.get() == 0);
        return row(filters, remaining, grow(new Region()), clear);
    }

    /** A text field's typing is the newest step: it is undone first, and redone last. */
    private static void undoOrRedo(KeyEvent event, History history) {
        boolean typed = event.getTarget() instanceof TextInputControl text && text.isUndoable();
        if (typed || !event.isShortcutDown() || event.isAltDown() || event.getCode() != KeyCode.Z) {
            return;
        }
        if (!event.isShiftDown()) {
            event.consume();
            history.undo();
        } else if (history.canRedo().get()) {
            event.consume();
            history.redo();
        }
    }
}
