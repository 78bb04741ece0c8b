package reatom.demo.todos;

import static reatom.core.Reatom.onCleanup;
import static reatom.demo.common.Ui.onKey;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCells;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSelection;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.whileShowing;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.ScrollEvent;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The virtualized list of todos, and its keys. */
final class TodoList {
    private TodoList() {}

    static ListView<Todo> of(TodosModel model) {
        ListView<Todo> list = styled(new ListView<>(), "todo-list");
        bindItems(list, model.visible, todo -> todo);
        bindCells(list, todo -> new TodoRow(model, todo, list).build());
        bindSelection(list, model.selected);
        whileShowing(list, () -> model.select.subscribe(call -> Platform.runLater(() -> showSelection(list))));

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

        onSelected(list, "Space", model.toggle::call);
        onSelected(list, "Enter", model::edit);
        onSelected(list, "F2", model::edit);
        onSelected(list, "Alt+Enter", todo -> DetailsDialog.show(todo, list));
        onSelected(list, "Alt+Up", todo -> model.move(todo, -1));
        onSelected(list, "Alt+Down", todo -> model.move(todo, 1));
        onSelected(list, "Delete", model.remove::call);
        return list;
    }

    /** Unlike the list's own {@code scrollTo}, the flow's stays put if the row is in view. */
    private static void showSelection(ListView<Todo> list) {
        list.layout();
        int row = list.getSelectionModel().getSelectedIndex();
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    private static void onSelected(ListView<Todo> list, String keys, Consumer<Todo> action) {
        onKey(
                list,
                keys,
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .ifPresent(action));
    }
}
