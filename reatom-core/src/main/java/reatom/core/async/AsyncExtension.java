package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds behaviour to a resource or an async action. Methods such as {@link Async#withDebounce} return one, and you pass
 * it to {@code extend}. It is a class, and not an interface, so that a lambda passed to {@code extend} is never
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

    /**
     * Makes an extension of your own, which calls {@code change} with each unit that it is applied to.
     *
     * <p><b>For authors of extensions.</b> Use it to give a name to extensions that you often apply together.
     *
     * <pre>{@code
     * static <A, R> AsyncExtension<A, R> withPatience() {
     *     return AsyncExtension.of(unit -> unit.extend(withTimeout(Duration.ofSeconds(10))).extend(withRetry(backoff())));
     * }
     * }</pre>
     */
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
