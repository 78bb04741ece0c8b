package reatom.javafx.pane;

import static reatom.javafx.ReatomFx.onAction;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;

/** A button or a grid of them. */
final class ActionButtons {
    private ActionButtons() {}

    static <A extends @Nullable Object> void declare(
            Section section,
            Action<A, ?> action,
            ControlOptions options,
            String label,
            List<LabeledValue<A>> buttons,
            int columns) {
        if (buttons.isEmpty()) {
            throw new IllegalArgumentException("The button grid of " + action.name() + " needs at least one button");
        }
        ControlDeclaration.add(section, action, "button", options, name -> {
            Consumer<A> call = UnitProxies.<A>of(action, name);
            return () -> PaneLayouts.row(
                    label,
                    PaneLayouts.grid(
                            buttons.stream().map(choice -> button(choice, call)).toList(), columns));
        });
    }

    private static <A extends @Nullable Object> Button button(LabeledValue<A> choice, Consumer<A> call) {
        Button button = new Button(choice.label());
        button.setMnemonicParsing(false);
        onAction(button, () -> call.accept(choice.value()));
        return button;
    }
}
