package reatom.demo.invoices;

import static reatom.demo.common.FormUi.captioned;
import static reatom.demo.common.FormUi.datePicker;
import static reatom.demo.common.FormUi.errorOf;
import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.failure;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.iconButton;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.wrapped;
import static reatom.demo.invoices.InvoicesModel.queries;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSuggestions;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.ReatomFx.uiCommand;
import static reatom.javafx.ReatomFx.watch;

import atlantafx.base.theme.Styles;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import reatom.core.extension.History;
import reatom.javafx.UiCommand;

/** The content of an invoice's tab. */
final class EditorView {
    private EditorView() {}

    static Node create(EditorModel model) {
        VBox content = new VBox(
                toolbar(model),
                problem(model),
                failure("The invoice was not deleted. ", model.delete.error()),
                failure("Your colleague could not save. ", model.provokeConflict.error()),
                failure(
                        "",
                        () -> model.form.submitError().get() == null
                                ? model.stored.error().get()
                                : null),
                show(() -> hasUnseenChange(model), EditorView::hint),
                ConflictsView.create(model),
                fields(model),
                grow(LinesView.create(model)));
        return styled(content, "invoice-tab");
    }

    private static Node toolbar(EditorModel model) {
        History history = model.editor.history();
        UiCommand save = uiCommand("Save", model.form).keys("Shortcut+S").enabledWhen(model::canSave);
        UiCommand revert = uiCommand("Revert", () -> model.form.reset()).enabledWhen(model.form.dirty());
        UiCommand undo = uiCommand("Undo", history::undo).keys("Shortcut+Z").enabledWhen(history.canUndo());
        UiCommand redo = uiCommand("Redo", history::redo).keys("Shortcut+Y").enabledWhen(history.canRedo());
        Supplier<Boolean> isStored = () -> !model.editor.saved().get().isNew();
        UiCommand provoke =
                uiCommand("Provoke a conflict", model.provokeConflict).enabledWhen(isStored);

        HBox bar = row(
                styled(button(save), Styles.ACCENT),
                button(revert),
                iconButton(Feather.CORNER_UP_LEFT, "Undo (Ctrl+Z)", undo),
                iconButton(Feather.CORNER_UP_RIGHT, "Redo (Ctrl+Y)", redo),
                grow(new Region()),
                styled(button(provoke), Styles.FLAT));
        UiCommand delete = uiCommand("Delete", () -> confirmsDelete(model, bar) ? model.delete.call() : null)
                .enabledWhen(isStored);
        bar.getChildren().add(iconButton(Feather.TRASH_2, "Delete this invoice", delete));
        onShortcut(bar, "Shortcut+Shift+Z", history::redo, history.canRedo());
        return bar;
    }

    private static Node fields(EditorModel model) {
        ComboBox<Customer> customer = styled(new ComboBox<>(), "customer");
        customer.setPromptText("Type a part of the name");
        bindSuggestions(customer, text -> queries().customers(text), Customer::name);
        bindCellText(customer, Customer::name);
        bindField(customer, model.customer);

        DatePicker issued = styled(datePicker(), "issued");
        bindField(issued, model.issued);
        CheckBox paid = styled(new CheckBox("Paid"), "paid");
        bindField(paid, model.paid);
        Label caption = new Label("Issued");
        caption.setLabelFor(issued);
        return new HBox(
                12,
                grow(captioned("Customer", customer, model.customer)),
                styled(new VBox(4, caption, row(issued, paid), errorOf(model.issued)), "date-and-paid"));
    }

    /** Says why a save has failed, and takes no room otherwise. */
    private static Node problem(EditorModel model) {
        Label label = wrapped(errorOf(model.form));
        bind(label, Node::managedProperty, () -> watch(label.visibleProperty()));
        return label;
    }

    private static boolean hasUnseenChange(EditorModel model) {
        Invoice theirs = model.provokeConflict.data().get();
        return theirs != null && theirs.version() > model.editor.saved().get().version();
    }

    private static Node hint() {
        String text = "A colleague has just changed the date and the prices. Change one of them too, and save.";
        return styled(wrapped(new Label(text, new FontIcon(Feather.INFO))), Styles.ACCENT);
    }

    private static boolean confirmsDelete(EditorModel model, Node owner) {
        ButtonType delete = new ButtonType("Delete", ButtonData.OTHER);
        Alert question = new Alert(Alert.AlertType.CONFIRMATION, "This cannot be undone.", delete, ButtonType.CANCEL);
        question.initOwner(owner.getScene().getWindow());
        question.setTitle("Delete");
        question.setHeaderText("Delete invoice " + model.title() + "?");
        ((Button) question.getDialogPane().lookupButton(ButtonType.CANCEL)).setDefaultButton(true);
        return question.showAndWait().filter(delete::equals).isPresent();
    }
}
