package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that extensions have added to a unit. A unit without extensions has no such object, so its fast paths need
 * only one test for null.
 */
public final class UnitExtensions {
    public final CopyOnWriteList<BiConsumer<@Nullable Object, Consumer<@Nullable Object>>> writes =
            new CopyOnWriteList<>();
    public final CopyOnWriteList<BiConsumer<UnaryOperator<@Nullable Object>, Consumer<UnaryOperator<@Nullable Object>>>>
            updates = new CopyOnWriteList<>();
    public final CopyOnWriteList<Function<Supplier<@Nullable Object>, @Nullable Object>> reads =
            new CopyOnWriteList<>();
    public final CopyOnWriteList<Middleware> computes = new CopyOnWriteList<>();
    public final CopyOnWriteList<Middleware> inits = new CopyOnWriteList<>();
    public final CopyOnWriteList<Middleware> calls = new CopyOnWriteList<>();
    public final CopyOnWriteList<BiConsumer<@Nullable Object, @Nullable Object>> changeHooks = new CopyOnWriteList<>();
    public final CopyOnWriteList<Runnable> connectHooks = new CopyOnWriteList<>();
    public volatile @Nullable BiPredicate<@Nullable Object, @Nullable Object> equality;

    public @Nullable Supplier<?> lazyInitial;

    /** Whether this is a writable computed, which would ignore a starting value. */
    public boolean stateless;

    /** The untyped form of the middleware that turns a value into a result. */
    public interface Middleware {
        @Nullable
        Object apply(@Nullable Object value, UnaryOperator<@Nullable Object> next);
    }

    /** Middleware for the starting value that any thread may run at any time, without the lock. */
    public record Pure(Middleware middleware) implements Middleware {
        @Override
        public @Nullable Object apply(@Nullable Object value, UnaryOperator<@Nullable Object> next) {
            return middleware.apply(value, next);
        }
    }

    public static Middleware middleware(BiFunction<?, ?, ?> typed) {
        BiFunction<@Nullable Object, Object, @Nullable Object> untyped =
                Unchecked.cast(requireNonNull(typed, "middleware"));
        return untyped::apply;
    }

    /** Passes {@code value} through the middleware, newest first, and then to {@code last}. */
    static @Nullable Object through(
            List<Middleware> chain, @Nullable Object value, UnaryOperator<@Nullable Object> last) {
        return through(chain, chain.size(), value, last);
    }

    private static @Nullable Object through(
            List<Middleware> chain, int left, @Nullable Object value, UnaryOperator<@Nullable Object> last) {
        return left == 0
                ? last.apply(value)
                : chain.get(left - 1).apply(value, next -> through(chain, left - 1, next, last));
    }
}
