package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindValue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DateCell;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ListCell;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.util.StringConverter;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;

/** A bound control's converter gives every caller the same answers, and a redraw is no edit. */
class ConverterTest extends EditTestBase {
    @Test
    void aConverterThatDelegatesToTheBoundOneChangesNothing() {
        Subject.textControls().forEach(this::wrapAndType);
    }

    private <T> void wrapAndType(Subject<T> subject) {
        T first = subject.values().get(0);
        for (Atom<T> atom : List.of(atom(first), subject.field())) {
            Node control = subject.build().apply(atom);
            ObjectProperty<StringConverter<T>> converter = converterOf(control);
            if (converter == null) {
                return;
            }
            show(control);
            for (String text : subject.texts()) {
                converter.set(delegating(converter.get()));
                atom.set(first);
                retype(enter(control), text);
                press(KeyCode.ENTER);
                leave();
                assertThat(atom.get())
                        .as("%s: %s", subject.name(), text)
                        .isEqualTo(subject.good().getOrDefault(text, first));
                if (atom instanceof Field<T> field) {
                    assertThat(field.error().get() == null)
                            .as("%s: %s", subject.name(), text)
                            .isEqualTo(subject.good().containsKey(text));
                    field.reset();
                }
            }
        }
    }

    @Test
    void askingTheConverterOrRedrawingLeavesTheTypedTextAndTheCaret() {
        Subject.textControls().forEach(this::disturb);
    }

    private <T> void disturb(Subject<T> subject) {
        T first = subject.values().get(0);
        for (String text : subject.texts()) {
            Atom<T> atom = random.nextBoolean() ? atom(first) : subject.field();
            Node control = subject.build().apply(atom);
            ObjectProperty<StringConverter<T>> converter = converterOf(control);
            if (converter == null) {
                return;
            }
            show(control);
            String before = converter.get().toString(first);
            TextInputControl input = enter(control);
            retype(input, text);
            input.positionCaret(1);
            T held = atom.get();
            assertThat(converter.get().toString(first)).isEqualTo(before);
            if (subject.good().containsKey(text)) {
                assertThat(converter.get().fromString(text)).isEqualTo(held);
            } else {
                assertThatThrownBy(() -> converter.get().fromString(text))
                        .as(subject.name())
                        .isInstanceOf(RuntimeException.class);
            }
            if (control instanceof ComboBox<?> box) {
                redraw(box);
            } else if (control instanceof DatePicker picker) {
                picker.setDayCellFactory(unused -> new DateCell());
            }
            settle();
            assertThat(List.of(input.getText(), input.getCaretPosition(), Objects.equals(atom.get(), held)))
                    .as(subject.name())
                    .containsExactly(text, 1, true);
        }
    }

    private static <T> void redraw(ComboBox<T> box) {
        box.setPromptText("Choose");
        box.setButtonCell(new ListCell<>());
        box.setItems(FXCollections.observableArrayList(new ArrayList<>(box.getItems())));
        box.getItems().add(box.getItems().remove(0));
    }

    @Test
    void aComboBoxReadsItsTextWithTheConverterOfAnIntegerSpinner() {
        ComboBox<Integer> box = new ComboBox<>(FXCollections.observableArrayList(10, 12));
        box.setEditable(true);
        box.setConverter(new IntegerStringConverter());
        Atom<Integer> size = atom(10);
        bindValue(box, size);
        show(box);
        retype(enter(box), "42");
        press(KeyCode.ENTER);
        assertThat(size.get()).isEqualTo(42);
    }

    @Test
    void anEarlierListenerMayValidateEachKeystrokeWithTheConverter() {
        Spinner<Integer> spinner = new Spinner<>(10, 99, 10);
        spinner.setEditable(true);
        List<Object> answers = new ArrayList<>();
        spinner.getEditor().textProperty().addListener((property, was, is) -> {
            try {
                answers.add(spinner.getValueFactory().getConverter().fromString(is));
            } catch (IllegalArgumentException refused) {
                answers.add("refused");
            }
        });
        Atom<Integer> number = atom(10);
        bindValue(spinner, number);
        show(spinner);
        retype(enter(spinner), "42");
        assertThat(answers).endsWith("refused", 42);
        assertThat(List.of(spinner.getEditor().getText(), number.get())).containsExactly("42", 42);
    }

    @Test
    void aWrappedSpinnerStillTakesTheNearestEndOfItsRange() {
        Spinner<Integer> spinner = new Spinner<>(0, 99, 0);
        spinner.setEditable(true);
        Atom<Integer> number = atom(7);
        bindValue(spinner, number);
        spinner.getValueFactory()
                .setConverter(delegating(spinner.getValueFactory().getConverter()));
        show(spinner);
        retype(enter(spinner), "500");
        spinner.commitValue();
        assertThat(List.of(number.get(), spinner.getValue())).containsOnly(99);
        retype(spinner.getEditor(), "12x");
        spinner.commitValue();
        assertThat(spinner.getEditor().getText()).isEqualTo("99");
        retype(spinner.getEditor(), "12");
        spinner.increment();
        assertThat(number.get()).isEqualTo(13);
    }

    @Test
    void refusedTextOfAFieldOutlastsEnterAndANewControl() {
        Field<LocalDate> day = field(LocalDate.of(2024, 2, 14));
        DatePicker picker = new DatePicker();
        bindField(picker, day);
        show(picker);
        retype(enter(picker), "soon");
        press(KeyCode.ENTER);
        DatePicker second = new DatePicker();
        bindField(second, day);
        show(picker, second);
        assertThat(List.of(picker, second))
                .extracting(p -> p.getEditor().getText())
                .containsOnly("soon");
        picker.cancelEdit();
        assertThat(day.text().get()).isEqualTo("2/14/2024");
    }

    @Test
    void aFormatterKnowsTheTextThatTheAtomGave() {
        TextField input = new TextField();
        TextFormatter<Integer> formatter = new TextFormatter<>(delegating(new IntegerStringConverter()));
        input.setTextFormatter(formatter);
        Atom<String> code = atom("1");
        bindValue(input, code);
        show(input);
        code.set("0700");
        assertThat(formatter.getValue()).isEqualTo(700);
        input.cancelEdit();
        input.commitValue();
        enter(input);
        input.setTextFormatter(new TextFormatter<>(new IntegerStringConverter()));
        press(KeyCode.ESCAPE);
        leave();
        assertThat(List.of(code.get(), input.getText())).containsExactly("0700", "700");

        retype(enter(input), "5");
        code.set("6");
        retype(input, "8");
        press(KeyCode.ESCAPE);
        assertThat(code.get()).isEqualTo("6");
    }

    @SuppressWarnings("unchecked")
    private static <T> ObjectProperty<StringConverter<T>> converterOf(Node control) {
        Object property = control instanceof Spinner<?> spinner
                ? spinner.getValueFactory().converterProperty()
                : control instanceof DatePicker picker
                        ? picker.converterProperty()
                        : control instanceof ComboBox<?> box ? box.converterProperty() : null;
        return (ObjectProperty<StringConverter<T>>) property;
    }

    private static <T> StringConverter<T> delegating(StringConverter<T> inner) {
        return new StringConverter<>() {
            @Override
            public String toString(T value) {
                return inner.toString(value);
            }

            @Override
            public T fromString(String text) {
                return inner.fromString(text);
            }
        };
    }
}
