package reatom.core.async.worker;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Cause;
import reatom.core.Scope;

/** Where code runs: a scope, with its context, and a cause. */
public record ScopeAndCause(Scope scope, @Nullable Cause cause) {

    public static ScopeAndCause current() {
        return new ScopeAndCause(Scope.current(), Cause.current().orElse(null));
    }

    public ScopeAndCause in(Scope other) {
        return new ScopeAndCause(other, cause);
    }

    public <T extends @Nullable Object> T call(Supplier<T> body) {
        Cause step = cause;
        return step == null ? scope.<T>call(body) : step.<T>call(() -> scope.<T>call(body));
    }

    public void run(Runnable body) {
        this.<Boolean>call(() -> {
            body.run();
            return true;
        });
    }

    /** Like {@link #call}, but throws if the scope was aborted. */
    public <T extends @Nullable Object> T resume(Supplier<T> body) {
        scope.throwIfAborted();
        return this.<T>call(body);
    }

    /** Returns {@code function} tied to the current frame. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> capture(
            Function<? super A, ? extends R> function) {
        ScopeAndCause frame = current();
        frame.scope.throwIfAborted();
        return argument -> frame.<R>resume(() -> function.apply(argument));
    }
}
