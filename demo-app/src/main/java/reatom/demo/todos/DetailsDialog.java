package reatom.demo.todos;

import static reatom.demo.common.FormUi.captioned;
import static reatom.demo.common.FormUi.datePicker;
import static reatom.demo.common.FormUi.errorOf;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.ignoreSecondClick;
import static reatom.demo.common.Ui.pills;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.wrapped;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.confirmLeaving;
import static reatom.javafx.ReatomFx.forEach;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import reatom.demo.todos.Details.Priority;
import reatom.demo.todos.Details.Subtask;
import reatom.demo.todos.DetailsModel.Row;

/** The modal dialog for a todo's details. */
final class DetailsDialog {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonData.OK_DONE);

    private DetailsDialog() {}

    static void show(TodosModel todos, Todo todo, Node owner) {
        DetailsModel model = new DetailsModel(todo.details().get(), details -> todos.setDetails(todo, details));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner.getScene().getWindow());
        dialog.setTitle(todo.title().get());

        DialogPane pane = dialog.getDialogPane();
        pane.setContent(content(todo.title().get(), model));
        pane.getButtonTypes().addAll(SAVE, ButtonType.CANCEL);
        bindSubmit(pane.lookupButton(SAVE), model.form, model.form.dirty());
        confirmLeaving(pane, model.form.dirty());
        dialog.showAndWait();
    }

    private static Node content(String title, DetailsModel model) {
        DatePicker due = styled(datePicker(), "due");
        bindField(due, model.due);
        TextField hours = styled(new TextField(), "hours");
        bindField(hours, model.hours);
        TextArea notes = styled(new TextArea(), "notes");
        bindField(notes, model.notes);

        ToggleGroup priority = new ToggleGroup();
        Node levels = pills(priority, "Low", "Normal", "High");
        bindField(priority, model.priority, List.of(Priority.values()));

        VBox rows = new VBox(4);
        forEach(rows, model.subtasks.items(), row -> row, row -> subtask(model, row.get()));
        Button add = button(
                "Add subtask",
                () -> model.subtasks.add(new Subtask("", false)).title().focusIn());
        // A text area takes Tab for text, and would be a dead end for the keyboard.
        notes.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (new KeyCodeCombination(KeyCode.TAB).match(key)) {
                key.consume();
                add.requestFocus();
            }
        });

        return styled(
                new VBox(
                        styled(wrapped(new Label(title)), Styles.TEXT_BOLD),
                        captioned("Due", due, model.due),
                        new HBox(
                                16,
                                captioned("Priority", levels, model.priority),
                                grow(captioned("Estimate in hours", hours, model.hours))),
                        captioned("Notes", notes, model.notes),
                        row(new Label("Subtasks"), grow(new Region()), styled(add, Styles.FLAT, Styles.ACCENT)),
                        new ScrollPane(rows)),
                "details");
    }

    private static Node subtask(DetailsModel model, Row subtask) {
        CheckBox done = new CheckBox();
        done.setAccessibleText("Done");
        bindField(done, subtask.done());
        TextField title = styled(new TextField(), "subtask");
        title.setAccessibleText("Subtask");
        bindField(title, subtask.title());
        Button remove = iconButton(Feather.X, "Remove subtask", () -> model.subtasks.remove(subtask));
        ignoreSecondClick(remove, () -> true);
        return row(done, grow(title), errorOf(subtask.title()), remove);
    }
}
