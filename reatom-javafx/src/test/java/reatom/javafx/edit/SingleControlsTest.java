package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.form.Forms.required;
import static reatom.javafx.ReatomFx.addCheckColumn;
import static reatom.javafx.ReatomFx.addEditableColumn;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.pane.Panes.withBinding;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.chrono.ThaiBuddhistChronology;
import java.util.List;
import java.util.Locale;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.form.TextFormat;
import reatom.core.testing.Testing;
import reatom.javafx.pane.Section;
import reatom.javafx.pane.TweakPane;

/** The rules of editing that concern one kind of control. */
class SingleControlsTest extends EditTestBase {
    private record Item(Atom<String> name) {}

    private final TweakPane pane = new TweakPane("", c -> c.pinned());

    @Test
    void aBoxWithNoItemsGivesNoTextToAnAtomOfItems() {
        Atom<Item> item = atom(null);
        Field<Item> field = field(null);
        ComboBox<Item> first = editableBox();
        ComboBox<Item> second = editableBox();
        bindValue(first, item);
        bindField(second, field);
        show(first, second);
        for (ComboBox<Item> box : List.of(first, second)) {
            retype(enter(box), "Oa");
            press(KeyCode.ENTER);
            leave();
            assertThat((Object) box.getValue()).isNull();
        }
        assertThat((Object) item.get()).isNull();
        assertThat((Object) field.get()).isNull();
        assertThat(field.error().get()).isNotNull();
    }

    @Test
    void theEditorOfABoxFollowsTheNameOfItsItem() {
        Item oak = new Item(atom("Oak"));
        Atom<Item> chosen = atom(oak);
        List<ComboBox<Item>> boxes = List.of(editableBox(oak), editableBox(oak), editableBox(oak));
        boxes.forEach(box -> bindCellText(box, item -> item.name().get()));
        bindValue(boxes.get(0), chosen);
        bindField(boxes.get(1), field(oak));
        boxes.get(2).setValue(oak);
        show(boxes.toArray(Node[]::new));
        enter(boxes.get(0));
        oak.name().set("Elm");
        settle();
        assertThat(boxes).extracting(box -> box.getEditor().getText()).containsOnly("Elm");
        leave();
        assertThat(chosen.get()).isSameAs(oak);
    }

    @Test
    void aBindingReplacesOnlyOneOfTheSameProperty() {
        TextArea area = new TextArea();
        Atom<String> text = atom("a");
        Atom<Boolean> replaced = atom(false);
        Atom<Boolean> wrap = atom(false);
        bindValue(area, text);
        bindValue(area, TextArea::wrapTextProperty, replaced);
        bindValue(area, TextArea::wrapTextProperty, wrap);
        show(area);
        area.setWrapText(true);
        area.appendText("b");
        assertThat(List.of(text.get(), replaced.get(), wrap.get())).isEqualTo(List.of("ab", false, true));
    }

    @Test
    void typedTextIsRewrittenForANewLocale() {
        TextField input = new TextField();
        Atom<Double> number = atom(0.0);
        bindValue(input, number, TextFormat.doubles());
        show(input);
        retype(enter(input), "1,500");
        formLocale().set(Locale.GERMANY);
        settle();
        assertThat(input.getText()).isEqualTo("1500");
        assertThat(number.get()).isEqualTo(1500.0);
    }

    @Test
    void aDatePickerFollowsItsChronology() {
        DatePicker picker = new DatePicker();
        Atom<LocalDate> day = atom(LocalDate.of(2024, 2, 14));
        bindValue(picker, day);
        show(picker);
        picker.setChronology(ThaiBuddhistChronology.INSTANCE);
        settle();
        assertThat(picker.getEditor().getText()).contains("2567");
        assertThat(day.get()).isEqualTo("2024-02-14");
    }

    @Test
    void anEditableColumnFiresTheEventsOfAStockOne() {
        TableView<Item> table = new TableView<>(FXCollections.observableArrayList(new Item(atom("Oak"))));
        TableColumn<Item, String> column = addEditableColumn(table, "", Item::name);
        column.setOnEditStart(event -> log.add("start " + event.getOldValue()));
        column.setOnEditCancel(
                event -> log.add("cancel " + event.getTablePosition().getRow()));
        column.setOnEditCommit(event -> log.add(event.getOldValue() + " to " + event.getNewValue()));
        show(table);
        for (KeyCode key : List.of(KeyCode.ESCAPE, KeyCode.ENTER)) {
            retype(edit(table, 0), "Elm");
            press(key);
        }
        assertThat(log).containsExactly("start Oak", "cancel 0", "start Oak", "Oak to Elm");
    }

