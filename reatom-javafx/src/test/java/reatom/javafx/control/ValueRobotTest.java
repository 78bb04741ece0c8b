package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindValue;

import atlantafx.base.controls.ToggleSwitch;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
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
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.TextFormat;

/** Each kind of control, in both directions. */
class ValueRobotTest extends RobotTestBase {
    enum Size {
        SMALL,
        MEDIUM,
        LARGE
    }

    private final Atom<Size> size = atom(Size.SMALL, "size");
    private final Atom<Boolean> on = atom(false, "on");
    private final Atom<Integer> number = atom(1, "number");

    @Test
    void textInputs() {
        List<TextInputControl> inputs = List.of(new TextField(), new PasswordField(), new TextArea());
        Atom<String> text = atom("");
        inputs.forEach(input -> bindValue(input, text));
        show(inputs.toArray(Node[]::new));
        inputs.forEach(input -> robot.clickOn(input).type(KeyCode.END).write("a"));
        assertThat(text.get()).isEqualTo("aaa");
        set(text, "b");
        assertThat(inputs).extracting(TextInputControl::getText).containsOnly("b");
    }

    @Test
    void aNumberInATextField() {
        TextField input = new TextField();
        bindValue(input, number, TextFormat.ints());
        show(input);
        retype(input, "1,200x");
        assertThat(number.get()).isEqualTo(1200);
        assertThat(input.getText()).isEqualTo("1,200x");
        robot.clickOn(elsewhere);
        assertThat(List.of(input.getText(), number.get())).containsExactly("1", 1);
        set(number, 7);
        assertThat(input.getText()).isEqualTo("7");
    }

    @Test
    void aCheckBoxAndAToggleButton() {
        CheckBox box = new CheckBox("Box");
        ToggleButton toggle = new ToggleButton("Toggle");
        bindValue(box, on);
        bindValue(toggle, on);
        show(box, toggle);
        robot.clickOn(box);
        assertThat(List.of(on.get(), toggle.isSelected())).containsOnly(true);
        robot.clickOn(toggle);
        assertThat(List.of(on.get(), box.isSelected())).containsOnly(false);
    }

    @Test
    void groupsOfRadioButtonsAndOfToggleButtons() {
        List<ToggleButton> radios = List.of(new RadioButton("S"), new RadioButton("M"), new RadioButton("L"));
        List<ToggleButton> toggles = List.of(new ToggleButton("s"), new ToggleButton("m"), new ToggleButton("l"));
        bindValue(groupOf(radios), size, List.of(Size.values()));
        bindValue(groupOf(toggles), size, List.of(Size.values()));
        show(Stream.concat(radios.stream(), toggles.stream()).toArray(Node[]::new));
        robot.clickOn("M");
        assertThat(toggles).extracting(Toggle::isSelected).containsExactly(false, true, false);
        robot.clickOn("l").clickOn("l");
        assertThat(size.get()).isEqualTo(Size.LARGE);
        assertThat(toggles).extracting(Toggle::isSelected).containsExactly(false, false, true);
        assertThat(radios).extracting(Toggle::isSelected).containsExactly(false, false, true);
        set(size, null);
        assertThat(radios).noneMatch(Toggle::isSelected);
    }

    @Test
    void menuItems() {
        CheckMenuItem check = new CheckMenuItem("Check");
        List<RadioMenuItem> radios = List.of(new RadioMenuItem("S"), new RadioMenuItem("L"));
        bindValue(check, on);
        bindValue(groupOf(radios), size, List.of(Size.SMALL, Size.LARGE));
        MenuButton menu = new MenuButton("Menu", null, check, radios.get(0), radios.get(1));
        show(menu);
        robot.clickOn(menu).clickOn("Check").clickOn(menu).clickOn("L");
        assertThat(List.of(on.get(), size.get())).containsExactly(true, Size.LARGE);
        set(on, false);
        set(size, Size.SMALL);
        assertThat(List.of(check.isSelected(), radios.get(0).isSelected())).containsExactly(false, true);
    }

    @Test
    void aChoiceBoxAndAComboBox() {
        ChoiceBox<Size> choice = new ChoiceBox<>(FXCollections.observableArrayList(Size.values()));
        ComboBox<Size> combo = new ComboBox<>(FXCollections.observableArrayList(Size.values()));
        bindValue(choice, size);
        bindValue(combo, size);
        show(choice, combo);
        robot.clickOn(choice).clickOn("MEDIUM");
        assertThat(List.of(size.get(), combo.getValue())).containsOnly(Size.MEDIUM);
        robot.clickOn(combo).type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(List.of(size.get(), choice.getValue())).containsOnly(Size.LARGE);
    }

