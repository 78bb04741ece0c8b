package reatom.javafx.view;

import java.util.IdentityHashMap;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.core.check.Place;
import reatom.core.check.UserCode;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.OwnerTree;

/** Finds the component that replaces a text input by a new one with the same text, because that text is being changed. */
final class ReplacedInputCheck {
    private final Place place = Place.ofCaller();

    /** The inputs of the node that is showing, with their texts from before the present event. */
    private IdentityHashMap<TextInputControl, String> inputs = new IdentityHashMap<>();

    /** Called before {@code next} takes the place of the component's node. */
    void beforeSwap(@Nullable Node next) {
        IdentityHashMap<TextInputControl, String> fresh = new IdentityHashMap<>();
        if (next != null) {
            for (Object owner : OwnerTree.below(next)) {
                if (owner instanceof TextInputControl input) {
                    fresh.put(input, textOf(input));
                    if (!inputs.containsKey(input)) {
                        input.textProperty().addListener((text, was, is) -> FxThread.later(() -> catchUp(input)));
                    }
                }
            }
        }
        inputs.forEach((input, before) -> {
            String text = textOf(input);
            if (!fresh.containsKey(input)
                    && !text.equals(before)
                    && fresh.values().stream().anyMatch(text::equalsIgnoreCase)
                    && UserCode.isCalledBy(input.textProperty().getClass())) {
                Checks.report(
                        Mistake.INPUT_REPLACED,
                        place,
                        "The component at " + place + " renders again at each key typed in its own "
                                + input.getClass().getSimpleName() + ", so that input loses its caret and the focus.",
                        "Read the atom in a binding, as in bind(label, Label::textProperty, name), and not in the render.");
            }
        });
        inputs = fresh;
    }

    private void catchUp(TextInputControl input) {
        inputs.replace(input, textOf(input));
    }

    private static String textOf(TextInputControl input) {
        return Objects.toString(input.getText(), "");
    }
}
