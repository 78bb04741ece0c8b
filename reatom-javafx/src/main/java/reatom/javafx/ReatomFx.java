package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableIntegerValue;
import javafx.beans.value.ObservableListValue;
import javafx.beans.value.ObservableLongValue;
import javafx.beans.value.ObservableMapValue;
import javafx.beans.value.ObservableSetValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.concurrent.Task;
import javafx.css.Styleable;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventTarget;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Pagination;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import kotlin.internal.LowPriorityInOverloadResolution;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.Mixin;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.PagedResource;
import reatom.core.async.Resource;
import reatom.core.async.Work;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.form.FormPart;
import reatom.core.form.TextFormat;
import reatom.core.query.SortKey;
import reatom.core.route.Route;
import reatom.core.route.Url;
import reatom.javafx.cell.Cells;
import reatom.javafx.collection.ObservableCollections;
import reatom.javafx.column.AnyColumn;
import reatom.javafx.column.Columns;
import reatom.javafx.column.SortBinding;
import reatom.javafx.column.TableItems;
import reatom.javafx.control.BatchedHandlers;
import reatom.javafx.control.Controls;
import reatom.javafx.control.ErrorDisplay;
import reatom.javafx.control.SubmitButton;
import reatom.javafx.control.Suggestions;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.Mount;
import reatom.javafx.paged.PagedBinding;
import reatom.javafx.property.AtomProperties;
import reatom.javafx.property.ValueAtoms;
import reatom.javafx.selection.SelectableRows;
import reatom.javafx.selection.SelectionBinding;
import reatom.javafx.selection.SelectionRestorer;
import reatom.javafx.selection.SelectionScroller;
import reatom.javafx.selection.TableControl;
import reatom.javafx.tree.TreeBinding;
import reatom.javafx.tree.TreeControl;
import reatom.javafx.view.Component;
import reatom.javafx.view.ErrorBoundary;
import reatom.javafx.view.Glide;
import reatom.javafx.view.HistoryInput;
import reatom.javafx.view.KeyedRows;
import reatom.javafx.view.LeaveConfirmation;
import reatom.javafx.view.OneWayBindings;
import reatom.javafx.view.Outlet;
import reatom.javafx.view.ResourceView;
import reatom.javafx.view.RouteLink;
import reatom.javafx.view.Shortcuts;
import reatom.javafx.view.TabSelection;

/**
 * Binds atoms to JavaFX. Meant for a static import.
 *
 * <p>A binding or component shows its value when it is made, is live while its owner is in a showing window, and catches
 * up before the next paint when shown again. It uses the context that it was made in, and is no dependency of the code
 * that made it. Nothing has to be disposed or kept; the returned {@link Disposable} ends a binding early.
 *
 * <p>An owner is a Node, Scene, Window, Tooltip, Dialog, Tab, MenuItem or table column.
 */
public final class ReatomFx {
    private ReatomFx() {}

    /**
     * Moves the current context's effects and subscribers to the FX thread. Until the toolkit has started they run on the
     * writing thread. Every other method here implies this one.
     */
    public static void install() {
        FxThread.install();
    }

    /**
     * Returns the atom's property in the current context, the same one each time. Reading it gives the current state,
     * untracked; setting it writes the atom at once. It connects the atom exactly while it has listeners.
     */
    public static <T extends @Nullable Object> ObjectProperty<T> toProperty(Atom<T> atom) {
        return AtomProperties.<T>ofObject(atom);
    }

    /** Returns the read-only form of {@link #toProperty(Atom)}. */
    public static <T extends @Nullable Object> ReadOnlyObjectProperty<T> toProperty(ReadOnlyAtom<T> atom) {
        return AtomProperties.<T>ofObject(atom);
    }

    /** Returns the String form of {@link #toProperty(Atom)}. */
    public static StringProperty toStringProperty(Atom<String> atom) {
        return AtomProperties.ofString(atom);
    }

    /** Returns the read-only String form of {@link #toProperty(Atom)}. */
    public static ReadOnlyStringProperty toStringProperty(ReadOnlyAtom<String> atom) {
        return AtomProperties.ofString(atom);
    }

    /** Returns the Boolean form of {@link #toProperty(Atom)}. Null reads as false. */
    public static BooleanProperty toBooleanProperty(Atom<Boolean> atom) {
        return AtomProperties.ofBoolean(atom);
    }

    /** Returns the read-only Boolean form of {@link #toProperty(Atom)}. Null reads as false. */
    public static ReadOnlyBooleanProperty toBooleanProperty(ReadOnlyAtom<Boolean> atom) {
        return AtomProperties.ofBoolean(atom);
    }

    /** Returns the Integer form of {@link #toProperty(Atom)}. Null reads as 0. */
    public static IntegerProperty toIntegerProperty(Atom<Integer> atom) {
        return AtomProperties.ofInteger(atom);
    }

    /** Returns the read-only Integer form of {@link #toProperty(Atom)}. Null reads as 0. */
    public static ReadOnlyIntegerProperty toIntegerProperty(ReadOnlyAtom<Integer> atom) {
        return AtomProperties.ofInteger(atom);
    }

    /** Returns the Long form of {@link #toProperty(Atom)}. Null reads as 0. */
    public static LongProperty toLongProperty(Atom<Long> atom) {
        return AtomProperties.ofLong(atom);
    }

    /** Returns the read-only Long form of {@link #toProperty(Atom)}. Null reads as 0. */
    public static ReadOnlyLongProperty toLongProperty(ReadOnlyAtom<Long> atom) {
        return AtomProperties.ofLong(atom);
    }

    /** Returns the Double form of {@link #toProperty(Atom)}. Null reads as 0. */
    public static DoubleProperty toDoubleProperty(Atom<Double> atom) {
        return AtomProperties.ofDouble(atom);
    }

    /** Returns the read-only Double form of {@link #toProperty(Atom)}. Null reads as 0. */
    public static ReadOnlyDoubleProperty toDoubleProperty(ReadOnlyAtom<Double> atom) {
        return AtomProperties.ofDouble(atom);
    }

    /** Gives an atom a {@link FxAtom#property() property()}. */
    public static <T extends @Nullable Object> Mixin<Atom<T>, FxAtom<T>> withFx() {
        install();
        return Mixin.of(FxAtom<T>::new);
    }

    /** Gives a computed a read-only {@link ReadOnlyFxAtom#property() property()}. */
    public static <T extends @Nullable Object> Mixin<ReadOnlyAtom<T>, ReadOnlyFxAtom<T>> withReadOnlyFx() {
        install();
        return Mixin.of(ReadOnlyFxAtom<T>::new);
    }

    /**
     * Returns the atom of a JavaFX value, the same one each time. Any thread may read it. Call this on the thread that owns
     * the value.
     */
    public static <T extends @Nullable Object> ReadOnlyAtom<T> toAtom(ObservableValue<T> value) {
        return ValueAtoms.<T>readOnly(value);
    }

    /**
     * Like {@link #toAtom(ObservableValue)}, and writable. A write on the FX thread sets the property at once, and a
     * rollback sets it back. A write on another thread reaches it on the FX thread.
     */
    public static <T extends @Nullable Object> Atom<T> toAtom(Property<T> property) {
        return ValueAtoms.<T>writable(property);
    }

    /** Returns {@linkplain #toAtom(Property) the atom of a property}, typed as Integer. Null is written as 0. */
    public static Atom<Integer> toIntegerAtom(IntegerProperty property) {
        return ValueAtoms.<Integer>writableNumber(property);
    }

    /** Returns {@linkplain #toAtom(ObservableValue) the atom of a value}, typed as Integer. */
    public static ReadOnlyAtom<Integer> toIntegerAtom(ObservableIntegerValue value) {
        return ValueAtoms.<Integer>readOnlyNumber(value);
    }

    /** Returns {@linkplain #toAtom(Property) the atom of a property}, typed as Long. Null is written as 0. */
    public static Atom<Long> toLongAtom(LongProperty property) {
        return ValueAtoms.<Long>writableNumber(property);
    }