    @Test
    void anEditableComboBox() {
        Atom<String> city = atom("Oslo");
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList("Oslo", "Rome"));
        bindValue(box, city);
        box.setEditable(true);
        show(box);
        retype(box, "Bern");
        assertThat(city.get()).isEqualTo("Bern");
        robot.clickOn(box.lookup(".arrow-button")).clickOn("Oslo");
        assertThat(List.of(city.get(), box.getEditor().getText())).containsOnly("Oslo");
        set(city, "Riga");
        assertThat(List.of(box.getValue(), box.getEditor().getText())).containsOnly("Riga");
    }

    @Test
    void aSpinner() {
        Spinner<Integer> spinner = new Spinner<>(10, 99, 10);
        spinner.setEditable(true);
        number.set(20);
        bindValue(spinner, number);
        show(spinner);
        robot.clickOn(spinner.lookup(".increment-arrow-button"));
        assertThat(number.get()).isEqualTo(21);
        retype(spinner, "42");
        assertThat(number.get()).isEqualTo(42);
        robot.type(KeyCode.DOWN);
        assertThat(number.get()).isEqualTo(41);
        retype(spinner, "abc");
        robot.clickOn(elsewhere);
        assertThat(spinner.getEditor().getText()).isEqualTo("41");
        retype(spinner, "500");
        robot.type(KeyCode.ENTER);
        assertThat(number.get()).isEqualTo(99);
        assertThat(spinner.getEditor().getText()).isEqualTo("99");
        set(number, 15);
        assertThat(spinner.getValue()).isEqualTo(15);
        assertThat(spinner.getEditor().getText()).isEqualTo("15");
    }

    @Test
    void slidersOfWholeAndOfRealNumbers() {
        Atom<Double> share = atom(0.0);
        Slider whole = new Slider(0, 10, 0);
        Slider real = new Slider(0, 1, 0);
        bindValue(whole, number);
        bindValue(real, share);
        show(whole, real);
        robot.drag(whole.lookup(".thumb")).dropTo(whole);
        robot.drag(real.lookup(".thumb")).dropTo(real);
        assertThat(number.get()).isEqualTo(5);
        assertThat(whole.getValue()).isEqualTo(5);
        assertThat(share.get()).isEqualTo(real.getValue()).isBetween(0.45, 0.55);
        set(number, 8);
        assertThat(whole.getValue()).isEqualTo(8);
    }

    @Test
    void aDatePicker() {
        Atom<LocalDate> day = atom(null);
        DatePicker picker = new DatePicker();
        bindValue(picker, day);
        show(picker);
        retype(picker, "2031-03-04");
        assertThat(day.get()).isEqualTo("2031-03-04");
        robot.clickOn(picker.lookup(".arrow-button")).clickOn("17");
        assertThat(day.get()).isEqualTo("2031-03-17");
        assertThat(picker.getEditor().getText()).isEqualTo("3/17/2031");
        retype(picker, "abc");
        robot.clickOn(elsewhere);
        assertThat(picker.getEditor().getText()).isEqualTo("3/17/2031");
        retype(picker, "");
        assertThat(day.get()).isNull();
        set(day, LocalDate.of(2032, 1, 2));
        assertThat(picker.getValue()).isEqualTo("2032-01-02");
        assertThat(picker.getEditor().getText()).isEqualTo("1/2/2032");
    }

    @Test
    void aColorPicker() {
        Atom<Color> color = atom(Color.rgb(1, 2, 3));
        ColorPicker picker = new ColorPicker();
        bindValue(picker, color);
        show(picker);
        Rectangle swatch = robot.clickOn(picker)
                .lookup(".color-picker-grid .color-rect")
                .nth(30)
                .query();
        robot.clickOn(swatch);
        assertThat(color.get()).isEqualTo(swatch.getFill());
        set(color, Color.RED);
        assertThat(picker.getValue()).isEqualTo(Color.RED);
    }

    @Test
    void tabPanesByIndexAndByValue() {
        TabPane indexed = new TabPane(new Tab("Zero"), new Tab("One"), new Tab("Two"));
        TabPane valued = new TabPane(new Tab("Small"), new Tab("Medium"), new Tab("Large"));
        bindValue(indexed, number);
        bindValue(valued, size, List.of(Size.values()));
        show(indexed, valued);
        robot.clickOn("Two").clickOn("Large");
        assertThat(List.of(number.get(), size.get())).containsExactly(2, Size.LARGE);
        set(number, 0);
        set(size, Size.MEDIUM);
        assertThat(List.of(indexed, valued))
                .extracting(pane -> pane.getSelectionModel().getSelectedIndex())
                .containsExactly(0, 1);
    }

    @Test
    void aPagination() {
        Pagination pages = new Pagination(5);
        bindValue(pages, number);
        show(pages);
        assertThat(pages.getCurrentPageIndex()).isEqualTo(1);
        robot.clickOn("4");
        assertThat(number.get()).isEqualTo(3);
        set(number, 0);
        assertThat(pages.getCurrentPageIndex()).isZero();
    }

    @Test
    void aControlOfAnotherLibrary() {
        ToggleSwitch toggle = new ToggleSwitch();
        bindValue(toggle, ToggleSwitch::selectedProperty, on);
        show(toggle);
        robot.clickOn(toggle.lookup(".thumb-area"));
        assertThat(on.get()).isTrue();
        set(on, false);
        assertThat(toggle.isSelected()).isFalse();
    }

    private static ToggleGroup groupOf(List<? extends Toggle> toggles) {
        ToggleGroup group = new ToggleGroup();
        group.getToggles().addAll(toggles);
        return group;
    }
}
