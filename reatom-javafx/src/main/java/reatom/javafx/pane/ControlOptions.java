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

    /** Sets the label, or a button's text. The default is the last part of the unit's name; an empty one takes no room. */
    public ControlOptions label(String label) {
        this.label = requireNonNull(label, "label");
        return this;
    }

    /** Makes the pane itself subscribe to the unit while it shows, so that the control needs no other subscriber. */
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
