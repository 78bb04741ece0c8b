package reatom.javafx.edit;

import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.addCheckColumn;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindTree;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.pane.Panes.withBinding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.chrono.ThaiBuddhistChronology;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Pagination;
import javafx.scene.control.PasswordField;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.TreeTableView;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.Forms;
import reatom.core.form.TextFormat;
import reatom.javafx.pane.Bezier;
import reatom.javafx.pane.BindingOptions;
import reatom.javafx.pane.TweakPane;

/**
 * One kind of control, with awkward values for it. Given a field, it binds that as one.
 *
 * @param values the first is not null
 * @param good texts in English with their values, if it takes text
 * @param refused texts that it refuses, of which a part is good
 */
record Subject<T>(
        String name,
        List<T> values,
        Function<Atom<T>, Node> build,
        TextFormat<T> format,
        Map<String, T> good,
        List<String> refused) {

    record Unit(String symbol) {
        @Override
        public String toString() {
            return symbol;
        }
    }

    private static final List<String> TEXTS = of("one\ntwo\tthree", "a\r\nb\u007f", " padded ", "", null);
    private static final List<Integer> ROWS =
            IntStream.rangeClosed(0, 40).boxed().toList();
    private static final List<Boolean> FLAGS = of(true, false, null);
    private static final List<Integer> INTS = of(7, 150, -3, null);
    private static final List<Double> DOUBLES = of(1.23456789012345, 1e300, -0.0, Double.NaN, null);
    private static final List<LocalDate> DAYS = of(LocalDate.of(2024, 2, 14), LocalDate.of(24, 1, 1), null);
    private static final List<Color> COLORS = of(Color.color(0.123456, 0.5, 0.7, 0.33), Color.RED, null);
    private static final List<Unit> UNITS = of(new Unit("mW"), new Unit("unlisted"), new Unit("k\nW"), null);
    private static final Map<String, String> WORDS = Map.of("new", "new", " x ", " x ");
    private static final Map<String, Integer> SMALL = Map.of("12", 12, "042", 42);
    private static final Map<String, Double> LARGE = Map.of("1,500", 1500.0, "2.5", 2.5);
    private static final Map<String, Unit> SYMBOLS = Map.of("MW", new Unit("MW"), "gw", new Unit("GW"));

    private static final TextFormat<Double> TWO_DECIMALS = TextFormat.of(
            number -> String.format(Locale.ROOT, "%.2f", number),
            TextFormat.doubles().in(Locale.US)::parse);

    @SafeVarargs
    @SuppressWarnings("varargs")
    private static <T> List<T> of(T... values) {
        return Arrays.asList(values);
    }

    private static <T> Subject<T> subject(String name, List<T> values, Function<Atom<T>, Node> build) {
        return new Subject<>(name, values, build, null, Map.of(), List.of());
    }

    private static <T, N extends Node> Subject<T> control(
            String name,
            List<T> values,
            Supplier<N> make,
            BiConsumer<N, Atom<T>> value,
            BiConsumer<N, Field<T>> field) {
        return subject(name, values, atom -> {
            N node = make.get();
            if (atom instanceof Field<T> bound) {
                field.accept(node, bound);
            } else {
                value.accept(node, atom);
            }
            return node;
        });
    }

    private Subject<T> typing(Map<String, T> texts, String... bad) {
        return new Subject<>(name, values, build, format, texts, List.of(bad));
    }

    private Subject<T> in(TextFormat<T> ofField) {
        return new Subject<>(name, values, build, ofField, good, refused);
    }

    /** Returns a new field with the first value. */
    Field<T> field() {
        return format == null ? Forms.field(values.get(0)) : Forms.field(values.get(0), format);
    }

    /** Returns the good texts and then the refused ones, in a fixed order. */
    List<String> texts() {
        return Stream.concat(good.keySet().stream().sorted(), refused.stream()).toList();
    }

    boolean takesText() {
        return !good.isEmpty();
    }

    static List<Subject<?>> textControls() {
        return List.of(
                text("text field", TextField::new),
                text("password field", PasswordField::new),
                text("text area", TextArea::new),
                formatted("whole number", INTS, TextFormat.ints()).typing(SMALL, "12x", "1.5"),
                formatted("number", DOUBLES, TextFormat.doubles()).typing(LARGE, "12x"),
                formatted("rounded number", DOUBLES, TWO_DECIMALS).typing(LARGE, "12x"),
                spinner("spinner", INTS, () -> new Spinner<>(0, 100, 0)).typing(SMALL, "12x"),
                spinner("real spinner", DOUBLES, () -> new Spinner<>(1.0, 2000.0, 1.0))
                        .typing(LARGE, "12x"),
                spinner("list spinner", UNITS, () -> new Spinner<>(units())).typing(SYMBOLS, "MWh", "mw"),
                days("date picker", DatePicker::new)
                        .typing(Map.of("3/4/2031", LocalDate.of(2031, 3, 4)), "2/30/2024", "2/3/2024x"),
                days("Thai date picker", Subject::thaiPicker)
                        .typing(Map.of("3/4/2574 BE", LocalDate.of(2031, 3, 4)), "2/30/2567 BE", "2/3/2567 BEx"),
                combo("editable strings", TEXTS, () -> editable(new ComboBox<>(strings())))
                        .typing(WORDS),
                combo("editable items", UNITS, () -> editable(new ComboBox<>(units())))
                        .typing(SYMBOLS, "MWh", "mw"),
                combo("editable named items", UNITS, Subject::namedUnits).typing(SYMBOLS, "MWh", "mw"));
    }

    static List<Subject<?>> otherControls() {
        List<String> letters = List.of("a", "b");
        return List.of(
                control("check box", FLAGS, CheckBox::new, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f)),
                control("toggle", FLAGS, ToggleButton::new, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f)),
                control(
                        "check menu item",
                        FLAGS,
                        () -> new MenuButton("Menu", null, new CheckMenuItem()),
                        (c, a) -> bindValue((CheckMenuItem) c.getItems().get(0), a),
                        (c, f) -> bindField((CheckMenuItem) c.getItems().get(0), f)),
                control(
                        "radio buttons",
                        of("b", "other", null),
                        () -> new HBox(new RadioButton(), new RadioButton()),
                        (c, a) -> bindValue(groupOf(c), a, letters),
                        (c, f) -> bindField(groupOf(c), f, letters)),
                control(
                        "choice box",
                        UNITS,
                        () -> new ChoiceBox<>(units()),
                        (c, a) -> bindValue(c, a),
                        (c, f) -> bindField(c, f)),
                combo("combo box", UNITS, () -> new ComboBox<>(units())),
                control(
                        "slider",
                        of(7, 150, -3, null),
                        Slider::new,
                        (c, a) -> bindValue(c, a),
                        (c, f) -> bindField(c, f)),
                control("real slider", DOUBLES, Slider::new, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f)),
                control("color picker", COLORS, ColorPicker::new, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f)),
                control(
                        "tab index",
                        of(1, 150, -3, null),
                        Subject::tabs,
                        (c, a) -> bindValue(c, a),
                        (c, f) -> bindField(c, f)),
                control(
                        "tab value",
                        of("b", "other", null),
                        Subject::tabs,
                        (c, a) -> bindValue(c, a, letters),
                        (c, f) -> bindField(c, f, letters)),
                control(
                        "pagination",
                        INTS,
                        () -> new Pagination(9),
                        (c, a) -> bindValue(c, a),
                        (c, f) -> bindField(c, f)),
                control(
                        "any property",
                        of(true, false),
                        TitledPane::new,
                        (c, a) -> bindValue(c, TitledPane::expandedProperty, a),
                        (c, f) -> bindField(c, TitledPane::expandedProperty, f)));
    }

    static List<Subject<?>> columns() {
        return List.of(
                column("text column", TEXTS, (table, atom) -> addEditableColumn(table, "", atom))
                        .typing(WORDS),
                column(
                                "formula column",
                                TEXTS,
                                (table, atom) -> addEditableColumn(
                                        table,
                                        "",
                                        atom,
                                        row -> "=" + atom.apply(row).get()))
                        .typing(WORDS),
                column("number column", DOUBLES, (t, atom) -> addEditableColumn(t, "", atom, TextFormat.doubles()))
                        .typing(LARGE, "12x"),
                column("rounded column", DOUBLES, (table, atom) -> addEditableColumn(table, "", atom, TWO_DECIMALS))
                        .typing(LARGE, "12x"),
                column("check column", FLAGS, (table, atom) -> addCheckColumn(table, "", atom)),
                treeColumn("tree text column", TEXTS, (table, atom) -> addEditableColumn(table, "", atom))
                        .typing(WORDS),
                treeColumn("tree number column", DOUBLES, (t, atom) -> addEditableColumn(t, "", atom, TWO_DECIMALS))
                        .typing(LARGE, "12x"),
                treeColumn("tree check column", FLAGS, (table, atom) -> addCheckColumn(table, "", atom)));
    }

    static List<Subject<?>> paneRows() {
        return List.of(
                pane("pane text", TEXTS, c -> {}).typing(WORDS),
                pane("pane number", DOUBLES, c -> {}).typing(LARGE, "12x"),
                pane("pane range", INTS, c -> c.range(0, 100).step(2)).typing(SMALL, "12x"),
                pane("pane decimal", of(new BigDecimal("1.500"), null), c -> c.range(2, 3)),
                pane("pane flag", FLAGS, c -> {}),
                pane("pane color", COLORS, c -> {}).typing(Map.of("#0000ff", Color.BLUE), "#00ffgg"),
                pane("pane hex", of("#AABBCC", "no color", null), c -> {}).typing(Map.of("blue", "#0000ff"), "bluish"),
                pane("pane point", of(new Point2D(1 / 3.0, 99), null), c -> c.range(0, 1)),
                pane("pane 3D point", of(new Point3D(1 / 3.0, Double.NaN, 0), null), c -> {}),
                pane("pane curve", of(new Bezier(1 / 3.0, 5, 1, 1), null), c -> {}),
                pane("pane choice", INTS, c -> c.choice("S", 7).choice("L", 8)),
                pane(
                        "pane radio grid",
                        INTS,
                        c -> c.choice("S", 7).choice("L", 8).radioGrid(2)));
    }

    private static Subject<String> text(String name, Supplier<TextInputControl> make) {
        return control(name, TEXTS, make, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f))
                .typing(WORDS);
    }

    private static <T> Subject<T> formatted(String name, List<T> values, TextFormat<T> format) {
        return control(name, values, TextField::new, (c, a) -> bindValue(c, a, format), (c, f) -> bindField(c, f))
                .in(format);
    }

    private static <T> Subject<T> spinner(String name, List<T> values, Supplier<Spinner<T>> make) {
        Supplier<Spinner<T>> editable = () -> {
            Spinner<T> spinner = make.get();
            spinner.setEditable(true);
            return spinner;
        };
        return control(name, values, editable, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f));
    }

    private static Subject<LocalDate> days(String name, Supplier<DatePicker> make) {
        return control(name, DAYS, make, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f));
    }

    private static <T> Subject<T> combo(String name, List<T> values, Supplier<ComboBox<T>> make) {
        return control(name, values, make, (c, a) -> bindValue(c, a), (c, f) -> bindField(c, f));
    }

    /** The atom is that of row 0, among 40 others. */
    private static <T> Subject<T> column(
            String name, List<T> values, BiConsumer<TableView<Integer>, Function<Integer, Atom<T>>> add) {
        return subject(name, values, atom -> {
            TableView<Integer> table = new TableView<>();
            table.setPrefHeight(140);
            add.accept(table, amongOthers(atom, values.get(0)));
            bindItems(table, () -> ROWS, row -> row);
            return table;
        });
    }

    private static <T> Subject<T> treeColumn(
            String name, List<T> values, BiConsumer<TreeTableView<Integer>, Function<Integer, Atom<T>>> add) {
        return subject(name, values, atom -> {
            TreeTableView<Integer> table = new TreeTableView<>();
            table.setPrefHeight(140);
            add.accept(table, amongOthers(atom, values.get(0)));
            bindTree(table, () -> ROWS, row -> List.of(), row -> row);
            return table;
        });
    }

    private static <T> Function<Integer, Atom<T>> amongOthers(Atom<T> first, T otherValue) {
        Atom<T> others = first instanceof Field ? Forms.field(otherValue) : atom(otherValue);
        others.onChange((value, was) -> {
            throw new AssertionError("Another row was given " + value);
        });
        return row -> row == 0 ? first : others;
    }

    private static <T> Subject<T> pane(String name, List<T> values, Consumer<BindingOptions<T>> options) {
        return subject(name, values, atom -> {
            TweakPane pane = new TweakPane("", c -> c.pinned());
            var unused = atom.extend(withBinding(pane, options));
            return pane;
        });
    }

    /** Read-only, so that a control that adds to them fails. */
    private static ObservableList<Unit> units() {
        return FXCollections.unmodifiableObservableList(
                FXCollections.observableArrayList(new Unit("mW"), new Unit("MW"), new Unit("GW"), new Unit("k\nW")));
    }

    private static ObservableList<String> strings() {
        return FXCollections.observableArrayList("a", "one\ntwo\tthree");
    }

    private static ComboBox<Unit> namedUnits() {
        ComboBox<Unit> box = editable(new ComboBox<>(units()));
        bindCellText(box, Unit::symbol);
        return box;
    }

    private static DatePicker thaiPicker() {
        DatePicker picker = new DatePicker();
        picker.setChronology(ThaiBuddhistChronology.INSTANCE);
        return picker;
    }

    private static <T> ComboBox<T> editable(ComboBox<T> box) {
        box.setEditable(true);
        return box;
    }

    private static TabPane tabs() {
        return new TabPane(new Tab("A"), new Tab("B"));
    }

    private static ToggleGroup groupOf(HBox box) {
        ToggleGroup group = new ToggleGroup();
        box.getChildren().forEach(child -> ((RadioButton) child).setToggleGroup(group));
        return group;
    }
}
