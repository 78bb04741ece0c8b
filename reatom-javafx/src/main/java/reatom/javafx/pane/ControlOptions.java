package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Unit;

/** The options that every control has. */
public sealed class ControlOptions permits BindingOptions, ButtonGridOptions {
    @Nullable
    String label;

    boolean pinned;

    ControlOptions() {}

    /**
     * Sets the label, or a button's text. The default is the last part of the name of the atom or action. An empty
     * label takes no room.
     */
    public ControlOptions label(String label) {
        this.label = requireNonNull(label, "label");
        return this;
    }

    /**
     * Shows the control even if nothing else uses its atom or action. The pane itself then subscribes while it is
     * showing.
     */
    public ControlOptions pinned() {
        pinned = true;
        return this;
    }

    static <O extends ControlOptions> O set(O blank, Consumer<? super O> options) {
        options.accept(blank);
        return blank;
    }

    String labelOf(Unit unit) {
        return label != null ? label : unit.name().substring(unit.name().lastIndexOf('.') + 1);
    }
}
