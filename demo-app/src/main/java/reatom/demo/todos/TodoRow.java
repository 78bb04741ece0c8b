package reatom.demo.todos;

import static reatom.core.Reatom.writableComputed;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.ignoreSecondClick;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.ReatomFx.toAtom;
import static reatom.javafx.ReatomFx.watch;
import static reatom.javafx.ReatomFx.whileShowing;

import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.ReadOnlyAtom;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;
import reatom.demo.todos.TodosModel.Filter;

/** The content of one cell. As the list scrolls, {@code todo} holds one row after another. */
record TodoRow(TodosModel model, ReadOnlyAtom<Todo> todo, Node list) {
    Node build(TodoDrag drag) {
        CheckBox done = new CheckBox();
        bindValue(done, writableComputed(() -> todo.get().done().get(), ticked -> model.toggle(todo.get())));
        bind(done, Node::accessibleTextProperty, () -> todo.get().title().get());

        HBox actions = new HBox(
                iconButton(Feather.ARROW_UP, "Move up", () -> model.move(todo.get(), -1)),
                iconButton(Feather.ARROW_DOWN, "Move down", () -> model.move(todo.get(), 1)),
                iconButton(Feather.SLIDERS, "Details", () -> DetailsDialog.show(model, todo.get(), list)),
                iconButton(Feather.TRASH_2, "Delete", () -> model.remove(todo.get())));
        actions.setMinWidth(Region.USE_PREF_SIZE);
        // Tab passes over the rows: the list has a key for each of these.
        done.setFocusTraversable(false);
        actions.getChildren().forEach(button -> button.setFocusTraversable(false));
        ignoreSecondClick(actions, () -> true);
        ignoreSecondClick(done, () -> TodosModel.filter.get() != Filter.ALL);

        Node text = show(() -> todo.get().equals(model.editing.get()), this::editor, this::summary);
        HBox row = styled(row(done, text, styled(actions, "todo-actions")), "todo");
        bindPseudoClass(row, "done", () -> todo.get().done().get());
        row.addEventFilter(MouseEvent.MOUSE_PRESSED, handler(press -> select()));
        drag.attach(row, todo);
        return row;
    }

    /** A control keeps a press to itself, so the cell would not select its row. */
    private void select() {
        if (!todo.get().equals(model.editing.get())) {
            list.requestFocus();
            model.selected.set(todo.get());
        }
    }

    private Node summary() {
        VBox summary = styled(new VBox(title(), component(this::badges)), "todo-summary");
        summary.setOnMouseClicked(handler(click -> {
            if (click.getClickCount() == 2) {
                model.edit(todo.get());
            }
        }));
        return grow(summary);
    }

    /** A title that does not fit is whole in its tooltip. */
    private Node title() {
        Label title = styled(new Label(), "todo-title");
        bind(title, Label::textProperty, () -> todo.get().title().get());
        Tooltip whole = new Tooltip();
        whole.setWrapText(true);
        whole.setMaxWidth(480);
        whole.textProperty().bind(title.textProperty());
        whole.setShowDelay(Duration.millis(400));
        whole.setShowDuration(Duration.INDEFINITE);
        bind(title, Label::tooltipProperty, () -> {
            boolean fits = watch(title.textProperty()).isEmpty() || title.prefWidth(-1) <= watch(title.widthProperty());
            return fits ? null : whole;
        });
        return title;
    }

    private Node editor() {
        TextField editor = styled(new TextField(), "todo-editor");
        bindValue(editor, model.draft);
        onAction(editor, list::requestFocus);
        onShortcut(editor, "Esc", () -> {
            model.editing.set(null);
            list.requestFocus();
        });
        whileShowing(editor, () -> {
            editor.requestFocus();
            editor.selectAll();
            toAtom(editor.focusedProperty()).onChange((focused, before) -> {
                if (!focused) {
                    model.commitEdit();
                }
            });
        });
        return grow(editor);
    }

    private Node badges() {
        Details details = todo.get().details().get();
        HBox badges = row();
        if (details.priority() != Priority.NORMAL) {
            boolean high = details.priority() == Priority.HIGH;
            badges.getChildren().add(styled(badge(Feather.FLAG, high ? "High" : "Low"), high ? "danger" : "low"));
        }
        if (details.due() != null) {
            String day = details.due().format(DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM));
            badges.getChildren()
                    .add(
                            model.isOverdue(todo.get())
                                    ? styled(badge(Feather.ALERT_CIRCLE, "Overdue: " + day), "danger")
                                    : badge(Feather.CALENDAR, day));
        }
        if (!details.subtasks().isEmpty()) {
            long done = details.subtasks().stream().filter(Subtask::done).count();
            badges.getChildren()
                    .add(badge(Feather.LIST, done + "/" + details.subtasks().size()));
        }
        return badges;
    }

    private static Label badge(Ikon icon, String text) {
        return styled(new Label(text, new FontIcon(icon)), "badge");
    }
}
