package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;
import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.onAction;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.form.TextFormat;

class SubmitRobotTest extends RobotTestBase {
    private final List<Object> sent = new CopyOnWriteArrayList<>();
    private final Field<String> name = field("", "name").validate(required());
    private final Field<Integer> count = field(1, "count");
    private final Field<LocalDate> due = field(null, TextFormat.dates().optional(), "due");
    private final TextField input = new TextField();
    private final Spinner<Integer> spinner = new Spinner<>(0, 100, 0);
    private final DatePicker picker = new DatePicker();
    private final Button save = new Button("Save");
    private final Label message = new Label();

    private volatile CompletableFuture<String> answer = CompletableFuture.completedFuture("saved");

    private <T> Form<T, String> formOf(Field<T> field) {
        return form(field).values(field).validateOnBlur().onSubmit(value -> {
            sent.add(value);
            return answer.get();
        });
    }

    private <T> Form<T, String> showWithSave(Node control, Field<T> field) {
        Form<T, String> form = formOf(field);
        bindSubmit(save, form);
        bindError(message, field);
        show(control, message, save);
        return form;
    }

    private void awaitFailure(Form<?, ?> form) {
        await(() -> form.submitError().get() != null && !form.submitting().get());
    }

    @Test
    void aShortcutSubmitsWhatWasTypedInASpinner() {
        spinner.setEditable(true);
        bindField(spinner, count);
        Form<Integer, String> form = showWithSave(spinner, count);
        robot.interact(() -> save.getScene().getAccelerators().put(KeyCombination.valueOf("F5"), save::fire));
        retype(spinner, "42");
        assertThat(form.dirty().get()).isTrue();
        robot.type(KeyCode.F5);
        await(form.submitted());
        assertThat(sent).containsExactly(42);
    }

    @Test
    void enterSubmitsOnceFromEachKindOfInput() {
        Field<String> city = field("");
        Field<Double> share = field(0.5);
        ComboBox<String> box = new ComboBox<>();
        Slider slider = new Slider();
        box.setEditable(true);
        spinner.setEditable(true);
        bindField(input, name);
        bindField(spinner, count);
        bindField(picker, due);
        bindField(box, city);
        bindField(slider, share);
        Atom<Integer> submits = atom(0);
        Form<String, Boolean> form = form(name, count, due, city, share)
                .values(() -> name.get() + " " + count.get() + " " + due.get() + " " + city.get())
                .onSubmit(sent::add);
        bindSubmit(save, form);
        onAction(save, () -> submits.update(n -> n + 1));
        save.setDefaultButton(true);
        show(input, spinner, picker, box, slider, save);
        List<Runnable> edits = List.of(
                () -> retype(input, "a"),
                () -> retype(spinner, "7"),
                () -> retype(picker, "3/4/2031"),
                () -> retype(box, "Oslo"),
                () -> robot.interact(slider::requestFocus));
        for (Runnable edit : edits) {
            int before = submits.get();
            edit.run();
            robot.type(KeyCode.ENTER);
            await(() -> submits.get() > before);
        }
        assertThat(sent)
                .containsExactly(
                        "a 1 null ", "a 7 null ", "a 7 2031-03-04 ", "a 7 2031-03-04 Oslo", "a 7 2031-03-04 Oslo");
    }