    @Test
    void theFilterOfAFieldHoldsInACheckColumnAndInThePane() {
        Field<Boolean> flag = field(false).filter((next, old) -> false);
        TableView<Integer> table = new TableView<>(FXCollections.observableArrayList(0));
        addCheckColumn(table, "", row -> flag);
        flag.extend(withBinding(pane));
        show(pane, table);
        for (Node control : List.of(table, pane)) {
            CheckBox box = (CheckBox) control.lookup(".check-box");
            box.fire();
            settle();
            assertThat(List.of(flag.get(), box.isSelected())).as("%s", control).containsOnly(false);
        }
    }

    @Test
    void aFailedSubmitOpensThePaneAtItsField() {
        List<Section> pages = pane.tabs("First", "Second");
        atom(1).extend(withBinding(pages.get(0)));
        Field<String> name = field("").validate(required()).validateOnChange();
        Form<String, ?> form = form(name).values(name).onSubmitVoid(log::add);
        name.extend(withBinding(pages.get(1).folder("Closed", c -> c.expanded(false))));
        show(pane);
        var unused = form.submit();
        Testing.settle();
        settle();
        settle();
        assertThat(texts(pane)).contains(name.error().get());
        retype((TextInputControl) stage.getScene().getFocusOwner(), "Ada");
        assertThat(name.get()).isEqualTo("Ada");
        assertThat(pane.lookup(".tweak-problem")).isNull();
    }

    @Test
    void thePaneShowsAnExtremeDecimalAndRefusesToStepIt() {
        Atom<BigDecimal> number =
                atom(BigDecimal.ONE).extend(withBinding(pane, c -> c.range(0, 9).step(0.5)));
        show(pane);
        for (String text : List.of("1e999999999", "-1e-999999999")) {
            number.set(new BigDecimal(text));
            assertThat(enter(pane).getText()).isEqualToIgnoringCase(text);
            press(KeyCode.UP);
            assertThat(pane.lookup(".tweak-problem")).isNotNull();
            leave();
            assertThat(number.get()).isEqualTo(new BigDecimal(text));
        }
    }

    @Test
    void aClickOnAThumbDoesNotSnapItButADragDoes() {
        Atom<Double> level = atom(33.3);
        Slider slider = new Slider();
        slider.setSnapToTicks(true);
        bindValue(slider, level);
        show(slider);
        Node thumb = slider.lookup(".thumb");
        mouse(thumb, MouseEvent.MOUSE_PRESSED);
        mouse(thumb, MouseEvent.MOUSE_RELEASED);
        settle();
        assertThat(List.of(level.get(), slider.getValue())).containsOnly(33.3);

        mouse(thumb, MouseEvent.MOUSE_PRESSED);
        mouse(thumb, MouseEvent.MOUSE_DRAGGED);
        mouse(thumb, MouseEvent.MOUSE_RELEASED);
        settle();
        assertThat(level.get() % 6.25).isZero();
    }

    @Test
    void theStepsOfASliderGiveADecimalNoStrayDigits() {
        Atom<BigDecimal> price = atom(new BigDecimal("1.5"));
        Slider slider = new Slider(0, 10, 0);
        slider.setBlockIncrement(0.1);
        bindValue(slider, price);
        show(slider);
        for (int tenths = 16; tenths < 40; tenths++) {
            slider.increment();
            settle();
            assertThat(price.get()).isEqualTo(BigDecimal.valueOf(tenths, 1));
        }
    }

    @Test
    void aTextFormatterRewritesOnlyWhatTheUserTyped() {
        for (Atom<String> code : List.of(atom("007"), field("007"))) {
            TextField input = new TextField();
            if (code instanceof Field<String> field) {
                bindField(input, field);
            } else {
                bindValue(input, code);
            }
            show(input);
            TextFormatter<Integer> formatter = new TextFormatter<>(new IntegerStringConverter());
            input.setTextFormatter(formatter);
            for (KeyCode key : List.of(KeyCode.TAB, KeyCode.ENTER, KeyCode.ESCAPE)) {
                enter(input);
                press(key);
                leave();
                assertThat(code.get()).as("%s", key).isEqualTo("007");
                assertThat(input.getText()).as("%s", key).endsWith("7");
            }

            retype(enter(input), "042");
            leave();
            assertThat(code.get()).isEqualTo("42");
            formatter.setValue(5);
            assertThat(code.get()).isEqualTo("5");
        }
    }

    @Test
    void aSpinnerStepsAwayFromANumberThatIsNone() {
        Atom<Double> level = atom(Double.NaN);
        Spinner<Double> spinner = new Spinner<>(1.0, 9.0, 5.0);
        bindValue(spinner, level);
        show(spinner);
        enter(spinner);
        press(KeyCode.UP);
        assertThat(level.get()).isEqualTo(1.0);
    }

    private static ComboBox<Item> editableBox(Item... items) {
        ComboBox<Item> box = new ComboBox<>(FXCollections.observableArrayList(items));
        box.setEditable(true);
        return box;
    }
}
