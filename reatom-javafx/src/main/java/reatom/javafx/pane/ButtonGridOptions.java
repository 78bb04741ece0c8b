package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@link Panes#withButtonGrid withButtonGrid}.
 *
 * @param <A> the type of the action's argument
 */
public final class ButtonGridOptions<A extends @Nullable Object> extends ControlOptions {
    final List<LabeledValue<A>> buttons = new ArrayList<>();
    int columns = Integer.MAX_VALUE;

    ButtonGridOptions() {}

    @Override
    public ButtonGridOptions<A> label(String label) {
        super.label(label);
        return this;
    }

    @Override
    public ButtonGridOptions<A> pinned() {
        super.pinned();
        return this;
    }

    /** Adds a button that calls the action with {@code argument}. */
    public ButtonGridOptions<A> button(String text, A argument) {
        buttons.add(new LabeledValue<A>(requireNonNull(text, "text"), argument));
        return this;
    }

    /** Sets the number of buttons in a row. By default all are in one. */
    public ButtonGridOptions<A> columns(int columns) {
        this.columns = PaneLayouts.requireColumns(columns);
        return this;
    }
}