    /** Returns {@linkplain #toAtom(ObservableValue) the atom of a value}, typed as Long. */
    public static ReadOnlyAtom<Long> toLongAtom(ObservableLongValue value) {
        return ValueAtoms.<Long>readOnlyNumber(value);
    }

    /** Returns {@linkplain #toAtom(Property) the atom of a property}, typed as Double. Null is written as 0. */
    public static Atom<Double> toDoubleAtom(DoubleProperty property) {
        return ValueAtoms.<Double>writableNumber(property);
    }

    /** Returns {@linkplain #toAtom(ObservableValue) the atom of a value}, typed as Double. */
    public static ReadOnlyAtom<Double> toDoubleAtom(ObservableDoubleValue value) {
        return ValueAtoms.<Double>readOnlyNumber(value);
    }

    /**
     * Returns a JavaFX value, and makes the running binding, computed or effect depend on it. The first call for a value
     * adds a listener, so make it on the thread that owns the value.
     */
    public static <T extends @Nullable Object> T watch(ObservableValue<T> value) {
        return ValueAtoms.<T>watch(value);
    }

    /** {@linkplain #watch(ObservableValue) Watches} a value, typed as Integer. */
    public static Integer watch(ObservableIntegerValue value) {
        return ValueAtoms.watch(value).intValue();
    }

    /** {@linkplain #watch(ObservableValue) Watches} a value, typed as Long. */
    public static Long watch(ObservableLongValue value) {
        return ValueAtoms.watch(value).longValue();
    }

    /** {@linkplain #watch(ObservableValue) Watches} a value, typed as Double. */
    public static Double watch(ObservableDoubleValue value) {
        return ValueAtoms.watch(value).doubleValue();
    }

    /** {@linkplain #watch(ObservableValue) Watches} a list, and returns an immutable copy of it. */
    public static <T> List<T> watch(ObservableList<T> list) {
        return ObservableCollections.watch(list);
    }

    /** Watches a list property as the list that it is. Null reads as empty. */
    public static <T> List<T> watch(ObservableListValue<T> list) {
        return ObservableCollections.watch(list);
    }

    /** {@linkplain #watch(ObservableValue) Watches} a set, and returns an immutable copy of it. */
    public static <T> Set<T> watch(ObservableSet<T> set) {
        return ObservableCollections.watch(set);
    }

    /** Watches a set property as the set that it is. Null reads as empty. */
    public static <T> Set<T> watch(ObservableSetValue<T> set) {
        return ObservableCollections.watch(set);
    }

    /** {@linkplain #watch(ObservableValue) Watches} a map, and returns an immutable copy of it. */
    public static <K, V> Map<K, V> watch(ObservableMap<K, V> map) {
        return ObservableCollections.watch(map);
    }

    /** Watches a map property as the map that it is. Null reads as empty. */
    public static <K, V> Map<K, V> watch(ObservableMapValue<K, V> map) {
        return ObservableCollections.watch(map);
    }

    /**
     * Keeps a property of {@code owner} at {@code value}, which is an atom or a function that reads some. It replaces an
     * earlier binding of that property.
     */
    public static <O extends EventTarget, T extends @Nullable Object> Disposable bind(
            O owner, Function<? super O, ? extends Property<T>> property, Supplier<? extends T> value) {
        return OneWayBindings.<T>property(owner, property.apply(owner), value);
    }

    /** Keeps a style class on {@code owner} exactly while {@code present} is true. */
    public static <O extends EventTarget & Styleable> Disposable bindStyleClass(
            O owner, String name, Supplier<Boolean> present) {
        return OneWayBindings.styleClass(owner, name, present);
    }

    /** Keeps the style classes that {@code names} gives on {@code owner}: none for null, several separated by spaces. */
    public static <O extends EventTarget & Styleable> Disposable bindStyleClass(
            O owner, Supplier<? extends @Nullable String> names) {
        return OneWayBindings.styleClasses(owner, names);
    }

    /** Keeps a CSS pseudo-class active exactly while {@code active} is true. */
    public static Disposable bindPseudoClass(Node node, String name, Supplier<Boolean> active) {
        return OneWayBindings.pseudoClass(node, name, active);
    }

    /**
     * Binds a text input both ways. If the atom refuses or rewrites an edit, the input shows the atom's text, and keeps its
     * caret and its undo history. The atom of a password field is marked as secret. A {@code TextFormatter} may show the
     * atom's text in its own way, but the atom changes only when the user edits it.
     */
    public static Disposable bindValue(TextInputControl input, Atom<String> text) {
        return Controls.bindText(input, text);
    }

    /** Binds a text input to a number or any other value. On Enter or leaving, refused text gives way to the value from before. */
    public static <T extends @Nullable Object> Disposable bindValue(
            TextInputControl input, Atom<T> atom, TextFormat<T> format) {
        return Controls.<T>bindText(input, atom, format);
    }

    /** Binds a check box both ways. If it allows the indeterminate state, that is null. */
    public static Disposable bindValue(CheckBox box, Atom<Boolean> atom) {
        return Controls.of(box).bind(atom);
    }

    /** Binds whether a toggle button, radio button or radio menu item is selected, both ways. */
    public static Disposable bindValue(Toggle toggle, Atom<Boolean> atom) {
        return Controls.of(toggle).bind(atom);
    }

    /** Binds a check menu item both ways. */
    public static Disposable bindValue(CheckMenuItem item, Atom<Boolean> atom) {
        return Controls.<Boolean>of(item, item.selectedProperty()).bind(atom);
    }

    /** Binds the toggles that a group has now to {@code values}, in order. Another value selects none; a click never does. */
    public static <T extends @Nullable Object> Disposable bindValue(
            ToggleGroup group, Atom<T> atom, List<? extends T> values) {
        return Controls.<T>of(group, values).bind(atom);
    }

    /** Binds a choice box both ways. Changing its items never changes the value. */
    public static <T extends @Nullable Object> Disposable bindValue(ChoiceBox<T> box, Atom<T> atom) {
        return Controls.<T>of(box).bind(atom);
    }

    /** Binds a combo box both ways. Changing its items never changes the value. Typed text counts at once. */
    public static <T extends @Nullable Object> Disposable bindValue(ComboBox<T> box, Atom<T> atom) {
        return Controls.<T>of(box).bind(atom);
    }

    /**
     * Binds a combo box of strings both ways. An editable one takes any text, also while it has neither items nor a value.
     * The first bound of {@code A} only tells this method from the general one.
     */
    @SuppressWarnings("ExtendsObject")
    public static <T extends @Nullable String, A extends Object & Atom<T>> Disposable bindValue(
            ComboBox<T> box, A atom) {
        return Controls.<T>ofStrings(box).bind(atom);
    }

    /** Binds a spinner, which must have its value factory, both ways. Typed text counts at once. */
    public static <T extends @Nullable Object> Disposable bindValue(Spinner<T> spinner, Atom<T> atom) {
        return Controls.<T>of(spinner).bind(atom);
    }

    /**
     * Binds a slider both ways. It writes the type of number that the atom holds now, rounded if that is whole. The value snaps to
     * a tick only when the thumb is moved.
     */
    public static <N extends Number> Disposable bindValue(Slider slider, Atom<N> atom) {
        return Controls.<N>of(slider).bind(atom);
    }

    /** Binds a date picker both ways. Typed text counts at once, and blank text is null. */
    public static Disposable bindValue(DatePicker picker, Atom<@Nullable LocalDate> atom) {
        return Controls.of(picker).bind(atom);
    }

    /** Binds a color picker both ways. */
    public static Disposable bindValue(ColorPicker picker, Atom<Color> atom) {
        return Controls.<Color>of(picker, picker.valueProperty()).bind(atom);
    }

    /** Binds the index of the selected tab both ways. */
    public static Disposable bindValue(TabPane pane, Atom<Integer> atom) {
        return Controls.of(pane).bind(atom);
    }

