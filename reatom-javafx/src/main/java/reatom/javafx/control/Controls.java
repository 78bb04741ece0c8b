package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.view.OneWayBindings;

/** Makes each kind of control {@link Bindable}. */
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

    private static <T extends @Nullable Object> Bindable<T> textInput(TextInputControl input, TextFormat<T> format) {
        return new BindableControl<T>(input, input.textProperty(), (bound, cleanup) -> {
            TextEdit<T> edit = bound.editIn(input, format);
            edit.followFocus(input, cleanup);
            cleanup.filter(input, ActionEvent.ACTION, event -> edit.leave());
            TextInputAdapter adapter = new TextInputAdapter(input);
            LimitChanges newFormatter = new LimitChanges(input, input.textFormatterProperty());
            Consumer<String> type = text -> {
                if (!newFormatter.isUnderWay()) {
                    edit.type(text);
                }
            };
            TwoWayBinding<String> binding = new TwoWayBinding<String>(edit::text, type, adapter);
            cleanup.add(binding.start(input));
            Runnable inStep = () -> {
                if (adapter.hasValueFormatter()) {
                    binding.showAgain();
                }
            };
            newFormatter.watch(inStep, cleanup);
            cleanup.filter(input, KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode() == KeyCode.ESCAPE && !edit.isOpen()) {
                    inStep.run();
                }
            });
        });
    }

    /** Any control that keeps its value in one property. */
    public static <T extends @Nullable Object> Bindable<T> of(EventTarget control, Property<T> property) {
        OneWayBindings.requireUnbound(control, property);
        return BindableControl.<T>of(control, property, ControlAdapter.<T>of(property));
    }

    /** A numeric property, for an atom of {@code type}. Where that is only {@code Number}, the atom's value tells the type. */
    public static <N extends Number> Bindable<N> ofNumber(
            EventTarget control, Property<Number> property, Class<?> type) {
        OneWayBindings.requireUnbound(control, property);
        return new BindableControl<N>(control, property, (bound, cleanup) -> {
            Number sample = type == Number.class ? Reatom.<N>peek(bound.atom()) : null;
            Class<?> known = sample != null ? sample.getClass() : type;
            UnaryOperator<Number> convert = NumberAdapter.CONVERTERS.get(known);
            if (convert == null) {
                throw new IllegalArgumentException("The property '" + property.getName() + "' needs "
                        + NumberAdapter.TYPES + ", but " + bound.atom().name() + " holds a " + known.getSimpleName());
            }
            cleanup.add(bound.connect(control, new NumberAdapter<N>(property, convert)));
        });
    }

    /** A check box. */
    @SuppressWarnings("NullAway") // Only a box with three states gives null.
    public static Bindable<Boolean> of(CheckBox box) {
        return BindableControl.of(box, box.selectedProperty(), new CheckBoxAdapter(box));
    }

    /** A toggle on its own. */
    public static Bindable<Boolean> of(Toggle toggle) {
        return Controls.<Boolean>of(ownerOf(toggle), toggle.selectedProperty());
    }

    /** A group with a value for each toggle. */
    public static <T extends @Nullable Object> Bindable<T> of(ToggleGroup group, List<? extends T> values) {
        return new BindableToggleGroup<T>(group, values);
    }

    /** A choice box. */
    public static <T extends @Nullable Object> Bindable<T> of(ChoiceBox<T> box) {
        return BindableControl.<T>of(
                box,
                box.valueProperty(),
                new ChoiceAdapter<T>(box, box.valueProperty(), box.itemsProperty(), box::getSelectionModel));
    }

    /** A combo box. */
    public static <T extends @Nullable Object> Bindable<T> of(ComboBox<T> box) {
        return Controls.<T>comboBox(box, false);
    }

    /** A combo box of strings, which takes any text also while it has neither items nor a value. */
    public static <T extends @Nullable String> Bindable<T> ofStrings(ComboBox<T> box) {
        return Controls.<T>comboBox(box, true);
    }

    private static <T extends @Nullable Object> Bindable<T> comboBox(ComboBox<T> box, boolean ofStrings) {
        return new BindableControl<T>(
                box,
                box.valueProperty(),
                (bound, cleanup) -> TextAndValueControls.<T>comboBox(box, bound, ofStrings, cleanup));
    }

    /** A spinner. */
    public static <T extends @Nullable Object> Bindable<T> of(Spinner<T> spinner) {
        return new BindableControl<T>(
                spinner,
                spinner.valueProperty(),
                (bound, cleanup) -> TextAndValueControls.<T>spinner(spinner, bound, cleanup));
    }

    /** A date picker. */
    public static Bindable<@Nullable LocalDate> of(DatePicker picker) {
        return new BindableControl<@Nullable LocalDate>(
                picker,
                picker.valueProperty(),
                (bound, cleanup) -> TextAndValueControls.datePicker(picker, bound, cleanup));
    }

    /** A date picker that edits a field, whose format decides whether blank text is null or an error. */
    @SuppressWarnings({"unchecked", "NullAway"}) // LocalDate is final, so T differs from it only in nullness.
    public static <T extends @Nullable LocalDate> Disposable bindDateField(DatePicker picker, Field<T> field) {
        return of(picker).bindField((Field<@Nullable LocalDate>) field);
    }

    /** A slider. */
    public static <N extends Number> Bindable<N> of(Slider slider) {
        return new BindableControl<N>(slider, slider.valueProperty(), (bound, cleanup) -> {
            LimitChanges range = new LimitChanges(slider, slider.minProperty(), slider.maxProperty());
            RangeAdapter.requireNumber(bound.atom());
            ThumbClicks clicks = new ThumbClicks(slider, cleanup);
            Consumer<N> write = value -> {
                if (!clicks.isUnderWay()) {
                    bound.write(value);
                }
            };
            cleanup.add(TwoWayBinding.<N>start(
                    slider,
                    bound.atom(),
                    write,
                    new RangeAdapter<N>(slider.valueProperty(), null, range, slider.valueChangingProperty())));
        });
    }

    /** The page index of a pagination. */
    public static Bindable<Integer> of(Pagination pages) {
        LimitChanges count = new LimitChanges(pages, pages.pageCountProperty(), pages.maxPageIndicatorCountProperty());
        return BindableControl.<Integer>of(
                pages,
                pages.currentPageIndexProperty(),
                new RangeAdapter<Integer>(pages.currentPageIndexProperty(), 0, count, new SimpleBooleanProperty()));
    }

    /** The selected index of a tab pane. */
    public static Bindable<Integer> of(TabPane pane) {
        return BindableControl.<Integer>of(pane, pane.selectionModelProperty(), TabPaneAdapter.byIndex(pane));
    }

    /** A tab pane with a value for each tab. */
    public static <T extends @Nullable Object> Bindable<T> of(TabPane pane, List<? extends T> values) {
        return BindableControl.<T>of(pane, pane.selectionModelProperty(), TabPaneAdapter.<T>byValue(pane, values));
    }

    /** Writes a user's edit, which the filters of a field may ignore. */
    public static <T extends @Nullable Object> void writeEdit(Atom<T> atom, T value) {
        if (atom instanceof Field<T> field) {
            field.change(value);
        } else {
            atom.set(value);
        }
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
