package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindValue;

import java.math.BigDecimal;
import java.util.List;
import javafx.beans.property.FloatProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleFloatProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.form.Field;

/** An atom of any type of number binds to a property of any type of number. */
class NumericPropertiesTest extends EditTestBase {
    private static final class Gauge extends Region {
        private final LongProperty count = new SimpleLongProperty();
        private final FloatProperty share = new SimpleFloatProperty();

        LongProperty countProperty() {
            return count;
        }

        FloatProperty shareProperty() {
            return share;
        }
    }

    private final ScrollPane pane = new ScrollPane();

    @Test
    void eachTypeGoesBothWays() {
        TextField input = new TextField();
        Gauge gauge = new Gauge();
        Atom<Double> position = atom(0.25);
        Field<Integer> columns = field(3);
        Atom<Long> count = atom(Long.MAX_VALUE - 1);
        Field<Float> share = field(0.1f);
        bindValue(pane, ScrollPane::vvalueProperty, position);
        bindField(input, TextField::prefColumnCountProperty, columns);
        bindValue(gauge, Gauge::countProperty, count);
        bindField(gauge, Gauge::shareProperty, share);
        bind(pane, ScrollPane::hvalueProperty, position);
        show(pane, input, gauge);
        assertThat(List.of(pane.getVvalue(), input.getPrefColumnCount(), gauge.count.get(), gauge.share.get()))
                .isEqualTo(List.of(0.25, 3, Long.MAX_VALUE - 1, 0.1f));
        pane.setVvalue(0.5);
        input.setPrefColumnCount(4);
        gauge.count.set(Long.MAX_VALUE - 2);
        gauge.share.set(0.2f);
        assertThat(List.of(position.get(), pane.getHvalue(), columns.get(), count.get(), share.get()))
                .isEqualTo(List.of(0.5, 0.5, 4, Long.MAX_VALUE - 2, 0.2f));
    }

    @Test
    void theAtomKeepsItsOwnTypeEvenIfItStartsEmpty() {
        SplitPane split = new SplitPane(new Region(), new Region());
        Atom<Integer> width = atom(null);
        Atom<BigDecimal> divider = atom(new BigDecimal("0.5"));
        bindValue(pane, ScrollPane::prefWidthProperty, width);
        bindValue(split, (SplitPane each) -> each.getDividers().get(0).positionProperty(), divider);
        pane.setPrefWidth(99.6);
        split.setDividerPosition(0, 0.1 + 0.2);
        assertThat(List.of(width.get(), divider.get())).isEqualTo(List.of(100, new BigDecimal("0.3")));
        Atom<Short> small = atom((short) 1, "small");
        assertThatThrownBy(() -> bindValue(pane, ScrollPane::vvalueProperty, small))
                .hasMessageContaining("small holds a Short");
    }

    @Test
    void anAtomOfNumberAndAnObjectPropertyBindAsBefore() {
        Atom<Number> any = atom(0);
        Atom<Double> boxed = atom(0.0);
        bindValue(pane, ScrollPane::vvalueProperty, any);
        bindValue(pane, each -> each.prefWidthProperty(), any);
        bindValue(pane, each -> each.hvalueProperty().asObject(), boxed);
        pane.setVvalue(0.5);
        assertThat(any.get()).isEqualTo(0.5);
    }
}
