package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@link Panes#withBinding(Section, Consumer) withBinding}.
 *
 * <p>The range and the step apply only to the user's edits. A value that other code writes is shown as it is. A bad
 * range or step throws where you declare it. An option that does not suit the atom's value is reported to the context's
 * error handler when the control is built.
 *
 * @param <T> the type of the value
 */
public final class BindingOptions<T extends @Nullable Object> extends ControlOptions {
    final List<LabeledValue<T>> choices = new ArrayList<>();
    RangeAndStep scale = RangeAndStep.FREE;

    @Nullable
    Function<? super T, String> format;

    int radioColumns;
    boolean readOnly;
    boolean graph;
    boolean text;

    BindingOptions() {}

    @Override
    public BindingOptions<T> label(String label) {
        super.label(label);
        return this;
    }

    @Override
    public BindingOptions<T> pinned() {
        super.pinned();
        return this;
    }

    /** Limits the edits of a number or a point, and adds a slider or a 2D pad. For a graph, it is the vertical axis. */
    public BindingOptions<T> range(double min, double max) {
        scale = new RangeAndStep(true, min, max, scale.step());
        return this;
    }

    /** Rounds the edits of a number or a point to multiples of {@code step}, counted from the start of the range. */
    public BindingOptions<T> step(double step) {
        scale = new RangeAndStep(scale.ranged(), scale.min(), scale.max(), step);
        return this;
    }

    /** Adds an entry to a drop-down, which then replaces the control that the value would get. */
    public BindingOptions<T> choice(String label, T value) {
        choices.add(new LabeledValue<T>(requireNonNull(label, "label"), value));
        return this;
    }

    /** Adds an entry for each value, labelled with its text. */
    public BindingOptions<T> choices(Iterable<? extends T> values) {
        for (T value : values) {
            choices.add(LabeledValue.<T>of(value));
        }
        return this;
    }

    /** Shows the choices, or the constants of an enum, as a grid of radio buttons. */
    public BindingOptions<T> radioGrid(int columns) {
        radioColumns = PaneLayouts.requireColumns(columns);
        return this;
    }

    /** Edits a string as text, even if it looks like a colour. */
    public BindingOptions<T> text() {
        text = true;
        return this;
    }

    /** Shows the value as read-only text, as for a computed. */
    public BindingOptions<T> readOnly() {
        readOnly = true;
        return this;
    }

    /** Shows a number in a read-only graph of its last 64 values. */
    public BindingOptions<T> graph() {
        graph = true;
        return this;
    }

    /** Sets how read-only text or a graph writes the value. The function is not called for null. */
    public BindingOptions<T> format(Function<? super T, String> format) {
        this.format = requireNonNull(format, "format");
        return this;
    }
}
