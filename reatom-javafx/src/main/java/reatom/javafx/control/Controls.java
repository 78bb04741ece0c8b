package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.ActionEvent;
import javafx.event.EventTarget;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Pagination;
import javafx.scene.control.PasswordField;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.view.OneWayBindings;

/** Knows how each kind of control holds its value. */
public final class Controls {
    private Controls() {}

    /** A text input that edits a string. */
    public static Disposable bindText(TextInputControl input, Atom<String> text) {
        return Controls.<String>bindText(input, text, TextFormat.plain());
    }

    /** A text input that edits any value. */
    public static <T extends @Nullable Object> Disposable bindText(
            TextInputControl input, Atom<T> atom, TextFormat<T> format) {
        hideIfPassword(input, requireNonNull(atom, "atom"));
        return Controls.<T>textInput(input, requireNonNull(format, "format")).bind(atom);
    }

    /** A text input that edits the text of a field. */
    public static <T extends @Nullable Object> Disposable bindTextField(TextInputControl input, Field<T> field) {
        hideIfPassword(input, field);
        // Throws, with advice, if there is no format.
        var unused = field.text();
        return Controls.<T>textInput(input, field.textFormat().orElseThrow()).bindField(field);
    }

    private static <T extends @Nullable Object> Target<T> textInput(TextInputControl input, TextFormat<T> format) {
        return new ControlTarget<T>(input, input.textProperty(), (model, undo) -> {
            TextEdit<T> edit = model.editIn(input, format);
            edit.followFocus(input, undo);
            undo.filter(input, ActionEvent.ACTION, event -> edit.leave());
            undo.add(TwoWay.<String>start(input, edit::text, edit::type, new TextInputEditor(input)));
        });
    }

    /** Any control that keeps its value in one property. */
    public static <T extends @Nullable Object> Target<T> of(EventTarget control, Property<T> property) {
        OneWayBindings.requireUnbound(control, property);
        return ControlTarget.<T>of(control, property, Editor.<T>of(property));
    }

    /** A check box. */
    @SuppressWarnings("NullAway") // Only a box with three states gives null.
    public static Target<Boolean> of(CheckBox box) {
        return ControlTarget.of(box, box.selectedProperty(), new CheckEditor(box));
    }

    /** A toggle on its own. */
    public static Target<Boolean> of(Toggle toggle) {
        return Controls.<Boolean>of(ownerOf(toggle), toggle.selectedProperty());
    }

    /** A group with a value for each toggle. */
    public static <T extends @Nullable Object> Target<T> of(ToggleGroup group, List<? extends T> values) {
        return new ToggleOptions<T>(group, values);
    }

    /** A choice box. */
    public static <T extends @Nullable Object> Target<T> of(ChoiceBox<T> box) {
        return ControlTarget.<T>of(
                box,
                box.valueProperty(),
                new ChoiceEditor<T>(box, box.valueProperty(), box.itemsProperty(), box::getSelectionModel));
    }

    /** A combo box. */
    public static <T extends @Nullable Object> Target<T> of(ComboBox<T> box) {
        return Controls.<T>comboBox(box, false);
    }

    /** A combo box of strings, which takes any text also while it has neither items nor a value. */
    public static <T extends @Nullable String> Target<T> ofStrings(ComboBox<T> box) {
        return Controls.<T>comboBox(box, true);
    }

    private static <T extends @Nullable Object> Target<T> comboBox(ComboBox<T> box, boolean ofStrings) {
        return new ControlTarget<T>(
                box, box.valueProperty(), (model, undo) -> TypedControls.<T>comboBox(box, model, ofStrings, undo));
    }

    /** A spinner. */
    public static <T extends @Nullable Object> Target<T> of(Spinner<T> spinner) {
        return new ControlTarget<T>(
                spinner, spinner.valueProperty(), (model, undo) -> TypedControls.<T>spinner(spinner, model, undo));
    }

    /** A date picker. */
    public static Target<@Nullable LocalDate> of(DatePicker picker) {
        return new ControlTarget<@Nullable LocalDate>(
                picker, picker.valueProperty(), (model, undo) -> TypedControls.datePicker(picker, model, undo));
    }

    /** A date picker that edits a field, whose format decides whether blank text is null or an error. */
    @SuppressWarnings({"unchecked", "NullAway"}) // LocalDate is final, so T differs from it only in nullness.
    public static <T extends @Nullable LocalDate> Disposable bindDateField(DatePicker picker, Field<T> field) {
        return of(picker).bindField((Field<@Nullable LocalDate>) field);
    }

    /** A slider. */
    public static <N extends Number> Target<N> of(Slider slider) {
        return new ControlTarget<N>(slider, slider.valueProperty(), (model, undo) -> {
            Reshaping range = new Reshaping(slider, slider.minProperty(), slider.maxProperty());
            RangeEditor.requireNumber(model.atom());
            undo.add(model.connect(
                    slider, new RangeEditor<N>(slider.valueProperty(), null, range, slider.valueChangingProperty())));
        });
    }

    /** The page index of a pagination. */
    public static Target<Integer> of(Pagination pages) {
        Reshaping count = new Reshaping(pages, pages.pageCountProperty(), pages.maxPageIndicatorCountProperty());
        return ControlTarget.<Integer>of(
                pages,
                pages.currentPageIndexProperty(),
                new RangeEditor<Integer>(pages.currentPageIndexProperty(), 0, count, new SimpleBooleanProperty()));
    }

    /** The selected index of a tab pane. */
    public static Target<Integer> of(TabPane pane) {
        return ControlTarget.<Integer>of(pane, pane.selectionModelProperty(), TabEditor.byIndex(pane));
    }

    /** A tab pane with a value for each tab. */
    public static <T extends @Nullable Object> Target<T> of(TabPane pane, List<? extends T> values) {
        return ControlTarget.<T>of(pane, pane.selectionModelProperty(), TabEditor.<T>byValue(pane, values));
    }

    static EventTarget ownerOf(Toggle toggle) {
        if (requireNonNull(toggle, "toggle") instanceof EventTarget owner) {
            return owner;
        }
        throw new IllegalArgumentException("A " + toggle.getClass().getName() + " is neither a node nor a menu item");
    }

    static void requireOneEach(List<?> values, int count, String things) {
        if (values.size() != count || new HashSet<>(values).size() != count) {
            throw new IllegalArgumentException("There are " + count + " " + things
                    + ", which need one distinct value each, in order, but the values are " + values);
        }
    }

    private static void hideIfPassword(TextInputControl input, Unit unit) {
        if (input instanceof PasswordField) {
            Wiring.markSecret(unit);
        }
    }
}
