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
 * Connects atoms to JavaFX. Import its methods statically.
 *
 * <!-- given: Atom<String> name; TextField input; Label greeting; Button clear; -->
 * <pre>{@code
 * bindValue(input, name);
 * bind(greeting, Label::textProperty, () -> "Hello, " + name.get());
 * onAction(clear, () -> name.set(""));
 * }</pre>
 *
 * <h2>Which call to use</h2>
 *
 * <table class="striped">
 * <caption>The calls, by task</caption>
 * <tr><th>To</th><th>Call</th></tr>
 * <tr><td>show a value</td><td>{@link #bind bind}, {@link #bindStyleClass bindStyleClass}, {@link #bindPseudoClass
 * bindPseudoClass}, {@link #glide glide}</td></tr>
 * <tr><td>let the user edit an atom</td><td>{@link #bindValue(TextInputControl, Atom) bindValue},
 * {@link #bindSuggestions bindSuggestions}</td></tr>
 * <tr><td>show a form</td><td>{@link #bindField(TextInputControl, Field) bindField}, {@link #bindError bindError},
 * {@link #bindSubmit(Node, Form) bindSubmit}, {@link #confirmLeaving(Node, Supplier) confirmLeaving}</td></tr>
 * <tr><td>handle clicks and keys</td><td>{@link #onAction(ButtonBase, Runnable) onAction}, {@link #handler handler},
 * {@link #onShortcut(Node, String, Runnable) onShortcut}, {@link #uiCommand(String, Runnable) uiCommand},
 * {@link #bindCommand(ButtonBase, UiCommand) bindCommand}</td></tr>
 * <tr><td>add and remove nodes</td><td>{@link #show(Supplier, Supplier) show}, {@link #component(Supplier) component},
 * {@link #factoryComponent factoryComponent}, {@link #forEach(Pane, Supplier, Function, Function) forEach},
 * {@link #bindTabs bindTabs}</td></tr>
 * <tr><td>fill a list, a table or a tree</td><td>{@link #bindItems(ListView, Supplier, Function) bindItems},
 * {@link #bindTree(TreeView, Supplier, Function, Function) bindTree}, {@link #bindCellText(ListView, Function)
 * bindCellText}, {@link #bindCells(ListView, Function) bindCells}, {@link #rowAtom rowAtom}</td></tr>
 * <tr><td>add and sort columns</td><td>{@link #addColumn(TableView, String, Function) addColumn},
 * {@link #addEditableColumn(TableView, String, Function) addEditableColumn}, {@link #addCheckColumn(TableView, String,
 * Function) addCheckColumn}, {@link #addGraphicColumn(TableView, String, Function) addGraphicColumn},
 * {@link #bindColumn(TableColumn, Function) bindColumn}, {@link #bindSort(TableView, Atom) bindSort}</td></tr>
 * <tr><td>follow the selection</td><td>{@link #bindSelection(ListView, Atom) bindSelection},
 * {@link #bindMultipleSelection(ListView, Atom) bindMultipleSelection}, {@link #revealSelection(ListView)
 * revealSelection}</td></tr>
 * <tr><td>show loading and failure</td><td>{@link #resourceView(Resource, Function) resourceView},
 * {@link #errorBoundary(Supplier, Function) errorBoundary}</td></tr>
 * <tr><td>move between screens</td><td>{@link #outlet outlet}, {@link #link(ButtonBase, Route) link},
 * {@link #bindHistory bindHistory}</td></tr>
 * <tr><td>remember a layout</td><td>{@link #rememberPlace rememberPlace}, {@link #rememberColumns(TableView, Atom)
 * rememberColumns}</td></tr>
 * <tr><td>use existing JavaFX code</td><td>{@link #watch(ObservableValue) watch}, {@link #toAtom(Property) toAtom},
 * {@link #toListAtom toListAtom}, {@link #runTask runTask}, {@link #takeEvent(EventTarget, EventType)
 * takeEvent}</td></tr>
 * <tr><td>pass an atom to JavaFX code</td><td>{@link #toProperty(Atom) toProperty},
 * {@link #toObservableList(EventTarget, Supplier, Function) toObservableList}</td></tr>
 * <tr><td>control a lifetime</td><td>{@link #whileShowing whileShowing}, {@link #mount mount}</td></tr>
 * </table>
 *
 * <h2>Tracked functions</h2>
 *
 * <p>Most calls take a function that is <em>tracked</em>: the library notes which atoms the function reads, and runs it
 * again when one of them changes. Wherever a call takes a {@code Supplier} of a value, you can pass an atom or a
 * computed.
 *
 * <h2>How long a binding lives</h2>
 *
 * <p>A binding belongs to an <em>owner</em>, which is usually the first argument. The binding sets its first value at
 * once. After that it is <em>live</em>, and follows its atoms, only while the owner is showing. When the owner shows
 * again, the binding catches up before the next paint. You never have to dispose a binding or keep a reference to it,
 * and nothing depends on the garbage collector. Use the returned {@link Disposable} only to end a binding early.
 *
 * <ul>
 *   <li>A node or a scene is showing while its window is, even if the node is invisible.
 *   <li>A window, a tooltip or a dialog is showing while it is open.
 *   <li>A tab or a table column is showing while its tab pane or table is.
 *   <li>A menu or a menu item is showing while its menu bar, menu button or control is, or while its popup is open.
 * </ul>
 *
 * <p>A binding stops only after the event in which its owner left the screen. So moving a node restarts nothing, and a
 * load goes on when one view takes over from another. A binding uses the context in which it was made, and stops when
 * that context closes. Making a binding inside a tracked function does not make that function depend on the binding's
 * atoms.
 */
public final class ReatomFx {
    private ReatomFx() {}

    /**
     * Makes the effects and subscribers of the current context run on the FX thread. You seldom need this call, because
     * every other method here makes it for you. Until JavaFX has started, effects run on the thread that wrote the
     * atom.
     */
    public static void install() {
        FxThread.install();
    }

    /**
     * Returns a JavaFX property that reads and writes an atom, for code that needs a property. Each call for an atom in
     * the same context returns the same property.
     *
     * <pre>{@code
     * public ObjectProperty<String> searchProperty() {
     *     return toProperty(search);
     * }
     * }</pre>
     *
     * <p>The property has no owner. A listener or a JavaFX binding on it keeps the atom connected until you remove it,
     * so prefer {@link #bind bind} and {@link #bindValue(TextInputControl, Atom) bindValue} for controls.
     *
     * <p>Reading the property gives the atom's current value, and is never tracked. Setting the property writes the
     * atom at once. Its listeners run on the FX thread when the batch ends, so until then a JavaFX binding over the
     * property has its old value. The invalidation listeners of all such properties run before the change listeners.
     * The old value that a change listener gets is the last new value that it saw.
     *
     * <p>You may call this method in the initializer of a static field.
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

    /**
     * Gives an atom a {@link FxAtom#property() property()} method, as in {@code atom(0).extend(withFx()).property()}.
     */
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
     * Returns a read-only atom that follows a JavaFX value. Each call for a value returns the same atom. Make the first
     * call on the FX thread, unless no other thread uses the value yet. After that, any thread may read the atom.
     *
     * <p>When your application changes the JavaFX value, the value's own change listeners find all computeds up to
     * date. Effects run among those listeners. They find the value's JavaFX bindings up to date, and also those of its
     * views, such as {@code filtered(...)}, that are older than the atom.
     *
     * <p>If an equal object replaces the value, that counts as a change, because an entity may be equal by its id
     * alone. Equal strings, numbers and other values of the JDK or JavaFX are no change, and neither are equal records
     * and collections that hold only such values.
     *
     * <p>For the {@linkplain #toProperty(Atom) property of an atom}, you get that atom back, so a rollback restores
     * both. A view that nothing else keeps, such as the result of {@code asObject()}, is kept by its atom for as long
     * as that atom has a subscriber.
     */
    public static <T extends @Nullable Object> ReadOnlyAtom<T> toAtom(ObservableValue<T> value) {
        return ValueAtoms.<T>readOnly(value);
    }

    /**
     * Returns an atom that reads and writes a JavaFX property. The rules of {@link #toAtom(ObservableValue)} apply.
     *
     * <pre>{@code
     * Atom<String> title = toAtom(stage.titleProperty());
     * title.set("Saved");   // on any thread
     * }</pre>
     *
     * <ul>
     *   <li>When the FX thread writes the atom or the property, the other has the value at once, even in a batch. If
     *       the property limits the value, the atom takes the limited value. If the property is bound, the write
     *       throws.
     *   <li>When another thread writes the atom, the library sets the property on the FX thread. If the property has
     *       changed meanwhile, the property's value wins.
     *   <li>When a transaction rolls back, a property that was written through its atom goes back to its earlier value,
     *       and its listeners hear both changes. Any other change to the property stays, and the atom follows.
     * </ul>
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
     * Reads a JavaFX value inside a tracked function, so that the function runs again when the value changes.
     *
     * <pre>{@code
     * bind(label, Label::textProperty, () -> watch(nameInput.textProperty()).length() + " letters");
     * }</pre>
     *
     * <p>The first call for a value adds a listener, so make it on the FX thread, unless no other thread uses the value
     * yet. {@link #toAtom(ObservableValue)} says what counts as a change.
     *
     * <p>JavaFX updates the bindings and views of one source in turn. An effect that watches several of them may
     * therefore run once for each, and only its last run sees them all agree. To avoid that, watch the source and
     * derive the rest with {@code computed}.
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

    /** {@linkplain #watch(ObservableList) Watches} the contents of a list property. Null reads as an empty list. */
    public static <T> List<T> watch(ObservableListValue<T> list) {
        return ObservableCollections.watch(list);
    }

    /** {@linkplain #watch(ObservableValue) Watches} a set, and returns an immutable copy of it. */
    public static <T> Set<T> watch(ObservableSet<T> set) {
        return ObservableCollections.watch(set);
    }

    /** {@linkplain #watch(ObservableSet) Watches} the contents of a set property. Null reads as an empty set. */
    public static <T> Set<T> watch(ObservableSetValue<T> set) {
        return ObservableCollections.watch(set);
    }

    /** {@linkplain #watch(ObservableValue) Watches} a map, and returns an immutable copy of it. */
    public static <K, V> Map<K, V> watch(ObservableMap<K, V> map) {
        return ObservableCollections.watch(map);
    }

    /** {@linkplain #watch(ObservableMap) Watches} the contents of a map property. Null reads as an empty map. */
    public static <K, V> Map<K, V> watch(ObservableMapValue<K, V> map) {
        return ObservableCollections.watch(map);
    }

    /**
     * Keeps a property equal to an atom, or to the result of a tracked function, while {@code owner} is showing.
     *
     * <pre>{@code
     * bind(label, Label::textProperty, () -> todos.get().size() + " todos");
     * bind(stage, Stage::titleProperty, search);
     * }</pre>
     *
     * <p>The property may belong to any object, as in {@code bind(label, unused -> shadow.radiusProperty(), radius)}. A
     * second binding of the same property replaces the first.
     *
     * <p>If {@code value} throws while you make the binding, you get the exception. A later exception goes to the
     * context's error handler, and the binding goes on.
     */
    public static <O extends EventTarget, T extends @Nullable Object> Disposable bind(
            O owner, Function<? super O, ? extends Property<T>> property, Supplier<? extends T> value) {
        return OneWayBindings.<T>property(owner, property.apply(owner), value);
    }

    /**
     * Gives {@code owner} a style class while {@code present} is true, and removes the class otherwise.
     *
     * <pre>{@code
     * bindStyleClass(label, "empty", () -> todos.get().isEmpty());
     * }</pre>
     */
    public static <O extends EventTarget & Styleable> Disposable bindStyleClass(
            O owner, String name, Supplier<Boolean> present) {
        return OneWayBindings.styleClass(owner, name, present);
    }

    /**
     * Gives {@code owner} the style classes that {@code names} returns, and leaves its other classes alone. Separate
     * several names with spaces, and return null for none.
     */
    public static <O extends EventTarget & Styleable> Disposable bindStyleClass(
            O owner, Supplier<? extends @Nullable String> names) {
        return OneWayBindings.styleClasses(owner, names);
    }

    /** Keeps a CSS pseudo-class active exactly while {@code active} is true. */
    public static Disposable bindPseudoClass(Node node, String name, Supplier<Boolean> active) {
        return OneWayBindings.pseudoClass(node, name, active);
    }

    /**
     * Binds a text field or a text area both ways: the control shows the atom, and each keystroke writes the atom. Null
     * shows as empty text. For a field of a form, use {@link #bindField(TextInputControl, Field) bindField}.
     *
     * <pre>{@code
     * bindValue(nameInput, search);
     * }</pre>
     *
     * <p>The atom of a {@code PasswordField} is marked as secret. <b>Do not pass AtlantaFX's
     * {@code PasswordTextField}.</b> It keeps its mask in its text, so the atom would get the mask in place of the
     * password. {@link #bindField(TextInputControl, Field) bindField} shows how to bind it, and the same works with
     * {@code bindValue}.
     *
     * <p>These rules hold for every {@code bindValue}. If the atom refuses or rewrites an edit, the control shows the
     * atom's value after the event. A second binding of the same property replaces the first.
     *
     * <p>When the atom rewrites an edit, a text input keeps its caret and its undo history. Text that comes from the
     * model alone clears the undo history, as {@code setText} does. The control is left alone while an input method
     * composes text. A {@code TextFormatter} may show the atom's text in its own way, but the atom changes only when
     * the user edits that text.
     */
    public static Disposable bindValue(TextInputControl input, Atom<String> text) {
        return Controls.bindText(input, text);
    }

    /**
     * Binds a text input both ways to a number or any other value. Each keystroke writes the atom if {@code format} can
     * parse the text.
     *
     * <!-- given: TextField weightInput; -->
     * <pre>{@code
     * Atom<Double> weight = atom(1.5);
     * bindValue(weightInput, weight, TextFormat.doubles());
     * }</pre>
     *
     * <p>An edit begins with the first change of the text. The following rules also hold for spinners, date pickers,
     * editable combo boxes and the editors of cells.
     *
     * <ul>
     *   <li>The edit is saved when the user presses Enter, leaves the control or closes the window. It is also saved
     *       before a shortcut, a button, a menu item or a guard against leaving runs. If the text cannot be parsed
     *       then, the value from before the edit comes back.
     *   <li>A submit of the field's form sends text that can be parsed. Other text fails the submit, which shows the
     *       control and focuses it.
     *   <li>{@code cancelEdit()} brings back the value from before the edit, and so does Escape in a cell or in the
     *       settings pane.
     *   <li>When other code writes the atom or resets its field, the edit is dropped.
     *   <li>When a {@link #rowAtom rowAtom} moves to another record, the edit stays with the old record. If the text
     *       cannot be parsed, that record gets back its value from before the edit.
     *   <li>When the locale changes, text that would then mean something else is rewritten. Text that could not be
     *       parsed stays refused.
     *   <li>If the control cannot show a value whole, such as a number outside its range, the atom keeps that value
     *       until the user changes the text.
     * </ul>
     */
    public static <T extends @Nullable Object> Disposable bindValue(
            TextInputControl input, Atom<T> atom, TextFormat<T> format) {
        return Controls.<T>bindText(input, atom, format);
    }

    /** Binds a check box both ways. If the box allows the indeterminate state, null stands for that state. */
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

    /**
     * Binds a group of radio buttons or other toggles both ways. {@code values} has one value for each toggle that the
     * group has now, in the same order.
     *
     * <!-- given: enum Size { SMALL, LARGE } ToggleGroup group; -->
     * <pre>{@code
     * Atom<Size> size = atom(Size.SMALL);
     * bindValue(group, size, List.of(Size.SMALL, Size.LARGE));
     * }</pre>
     *
     * <p>While the atom holds any other value, no toggle is selected. A click never leaves the group without a selected
     * toggle.
     */
    public static <T extends @Nullable Object> Disposable bindValue(
            ToggleGroup group, Atom<T> atom, List<? extends T> values) {
        return Controls.<T>of(group, values).bind(atom);
    }

    /**
     * Binds a choice box both ways. Changing its items never changes the value. So if the items are reloaded with entities
     * that are equal by their ids, the atom keeps the older entity. To follow a reload, look its id up in the items.
     */
    public static <T extends @Nullable Object> Disposable bindValue(ChoiceBox<T> box, Atom<T> atom) {
        return Controls.<T>of(box).bind(atom);
    }

    /**
     * Binds a combo box both ways. Changing its items never changes the value, not even to a reloaded entity that is
     * equal by its id. In an editable box, each keystroke writes the atom if the text names an item.
     *
     * <p>The text is read by a converter that you have set on the box. Without a converter it is read by the format of
     * the field, if there is one, and otherwise matched with the names of the items. An exact spelling wins, and
     * otherwise case does not count. Text that names no item, or several items, is refused, except in a box of strings.
     */
    public static <T extends @Nullable Object> Disposable bindValue(ComboBox<T> box, Atom<T> atom) {
        return Controls.<T>of(box).bind(atom);
    }

    /**
     * Binds a combo box of strings both ways. An editable box takes any text, also while it has neither items nor a
     * value. You can ignore the bound {@code Object} of {@code A}, which only lets this overload exist beside the
     * general one.
     */
    @SuppressWarnings("ExtendsObject")
    public static <T extends @Nullable String, A extends Object & Atom<T>> Disposable bindValue(
            ComboBox<T> box, A atom) {
        return Controls.<T>ofStrings(box).bind(atom);
    }

    /**
     * Binds a spinner both ways. Set its value factory first. Each keystroke writes the atom if the text can be parsed.
     *
     * <p>If the user types a number outside the range, and presses Enter or leaves, the spinner takes the nearest end
     * of its range. A number that is too large for its type is refused instead.
     *
     * <p>The text is read by a converter that you have set. Without a converter it is read by the format of the field,
     * if there is one, and otherwise by the format of the spinner's type.
     */
    public static <T extends @Nullable Object> Disposable bindValue(Spinner<T> spinner, Atom<T> atom) {
        return Controls.<T>of(spinner).bind(atom);
    }

    /**
     * Binds a slider both ways to an atom of {@code Double}, {@code Integer}, {@code Long}, {@code Float} or
     * {@code BigDecimal}. The slider writes the type of number that the atom holds now, and rounds it for a type of
     * whole numbers. The value snaps to a tick only when the user moves the thumb. Changing the range never changes the
     * atom.
     */
    public static <N extends Number> Disposable bindValue(Slider slider, Atom<N> atom) {
        return Controls.<N>of(slider).bind(atom);
    }

    /**
     * Binds a date picker both ways. Each keystroke writes the atom if the text is a date, and blank text writes null.
     *
     * <p>The text is read by a converter that you have set on the picker. Without a converter it is read by the format
     * of the field, if there is one, and otherwise by the format of dates in the picker's chronology.
     */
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

    /**
     * Binds the selected tab both ways. {@code values} has one value for each tab that the pane has now, in the same
     * order. For tabs that come and go, use {@link #bindTabs bindTabs}.
     */
    public static <T extends @Nullable Object> Disposable bindValue(
            TabPane pane, Atom<T> atom, List<? extends T> values) {
        return Controls.<T>of(pane, values).bind(atom);
    }

    /** Binds the page index, which starts at 0, both ways. Changing the page count never changes the atom. */
    public static Disposable bindValue(Pagination pages, Atom<Integer> atom) {
        return Controls.of(pages).bind(atom);
    }

    /**
     * Binds any other control both ways, also one of another library. Name the property that holds its value.
     *
     * <!-- given: TitledPane details; Atom<Boolean> open; -->
     * <pre>{@code
     * bindValue(details, TitledPane::expandedProperty, open);
     * }</pre>
     */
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
     * Binds a text input both ways to the {@linkplain Field#text text} of a form's field. Text that the field cannot
     * parse stays on the screen, and becomes the field's error.
     *
     * <!-- given: TextField ageInput; Label ageError; -->
     * <pre>{@code
     * Field<Integer> age = field(18, "age").validate(between(0, 150));
     * bindField(ageInput, age);
     * bindError(ageError, age);
     * }</pre>
     *
     * <p>Every {@code bindField} does what {@link #bindValue(TextInputControl, Atom, TextFormat) bindValue} does, and
     * also binds the focus and the disabled state both ways. While the field has an error, the control has the
     * pseudo-class {@code :invalid}, AtlantaFX's {@code :danger}, and the message as its accessible help. The control
     * turns red under Modena and AtlantaFX, unless your own style rules say otherwise. Of a tab pane, a pagination or a
     * titled pane, only the header turns red.
     *
     * <p>The field of a {@code PasswordField} is marked as secret. <b>Do not pass AtlantaFX's
     * {@code PasswordTextField}.</b> It keeps its mask in its text, so the field would get the mask in place of the
     * password. Bind a property that follows the real password, and mark the field as secret yourself:
     *
     * <!-- given: import atlantafx.base.controls.PasswordTextField; PasswordTextField input; -->
     * <pre>{@code
     * Field<String> password = field("", "password").secret();
     * StringProperty typed = new SimpleStringProperty("");
     * input.passwordProperty().subscribe(typed::set);
     * typed.subscribe(text -> {
     *     if (!text.equals(input.getPassword())) input.setText(text);
     * });
     * bindField(input, control -> typed, password);
     * }</pre>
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

    /**
     * Binds a spinner to a {@linkplain #bindField(TextInputControl, Field) field}. A typed number outside the spinner's
     * range becomes the field's error.
     */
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
     * <p>The user picks an item with the mouse, with the arrow keys and Enter, or by typing its whole name. Text that
     * names no item becomes the field's error only when the user leaves the box or submits. A search that fails shows
     * no suggestions, and its exception goes to the context's error handler.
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
     * Shows the error of a field, or of any other part of a form, in a label. The label gets the style class
     * {@code error-message}. While there is no error, the label is invisible and keeps its height.
     *
     * <p>For a field array or a whole form, the label shows the error that belongs to none of its fields. For a form,
     * that includes the message of a failed submit.
     */
    public static Disposable bindError(Label label, FormPart<?> part) {
        return ErrorDisplay.inLabel(label, part);
    }

    /**
     * Makes a button submit a form, and disables the button while the submit runs.
     *
     * <!-- given: Form<Invoice, Invoice> form; Dialog<ButtonType> dialog; -->
     * <pre>{@code
     * bindSubmit(saveButton, form);
     * bindSubmit(dialog.getDialogPane().lookupButton(ButtonType.OK), form);
     * }</pre>
     *
     * <ul>
     *   <li>Enter in the form's controls submits too. A text area needs Ctrl+Enter, or Cmd+Enter on macOS. While the
     *       button is disabled, Enter goes to the window's default button.
     *   <li>If the form is invalid, the first invalid control gets the focus. Its tab is selected, its titled pane
     *       opens, and its scroll pane scrolls to it.
     *   <li>The button's own action handlers run only once the submit has succeeded, so a dialog stays open until then.
     *   <li>In a dialog, the focus starts in the first invalid control, or else in the form's first control.
     * </ul>
     */
    public static Disposable bindSubmit(Node button, Form<?, ?> form) {
        return SubmitButton.bind(button, form, () -> true);
    }

    /**
     * Like {@link #bindSubmit(Node, Form)}, and also disables the button while {@code enabled} is false. Pass
     * {@code form.dirty()} to enable the button only while the form has changes.
     */
    public static Disposable bindSubmit(Node button, Form<?, ?> form, Supplier<Boolean> enabled) {
        return SubmitButton.bind(button, form, enabled);
    }

    /**
     * Shows the node that a tracked function returns, or nothing for null. Each run of the function is a
     * <em>render</em>. When an atom that the render read has changed, the function runs again, once for each batch, and
     * the new node replaces the old one.
     *
     * <!-- given: Atom<Boolean> editing; -->
     * <pre>{@code
     * Node title = component(() -> {
     *     if (!editing.get()) {
     *         return new Label("Click to search");
     *     }
     *     TextField input = new TextField();
     *     bindValue(input, search);   // the render does not read search, so typing keeps this node
     *     return input;
     * });
     * }</pre>
     *
     * <p>A new node has lost the focus and the caret of the old one. So read only the atoms that decide which nodes
     * exist, and show other values with {@link #bind bind}. A render that returns the same node as before replaces
     * nothing.
     *
     * <p>A layout treats the returned region like the node inside it: the region has that node's sizes, baseline,
     * margin, alignment, anchors and grow priority. An empty region takes no room, except for the gap beside a graphic.
     * CSS does see the region, so use a descendant selector in place of {@code >}.
     *
     * <p>Effects, cleanups and async work that a render starts end at the next render. They go on when the component
     * stops showing, unless you choose {@link ComponentOptions#abortOnUnmount}. If a render throws, the last node
     * stays. The exception goes to the nearest {@link #errorBoundary(Supplier, Function) errorBoundary}, or else to the
     * context's error handler once the component is showing.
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
     * Makes a {@linkplain #component(Supplier) component} with state of its own. {@code init} makes that state, and
     * returns the render function. Only the render function is tracked.
     *
     * <pre>{@code
     * Node clicker = factoryComponent(() -> {
     *     Atom<Integer> clicks = atom(0);
     *     Button button = new Button("Click me");
     *     onAction(button, () -> clicks.update(n -> n + 1));
     *     return () -> clicks.get() < 3 ? button : new Label("Enough");
     * });
     * }</pre>
     *
     * <p>{@code init} runs now, and again whenever the component comes back to the screen. The effects and the async
     * work that it starts end when the component stops showing. A component that is never shown never stops showing, so
     * use {@link #whileShowing whileShowing} for work in a view that may stay unused.
     */
    public static Region factoryComponent(Supplier<? extends Supplier<? extends @Nullable Node>> init) {
        return Component.factory(init);
    }

    /**
     * Builds and shows {@code content} while {@code condition} is true, and takes no room otherwise.
     *
     * <pre>{@code
     * Node hint = show(() -> todos.get().isEmpty(), () -> new Label("Nothing to do"));
     * }</pre>
     *
     * <p>{@code content} is a {@linkplain #component(Supplier) render}. The effects and the async work that it starts
     * end when it renders again, is removed or stops showing. Work that ended because the view stopped showing starts
     * again, in a new render, when the view is back.
     */
    public static Region show(Supplier<Boolean> condition, Supplier<? extends @Nullable Node> content) {
        return Component.branch(condition, content, () -> null);
    }

    /** Like {@link #show(Supplier, Supplier)}, and shows {@code otherwise} while {@code condition} is false. */
    public static Region show(
            Supplier<Boolean> condition,
            Supplier<? extends @Nullable Node> content,
            Supplier<? extends @Nullable Node> otherwise) {
        return Component.branch(condition, content, otherwise);
    }

    /**
     * Keeps one node in {@code pane} for each item, after the children that the pane has now. For more than a few dozen
     * items, use {@link #bindItems(ListView, Supplier, Function) bindItems}.
     *
     * <!-- given: VBox rows; -->
     * <pre>{@code
     * forEach(rows, todos, Todo::id, todo -> {
     *     Label title = new Label();
     *     bind(title, Label::textProperty, () -> todo.get().title());
     *     return title;
     * });
     * }</pre>
     *
     * <p>A row lasts as long as its key is in the list, and keeps its node and the focus when the list is reordered.
     * The effects and the async work that a row starts end when the row renders again, is removed or stops showing. A row whose work
     * ended because it stopped showing renders again when it is back. A second {@code forEach} on a pane replaces the
     * first.
     *
     * <p>Two items with the same key are an error. If the first list has them, this call throws. Later, the rows stay
     * as they were, and the error is handled like an exception of a render.
     *
     * @param key tells an item from the others, as a database id does
     * @param row builds a row's node from an atom of its item. It is a {@linkplain #component(Supplier) render}, so
     *     read that atom only inside bindings and handlers, or each change of the item builds a new node
     */
    public static <T> Disposable forEach(
            Pane pane,
            Supplier<? extends Iterable<T>> items,
            Function<? super T, ?> key,
            Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        return KeyedRows.<T, Node>bind(pane, pane.getChildren(), items, key, row);
    }

    /**
     * Like {@link #forEach(Pane, Supplier, Function, Function)}, for any observable list of an owner or of a chart
     * series. Use it for menu items, the items of a tool bar, tabs, and the series and data of a chart.
     *
     * <!-- given: Menu recent; void open(Todo todo) {} -->
     * <pre>{@code
     * forEach(recent, Menu::getItems, todos, Todo::id, todo -> {
     *     MenuItem item = new MenuItem();
     *     item.setMnemonicParsing(false);   // or JavaFX takes the _ in a title for a shortcut
     *     bind(item, MenuItem::textProperty, () -> todo.get().title());
     *     onAction(item, () -> open(todo.get()));
     *     return item;
     * });
     * }</pre>
     *
     * <ul>
     *   <li>When a row renders again, its tab stays selected, its pane of an accordion stays expanded, and its point in
     *       a chart moves to the new values.
     *   <li>Dragging a tab or a column leaves the items alone. The dragged order lasts until the items change their own
     *       order.
     *   <li>JavaFX does not open an empty context menu. For a context menu that you {@code show} yourself, name a node
     *       as the owner, as in {@code forEach(canvas, node -> menu.getItems(), ...)}.
     *   <li>An animated chart animates additions and new values. Removals and reorderings are immediate, because
     *       JavaFX's charts fail on an edit while they fade something out. A category axis stops animating, because it
     *       would misplace its labels.
     * </ul>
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
     * Returns a read-only {@code ObservableList} that follows an atom or a tracked function, for code that needs such a
     * list. For a stock control, prefer {@link #bindItems(ListView, Supplier, Function) bindItems}.
     *
     * <!-- given: ComboBox<Todo> choice; -->
     * <pre>{@code
     * ObservableList<Todo> items = toObservableList(choice, todos, Todo::id);
     * choice.setItems(items.filtered(todo -> !todo.done()));
     * }</pre>
     *
     * <p>Use the list only on the FX thread. Its listeners hear of changes while {@code owner} is showing, and catch up
     * when the owner shows again. A list with no listeners catches up when you read it. A row lasts as long as its key,
     * and two items with the same key are an error.
     *
     * <p>If the owner is the list, table or box that shows the items, it keeps its selection as with {@code bindItems}.
     * A box keeps its value, even if that item is removed.
     *
     * <p>A batch reaches the list as up to three events: removals, a permutation, and then additions and replacements.
     * For a {@code FilteredList}, a {@code SortedList} or one of JavaFX's wrappers, the permutation spans the whole
     * list, as they require.
     *
     * <p>A listener may open a modal dialog. The list goes on changing meanwhile, and that listener hears of the
     * changes when it has returned. If the listener is called through a view or a weak wrapper, the list waits for the
     * dialog instead.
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
     * <p>The list keeps the atom connected while it has listeners. Controls never remove their listeners, so the list
     * searches the windows for the controls that show it, directly or through {@code filtered} and {@code sorted}. Once
     * it has found a stock list, table, box, spinner or chart, the listeners of those controls count only while one of
     * them is showing. Any other listener, such as that of a third-party control, keeps the atom connected until it is
     * removed.
     */
    public static <T> ObservableList<T> toObservableList(
            ReadOnlyAtom<? extends List<T>> items, Function<? super T, ?> key) {
        return ObservableCollections.list(null, items, Objects.requireNonNull(key, "key"), SelectionRestorer::before);
    }

    /** Like {@link #toObservableList(ReadOnlyAtom, Function)}, for items that are matched by equality and may repeat. */
    public static <T> ObservableList<T> toObservableList(ReadOnlyAtom<? extends List<T>> items) {
        return ObservableCollections.list(null, items, null, SelectionRestorer::before);
    }

    /**
     * Returns a read-only {@code ObservableSet} that follows an atom or a tracked function. Use it only on the FX
     * thread. Its listeners hear of each added or removed element while {@code owner} is showing. A set with no
     * listeners catches up when you read it.
     *
     * <p>The set iterates in the order in which its elements arrived. An edit of a set atom takes time in proportion to
     * that edit. Any other new value is compared whole with the old one.
     */
    public static <T> ObservableSet<T> toObservableSet(EventTarget owner, Supplier<? extends Set<T>> elements) {
        return ObservableCollections.set(Objects.requireNonNull(owner, "owner"), elements);
    }

    /**
     * Like {@link #toObservableSet(EventTarget, Supplier)}, with no owner. The atom is connected while the set has
     * listeners.
     */
    public static <T> ObservableSet<T> toObservableSet(ReadOnlyAtom<? extends Set<T>> elements) {
        return ObservableCollections.set(null, elements);
    }

    /** Like {@link #toObservableSet(EventTarget, Supplier)}, for the entries of a map. */
    public static <K, V> ObservableMap<K, V> toObservableMap(EventTarget owner, Supplier<? extends Map<K, V>> entries) {
        return ObservableCollections.map(Objects.requireNonNull(owner, "owner"), entries);
    }

    /**
     * Like {@link #toObservableMap(EventTarget, Supplier)}, with no owner. The atom is connected while the map has
     * listeners.
     */
    public static <K, V> ObservableMap<K, V> toObservableMap(ReadOnlyAtom<? extends Map<K, V>> entries) {
        return ObservableCollections.map(null, entries);
    }

    /**
     * Returns an atom that reads and writes an existing list, by the rules of {@link #toAtom(Property)}. The atom holds
     * immutable copies, so each change takes time in proportion to the list's length. Fill a long list with one
     * {@code addAll}.
     *
     * <p>Whatever depends on the atom also runs again when the list's extractor reports an update, or when the contents
     * of a {@code ListProperty} change. If another thread writes the atom while the FX thread edits the list, the list
     * keeps the edits of both. If a subscriber writes the atom during the list's own event, the list is edited after
     * that event, because JavaFX forbids edits in a listener.
     */
    public static <T> Atom<List<T>> toListAtom(ObservableList<T> list) {
        return ObservableCollections.atomOf(list).writable();
    }

    /** Like {@link #toListAtom}, for a set. */
    public static <T> Atom<Set<T>> toSetAtom(ObservableSet<T> set) {
        return ObservableCollections.atomOf(set).writable();
    }

    /** Like {@link #toListAtom}, for a map. */
    public static <K, V> Atom<Map<K, V>> toMapAtom(ObservableMap<K, V> map) {
        return ObservableCollections.atomOf(map).writable();
    }

    /**
     * Shows the items of an atom, a query or a tracked function in a list. The items are live while the list is
     * showing. To end the binding, give the list other items.
     *
     * <!-- given: ListView<Todo> list; -->
     * <pre>{@code
     * bindItems(list, todos, Todo::id);
     * bindCellText(list, Todo::title);
     * }</pre>
     *
     * <p>The list gets new items when the batch ends. So select a new item through {@link #bindSelection(ListView,
     * Atom) bindSelection}, and not through the selection model. When the items change:
     *
     * <ul>
     *   <li>The selection stays with its rows, and so does the start of a Shift range. A removed row is deselected, and
     *       no neighbour takes its place.
     *   <li>The focus stays with its row. If that row is removed, the focus passes to the row in its place.
     *   <li>The rows in view stay in view while other rows come, go or move. After a sort the view keeps its position,
     *       and a list that is at its very start stays at the start.
     *   <li>A focused node in a cell moves with its row, and keeps its caret. If the row leaves the view, the list
     *       itself gets the keyboard.
     * </ul>
     *
     * <p>An edit of a list atom or a query, even a far move, says which rows it changed, so nothing is copied. Any
     * other new list is compared with the old one by its keys, in linear time.
     *
     * @param key tells an item from the others, as a database id does. Two items with the same key are an error
     */
    public static <T> void bindItems(ListView<T> list, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        ObservableCollections.bindItems(list, list.itemsProperty(), items, key, SelectionRestorer::before);
    }

    /**
     * Like {@link #bindItems(ListView, Supplier, Function)}, for a table. A click on a header sorts the table's rows,
     * and leaves your list in its own order.
     *
     * <!-- given: TableView<Todo> table; -->
     * <pre>{@code
     * addColumn(table, "Title", Todo::title);
     * bindItems(table, todos, Todo::id);
     * }</pre>
     *
     * <p>Rows that sort as equal keep the order of your list. To stay in order, a sorted table subscribes to the sorted
     * columns of every row. A click on a header sorts all rows, and after that each changed row costs O(log n). If you
     * set a sort policy after this call, the sorting is left to that policy. It cannot sort the rows in place, as
     * {@code TableView.DEFAULT_SORT_POLICY} does, but it may call the policy that the table had after this call.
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

    /**
     * Like {@link #bindItems(ListView, Supplier, Function)}, for a combo box. New items never change the box's value.
     */
    public static <T> void bindItems(ComboBox<T> box, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        ObservableCollections.bindItems(box, box.itemsProperty(), items, key, SelectionRestorer::before);
    }

    /**
     * Like {@link #bindItems(ListView, Supplier, Function)}, for a choice box. New items never change the box's value.
     */
    public static <T> void bindItems(ChoiceBox<T> box, Supplier<? extends List<T>> items, Function<? super T, ?> key) {
        ObservableCollections.bindItems(box, box.itemsProperty(), items, key, SelectionRestorer::before);
    }

    /**
     * Like {@link #bindItems(ListView, Supplier, Function)}, for an existing {@code ObservableList}. Go on editing
     * {@code items}, because the control's own list is read-only. The control has each edit at once, even in a batch,
     * and also hears of the updates that an extractor reports.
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
     * Says which text a combo box shows for an item. The function is tracked. In an editable box, typing an item's text
     * chooses that item.
     */
    public static <T> void bindCellText(ComboBox<T> box, Function<? super T, String> text) {
        Cells.text(box, text);
    }

    /** Says which text a list shows for an item. The function is tracked, so a cell follows the atoms that it reads. */
    public static <T> void bindCellText(ListView<T> list, Function<? super T, String> text) {
        Cells.text(list, text);
    }

    /**
     * Gives a list cells that show a node of yours. JavaFX reuses a cell for one item after another, so {@code row}
     * runs once for each cell, and gets an atom of the item that the cell shows now.
     *
     * <!-- given: record Todo(String title, Atom<Boolean> done) {} ListView<Todo> list; -->
     * <pre>{@code
     * bindCells(list, row -> {
     *     CheckBox box = new CheckBox();
     *     box.setMnemonicParsing(false);   // or JavaFX takes the _ in a title for a shortcut
     *     bind(box, CheckBox::textProperty, () -> row.get().title());
     *     bindValue(box, rowAtom(row, Todo::done));
     *     return box;
     * });
     * }</pre>
     *
     * <p>The function is a {@linkplain #component(Supplier) render}. Read the item only inside bindings and handlers,
     * or each item that scrolls by builds a new node. Keep a row's state in its item, and not in the node.
     *
     * <p>Reusing a cell writes no atom, and only the cells in view subscribe to atoms. A node that the user has touched
     * stays with its row, and the cell builds a new node for its next row. So a click, a drag or a key acts on the row
     * that it began on, or on nothing, whatever happens to the items meanwhile.
     */
    public static <T> void bindCells(ListView<T> list, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        Cells.graphic(list, row);
    }

    /** Like {@link #bindCellText(ListView, Function)}, for a tree. The rows keep their icons. */
    public static <T> void bindCellText(TreeView<T> tree, Function<? super T, String> text) {
        Cells.text(tree, text);
    }

    /** Like {@link #bindCells(ListView, Function)}, for a tree. */
    public static <T> void bindCells(TreeView<T> tree, Function<ReadOnlyAtom<T>, ? extends @Nullable Node> row) {
        Cells.graphic(tree, row);
    }

    /**
     * Returns an atom that reads and writes one part of whichever item {@code row} holds now. Use it for a two-way
     * binding in a cell, or in the details of the selected item. While {@code row} holds null, the atom reads as null
     * and ignores writes.
     *
     * <!-- given: record Person(Atom<String> name) {} Atom<Person> selected; -->
     * <pre>{@code
     * bindValue(nameInput, rowAtom(selected, Person::name));
     * }</pre>
     *
     * <p>When {@code row} moves to another item, a bound control drops what belonged to the old item: the rest of a
     * press or a drag writes nothing, its popup closes, and its undo history is cleared. For that, {@code part} must
     * return the same atom each time that it gets the same item.
     */
    public static <T, V extends @Nullable Object> Atom<V> rowAtom(
            ReadOnlyAtom<? extends @Nullable T> row, Function<? super T, ? extends Atom<V>> part) {
        return Cells.<T, V>rowAtom(row, part);
    }

    /**
     * Adds a column that shows the result of a tracked function for each row, and returns the column.
     *
     * <pre>{@code
     * addColumn(table, "Customer", Invoice::customer);
     * addColumn(table, "Lines", invoice -> invoice.lines().size()).setPrefWidth(60);
     * }</pre>
     */
    public static <T, V> TableColumn<T, V> addColumn(
            TableView<T> table, String title, Function<? super T, ? extends V> value) {
        return Columns.<T, V>add(table, title, column -> ReatomFx.<T, V>bindColumn(column, value));
    }

    /**
     * Adds a column that edits an atom of each row, makes the table editable, and returns the column.
     *
     * <!-- given: record Product(Atom<String> name, Atom<Integer> count) {} TableView<Product> table; -->
     * <pre>{@code
     * addEditableColumn(table, "Name", Product::name);
     * addEditableColumn(table, "Count", Product::count, TextFormat.ints());
     * }</pre>
     *
     * <ul>
     *   <li>Enter saves the text. If the text cannot be parsed, the editor stays open and turns red, and its tooltip
     *       says why.
     *   <li>Tab and Shift+Tab save as Enter does, and open the next or the previous cell that has an editor. After the
     *       last cell, the focus leaves the table.
     *   <li>Escape cancels the edit.
     *   <li>Leaving the cell or scrolling it away saves the text, or drops text that cannot be parsed.
     *   <li>When the items change or the table is refreshed, the edit goes on in its row. It is saved if that row
     *       leaves the view.
     *   <li>A submit, a shortcut and a reset work {@linkplain #bindValue(TextInputControl, Atom, TextFormat) as in any
     *       control}. A failed submit opens the cell that is at fault.
     * </ul>
     *
     * <p>The column fires JavaFX's events for the start, the commit and the cancelling of an edit.
     */
    public static <T> TableColumn<T, String> addEditableColumn(
            TableView<T> table, String title, Function<? super T, ? extends Atom<String>> text) {
        return Columns.<T, String>add(table, title, column -> ReatomFx.<T>bindEditableColumn(column, text));
    }

    /**
     * Like {@link #addEditableColumn(TableView, String, Function)}, for atoms of any type. Text that {@code format}
     * cannot parse is never written.
     */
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

    /**
     * Adds a column whose cells show a node of yours, as in {@link #bindCells(ListView, Function)}. The column cannot
     * be sorted.
     */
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

    /** Like {@link #addColumn(TableView, String, Function)}, for a column that exists already, as in FXML. */
    public static <T, V> void bindColumn(TableColumn<T, V> column, Function<? super T, ? extends V> value) {
        Columns.<T, V>text(AnyColumn.of(column), value);
    }

    /** Like {@link #bindColumn(TableColumn, Function)}, for a tree table. */
    public static <T, V> void bindColumn(TreeTableColumn<T, V> column, Function<? super T, ? extends V> value) {
        Columns.<T, V>text(AnyColumn.of(column), value);
    }

    /** Like {@link #addEditableColumn(TableView, String, Function)}, for a column that exists already. */
    public static <T> void bindEditableColumn(
            TableColumn<T, String> column, Function<? super T, ? extends Atom<String>> text) {
        Columns.<T, String>editable(AnyColumn.of(column), text, TextFormat.plain());
    }

    /** Like {@link #bindEditableColumn(TableColumn, Function)}, for a tree table. */
    public static <T> void bindEditableColumn(
            TreeTableColumn<T, String> column, Function<? super T, ? extends Atom<String>> text) {
        Columns.<T, String>editable(AnyColumn.of(column), text, TextFormat.plain());
    }

    /** Like {@link #addEditableColumn(TableView, String, Function, TextFormat)}, for a column that exists already. */
    public static <T, V extends @Nullable Object> void bindEditableColumn(
            TableColumn<T, V> column, Function<? super T, ? extends Atom<V>> value, TextFormat<V> format) {
        Columns.<T, V>editable(AnyColumn.<T, V>of(column), value, format);
    }

    /** Like {@link #bindEditableColumn(TableColumn, Function, TextFormat)}, for a tree table. */
    public static <T, V extends @Nullable Object> void bindEditableColumn(
            TreeTableColumn<T, V> column, Function<? super T, ? extends Atom<V>> value, TextFormat<V> format) {
        Columns.<T, V>editable(AnyColumn.<T, V>of(column), value, format);
    }

    /** Like {@link #addEditableColumn(TableView, String, Function, Function)}, for a column that exists already. */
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

    /** Like {@link #addCheckColumn(TableView, String, Function)}, for a column that exists already. */
    public static <T> void bindCheckColumn(
            TableColumn<T, Boolean> column, Function<? super T, ? extends Atom<Boolean>> checked) {
        Columns.<T>check(AnyColumn.of(column), checked);
    }

    /** Like {@link #bindCheckColumn(TableColumn, Function)}, for a tree table. */
    public static <T> void bindCheckColumn(
            TreeTableColumn<T, Boolean> column, Function<? super T, ? extends Atom<Boolean>> checked) {
        Columns.<T>check(AnyColumn.of(column), checked);
    }

    /**
     * Like {@link #addGraphicColumn(TableView, String, Function)}, for a column that exists already. The column keeps
     * its cell value factory, and can be sorted only if it has one.
     */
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

    /**
     * Binds the selected item of a list both ways. The atom holds null while nothing is selected.
     *
     * <!-- given: ListView<Todo> list; Button remove; -->
     * <pre>{@code
     * Atom<Todo> selected = atom(null);
     * bindSelection(list, selected);
     * bind(remove, Button::disableProperty, () -> selected.get() == null);
     * }</pre>
     *
     * <p>Read the atom, and do not listen to the selection model. The model may report an empty selection for a moment
     * while the items change, and its {@code getSelectedItems()} misses some removals.
     *
     * <ul>
     *   <li>When the selected item is removed, the atom lets go of it. When the item is replaced by another with the
     *       same key, the atom gets the new item.
     *   <li>If you set the atom to another object with the key of a row, that row is selected, and the atom keeps your
     *       object.
     *   <li>If you set the atom to an item that has no row, its row is selected when it appears.
     *   <li>If the atom refuses a selection, the control goes back after the event.
     *   <li>A subscriber of the atom may open a dialog, such as "Discard changes?". Other bindings go on meanwhile. The
     *       control itself waits for the dialog to close before it shows a change that could move its selected rows.
     * </ul>
     */
    public static <T> Disposable bindSelection(ListView<T> list, Atom<@Nullable T> selected) {
        return SelectionBinding.single(SelectableRows.of(list), selected);
    }

    /**
     * Lets the user select several items of a list, and binds the set of them both ways. The rules of
     * {@link #bindSelection(ListView, Atom) bindSelection} apply to each item.
     */
    public static <T> Disposable bindMultipleSelection(ListView<T> list, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(SelectableRows.of(list), selected);
    }

    /** Like {@link #bindSelection(ListView, Atom)}, for a table. */
    public static <T> Disposable bindSelection(TableView<T> table, Atom<@Nullable T> selected) {
        return SelectionBinding.single(SelectableRows.of(table), selected);
    }

    /** Like {@link #bindMultipleSelection(ListView, Atom)}, for a table. */
    public static <T> Disposable bindMultipleSelection(TableView<T> table, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(SelectableRows.of(table), selected);
    }

    /**
     * Like {@link #bindSelection(ListView, Atom)}, for a tree. It also works if you build the {@code TreeItem}s
     * yourself.
     *
     * <p>If the atom holds an item in a collapsed branch, its row is selected when it appears. Collapsing the branch of
     * the selected row selects that branch, as in any JavaFX tree. If the atom holds an older value of an item, the row
     * is found by its key, unless a key is known to occur under two parents.
     */
    public static <T> Disposable bindSelection(TreeView<T> tree, Atom<@Nullable T> selected) {
        return SelectionBinding.single(TreeControl.of(tree).selectable(), selected);
    }

    /** Like {@link #bindMultipleSelection(ListView, Atom)}, for a tree. */
    public static <T> Disposable bindMultipleSelection(TreeView<T> tree, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(TreeControl.of(tree).selectable(), selected);
    }

    /** Like {@link #bindSelection(TreeView, Atom)}, for a tree table. */
    public static <T> Disposable bindSelection(TreeTableView<T> table, Atom<@Nullable T> selected) {
        return SelectionBinding.single(TreeControl.of(table).selectable(), selected);
    }

    /** Like {@link #bindMultipleSelection(ListView, Atom)}, for a tree table. */
    public static <T> Disposable bindMultipleSelection(TreeTableView<T> table, Atom<Set<T>> selected) {
        return SelectionBinding.multiple(TreeControl.of(table).selectable(), selected);
    }

    /**
     * Makes the rows of a tree from your items, and keeps them up to date.
     *
     * <!-- given: record Folder(long id, String name, ListAtom<Folder> children) {} TreeView<Folder> tree;
     * ListAtom<Folder> roots; -->
     * <pre>{@code
     * bindTree(tree, roots, folder -> folder.children().get(), Folder::id);
     * bindCellText(tree, Folder::name);
     * }</pre>
     *
     * <p>The binding gives the tree a hidden root. To end the binding, dispose it or set another root. You may call
     * {@code setExpanded} on the {@code TreeItem}s, but do not edit their children. Immutable items work too: replace
     * an item by another with the same key.
     *
     * <p><b>When the items change,</b> the selection, the focus and the scroll position behave
     * {@linkplain #bindItems(ListView, Supplier, Function) as in a list}. A row stays expanded even while it is out of
     * the tree, as under a filter, and the last 10,000 such rows are remembered. The root fires one
     * {@code childrenModificationEvent} for each batch, with no details.
     *
     * <p><b>To move a row</b> to another parent, remove it and add it in one batch. It keeps its expansion and its
     * selection. If the new parent is collapsed, the item stays in the selection's atom, and its row is selected when
     * the user expands that parent. This works only if the tree has read the new parent's children. So a row is
     * deselected if it moves deeper into a collapsed branch, or under a collapsed row of a tree with the
     * {@linkplain TreeOptions#leaf leaf} option.
     *
     * <p><b>While children load,</b> that is, while {@code children} is suspended, one row stands in for them. If
     * {@code children} throws, that row shows the message, and the exception goes to the context's error handler.
     * Expanding the parent again does not reload a failed resource, so call its {@code retry()}. The cell of the
     * stand-in has the pseudo-class {@code :loading} or {@code :failed}. Its {@code TreeItem} has the value null, and
     * {@code toString()} gives its text. Children that are there already stay while they load again, and also if that
     * load fails.
     *
     * <p><b>In a large tree,</b> an edit of a list atom or a query touches only the rows that it changed. Any other new
     * list takes one pass over the siblings. JavaFX then counts all expanded rows once. Among more than 256 siblings,
     * only the rows on the screen, the expanded rows and the selected row read their children, and {@code isLeaf()} is
     * false for the others until then. The {@code *} key expands level by level, and stops after a few thousand rows.
     *
     * @param roots gives the top items
     * @param children gives the children of an item, or null for none. It is tracked, so it may read a list atom, a
     *     query or, with {@code watch}, an {@code ObservableList}. It is called only for rows that can be seen, so a
     *     tree may be endless
     * @param key tells an item from its siblings. Two siblings with the same key are an error that names the key, and
     *     their rows stay as they were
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

    /**
     * Like {@link #bindTree(TreeView, Supplier, Function, Function)}, for a tree table.
     *
     * <p>A click on a header sorts the children of each row, or only the top rows under
     * {@code TreeSortMode.ONLY_FIRST_LEVEL}. Your lists keep their own order, and the rows stay sorted as their atoms
     * change. JavaFX refuses a sort order from FXML while a table has no root, so set the order in code, after you have
     * bound its column.
     *
     * <p>A failed submit opens the cell of the field that is at fault, and expands the branches above that cell. It
     * does not find a row that the tree has never read.
     */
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

    /**
     * Shows {@code content}, or the result of {@code onError} while a {@linkplain #component(Supplier) render} inside
     * the content has thrown.
     *
     * <!-- given: Node report() { return null; } -->
     * <pre>{@code
     * Node safe = errorBoundary(() -> report(), error -> new Label(error.getMessage()));
     * }</pre>
     *
     * <p>An exception goes to the nearest boundary above its render. The content stays live while it is hidden, and
     * comes back when the render succeeds.
     */
    public static Region errorBoundary(
            Supplier<? extends @Nullable Node> content, Function<Throwable, ? extends @Nullable Node> onError) {
        return ErrorBoundary.of(content, onError, null);
    }

    /**
     * Like {@link #errorBoundary(Supplier, Function)}, and shows {@code pending} while a render inside the content is
     * suspended, which means that it waits for data.
     */
    public static Region errorBoundary(
            Supplier<? extends @Nullable Node> content,
            Function<Throwable, ? extends @Nullable Node> onError,
            Supplier<? extends @Nullable Node> pending) {
        return ErrorBoundary.of(content, onError, pending);
    }

    /**
     * Shows a spinner while a resource loads, and then your content. After a failure it shows the exception's message
     * and a button to retry.
     *
     * <!-- given: Resource<String, List<Customer>> customers; -->
     * <pre>{@code
     * Node view = resourceView(customers, loaded -> {
     *     ListView<Customer> list = new ListView<>();
     *     bindItems(list, loaded, Customer::id);
     *     bindCellText(list, Customer::name);
     *     return list;
     * });
     * }</pre>
     *
     * <p>The content stays while the resource loads the same argument again. When the argument changes, the spinner
     * comes back, unless you choose {@link ResourceViewOptions#keepPrevious}.
     *
     * @param content builds the node from an atom of the data. It is a {@linkplain #component(Supplier) render}, so
     *     read that atom only inside bindings and handlers, or each new result builds a new node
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

    /**
     * Runs {@code action} as one batch when the user chooses the button. It replaces the button's {@code onAction}
     * handler.
     *
     * <!-- given: Button clear; -->
     * <pre>{@code
     * onAction(clear, () -> {
     *     search.set("");
     *     sort.set(List.of());
     * });
     * }</pre>
     */
    public static void onAction(ButtonBase button, Runnable action) {
        button.setOnAction(BatchedHandlers.running(action));
    }

    /** Like {@link #onAction(ButtonBase, Runnable)}, for a menu item. */
    public static void onAction(MenuItem item, Runnable action) {
        item.setOnAction(BatchedHandlers.running(action));
    }

    /** Like {@link #onAction(ButtonBase, Runnable)}, for Enter in a text field. */
    public static void onAction(TextField field, Runnable action) {
        field.setOnAction(BatchedHandlers.running(action));
    }

    /**
     * Runs an existing JavaFX {@code Task} inside async work, and returns its result or throws its exception. The task
     * runs on the calling thread, which must be the worker of an async action or a resource.
     *
     * <!-- given: import javafx.concurrent.Task; Task<Integer> newImportTask() { return null; } -->
     * <pre>{@code
     * AsyncCommand<Integer> importing = asyncCommand(() -> runTask(newImportTask()));
     * }</pre>
     *
     * <p>The task's progress and message become those of the run. Aborting the run cancels the task, and cancelling the
     * task aborts the run. The task's handlers run before the run ends.
     *
     * @throws IllegalStateException if the task has ended already. Make a new task for each attempt
     */
    public static <T extends @Nullable Object> T runTask(Task<T> task) throws Exception {
        return TaskRunner.<T>run(task);
    }

    /**
     * Returns a future of the next event of {@code type} that reaches the handlers of {@code target}. Async work can
     * wait for it, as in {@code await(takeEvent(next, ActionEvent.ACTION))}. Any thread may call this method. It stops
     * listening when you cancel the future, or when the calling work is aborted.
     */
    public static <E extends Event> CompletableFuture<E> takeEvent(EventTarget target, EventType<E> type) {
        return NextEvent.of(target, type, event -> true);
    }

    /**
     * Like {@link #takeEvent(EventTarget, EventType)}, for the first event that passes {@code test}. The test runs on
     * the FX thread.
     */
    public static <E extends Event> CompletableFuture<E> takeEvent(
            EventTarget target, EventType<E> type, Predicate<? super E> test) {
        return NextEvent.of(target, type, test);
    }

    /**
     * Wraps an event handler so that each event runs as one batch in the current context. The screen then updates once,
     * when the handler returns or throws.
     *
     * <pre>{@code
     * label.setOnMouseClicked(handler(event -> search.set(label.getText())));
     * }</pre>
     */
    public static <E extends Event> EventHandler<E> handler(EventHandler<E> handler) {
        return BatchedHandlers.wrap(handler);
    }

    /**
     * Runs {@code start} each time that {@code owner} starts showing. The effects, subscriptions and async work that
     * {@code start} begins end when the owner stops showing.
     *
     * <pre>{@code
     * whileShowing(table, () -> search.subscribe(text -> table.scrollTo(0)));
     * }</pre>
     */
    public static Disposable whileShowing(EventTarget owner, Runnable start) {
        return Lifetime.of(owner).whileShowing(start);
    }

    /**
     * Makes the bindings of a node and its descendants live without a window, until you dispose the result. Use it for
     * snapshots, printing and tests.
     *
     * <!-- given: VBox report; -->
     * <pre>{@code
     * try (Disposable mounted = mount(report)) {
     *     report.snapshot(null, null);
     * }
     * }</pre>
     */
    public static Disposable mount(Node node) {
        install();
        return Mount.of(node);
    }

    /**
     * Shows the view of the route that matches the current URL. {@link RouteViews} has an example.
     *
     * <p>Each view is placed inside the layouts of its route's ancestors. Views that match together, such as a page and
     * a dialog, are stacked in the order in which you added them.
     */
    public static Region outlet(Consumer<RouteViews> views) {
        RouteViews chosen = new RouteViews();
        views.accept(chosen);
        return Outlet.of(chosen.plan());
    }

    /**
     * Makes a button, a hyperlink or a toggle go to a route, and returns that button. While the URL is
     * {@linkplain Url#isWithin within} the route's path, the button has the pseudo-class {@code :active}, and a toggle
     * is selected.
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
     * Makes Alt+Left, Alt+Right and the mouse's back and forward buttons go back and forward in the URL's history. On
     * macOS a focused text editor keeps those keys, because they move its caret there.
     */
    public static Disposable bindHistory(Scene scene) {
        return HistoryInput.bind(scene);
    }

    /**
     * Asks the user before unsaved changes are lost. While {@code node} is showing and {@code unsaved} is true, a
     * dialog asks before a navigation removes the node's page or layout, before its window closes, and before its
     * {@code Dialog} is cancelled.
     *
     * <!-- given: VBox editor; Form<Invoice, Invoice> form; -->
     * <pre>{@code
     * confirmLeaving(editor, form.dirty());
     * }</pre>
     *
     * <p>The dialog is in English. To ask in your own way, use {@link #confirmLeaving(Node, Supplier,
     * BooleanSupplier)}. As in JavaFX, {@code hide()} and {@code Platform.exit()} ask nobody.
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
     * Runs {@code action} as one batch when the user presses {@code keys}. The shortcut works anywhere in the scene of
     * {@code owner}, while the owner is showing, visible and enabled.
     *
     * <pre>{@code
     * onShortcut(table, "Shortcut+F", nameInput::requestFocus);
     * }</pre>
     *
     * <ul>
     *   <li>If two owners have the same keys, the owner nearest above the focused node wins. If neither is above the
     *       focused node, the owner that was shown last wins.
     *   <li>A focused editor, also one of another library, keeps the keys that edit text on the user's system, such as
     *       Option+Left on macOS and AltGr+E on Windows.
     *   <li>A text input keeps the keys for undo and redo only while it has typing of its own to undo or redo. Typing
     *       that is recorded in a {@code History} which groups typing does not count as its own.
     * </ul>
     *
     * @param keys the keys, written as for {@code KeyCombination.valueOf}. A symbol, as in {@code "?"} or
     *     {@code "Shortcut+Plus"}, needs no {@code Shift} in its name, and works on the keypad too
     * @throws IllegalArgumentException if {@code keys} has an unknown name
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
     * Declares a command for buttons, menu items and keys, which runs {@code action} as one batch. If {@code action} is
     * an {@code asyncCommand}, the command is disabled while that action runs, whoever has called it. {@link UiCommand}
     * has an example.
     */
    @LowPriorityInOverloadResolution
    public static UiCommand uiCommand(String text, Runnable action) {
        return UiCommand.running(text, action);
    }

    /**
     * Declares a command that starts async work, and is disabled until the future of that work is done. A failure is left to
     * the action or the form that made the future. If {@code start} returns anything but a future, that is ignored.
     * To submit a form, pass the form itself, as in {@code uiCommand("Save", form)}.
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

    /**
     * Keeps the selected row of a list in view. The list scrolls as little as it must when another row is selected, or
     * when the selected row moves out of view. It does not follow a row from which the user has scrolled away.
     */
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

    /**
     * Keeps a window's position and size in an atom. Persist the atom, and the window opens where the user left it.
     *
     * <pre>{@code
     * Atom<WindowPlace> place = atom(null);
     * place.extend(withPersist(storage, "window", WindowPlace.class));
     * rememberPlace(stage, place);
     * stage.show();
     * }</pre>
     *
     * <p>The window is fitted into a screen that still exists. If the atom holds null, the window opens as it would
     * without this call. Minimizing and full screen are not remembered.
     */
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

    /**
     * Returns an atom that moves smoothly from wherever it is to each new value of {@code target}.
     *
     * <!-- given: ProgressBar bar; Atom<Double> progress; -->
     * <pre>{@code
     * bind(bar, ProgressBar::progressProperty, glide(progress, javafx.util.Duration.millis(250)));
     * }</pre>
     *
     * <p>It uses JavaFX's animation timer only while it moves. While the atom is not connected, and before JavaFX has
     * started, it equals the target.
     */
    public static ReadOnlyAtom<Double> glide(Supplier<? extends Number> target, Duration duration) {
        return Glide.of(target, duration);
    }
}