    /** Binds the tabs that a pane has now to {@code values}, in order. */
    public static <T extends @Nullable Object> Disposable bindValue(
            TabPane pane, Atom<T> atom, List<? extends T> values) {
        return Controls.<T>of(pane, values).bind(atom);
    }

    /** Binds the page index, which starts at 0, both ways. Changing the page count never changes the atom. */
    public static Disposable bindValue(Pagination pages, Atom<Integer> atom) {
        return Controls.of(pages).bind(atom);
    }

    /** Binds any other control both ways, by the property that holds its value. */
    public static <O extends EventTarget, T extends @Nullable Object> Disposable bindValue(
            O control, Function<? super O, ? extends Property<T>> property, Atom<T> atom) {
        return Controls.<T>of(control, property.apply(control)).bind(atom);
    }

    /**
     * Binds a numeric property, such as a {@code DoubleProperty}, to an atom of {@code Double}, {@code Integer}, {@code Long},
     * {@code Float} or {@code BigDecimal}. An atom of whole numbers gets the property's value rounded, and null leaves the
     * property as it is.
     *
     * <!-- given: ScrollPane scrollPane; SplitPane split; Atom<Number> position, share; -->
     * <pre>{@code
     * bindValue(scrollPane, ScrollPane::vvalueProperty, position);
     * bindValue(split, (SplitPane pane) -> pane.getDividers().get(0).positionProperty(), share);
     * }</pre>
     *
     * <p>A lambda must name the type of its parameter, as in the second line.
     *
     * @param leaveEmpty pass nothing here; through it the compiler says which type of number the atom holds
     */
    @SafeVarargs
    public static <O extends EventTarget, N extends Number> Disposable bindValue(
            O control, Function<? super O, ? extends Property<Number>> property, Atom<N> atom, N... leaveEmpty) {
        return Controls.<N>ofNumber(
                        control, property.apply(control), leaveEmpty.getClass().getComponentType())
                .bind(atom);
    }

    /**
     * Binds a text input to the {@linkplain Field#text text} of a field. Like every {@code bindField}, it also binds the focus
     * and the disabled state both ways, and while the field has an error, the control has the pseudo-class {@code :invalid}
     * and the error as its accessible help. The field of a password field is marked as secret.
     */
    public static <T extends @Nullable Object> Disposable bindField(TextInputControl input, Field<T> field) {
        return Controls.<T>bindTextField(input, field);
    }

    /** Binds a check box to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static Disposable bindField(CheckBox box, Field<Boolean> field) {
        return Controls.of(box).bindField(field);
    }

    /** Binds a toggle to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static Disposable bindField(Toggle toggle, Field<Boolean> field) {
        return Controls.of(toggle).bindField(field);
    }

    /** Binds a check menu item to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static Disposable bindField(CheckMenuItem item, Field<Boolean> field) {
        return Controls.<Boolean>of(item, item.selectedProperty()).bindField(field);
    }

    /** Binds a group with a value for each toggle to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <T extends @Nullable Object> Disposable bindField(
            ToggleGroup group, Field<T> field, List<? extends T> values) {
        return Controls.<T>of(group, values).bindField(field);
    }

    /** Binds a choice box to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <T extends @Nullable Object> Disposable bindField(ChoiceBox<T> box, Field<T> field) {
        return Controls.<T>of(box).bindField(field);
    }

    /** Binds a combo box to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <T extends @Nullable Object> Disposable bindField(ComboBox<T> box, Field<T> field) {
        return Controls.<T>of(box).bindField(field);
    }

    /** Binds a {@linkplain #bindValue(ComboBox, Object) combo box of strings} to a field. */
    @SuppressWarnings("ExtendsObject")
    public static <T extends @Nullable String, F extends Object & Field<T>> Disposable bindField(
            ComboBox<T> box, F field) {
        return Controls.<T>ofStrings(box).bindField(field);
    }

    /** Binds a spinner, whose range is checked too, to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <T extends @Nullable Object> Disposable bindField(Spinner<T> spinner, Field<T> field) {
        return Controls.<T>of(spinner).bindField(field);
    }

    /** Binds a slider to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <N extends Number> Disposable bindField(Slider slider, Field<N> field) {
        return Controls.<N>of(slider).bindField(field);
    }

    /** Binds a date picker to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <T extends @Nullable LocalDate> Disposable bindField(DatePicker picker, Field<T> field) {
        return Controls.<T>bindDateField(picker, field);
    }

    /** Binds a color picker to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static Disposable bindField(ColorPicker picker, Field<Color> field) {
        return Controls.<Color>of(picker, picker.valueProperty()).bindField(field);
    }

    /** Binds the index of the selected tab to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static Disposable bindField(TabPane pane, Field<Integer> field) {
        return Controls.of(pane).bindField(field);
    }

    /** Binds a pane with a value for each tab to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static <T extends @Nullable Object> Disposable bindField(
            TabPane pane, Field<T> field, List<? extends T> values) {
        return Controls.<T>of(pane, values).bindField(field);
    }

    /** Binds a page index to a {@linkplain #bindField(TextInputControl, Field) field}. */
    public static Disposable bindField(Pagination pages, Field<Integer> field) {
        return Controls.of(pages).bindField(field);
    }

    /** Binds any other control to a {@linkplain #bindField(TextInputControl, Field) field}, by the property of its value. */
    public static <O extends EventTarget, T extends @Nullable Object> Disposable bindField(
            O control, Function<? super O, ? extends Property<T>> property, Field<T> field) {
        return Controls.<T>of(control, property.apply(control)).bindField(field);
    }

    /**
     * Binds a {@linkplain #bindValue(EventTarget, Function, Atom, Number...) numeric property} to a field of numbers.
     *
     * @param leaveEmpty pass nothing here; through it the compiler says which type of number the field holds
     */
    @SafeVarargs
    public static <O extends EventTarget, N extends Number> Disposable bindField(
            O control, Function<? super O, ? extends Property<Number>> property, Field<N> field, N... leaveEmpty) {
        return Controls.<N>ofNumber(
                        control, property.apply(control), leaveEmpty.getClass().getComponentType())
                .bindField(field);
    }

    /**
     * Makes a combo box editable, and has it search as the user types. {@code find} runs on a worker once the typing has paused
     * for a quarter of a second, and its result opens in the popup. More typing aborts a search that is under way.
     *
     * <!-- given: ComboBox<Customer> customerBox; Field<Customer> customer; -->
     * <pre>{@code
     * bindSuggestions(customerBox, store::findCustomers, Customer::id);
     * bindCellText(customerBox, Customer::name);
     * bindField(customerBox, customer);
     * }</pre>
     *
     * <p>Text that names no item is the field's error only once the user has left the box. A search that fails shows no
     * suggestions, and its exception goes to the context's error handler.
     *
     * @param find gets the text without the spaces around it, which is empty when the user opens the list of an empty box
     * @param key tells the items apart, as for {@code bindItems}
     */
    public static <T> void bindSuggestions(
            ComboBox<T> box, Work<String, ? extends List<T>> find, Function<? super T, ?> key) {
        requireNonNull(key, "key");
        bindItems(box, Suggestions.<T>bind(box, find), key);
    }

    /**
     * Shows the error of a field or a set in a label, which is invisible while there is none. For an array or a form it is
     * the error that belongs to no field, which for a form includes the message of a failed submit.
     */
    public static Disposable bindError(Label label, FormPart<?> part) {
        return ErrorDisplay.inLabel(label, part);
    }

    /**
     * Makes a button, and Enter in the form's controls, submit a form. The button is disabled meanwhile, and a failure
     * focuses the first invalid control. The button's action handlers run only once the submit has succeeded, so the button
     * that a dialog pane looks up keeps its dialog open until then.
     */
    public static Disposable bindSubmit(Node button, Form<?, ?> form) {
        return SubmitButton.bind(button, form, () -> true);
    }

    /** Like {@link #bindSubmit(Node, Form)}, and disables the button unless {@code enabled}, such as {@code form.dirty()}. */
    public static Disposable bindSubmit(Node button, Form<?, ?> form, Supplier<Boolean> enabled) {
        return SubmitButton.bind(button, form, enabled);
    }

