package reatom.javafx.pane;

import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.form.TextFormat;

/** A field for a number, which Up and Down step, and a slider if it has a range. */
final class NumberEditor {
    private NumberEditor() {}

    static Region draw(Atom<@Nullable Number> value, Class<? extends Number> type, RangeAndStep scale, EditRow row) {
        TextField field = field(value, type, scale, row);
        if (!scale.ranged()) {
            return field;
        }
        Slider slider = new Slider(scale.min(), scale.max(), scale.min());
        slider.setAccessibleText(row.label());
        slider.setBlockIncrement(scale.increment(NumberTypes.isWhole(type)).doubleValue());
        Supplier<Double> position = () -> {
            BigDecimal number = NumberTypes.toDecimal(value.get());
            return number == null ? scale.min() : Math.max(scale.min(), Math.min(scale.max(), number.doubleValue()));
        };
        bindValue(
                slider,
                Reatom.<Double>writableComputed(
                        position, dragged -> value.set(NumberTypes.toType(scale.fitDragged(dragged), type))));
        return PaneLayouts.pair(slider, field);
    }

    static TextField field(
            Atom<@Nullable Number> value, Class<? extends Number> type, RangeAndStep scale, EditRow row) {
        Function<BigDecimal, Number> fit = number -> NumberTypes.toType(scale.fit(number), type);
        @SuppressWarnings("NullAway") // A format takes null, though this one never gives it.
        TextFormat<@Nullable Number> format =
                TextFormat.of(NumberTypes::format, text -> fit.apply(NumberTypes.parse(text)));
        ValueField<@Nullable Number> field = new ValueField<@Nullable Number>(value, format, row);
        field.input.addEventFilter(KeyEvent.KEY_PRESSED, handler(event -> {
            int steps = ArrowKeys.up(event) * ArrowKeys.stride(event);
            if (steps != 0) {
                event.consume();
                field.edit.update(start -> fit.apply(scale.stepped(start, steps, NumberTypes.isWhole(type))));
            }
        }));
        return styled(field.input, "tweak-number");
    }
}
