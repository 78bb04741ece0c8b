package reatom.javafx.pane;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The options of a pane, a folder or a page. */
public final class SectionOptions {
    boolean pinned;

    @Nullable
    Boolean expanded;

    private SectionOptions() {}

    static SectionOptions of(Consumer<SectionOptions> options) {
        SectionOptions chosen = new SectionOptions();
        options.accept(chosen);
        return chosen;
    }

    /** {@linkplain ControlOptions#pinned Pins} every control in this section and in those below it. */
    public SectionOptions pinned() {
        pinned = true;
        return this;
    }

    /** Sets whether the section is open at first. By default a pane, a folder and the first page of tabs are open. */
    public SectionOptions expanded(boolean expanded) {
        this.expanded = expanded;
        return this;
    }
}