    /**
     * Shows the node that {@code render} returns, or nothing for null, and renders again when an atom that it read differs.
     * The result is invisible to layout. Work that a render starts ends with the next render. A throw keeps the last node,
     * and goes to the nearest {@link #errorBoundary}, or else to the context's error handler.
     */
    public static Region component(Supplier<? extends @Nullable Node> render) {
        return Component.of(render, false);
    }

    /** Makes a {@linkplain #component(Supplier) component} with options. */
    public static Region component(Supplier<? extends @Nullable Node> render, Consumer<ComponentOptions> options) {
        ComponentOptions chosen = new ComponentOptions();
        options.accept(chosen);
        return Component.of(render, chosen.abortOnUnmount);
    }

    /**
     * Makes a component in two steps. {@code init} runs untracked, now and again whenever the component is shown anew, and
     * the work that it starts ends when the component stops showing. The render function that it returns is tracked.
     */
    public static Region factoryComponent(Supplier<? extends Supplier<? extends @Nullable Node>> init) {
        return Component.factory(init);
    }

    /** Renders {@code content} while {@code condition} is true, and takes no room otherwise. */
    public static Region show(Supplier<Boolean> condition, Supplier<? extends @Nullable Node> content) {
        return Component.branch(condition, content, () -> null);
    }

    /** Renders {@code content} while {@code condition} is true, and {@code otherwise} while it is not. */
    public static Region show(
            Supplier<Boolean> condition,
            Supplier<? extends @Nullable Node> content,
            Supplier<? extends @Nullable Node> otherwise) {
        return Component.branch(condition, content, otherwise);
    }

    /**
     * Keeps one row per item in {@code pane}, after the children that it has now. A row lasts as long as its key, and gets
     * an atom of its item. Like a render, {@code row} runs again if it read a value that differs; use {@link #bind} inside
     * it to keep the node. Two items with one key are an error: thrown now, and later handled like that of a render.
     */
    public static <T> Disposable forEach(
            Pane pane,
            Supplier<? extends Iterable<T>> items,
            Function<? super T, ?> key,
            Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        return KeyedRows.<T, Node>bind(pane, pane.getChildren(), items, key, row);
    }

    /**
     * Like {@link #forEach(Pane, Supplier, Function, Function)}, for any observable list of an owner or a chart series: tabs,
     * menu items, a tool bar's items, series and their data. A tab that is rendered again stays selected, an accordion's pane
     * stays expanded, and a point of a chart moves to its new values. An order that the user gives to the elements, as by
     * dragging a tab, lasts until the items change their own order.
     */
    public static <O, T, E> Disposable forEach(
            O owner,
            Function<? super O, ? extends ObservableList<E>> list,
            Supplier<? extends Iterable<T>> items,
            Function<? super T, ?> key,
            Function<ReadOnlyAtom<T>, ? extends @Nullable E> row) {
        return KeyedRows.<T, E>bind(owner, list.apply(owner), items, key, row);
    }

    /**
     * Gives a pane a tab for each item, as {@code forEach} does, and binds the item of the selected tab both ways.
     *
     * <!-- given: record Document(long id, String title) {} TabPane tabs; ListAtom<Document> open; Atom<Document>
     * current; -->
     * <pre>{@code
     * bindTabs(tabs, open, Document::id, current, document -> {
     *     Tab tab = new Tab();
     *     bind(tab, Tab::textProperty, () -> document.get().title());
     *     tab.setOnClosed(event -> open.remove(document.get()));
     *     return tab;
     * });
     * }</pre>
     *
     * <p>Items are matched by their keys. If {@code selected} names an item that has no tab yet, that tab is selected when it
     * appears. When the selected item is removed, the pane selects a neighbour and the atom follows. Null stands for a tab
     * that belongs to no item, or for a pane with no tabs. If the atom refuses a tab, the pane goes back after the event.
     */
    public static <T> Disposable bindTabs(
            TabPane pane,
            Supplier<? extends Iterable<T>> items,
            Function<? super T, ?> key,
            Atom<@Nullable T> selected,
            Function<ReadOnlyAtom<T>, ? extends @Nullable Tab> tab) {
        return TabSelection.<T>bind(pane, items, key, selected, tab);
    }

    /**
     * Returns a read-only list that follows an atom, or a function that reads some, with precise removals, permutations,
     * additions and replacements. A row lasts as long as its key; two items with one key are an error. Its listeners are
     * told while {@code owner} is showing, and catch up when that shows again. With none, it catches up when it is read.
     *
     * <p>A listener may open a modal dialog. The list goes on meanwhile, and that listener hears of the changes when it has
     * returned. The list waits only for a listener that is called through a view or a weak wrapper.
     */
    public static <T> ObservableList<T> toObservableList(
            EventTarget owner, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        return ObservableCollections.list(
                Objects.requireNonNull(owner, "owner"),
                items,
                Objects.requireNonNull(key, "key"),
                SelectionRestorer::before);
    }

    /** Like {@link #toObservableList(EventTarget, Supplier, Function)}, for items that are matched by equality and may repeat. */
    public static <T> ObservableList<T> toObservableList(EventTarget owner, Supplier<? extends List<T>> items) {
        return ObservableCollections.list(
                Objects.requireNonNull(owner, "owner"), items, null, SelectionRestorer::before);
    }

    /**
     * Like {@link #toObservableList(EventTarget, Supplier, Function)}, with no owner. Prefer to name an owner.
     *
     * <p>The list connects the atom while it has listeners. Controls never remove theirs, so the list guesses its owners by
     * searching the windows. Once a stock list, table, box, spinner or chart has shown it, directly or through {@code filtered}
     * and {@code sorted}, their listeners count only while one of them is showing. Any other listener, such as that of a
     * third-party control, keeps the atom connected until it is removed.
     */
    public static <T> ObservableList<T> toObservableList(
            ReadOnlyAtom<? extends List<T>> items, Function<? super T, ?> key) {
        return ObservableCollections.list(null, items, Objects.requireNonNull(key, "key"), SelectionRestorer::before);
    }

    /** Like {@link #toObservableList(ReadOnlyAtom, Function)}, for items that are matched by equality and may repeat. */
    public static <T> ObservableList<T> toObservableList(ReadOnlyAtom<? extends List<T>> items) {
        return ObservableCollections.list(null, items, null, SelectionRestorer::before);
    }

    /** Returns a read-only set that follows {@code elements}, and tells its listeners while {@code owner} is showing. */
    public static <T> ObservableSet<T> toObservableSet(EventTarget owner, Supplier<? extends Set<T>> elements) {
        return ObservableCollections.set(Objects.requireNonNull(owner, "owner"), elements);
    }

    /** Returns a read-only set that follows {@code elements}, and connects it while it has listeners. */
    public static <T> ObservableSet<T> toObservableSet(ReadOnlyAtom<? extends Set<T>> elements) {
        return ObservableCollections.set(null, elements);
    }

    /** Returns a read-only map that follows {@code entries}, and tells its listeners while {@code owner} is showing. */
    public static <K, V> ObservableMap<K, V> toObservableMap(EventTarget owner, Supplier<? extends Map<K, V>> entries) {
        return ObservableCollections.map(Objects.requireNonNull(owner, "owner"), entries);
    }

    /** Returns a read-only map that follows {@code entries}, and connects it while it has listeners. */
    public static <K, V> ObservableMap<K, V> toObservableMap(ReadOnlyAtom<? extends Map<K, V>> entries) {
        return ObservableCollections.map(null, entries);
    }

    /** Returns {@linkplain #toAtom(Property) the atom} of a list. It holds immutable copies, and also reports updates of items. */
    public static <T> Atom<List<T>> toListAtom(ObservableList<T> list) {
        return ObservableCollections.atomOf(list).writable();
    }

    /** Returns {@linkplain #toAtom(Property) the atom} of a set. It holds immutable copies. */
    public static <T> Atom<Set<T>> toSetAtom(ObservableSet<T> set) {
        return ObservableCollections.atomOf(set).writable();
    }

