package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds behaviour to a resource or an async action. It is a class so that a lambda passed to {@code extend} is never
 * ambiguous.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public final class AsyncExtension<A extends @Nullable Object, R extends @Nullable Object> {
    private final Consumer<AsyncUnit<A, R>> change;

    private AsyncExtension(Consumer<AsyncUnit<A, R>> change) {
        this.change = change;
    }

    /** Returns an extension that hands its unit to {@code change}. */
    public static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> of(
            Consumer<AsyncUnit<A, R>> change) {
        return new AsyncExtension<A, R>(requireNonNull(change, "change"));
    }

    static <A extends @Nullable Object, R extends @Nullable Object> AsyncExtension<A, R> setting(
            Consumer<AsyncUnitSettings<A, R>> change) {
        return new AsyncExtension<A, R>(unit -> change.accept(AbstractAsyncUnit.<A, R>of(unit).settings));
    }

    void applyTo(AsyncUnit<A, R> unit) {
        change.accept(unit);
    }
}
