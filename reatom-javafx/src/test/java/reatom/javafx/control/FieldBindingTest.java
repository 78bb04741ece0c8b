package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.minItems;
import static reatom.core.form.Forms.required;
import static reatom.javafx.ReatomFx.bindError;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSubmit;
import static reatom.javafx.ReatomFx.bindValue;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.Pagination;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.form.Form;
import reatom.core.form.InvalidFormException;
import reatom.core.testing.Testing;
import reatom.javafx.FxTestBase;

class FieldBindingTest extends FxTestBase {
    private final Field<String> name = field("", "name").validate(required());
    private final TextField input = new TextField();
    private final Label label = new Label();

    private static boolean isInvalid(Node node) {
        return node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("invalid"));
    }

    private static <T> Field<T> wrong(T value) {
        return field(value).validate(any -> "Wrong");
    }

    @Test
    void anErrorBorrowsTheAccessibleHelpAndFillsItsLabel() {
        input.setAccessibleHelp("As in your passport");
        bindField(input, name);
        bindError(label, name);
        VBox root = inWindow(input, label);
        layOut(root);
        double height = root.prefHeight(300);
        assertThat(label.isVisible()).isFalse();
        name.check().join();
        layOut(root);
        assertThat(List.of(input.getAccessibleHelp(), label.getText())).containsOnly("Required");
        assertThat(List.of(isInvalid(input), label.isVisible())).containsOnly(true);
        assertThat(root.prefHeight(300)).isEqualTo(height);
        name.reset();
        assertThat(input.getAccessibleHelp()).isEqualTo("As in your passport");
        assertThat(List.of(isInvalid(input), label.isVisible())).containsOnly(false);
    }

    @Test
    void disposingTakesTheErrorAway() {
        List<Disposable> bindings = List.of(bindField(input, name), bindError(label, name));
        inWindow(input, label);
        name.check().join();
        bindings.forEach(Disposable::dispose);
        assertThat(List.of(isInvalid(input), isInvalid(label), name.error().isConnected()))
                .containsOnly(false);
        assertThat(input.getAccessibleHelp()).isNull();
    }

    @Test
    void aFormsLabelShowsOnlyWhatBelongsToNoField() {
        Form<?, ?> form = form(name).onSubmitVoid(values -> {
            throw name.get().equals("Ann") ? new IOException("Disk full") : new InvalidFormException("Closed today");
        });
        bindError(label, form);
        inWindow(label);
        for (String typed : List.of("", "Ann", "Bo")) {
            name.set(typed);
            var unused = form.submit();
            Testing.settle();
            nextEvent();
            log.add(label.getText());
        }
        form.reset();
        log.add(label.getText());
        assertThat(log).containsExactly("", "Disk full", "Closed today", "");
    }

    @Test
    void anArraysLabelLeavesTheErrorsOfItsItemsToThem() {
        FieldArray<String, Field<String>> tags =
                fieldArray(List.of(), tag -> field(tag).validate(required()), "tags");
        tags.validate(minItems(1));
        bindError(label, tags);
        inWindow(label);
        tags.check().join();
        assertThat(label.getText()).isEqualTo(tags.ownError().get()).isNotEmpty();
        tags.add("");
        tags.check().join();
        assertThat(tags.error().get()).isEqualTo("Required");
        assertThat(label.isVisible()).isFalse();
    }

    @Test
    void theDisabledStateGoesBothWays() {
        bindField(input, name);
        inWindow(input);
        name.disabled().set(true);
        assertThat(input.isDisable()).isTrue();
        input.setDisable(false);
        assertThat(name.disabled().get()).isFalse();
    }

    @Test
    void everyControlShowsItsFieldsErrorAndIsDisabledWithIt() {
        Field<String> text = wrong("a");
        Field<Boolean> flag = wrong(true);
        Field<Integer> number = wrong(1);
        Field<LocalDate> day = wrong(LocalDate.EPOCH);
        Field<Color> color = wrong(Color.RED);
        TextArea area = new TextArea();
        CheckBox check = new CheckBox();
        ToggleButton toggle = new ToggleButton();
        RadioButton radio = new RadioButton();
        ChoiceBox<String> choice = new ChoiceBox<>();
        ComboBox<String> combo = new ComboBox<>();
        Spinner<Integer> spinner = new Spinner<>(0, 9, 0);
        Slider slider = new Slider();
        DatePicker date = new DatePicker();
        ColorPicker picker = new ColorPicker();
        TabPane tabs = new TabPane(new Tab(), new Tab());
        Pagination pages = new Pagination(3);
        TitledPane other = new TitledPane();
        radio.setToggleGroup(new ToggleGroup());
        bindField(area, text);
        bindField(check, flag);
        bindField(toggle, flag);
        bindField(radio.getToggleGroup(), text, List.of("a"));
        bindField(choice, text);
        bindField(combo, text);
        bindField(spinner, number);
        bindField(slider, number);
        bindField(date, day);
        bindField(picker, color);
        bindField(tabs, number);
        bindField(pages, number);
        bindField(other, TitledPane::expandedProperty, flag);
        VBox root =
                inWindow(area, check, toggle, radio, choice, combo, spinner, slider, date, picker, tabs, pages, other);
        List<Field<?>> fields = List.of(text, flag, number, day, color);
        fields.forEach(each -> each.check().join());
        assertThat(root.getChildren()).allMatch(node -> isInvalid(node) && "Wrong".equals(node.getAccessibleHelp()));
        fields.forEach(each -> each.disabled().set(true));
        assertThat(root.getChildren()).allMatch(node -> node.isDisable() && !isInvalid(node));
    }

    @Test
    void anIndeterminateBoxIsNull() {
        Atom<Boolean> answer = atom(null);
        CheckBox box = new CheckBox();
        box.setAllowIndeterminate(true);
        bindValue(box, answer);
        inWindow(box);
        assertThat(box.isIndeterminate()).isTrue();
        answer.subscribe(log::add);
        for (int click = 0; click < 3; click++) {
            box.fire();
            nextEvent();
        }
        assertThat(log).containsExactly(null, true, false, null);
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> bindValue(new Spinner<Integer>(), atom(1, "guests")))
                .hasMessageContainingAll("guests", "value factory");
        assertThatThrownBy(() -> bindValue(new Slider(), Reatom.<Double>atom(null, "share")))
                .hasMessageContaining("share holds null");
        assertThatThrownBy(() -> bindValue(new ToggleGroup(), name, List.of("a")))
                .hasMessageContaining("0 toggles");
        assertThatThrownBy(() -> bindSubmit(label, form("order", name).onSubmitVoid(log::add)))
                .hasMessageContainingAll("no button", "order");
    }
}
