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

    static <T extends @Nullable Object> Region dropDown(Atom<T> value, List<LabeledValue<T>> choices) {
        ChoiceBox<LabeledValue<T>> box = new ChoiceBox<>();
        box.getItems().setAll(choices);
        bindValue(box, ChoiceControls.<T>chosen(value, choices));
        return box;
    }

    static <T extends @Nullable Object> Region radioGrid(Atom<T> value, List<LabeledValue<T>> choices, int columns) {
        List<RadioButton> buttons = choices.stream()
                .map(choice -> PaneLayouts.plain(new RadioButton(choice.label()), "tweak-radio"))
                .toList();
        ToggleGroup group = new ToggleGroup();
        group.getToggles().setAll(buttons);
        bindValue(group, ChoiceControls.<T>chosen(value, choices), choices);
        return PaneLayouts.grid(buttons, columns);
    }

    /** A value that is not among the choices gets one of its own, so that a drop-down still shows it. */
    private static <T extends @Nullable Object> Atom<LabeledValue<T>> chosen(
            Atom<T> value, List<LabeledValue<T>> choices) {
        Supplier<LabeledValue<T>> current = () -> {
            T now = value.get();
            return choices.stream()
                    .filter(choice -> Objects.equals(choice.value(), now))
                    .findFirst()
                    .orElseGet(() ->
                            now == null ? new LabeledValue<T>(ReadOnlyText.NOTHING, now) : LabeledValue.<T>of(now));
        };
        return Reatom.<LabeledValue<T>>writableComputed(current, choice -> value.set(choice.value()));
    }
}
