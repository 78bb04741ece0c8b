package reatom.javafx.pane;

import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.pane.Layouts.styled;

import java.math.BigDecimal;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;

/** A field for a number, which Up and Down step, and a slider if it has a range. */
final class NumberEditor {
    private NumberEditor() {}

    static Region draw(
            Atom<@Nullable Number> value,
            Class<? extends Number> type,
            Scale scale,
            String label,
            Atom<String> problem) {
        TextField field = field(value, value::set, type, scale, label, problem);
        if (!scale.ranged()) {
            return field;
        }
        Slider slider = new Slider(scale.min(), scale.max(), scale.min());
        slider.setAccessibleText(label);
        slider.setBlockIncrement(scale.increment(Numbers.isWhole(type)).doubleValue());
        Supplier<Double> position = () -> {
            BigDecimal number = Numbers.toDecimal(value.get());
            return number == null ? scale.min() : Math.max(scale.min(), Math.min(scale.max(), number.doubleValue()));
        };
        bindValue(
                slider,
                Reatom.<Double>writableComputed(
                        position, dragged -> value.set(Numbers.toType(scale.fitDragged(dragged), type))));
        return Layouts.pair(slider, field);
    }

    static TextField field(
            Supplier<? extends @Nullable Number> read,
            Consumer<Number> write,
            Class<? extends Number> type,
            Scale scale,
            String label,
            Atom<String> problem) {
        Consumer<BigDecimal> fitted = number -> write.accept(Numbers.toType(scale.fit(number), type));
        DraftField input = new DraftField(
                () -> Numbers.format(read.get()), text -> fitted.accept(Numbers.parse(text)), label, problem);
        input.field.addEventFilter(KeyEvent.KEY_PRESSED, handler(event -> {
            int steps = Arrows.up(event) * Arrows.stride(event);
            if (steps != 0) {
                event.consume();
                input.edit(draft -> {
                    Number start = draft.isPresent() ? Numbers.parse(draft.get()) : read.get();
                    fitted.accept(scale.stepped(start, steps, Numbers.isWhole(type)));
                });
            }
        }));
        return styled(input.field, "tweak-number");
    }
}
