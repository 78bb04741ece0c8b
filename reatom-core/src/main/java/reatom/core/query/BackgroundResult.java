package reatom.core.query;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Lookahead;
import reatom.core.collection.TreeList;

/** What one run of a background query came to. It is equal only to itself. */
final class BackgroundResult {
    final BackgroundInput input;

    /** After an error, the value from before it. */
    final @Nullable Object value;

    final @Nullable Throwable error;

    /** The value as the query gave it. If it is a list, its change records lead to the query's next. */
    private final @Nullable Object given;

    private BackgroundResult(
            BackgroundInput input, @Nullable Object value, @Nullable Object given, @Nullable Throwable error) {
        this.input = input;
        this.value = value;
        this.given = given;
        this.error = error;
    }

    static BackgroundResult failed(@Nullable BackgroundResult last, BackgroundInput input, Throwable error) {
        return new BackgroundResult(input, last == null ? null : last.value, last == null ? null : last.given, error);
    }

    /**
     * Compares {@code given} with the last value here, so that the thread that shows it need not. An equal value becomes the
     * same instance, and a list gets one record that leads from the last list to it.
     */
    static BackgroundResult of(
            @Nullable BackgroundResult last, BackgroundInput input, @Nullable Object given, Lookahead lookahead) {
        Object value = given;
        if (given instanceof TreeList<?> list) {
            TreeList<Object> next = OperatorState.cast(list);
            if (last != null && last.given instanceof TreeList<?> before) {
                next = OperatorState.<TreeList<Object>>cast(last.value).followedBy(next, before.alignWith(list));
            }
            value = next.withLookahead(lookahead);
        }
        return last != null && last.error == null && Objects.equals(last.value, value)
                ? new BackgroundResult(input, last.value, last.given, null)
                : new BackgroundResult(input, value, given, null);
    }

    @Override
    public String toString() {
        return (error == null ? "result for " : "failure for ") + input.rows();
    }
}
