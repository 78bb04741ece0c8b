package reatom.core.form.edit;

import java.util.function.Supplier;
import reatom.core.form.text.FormMessage;

/**
 * Why what the user sees stands for no state.
 *
 * @param message what to tell the user; tracked, so that it follows the language
 */
public record EditProblem(Urgency urgency, Supplier<String> message) {
    /** The field is empty, and its format takes no blank text. */
    public static final EditProblem MISSING =
            new EditProblem(Urgency.WHEN_TRIGGERED, () -> FormMessage.REQUIRED.text());

    /** From when a problem is shown. */
    public enum Urgency {
        AT_ONCE,
        WHEN_LEFT,
        /** Like {@link #WHEN_LEFT}, and the change that brought it starts no validation. */
        AFTER_SEARCH,
        WHEN_TRIGGERED
    }
}
