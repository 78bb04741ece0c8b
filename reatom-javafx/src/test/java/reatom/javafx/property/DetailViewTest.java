package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.extension.Extensions.lens;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.rowAtom;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Pagination;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.TextFormat;
import reatom.javafx.FxTestBase;

/** A detail view is bound while nothing is selected, through a row's atom or a lens. */
class DetailViewTest extends FxTestBase {
    private record Row<V>(V value, Atom<V> atom) {}

    @Test
    void eachControlFollowsASelectionThatComesAndGoes() {
        follows("a", TextField::new, (field, atom) -> bindValue(field, atom), TextField::getText);
        follows(
                7,
                TextField::new,
                (field, atom) -> bindValue(field, atom, TextFormat.ints()),
                field -> Integer.valueOf(field.getText()));
        follows(true, CheckBox::new, (box, atom) -> bindValue(box, atom), CheckBox::isSelected);
        follows(true, ToggleButton::new, (toggle, atom) -> bindValue(toggle, atom), ToggleButton::isSelected);
        follows(7, Slider::new, (slider, atom) -> bindValue(slider, atom), slider -> (int) slider.getValue());
        follows(7, () -> new Spinner<Integer>(0, 9, 0), (spinner, atom) -> bindValue(spinner, atom), Spinner::getValue);
        follows("a", ComboBox<String>::new, (box, atom) -> bindValue(box, atom), ComboBox::getValue);
        follows(Color.RED, ColorPicker::new, (picker, atom) -> bindValue(picker, atom), ColorPicker::getValue);
        follows(2, Pagination::new, (pages, atom) -> bindValue(pages, atom), Pagination::getCurrentPageIndex);
        follows(
                LocalDate.of(2024, 2, 14),
                DatePicker::new,
                (picker, atom) -> bindValue(picker, atom),
                DatePicker::getValue);
    }

    private static <V, C extends Node> void follows(
            V value, Supplier<C> make, BiConsumer<C, Atom<V>> bind, Function<C, V> shown) {
        Atom<Row<V>> selected = atom(null);
        List<Atom<V>> parts = List.of(
                rowAtom(selected, Row::atom), lens(selected, Row::value, (row, next) -> new Row<>(next, row.atom())));
        for (Atom<V> part : parts) {
            C control = make.get();
            bind.accept(control, part);
            inWindow(control);
            Row<V> row = new Row<>(value, atom(value));
            selected.set(row);
            nextEvent();
            assertThat(shown.apply(control)).isEqualTo(value);
            assertThat(selected.get()).isSameAs(row);
            selected.set(null);
            nextEvent();
            assertThat(part.get()).isNull();
            assertThat(row.atom().get()).isEqualTo(value);
            control.getScene().getWindow().hide();
        }
    }
}