    @Test
    void enterInAnOpenPopupOnlyChooses() {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList("Ann", "Bo"));
        bindField(box, name);
        bindField(picker, due);
        Form<?, ?> form = form(name, due).onSubmit(sent::add);
        bindSubmit(save, form);
        show(box, picker, save);
        robot.clickOn(box).type(KeyCode.DOWN, KeyCode.ENTER);
        robot.clickOn(picker.lookup(".arrow-button")).type(KeyCode.ENTER);
        assertThat(name.get()).isEqualTo("Ann");
        assertThat(due.get()).isNotNull();
        assertThat(form.submitting().get() || form.submitted().get()).isFalse();
    }

    @Test
    void enterGoesToTheFormThatItWasPressedIn() {
        TextField other = new TextField();
        Button otherSave = new Button();
        otherSave.setDefaultButton(true);
        bindField(other, count);
        bindSubmit(otherSave, formOf(count));
        bindField(input, name);
        Form<String, String> form = showWithSave(new VBox(input, other, otherSave), name);
        retype(input, "Ann");
        robot.type(KeyCode.ENTER);
        await(form.submitted());
        assertThat(sent).containsExactly("Ann");
    }

    @Test
    void enterInATextAreaNeedsTheShortcutKey() {
        TextArea area = new TextArea();
        bindField(area, name);
        Form<String, String> form = showWithSave(area, name);
        robot.clickOn(area).write("a").type(KeyCode.ENTER).write("b").push(KeyCode.SHORTCUT, KeyCode.ENTER);
        await(form.submitted());
        assertThat(sent).containsExactly("a\nb");
    }

    @Test
    void aBadDateStaysWithItsErrorAndBlocksSubmit() {
        bindField(picker, due);
        Form<LocalDate, String> form = showWithSave(picker, due);
        retype(picker, "2/31/2031");
        robot.type(KeyCode.ENTER);
        awaitFailure(form);
        assertThat(picker.getEditor().getCaretPosition()).isEqualTo(9);
        robot.clickOn(elsewhere);
        assertThat(picker.getEditor().getText()).isEqualTo("2/31/2031");
        assertThat(message.getText()).isEqualTo("The day must be between 1 and 28 in that month");
        assertThat(sent).isEmpty();
    }

    @Test
    void pickingTheDayThatWasThereReplacesBadText() {
        due.set(LocalDate.of(2031, 3, 17));
        bindField(picker, due);
        show(picker);
        retype(picker, "soon");
        robot.clickOn(picker.lookup(".arrow-button"));
        assertThat(isInvalid(picker)).isTrue();
        robot.clickOn("17");
        assertThat(picker.getEditor().getText()).isEqualTo("3/17/2031");
        assertThat(isInvalid(picker)).isFalse();
    }

    @Test
    void aSpinnerSaysWhatIsWrongAndStepsFromEmpty() {
        Field<Integer> hours = field(null, TextFormat.ints().optional());
        spinner.setEditable(true);
        bindField(spinner, hours);
        showWithSave(spinner, hours);
        assertThat(spinner.getEditor().getText()).isEmpty();
        robot.clickOn(spinner.lookup(".increment-arrow-button")).type(KeyCode.UP);
        assertThat(hours.get()).isEqualTo(1);
        retype(spinner, "abc");
        robot.clickOn(elsewhere);
        assertThat(List.of(spinner.getEditor().getText(), message.getText())).containsExactly("abc", "Enter a number");
        retype(spinner, "500");
        robot.type(KeyCode.TAB);
        assertThat(message.getText()).isEqualTo("Must be at most 100");
        retype(spinner, "");
        assertThat(hours.get()).isNull();
        robot.type(KeyCode.DOWN);
        assertThat(hours.get()).isZero();
    }

    @Test
    void leavingAControlValidatesIt() {
        bindField(input, name);
        showWithSave(input, name);
        robot.clickOn(input);
        assertThat(List.of(name.active().get(), isInvalid(input))).containsExactly(true, false);
        robot.type(KeyCode.TAB);
        assertThat(List.of(name.active().get(), isInvalid(input))).containsExactly(false, true);
    }

    @Test
    void aFailedSubmitRevealsAndFocusesTheFirstInvalidControl() {
        Region filler = new Region();
        filler.setMinHeight(900);
        ScrollPane scroll = new ScrollPane(new VBox(filler, input));
        TabPane tabs = new TabPane(new Tab("First"), new Tab("Second", scroll));
        tabs.setPrefHeight(200);
        bindField(input, name);
        Form<String, String> form = showWithSave(tabs, name);
        robot.clickOn(save);
        awaitFailure(form);
        assertThat(input.isFocused()).isTrue();
        assertThat(scroll.getVvalue()).isEqualTo(1);
    }

    @Test
    void theButtonIsDisabledWhileSubmittingAndGetsItsFocusBack() {
        answer = new CompletableFuture<>();
        name.set("Ann");
        bindField(input, name);
        Form<String, String> form = showWithSave(input, name);
        robot.clickOn(save);
        assertThat(save.isDisabled()).isTrue();
        answer.completeExceptionally(new IOException("Offline"));
        awaitFailure(form);
        assertThat(List.of(save.isDisabled(), save.isFocused())).containsExactly(false, true);
    }

    private Dialog<String> openDialog(Form<String, String> form, CompletableFuture<Optional<String>> result) {
        CompletableFuture<Dialog<String>> shown = new CompletableFuture<>();
        Platform.runLater(() -> {
            Dialog<String> dialog = new Dialog<>();
            DialogPane pane = dialog.getDialogPane();
            pane.setContent(input);
            pane.getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
            bindField(input, name);
            bindSubmit(pane.lookupButton(ButtonType.OK), form);
            dialog.setResultConverter(
                    type -> type == ButtonType.OK ? form.result().get() : null);
            robot.targetWindow(pane.getScene().getWindow());
            Platform.runLater(() -> shown.complete(dialog));
            result.complete(dialog.showAndWait());
        });
        return shown.orTimeout(20, TimeUnit.SECONDS).join();
    }

    @Test
    void aDialogStaysOpenUntilItsSubmitSucceeds() throws Exception {
        answer = new CompletableFuture<>();
        Form<String, String> form = formOf(name);
        CompletableFuture<Optional<String>> result = new CompletableFuture<>();
        Dialog<String> dialog = openDialog(form, result);
        robot.clickOn(dialog.getDialogPane().lookupButton(ButtonType.OK));
        awaitFailure(form);
        robot.write("Ann").type(KeyCode.ENTER, KeyCode.ENTER);
        assertThat(dialog.isShowing()).isTrue();
        answer.complete("done");
        assertThat(result.get(20, TimeUnit.SECONDS)).contains("done");
        assertThat(sent).containsExactly("Ann");
    }

    @Test
    void aLateSuccessDoesNotCloseADialogThatWasOpenedAgain() {
        answer = new CompletableFuture<>();
        Form<String, String> form = formOf(name);
        Dialog<String> dialog = openDialog(form, new CompletableFuture<>());
        retype(input, "Ann");
        robot.type(KeyCode.ENTER).clickOn(dialog.getDialogPane().lookupButton(ButtonType.CANCEL));
        robot.interact(dialog::show);
        answer.complete("done");
        await(form.submitted());
        assertThat(dialog.isShowing()).isTrue();
    }

    @Test
    void aDialogStartsInItsFirstField() throws Exception {
        CompletableFuture<Optional<String>> result = new CompletableFuture<>();
        openDialog(formOf(name), result);
        WaitForAsyncUtils.waitForFxEvents();
        robot.write("Ann").type(KeyCode.ENTER);
        assertThat(result.get(20, TimeUnit.SECONDS)).contains("saved");
        assertThat(sent).containsExactly("Ann");
    }

    @Test
    void soDoesOneWhoseButtonIsDisabled() {
        Form<String, String> form = formOf(name);
        robot.interact(() -> {
            Dialog<ButtonType> dialog = new Dialog<>();
            dialog.getDialogPane().setContent(input);
            dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
            bindField(input, name);
            bindSubmit(dialog.getDialogPane().lookupButton(ButtonType.OK), form, form.dirty());
            dialog.show();
        });
        assertThat(input.getScene().getFocusOwner()).isSameAs(input);
    }

    @Test
    void aShortcutSubmitsWhatWasTypedInADatePicker() {
        bindField(picker, due);
        Form<LocalDate, String> form = showWithSave(picker, due);
        robot.interact(() -> save.getScene().getAccelerators().put(KeyCombination.valueOf("F5"), save::fire));
        retype(picker, "3/4/2031");
        robot.type(KeyCode.F5);
        await(form.submitted());
        assertThat(sent).containsExactly(LocalDate.of(2031, 3, 4));
    }

    @Test
    void theFocusGoesBothWays() {
        bindField(input, name);
        show(input);
        name.focusIn();
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(input.isFocused()).isTrue();
        robot.clickOn(elsewhere);
        assertThat(List.of(name.active().get(), name.touched().get())).containsExactly(false, true);
    }

    @Test
    void aConditionHoldsBackTheButtonAndEnter() {
        bindField(input, name);
        Form<String, String> form = formOf(name);
        bindSubmit(save, form, () -> name.get().length() > 1);
        show(input, save);
        retype(input, "A");
        robot.type(KeyCode.ENTER);
        assertThat(save.isDisabled()).isTrue();
        robot.write("l").type(KeyCode.ENTER);
        await(form.submitted());
        assertThat(sent).containsExactly("Al");
    }
}
