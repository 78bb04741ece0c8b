package reatom.demo.todos;

import static reatom.core.Reatom.onCleanup;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCells;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.revealSelection;
import static reatom.javafx.ReatomFx.toObservableList;
import static reatom.javafx.ReatomFx.watch;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ScrollEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The virtualized list of todos, with its keys and its menu. */
final class TodoList {
    private TodoList() {}

    static ListView<Todo> of(TodosModel model) {
        ListView<Todo> list = styled(new ListView<>(), "todo-list");
        // No key: to check that 100,000 new keys are distinct would hold the window.
        list.setItems(toObservableList(list, model.visible));
        TodoDrag drag = new TodoDrag(model, list);
        bindCells(list, todo -> new TodoRow(model, todo, list).build(drag));
        bindSelection(list, model.selected);
        revealSelection(list);

        // An editor that goes away, with the screen or with its cell, is not told that it has lost the focus.
        whileShowing(list, () -> onCleanup(model::commitEdit));
        list.addEventFilter(ScrollEvent.SCROLL, handler(scroll -> {
            if (model.editing.get() != null) {
                list.requestFocus();
            }
        }));

        Label empty = styled(new Label("", new FontIcon(Feather.CHECK_CIRCLE)), "empty-state", Styles.TEXT_MUTED);
        bind(
                empty,
                Label::textProperty,
                () -> model.todos.size().get() == 0
                        ? "Nothing to do. Add your first todo above."
                        : model.remaining.get() == 0 ? "All done." : "Nothing is completed yet.");
        list.setPlaceholder(empty);

        list.setContextMenu(new ContextMenu(
                command(list, "Tick or untick", model::toggle, "Space"),
                command(list, "Rename", model::edit, "Enter", "F2"),
                command(list, "Details\u2026", todo -> DetailsDialog.show(model, todo, list), "Alt+Enter"),
                command(list, "Move up", todo -> model.move(todo, -1), "Alt+Up"),
                command(list, "Move down", todo -> model.move(todo, 1), "Alt+Down"),
                command(list, "Delete", model::remove, "Delete")));
        return list;
    }

    /** Makes a menu item that acts on the selected todo, as do its keys while the list has the focus. */
    private static MenuItem command(ListView<Todo> list, String text, Consumer<Todo> action, String... keys) {
        Supplier<Optional<Todo>> selected =
                () -> Optional.ofNullable(watch(list.getSelectionModel().selectedItemProperty()));
        Runnable run = () -> selected.get().ifPresent(action);
        for (String key : keys) {
            onShortcut(list, key, run, () -> list.equals(list.getScene().getFocusOwner()));
        }
        MenuItem item = new MenuItem(text);
        onAction(item, run);
        bind(item, MenuItem::disableProperty, () -> selected.get().isEmpty());
        return item;
    }
}