    /** Returns {@linkplain #toAtom(Property) the atom} of a map. It holds immutable copies. */
    public static <K, V> Atom<Map<K, V>> toMapAtom(ObservableMap<K, V> map) {
        return ObservableCollections.atomOf(map).writable();
    }

    /**
     * Gives a list the {@linkplain #toObservableList(EventTarget, Supplier, Function) items of an atom}, or of a function that
     * reads atoms. They are live exactly while the list is showing.
     */
    public static <T> void bindItems(ListView<T> list, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        ObservableCollections.bindItems(list, list.itemsProperty(), items, key, SelectionRestorer::before);
    }

    /**
     * Gives a table the items of an atom or a function, live exactly while it is showing. Its headers sort the rows and
     * leave the atom alone.
     */
    public static <T> void bindItems(
            TableView<T> table, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        TableItems.bind(table, items, key);
    }

    /**
     * Gives a table the rows of a paged resource. While the table is showing, it loads the pages that are on the screen. Sort
     * with {@link #bindSort(TableView, Atom) bindSort}. A new argument scrolls to the top, and a refresh keeps the place.
     *
     * <!-- given: PagedResource<Filter, Invoice> invoices; -->
     * <pre>{@code
     * bindItems(table, invoices, Invoice::id);
     * bindSort(table, sort);
     * }</pre>
     *
     * <p>The table's items have the full size, with null for each row that has not come. Such a row says that it is loading, or
     * shows its error and a link to retry; it has the pseudo-class {@code :loading} or {@code :failed}. No key, column or cell
     * value factory is asked about it, but a cell or row class of your own gets null in {@code updateItem}. A listener of the
     * items hears of a row that has come as an update.
     *
     * <p>The selection, the focus and an open editor follow their records by {@code key}. After a click on a header, a bound
     * selection keeps a record whose row has not come. A record leaves the selection if a refresh does not find it near its old
     * place, or another filter not among the first rows. Select-all and a Shift range select only the rows that have come or
     * are on the screen. A call of the selection model's {@code selectAll()} ends the same way, but JavaFX first selects every
     * index, which takes seconds with a million rows.
     */
    public static <T> void bindItems(TableView<T> table, PagedResource<?, T> rows, Function<? super T, ?> key) {
        PagedBinding.bind(table, rows, key);
    }

    /** Gives a list {@linkplain #bindItems(TableView, PagedResource, Function) the rows of a paged resource}. */
    public static <T> void bindItems(ListView<T> list, PagedResource<?, T> rows, Function<? super T, ?> key) {
        PagedBinding.bind(list, rows, key);
    }

    /** Gives a combo box the items of an atom, live exactly while it is showing. They never change its value. */
    public static <T> void bindItems(ComboBox<T> box, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        ObservableCollections.bindItems(box, box.itemsProperty(), items, key, SelectionRestorer::before);
    }

    /** Gives a choice box the items of an atom, live exactly while it is showing. They never change its value. */
    public static <T> void bindItems(ChoiceBox<T> box, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        ObservableCollections.bindItems(box, box.itemsProperty(), items, key, SelectionRestorer::before);
    }

    /**
     * Gives a list read-only items that repeat the events of an existing list, updates included. As with an atom, the
     * selection stays with the keys, and the items are live while the list is showing.
     */
    public static <T> void bindItems(ListView<T> list, ObservableList<T> items, Function<? super T, ?> key) {
        ObservableCollections.bindExisting(items, list.itemsProperty(), rows -> bindItems(list, rows, key));
    }

    /** Gives a table {@linkplain #bindItems(ListView, ObservableList, Function) an existing list}. Its headers leave that list alone. */
    public static <T> void bindItems(TableView<T> table, ObservableList<T> items, Function<? super T, ?> key) {
        ObservableCollections.bindExisting(items, table.itemsProperty(), rows -> bindItems(table, rows, key));
    }

    /** Gives a combo box {@linkplain #bindItems(ListView, ObservableList, Function) an existing list}. */
    public static <T> void bindItems(ComboBox<T> box, ObservableList<T> items, Function<? super T, ?> key) {
        ObservableCollections.bindExisting(items, box.itemsProperty(), rows -> bindItems(box, rows, key));
    }

    /** Gives a choice box {@linkplain #bindItems(ListView, ObservableList, Function) an existing list}. */
    public static <T> void bindItems(ChoiceBox<T> box, ObservableList<T> items, Function<? super T, ?> key) {
        ObservableCollections.bindExisting(items, box.itemsProperty(), rows -> bindItems(box, rows, key));
    }

    /**
     * Makes a combo box show {@code text} of its items, and follow the atoms that it reads. In an editable one, typing an
     * item's text chooses it.
     */
    public static <T> void bindCellText(ComboBox<T> box, Function<? super T, String> text) {
        Cells.text(box, text);
    }

    /** Gives a list cells that show {@code text} of their item, and follow the atoms that it reads. */
    public static <T> void bindCellText(ListView<T> list, Function<? super T, String> text) {
        Cells.text(list, text);
    }

    /**
     * Gives a list cells that show a node. {@code row} runs once per cell, with an atom of whichever item the cell has;
     * a node that the user has touched keeps its row, and the next row gets a new one.
     * Like a render, it runs again if it read a value that differs: use {@link #bind} and {@link #rowAtom} inside it.
     */
    public static <T> void bindCells(ListView<T> list, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        Cells.graphic(list, row);
    }

    /** Gives a tree cells that show {@code text} of their item, and follow the atoms that it reads. */
    public static <T> void bindCellText(TreeView<T> tree, Function<? super T, String> text) {
        Cells.text(tree, text);
    }

    /**
     * Gives a tree cells that show a node. {@code row} runs once per cell, with an atom of whichever item the cell has;
     * a node that the user has touched keeps its row, and the next row gets a new one.
     * Like a render, it runs again if it read a value that differs: use {@link #bind} and {@link #rowAtom} inside it.
     */
    public static <T> void bindCells(TreeView<T> tree, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        Cells.graphic(tree, row);
    }

    /**
     * Returns an atom that reads and writes {@code part} of whichever item {@code row} holds, for two-way bindings in a
     * cell or in the details of a selected item. While {@code row} holds null, it reads null and ignores writes.
     *
     * <p>When {@code row} moves to another item, the rest of a press or a drag writes nothing, a popup closes, and the undo
     * history goes. This needs items that keep their atoms: a function that makes an atom at each call does not tell items apart.
     */
    public static <T, V extends @Nullable Object> Atom<V> rowAtom(
            ReadOnlyAtom<? extends @Nullable T> row, Function<? super T, ? extends Atom<V>> part) {
        return Cells.<T, V>rowAtom(row, part);
    }

