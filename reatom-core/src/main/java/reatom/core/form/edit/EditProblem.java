package reatom.core.form.edit;

import org.jspecify.annotations.Nullable;
import reatom.core.form.text.Message;

/** Why what the user sees, {@code edited}, stands for no state. Without a message, it is that there is nothing. */
public record EditProblem(
        @Nullable Object edited, Urgency urgency, @Nullable String message) {
    /** The field is empty, and its format takes no blank text. */
    public static final EditProblem MISSING = new EditProblem(null, Urgency.WHEN_TRIGGERED, null);

    /** What to tell the user. Tracked. */
    public String text() {
        return message != null ? message : Message.REQUIRED.text();
    }

    /** From when a problem is shown. */
    public enum Urgency {
        AT_ONCE,
        WHEN_LEFT,
        WHEN_TRIGGERED
    }
}
