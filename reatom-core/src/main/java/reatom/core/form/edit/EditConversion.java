package reatom.core.form.edit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.ControlFlow;
import reatom.core.draft.SearchTextException;
import reatom.core.form.support.Casts;
import reatom.core.form.text.FormMessage;
import reatom.core.form.text.UnfinishedTextException;

/** What came of turning an edit into a state: the state, or why there is none. */
record EditConversion<T extends @Nullable Object>(
        T state, @Nullable Refusal refusal) {

    static <T extends @Nullable Object> EditConversion<T> of(Supplier<? extends T> convert) {
        try {
            return new EditConversion<T>(convert.get(), null);
        } catch (RuntimeException error) {
            return new EditConversion<T>(Casts.<T>unchecked(null), refusalOf(error));
        }
    }

    private static Refusal refusalOf(RuntimeException error) {
        if (error instanceof ControlFlow) {
            return new Refusal(EditProblem.Urgency.WHEN_TRIGGERED, FormMessage.INVALID.text());
        }
        if (error instanceof SearchTextException) {
            return new Refusal(EditProblem.Urgency.AFTER_SEARCH, FormMessage.of(error, FormMessage.INVALID));
        }
        return new Refusal(
                error instanceof UnfinishedTextException ? EditProblem.Urgency.WHEN_LEFT : EditProblem.Urgency.AT_ONCE,
                FormMessage.of(error, FormMessage.INVALID));
    }

    record Refusal(EditProblem.Urgency urgency, String message) {}
}
