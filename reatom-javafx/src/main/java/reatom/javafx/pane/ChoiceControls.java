package reatom.javafx.pane;

import static reatom.javafx.ReatomFx.bindValue;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;

/** A drop-down or a grid of radio buttons. */
final class ChoiceControls {
    private ChoiceControls() {}

    static <T extends @Nullable Object> Region dropDown(Atom<T> value, List<Choice<T>> choices) {
        ChoiceBox<Choice<T>> box = new ChoiceBox<>();
        box.getItems().setAll(choices);
        bindValue(box, ChoiceControls.<T>chosen(value, choices));
        return box;
    }

    static <T extends @Nullable Object> Region radioGrid(Atom<T> value, List<Choice<T>> choices, int columns) {
        List<RadioButton> buttons = choices.stream()
                .map(choice -> Layouts.plain(new RadioButton(choice.label()), "tweak-radio"))
                .toList();
        ToggleGroup group = new ToggleGroup();
        group.getToggles().setAll(buttons);
        bindValue(group, ChoiceControls.<T>chosen(value, choices), choices);
        return Layouts.grid(buttons, columns);
    }

    /** A value that is not among the choices gets one of its own, so that a drop-down still shows it. */
    private static <T extends @Nullable Object> Atom<Choice<T>> chosen(Atom<T> value, List<Choice<T>> choices) {
        Supplier<Choice<T>> current = () -> {
            T now = value.get();
            return choices.stream()
                    .filter(choice -> Objects.equals(choice.value(), now))
                    .findFirst()
                    .orElseGet(() -> now == null ? new Choice<T>(Monitors.NOTHING, now) : Choice.<T>of(now));
        };
        return Reatom.<Choice<T>>writableComputed(current, choice -> value.set(choice.value()));
    }
}