    /** Adds a column that shows {@code value} of each row, and follows the atoms that it reads. */
    public static <T, V> TableColumn<T, V> addColumn(
            TableView<T> table, String title, Function<? super T, ? extends V> value) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindColumn(column, value));
    }

    /**
     * Adds a column that edits an atom of each row, and makes the table editable. Enter or leaving commits, Escape
     * cancels.
     */
    public static <T> TableColumn<T, String> addEditableColumn(
            TableView<T> table, String title, Function<? super T, ? extends Atom<String>> text) {
        return Columns.<T, String>add(table, title, column -> ReatomFx.<T>bindEditableColumn(column, text));
    }

    /** Adds an editable column of any type. Text that {@code format} refuses is never written. */
    public static <T, V extends @Nullable Object> TableColumn<T, V> addEditableColumn(
            TableView<T> table, String title, Function<? super T, ? extends Atom<V>> value, TextFormat<V> format) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindEditableColumn(column, value, format));
    }

    /** Adds a column that edits {@code text} but shows and sorts by {@code shown}, such as a formula and its result. */
    public static <T, V> TableColumn<T, V> addEditableColumn(
            TableView<T> table,
            String title,
            Function<? super T, ? extends Atom<String>> text,
            Function<? super T, ? extends V> shown) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindEditableColumn(column, text, shown));
    }

    /** Adds a column of check boxes, each bound both ways to an atom of its row. */
    public static <T> TableColumn<T, Boolean> addCheckColumn(
            TableView<T> table, String title, Function<? super T, ? extends Atom<Boolean>> checked) {
        return Columns.<T, Boolean>add(table, title, column -> ReatomFx.<T>bindCheckColumn(column, checked));
    }

    /** Adds an unsortable column of nodes, built as by {@link #bindCells(ListView, Function)}. */
    public static <T> TableColumn<T, T> addGraphicColumn(
            TableView<T> table, String title, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        return Columns.<T, T>add(table, title, column -> Columns.<T>graphicOfItems(AnyColumn.of(column), row));
    }

    /** Like {@link #addColumn(TableView, String, Function)}, for a tree table. */
    public static <T, V> TreeTableColumn<T, V> addColumn(
            TreeTableView<T> table, String title, Function<? super T, ? extends V> value) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindColumn(column, value));
    }

    /** Like {@link #addEditableColumn(TableView, String, Function)}, for a tree table. */
    public static <T> TreeTableColumn<T, String> addEditableColumn(
            TreeTableView<T> table, String title, Function<? super T, ? extends Atom<String>> text) {
        return Columns.<T, String>add(table, title, column -> ReatomFx.<T>bindEditableColumn(column, text));
    }

    /** Like {@link #addEditableColumn(TableView, String, Function, TextFormat)}, for a tree table. */
    public static <T, V extends @Nullable Object> TreeTableColumn<T, V> addEditableColumn(
            TreeTableView<T> table, String title, Function<? super T, ? extends Atom<V>> value, TextFormat<V> format) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindEditableColumn(column, value, format));
    }

    /** Like {@link #addEditableColumn(TableView, String, Function, Function)}, for a tree table. */
    public static <T, V> TreeTableColumn<T, V> addEditableColumn(
            TreeTableView<T> table,
            String title,
            Function<? super T, ? extends Atom<String>> text,
            Function<? super T, ? extends V> shown) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindEditableColumn(column, text, shown));
    }

    /** Like {@link #addCheckColumn(TableView, String, Function)}, for a tree table. */
    public static <T> TreeTableColumn<T, Boolean> addCheckColumn(
            TreeTableView<T> table, String title, Function<? super T, ? extends Atom<Boolean>> checked) {
        return Columns.<T, Boolean>add(table, title, column -> ReatomFx.<T>bindCheckColumn(column, checked));
    }

    /** Like {@link #addGraphicColumn(TableView, String, Function)}, for a tree table. */
    public static <T> TreeTableColumn<T, T> addGraphicColumn(
            TreeTableView<T> table, String title, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        return Columns.<T, T>add(table, title, column -> Columns.<T>graphicOfItems(AnyColumn.of(column), row));
    }

    /** Makes an existing column, such as one from FXML, like that of {@link #addColumn(TableView, String, Function)}. */
    public static <T, V> void bindColumn(TableColumn<T, V> column, Function<? super T, ? extends V> value) {
        Columns.<T, V>text(AnyColumn.of(column), value);
    }

    /** Like {@link #bindColumn(TableColumn, Function)}, for a tree table. */
    public static <T, V> void bindColumn(TreeTableColumn<T, V> column, Function<? super T, ? extends V> value) {
        Columns.<T, V>text(AnyColumn.of(column), value);
    }

    /** Makes an existing column like that of {@link #addEditableColumn(TableView, String, Function)}. */
    public static <T> void bindEditableColumn(
            TableColumn<T, String> column, Function<? super T, ? extends Atom<String>> text) {
        Columns.<T, String>editable(AnyColumn.of(column), text, TextFormat.plain());
    }

    /** Like {@link #bindEditableColumn(TableColumn, Function)}, for a tree table. */
    public static <T> void bindEditableColumn(
            TreeTableColumn<T, String> column, Function<? super T, ? extends Atom<String>> text) {
        Columns.<T, String>editable(AnyColumn.of(column), text, TextFormat.plain());
    }

    /** Makes an existing column like that of {@link #addEditableColumn(TableView, String, Function, TextFormat)}. */
    public static <T, V extends @Nullable Object> void bindEditableColumn(
            TableColumn<T, V> column, Function<? super T, ? extends Atom<V>> value, TextFormat<V> format) {
        Columns.<T, V>editable(AnyColumn.<T, V>of(column), value, format);
    }

    /** Like {@link #bindEditableColumn(TableColumn, Function, TextFormat)}, for a tree table. */
    public static <T, V extends @Nullable Object> void bindEditableColumn(
            TreeTableColumn<T, V> column, Function<? super T, ? extends Atom<V>> value, TextFormat<V> format) {
        Columns.<T, V>editable(AnyColumn.<T, V>of(column), value, format);
    }

    /** Makes an existing column like that of {@link #addEditableColumn(TableView, String, Function, Function)}. */
    public static <T, V> void bindEditableColumn(
            TableColumn<T, V> column,
            Function<? super T, ? extends Atom<String>> text,
            Function<? super T, ? extends V> shown) {
        Columns.<T, V>editable(AnyColumn.of(column), text, shown);
    }

    /** Like {@link #bindEditableColumn(TableColumn, Function, Function)}, for a tree table. */
    public static <T, V> void bindEditableColumn(
            TreeTableColumn<T, V> column,
            Function<? super T, ? extends Atom<String>> text,
            Function<? super T, ? extends V> shown) {
        Columns.<T, V>editable(AnyColumn.of(column), text, shown);
    }

    /** Makes an existing column like that of {@link #addCheckColumn(TableView, String, Function)}. */
    public static <T> void bindCheckColumn(
            TableColumn<T, Boolean> column, Function<? super T, ? extends Atom<Boolean>> checked) {
        Columns.<T>check(AnyColumn.of(column), checked);
    }

    /** Like {@link #bindCheckColumn(TableColumn, Function)}, for a tree table. */
    public static <T> void bindCheckColumn(
            TreeTableColumn<T, Boolean> column, Function<? super T, ? extends Atom<Boolean>> checked) {
        Columns.<T>check(AnyColumn.of(column), checked);
    }

    /** Makes an existing column show nodes. It keeps its cell value factory, and is unsortable if it has none. */
    public static <T, V> void bindGraphicColumn(
            TableColumn<T, V> column, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        Columns.<T, V>graphic(AnyColumn.of(column), row);
    }

    /** Like {@link #bindGraphicColumn(TableColumn, Function)}, for a tree table. */
    public static <T, V> void bindGraphicColumn(
            TreeTableColumn<T, V> column, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        Columns.<T, V>graphic(AnyColumn.of(column), row);
    }

    /**
     * Binds the order of a table's headers and an atom both ways, so that a database or a query can do the sorting. Each {@link
     * SortKey} names a column by its id. The table no longer sorts by itself, and no handler gets its sort events.
     *
     * <pre>{@code
     * Atom<List<SortKey>> sort = atom(List.of());
     * addColumn(table, "Customer", Invoice::customer).setId("customer");
     * bindSort(table, sort);
     * }</pre>
     *
     * <p>A click on a sortable column with no id of its own changes nothing, and is reported to the context's error handler. A
     * key that names no column stays in the atom until the next click, and is logged once.
     */
    public static Disposable bindSort(TableView<?> table, Atom<List<SortKey>> sort) {
        return SortBinding.bind(table, sort);
    }

    /** Like {@link #bindSort(TableView, Atom)}, for a tree table. */
    public static Disposable bindSort(TreeTableView<?> table, Atom<List<SortKey>> sort) {
        return SortBinding.bind(table, sort);
    }

    /** Binds a list's one selected item both ways. Null stands for none. */
    public static <T> Disposable bindSelection(ListView<T> list, Atom<@Nullable T> selected) {
        return SelectionBinding.single(SelectableRows.of(list), selected);
    }

    /** Lets a list select several items, and binds them both ways. */
    public static <T> Disposable bindMultipleSelection(ListView<T> list, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(SelectableRows.of(list), selected);
    }

    /** Binds a table's one selected item both ways. Null stands for none. */
    public static <T> Disposable bindSelection(TableView<T> table, Atom<@Nullable T> selected) {
        return SelectionBinding.single(SelectableRows.of(table), selected);
    }

    /** Lets a table select several items, and binds them both ways. */
    public static <T> Disposable bindMultipleSelection(TableView<T> table, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(SelectableRows.of(table), selected);
    }

    /** Binds a tree's one selected item both ways. Null stands for none. */
    public static <T> Disposable bindSelection(TreeView<T> tree, Atom<@Nullable T> selected) {
        return SelectionBinding.single(TreeControl.of(tree).selectable(), selected);
    }

    /** Lets a tree select several items, and binds them both ways. */
    public static <T> Disposable bindMultipleSelection(TreeView<T> tree, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(TreeControl.of(tree).selectable(), selected);
    }

    /** Binds a tree table's one selected item both ways. Null stands for none. */
    public static <T> Disposable bindSelection(TreeTableView<T> table, Atom<@Nullable T> selected) {
        return SelectionBinding.single(TreeControl.of(table).selectable(), selected);
    }

    /** Lets a tree table select several items, and binds them both ways. */
    public static <T> Disposable bindMultipleSelection(TreeTableView<T> table, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(TreeControl.of(table).selectable(), selected);
    }

    /**
     * Shows {@code roots} as the top rows of a tree. {@code children} is tracked, and called only for rows that can be seen,
     * so a tree may be endless; while it is suspended, a loading row stands in. Keys are unique among siblings, and expansion
     * and selection stay with them. Setting another root ends the binding.
     */
    public static <T> Disposable bindTree(
            TreeView<T> tree,
            Supplier<? extends List<? extends T>> roots,
            Function<? super T, ? extends @Nullable List<? extends T>> children,
            Function<? super T, ?> key) {
        return ReatomFx.<T>bindTree(tree, roots, children, key, defaults -> {});
    }

    /** Binds a {@linkplain #bindTree(TreeView, Supplier, Function, Function) tree}, with options. */
    public static <T> Disposable bindTree(
            TreeView<T> tree,
            Supplier<? extends List<? extends T>> roots,
            Function<? super T, ? extends @Nullable List<? extends T>> children,
            Function<? super T, ?> key,
            Consumer<TreeOptions<T>> options) {
        return TreeBinding.<T>bind(tree, TreeOptions.<T>source(roots, children, key, options));
    }

    /** Binds a tree table like a {@linkplain #bindTree(TreeView, Supplier, Function, Function) tree}. Its headers sort it. */
    public static <T> Disposable bindTree(
            TreeTableView<T> table,
            Supplier<? extends List<? extends T>> roots,
            Function<? super T, ? extends @Nullable List<? extends T>> children,
            Function<? super T, ?> key) {
        return ReatomFx.<T>bindTree(table, roots, children, key, defaults -> {});
    }

    /** Binds a {@linkplain #bindTree(TreeTableView, Supplier, Function, Function) tree table}, with options. */
    public static <T> Disposable bindTree(
            TreeTableView<T> table,
            Supplier<? extends List<? extends T>> roots,
            Function<? super T, ? extends @Nullable List<? extends T>> children,
            Function<? super T, ?> key,
            Consumer<TreeOptions<T>> options) {
        return TreeBinding.<T>bind(table, TreeOptions.<T>source(roots, children, key, options));
    }

    /** Renders {@code content}, and shows {@code onError} instead for as long as a render in it has failed. */
    public static Region errorBoundary(
            Supplier<? extends @Nullable Node> content, Function<Throwable, ? extends @Nullable Node> onError) {
        return ErrorBoundary.of(content, onError, null);
    }

    /** Like {@link #errorBoundary(Supplier, Function)}, and shows {@code pending} while a render in it is suspended. */
    public static Region errorBoundary(
            Supplier<? extends @Nullable Node> content,
            Function<Throwable, ? extends @Nullable Node> onError,
            Supplier<? extends @Nullable Node> pending) {
        return ErrorBoundary.of(content, onError, pending);
    }

    /**
     * Shows a spinner while {@code resource} loads, its error with a button to retry, or {@code content}. That gets an atom
     * of the data, and like a render runs again if it read a value that differs; use {@link #bind} inside it to keep the
     * node. Content stays while the same argument loads again, and is never shown for another one.
     */
    public static <R extends @Nullable Object> Region resourceView(
            Resource<?, R> resource, Function<ReadOnlyAtom<R>, ? extends @Nullable Node> content) {
        return ReatomFx.<R>resourceView(resource, content, defaults -> {});
    }

    /** Makes the {@linkplain #resourceView(Resource, Function) view of a resource}, with options. */
    public static <R extends @Nullable Object> Region resourceView(
            Resource<?, R> resource,
            Function<ReadOnlyAtom<R>, ? extends @Nullable Node> content,
            Consumer<ResourceViewOptions> options) {
        ResourceViewOptions chosen = new ResourceViewOptions();
        options.accept(chosen);
        return ResourceView.<R>of(resource, content, chosen.plan());
    }

    /** Makes {@code action} the button's action, as a {@linkplain #handler wrapped handler}. */
    public static void onAction(ButtonBase button, Runnable action) {
        button.setOnAction(BatchedHandlers.running(action));
    }

    /** Makes {@code action} the menu item's action, as a {@linkplain #handler wrapped handler}. */
    public static void onAction(MenuItem item, Runnable action) {
        item.setOnAction(BatchedHandlers.running(action));
    }

    /** Makes {@code action} what Enter does in the field, as a {@linkplain #handler wrapped handler}. */
    public static void onAction(TextField field, Runnable action) {
        field.setOnAction(BatchedHandlers.running(action));
    }

    /**
     * Runs {@code task} on this thread, which must be that of blocking async work, and returns its result or throws its
     * error. Its progress and message become the run's. An abort cancels it, and cancelling it aborts the run.
     *
     * @throws IllegalStateException for a task that has ended already: make a new one for each attempt
     */
    public static <T extends @Nullable Object> T runTask(Task<T> task) throws Exception {
        return TaskRunner.<T>run(task);
    }

    /**
     * Returns a future of the next event of {@code type} that reaches the handlers of {@code target}, for async work to
     * await. Any thread may ask. Cancelling it, or an abort of the caller's scope, stops listening.
     */
    public static <E extends Event> CompletableFuture<E> takeEvent(EventTarget target, EventType<E> type) {
        return NextEvent.of(target, type, event -> true);
    }

    /** Like {@link #takeEvent(EventTarget, EventType)}, for the first that passes {@code test}, which runs on the FX thread. */
    public static <E extends Event> CompletableFuture<E> takeEvent(
            EventTarget target, EventType<E> type, Predicate<? super E> test) {
        return NextEvent.of(target, type, test);
    }

    /** Wraps an event handler, so that each event is one batch in the current context, also if the handler throws. */
    public static <E extends Event> EventHandler<E> handler(EventHandler<E> handler) {
        return BatchedHandlers.wrap(handler);
    }

    /** Runs {@code start} each time that {@code owner} is shown. The effects and work that it starts end when that ends. */
    public static Disposable whileShowing(EventTarget owner, Runnable start) {
        return Lifetime.of(owner).whileShowing(start);
    }

    /** Keeps an off-screen node and its descendants live until the result is disposed: for snapshots, printing and tests. */
    public static Disposable mount(Node node) {
        install();
        return Mount.of(node);
    }

    /**
     * Shows the views of the routes that match the URL, each inside the layouts of its ancestors. Views that match together,
     * such as a page and a dialog, are stacked in the order of their addition.
     */
    public static Region outlet(Consumer<RouteViews> views) {
        RouteViews chosen = new RouteViews();
        views.accept(chosen);
        return Outlet.of(chosen.plan());
    }

    /**
     * Makes a button, hyperlink or toggle go to a route, and returns it. While the URL is {@linkplain Url#isWithin within}
     * the route's path, it has the pseudo-class {@code :active}, and a toggle is selected.
     */
    public static <B extends ButtonBase> B link(B button, Route<?> route) {
        return RouteLink.to(button, route);
    }

    /** Makes a {@linkplain #link(ButtonBase, Route) link} to a route with parameters. */
    public static <B extends ButtonBase, P> B link(B button, Route<P> route, P params) {
        return RouteLink.to(button, route, params);
    }

    /** Makes a {@linkplain #link(ButtonBase, Route) link} to a URL, such as {@code "/todos?filter=active"}. */
    public static <B extends ButtonBase> B link(B button, String url) {
        return RouteLink.to(button, url);
    }

    /**
     * Makes Alt+Left, Alt+Right and the mouse's back and forward buttons walk the URL's history in {@code scene}. On macOS
     * an editor keeps the keys, which move its caret.
     */
    public static Disposable bindHistory(Scene scene) {
        return HistoryInput.bind(scene);
    }

    /**
     * While {@code node} is showing and {@code unsaved} is true, asks in a dialog before a navigation ends its page or
     * layout, before its window closes, and before its {@code Dialog} is cancelled.
     */
    public static Disposable confirmLeaving(Node node, Supplier<Boolean> unsaved) {
        return confirmLeaving(node, unsaved, () -> LeaveConfirmation.askInDialog(node));
    }

    /** Like {@link #confirmLeaving(Node, Supplier)}. {@code ask} returns whether to leave, and may call {@code showAndWait}. */
    public static Disposable confirmLeaving(Node node, Supplier<Boolean> unsaved, BooleanSupplier ask) {
        return new LeaveConfirmation(unsaved, ask).guard(node);
    }

    /**
     * Like {@link #confirmLeaving(Node, Supplier)}, and also asks before the user closes {@code tab}. The tab is selected
     * before each question. The tab's own {@code onCloseRequest} handler runs after a yes.
     *
     * <!-- given: Tab tab; Form<Invoice, Invoice> form; ListAtom<Invoice> open; Invoice document; -->
     * <pre>{@code
     * confirmLeaving(tab, form.dirty());
     * tab.setOnClosed(event -> open.remove(document));
     * }</pre>
     */
    public static Disposable confirmLeaving(Tab tab, Supplier<Boolean> unsaved) {
        return confirmLeaving(tab, unsaved, () -> LeaveConfirmation.askInDialog(tab.getTabPane()));
    }

    /** Like {@link #confirmLeaving(Tab, Supplier)}. {@code ask} returns whether to leave, and may call {@code showAndWait}. */
    public static Disposable confirmLeaving(Tab tab, Supplier<Boolean> unsaved, BooleanSupplier ask) {
        return new LeaveConfirmation(unsaved, ask).guard(tab);
    }

    /** While {@code unsaved} is true, lets the user close {@code window} only if {@code ask} returns true. */
    public static Disposable confirmLeaving(Window window, Supplier<Boolean> unsaved, BooleanSupplier ask) {
        return new LeaveConfirmation(unsaved, ask).guard(window);
    }

    /**
     * Runs {@code action} as one batch for keys such as {@code "Shortcut+S"}, anywhere in the scene of {@code owner}, while
     * that is showing, visible and enabled. A focused editor, of whatever class, keeps the keys that edit its text.
     */
    public static Disposable onShortcut(Node owner, String keys, Runnable action) {
        return Shortcuts.add(owner, keys, action, () -> true);
    }

    /** Like {@link #onShortcut(Node, String, Runnable)}, but leaves the keys alone unless {@code enabled} is true. */
    public static Disposable onShortcut(Node owner, String keys, Runnable action, Supplier<Boolean> enabled) {
        return Shortcuts.add(owner, keys, action, enabled);
    }

    /**
     * Gives a command its keys in the scene of {@code owner}. Only a command with neither a button nor a menu item needs this.
     *
     * @throws IllegalArgumentException if the command has no keys
     */
    public static Disposable onShortcut(Node owner, UiCommand command) {
        return command.binding().bindKeys(owner);
    }

    /**
     * Declares a {@linkplain UiCommand command} for buttons, menu items and keys. It runs {@code action} as one batch. If that is
     * an {@code asyncCommand}, the command is disabled while the action runs, whoever has called it.
     */
    @LowPriorityInOverloadResolution
    public static UiCommand uiCommand(String text, Runnable action) {
        return UiCommand.running(text, action);
    }

    /**
     * Declares a command that starts async work, and is disabled until the future of that work is done. A failure is left to
     * the action or the form that made the future. If {@code start} returns anything but a future, that is ignored.
     *
     * <!-- given: AsyncAction<Invoice, Void> remove; Atom<Invoice> selected; -->
     * <pre>{@code
     * UiCommand delete = uiCommand("Delete", () -> remove.call(selected.get()));
     * }</pre>
     */
    public static <T extends @Nullable Object> UiCommand uiCommand(String text, Supplier<T> start) {
        return UiCommand.starting(text, start);
    }

    /** Gives a button the text, the action and the enabled state of a command. Its keys work while the button can be used. */
    public static Disposable bindCommand(ButtonBase button, UiCommand command) {
        return command.binding().bind(button);
    }

    /** Gives a menu item the text, the action, the enabled state and the keys of a command. */
    public static Disposable bindCommand(MenuItem item, UiCommand command) {
        return command.binding().bind(item);
    }

    /** Scrolls {@code list} as little as it takes when another row is selected, or the selected one moves out of view. */
    public static Disposable revealSelection(ListView<?> list) {
        return SelectionScroller.bind(list, list.selectionModelProperty());
    }

    /** Like {@link #revealSelection(ListView)}, for a table. */
    public static Disposable revealSelection(TableView<?> table) {
        return SelectionScroller.bind(table, table.selectionModelProperty());
    }

    /** Like {@link #revealSelection(ListView)}, for a tree. */
    public static Disposable revealSelection(TreeView<?> tree) {
        return SelectionScroller.bind(tree, tree.selectionModelProperty());
    }

    /** Like {@link #revealSelection(ListView)}, for a tree table. */
    public static Disposable revealSelection(TreeTableView<?> table) {
        return SelectionScroller.bind(table, table.selectionModelProperty());
    }

    /** Opens {@code stage} at {@code place}, unless that is null, fitted into an existing screen. Writes it on each move. */
    public static Disposable rememberPlace(Stage stage, Atom<@Nullable WindowPlace> place) {
        return WindowPlaceBinding.bind(stage, place);
    }

    /**
     * Remembers the order, widths, visibility and sort of a table's columns. The table is arranged as {@code layout} says, unless
     * that is null, and each change by the user is written to it. Persist the atom to keep the layout between runs.
     *
     * <pre>{@code
     * Atom<ColumnLayout> layout = atom(null);
     * layout.extend(withPersist(storage, "invoice-columns", ColumnLayout.class));
     * rememberColumns(table, layout);
     * }</pre>
     *
     * <p>A column is known by its id, or by its title if it has none, so give ids to columns whose titles are translated. A
     * column that the layout does not name keeps its own state, and follows the column that it was declared after. One that the
     * table no longer has stays in the layout, in case it comes back. Bound properties are left alone, and so is the width of a
     * column that is not resizable. With {@code bindSort}, the remembered sort is written to that binding's atom.
     */
    public static Disposable rememberColumns(TableView<?> table, Atom<@Nullable ColumnLayout> layout) {
        return ColumnLayoutBinding.bind(TableControl.of(table), layout);
    }

    /** Like {@link #rememberColumns(TableView, Atom)}, for a tree table. */
    public static Disposable rememberColumns(TreeTableView<?> table, Atom<@Nullable ColumnLayout> layout) {
        return ColumnLayoutBinding.bind(TableControl.of(table), layout);
    }

    /** Returns a value that eases to each new {@code target} on JavaFX's animation timer. Unobserved, it is the target. */
    public static ReadOnlyAtom<Double> glide(Supplier<? extends Number> target, Duration duration) {
        return Glide.of(target, duration);
    }
}
