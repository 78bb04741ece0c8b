package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A function that changes state. Each call is one untracked batch, and can be observed.
 *
 * @param <A> the type of the argument; use a record for several
 * @param <R> the type of the result
 */
public interface Action<A extends @Nullable Object, R extends @Nullable Object> extends Unit {

    /** Runs the body on this thread and returns its result. */
    R call(A argument);

    /** Delivers every later call that does not throw, in order. Like an effect, it ends with its scope. */
    default Disposable subscribe(Consumer<? super Call<A, R>> subscriber) {
        requireNonNull(subscriber, "subscriber");
        return Subscription.toCalls(this, subscriber);
    }

    /** Applies an extension and returns this action. */
    default Action<A, R> extend(Extension<? super Action<A, R>> extension) {
        extension.applyTo(this);
        return this;
    }

    /** Applies an extension that adds members, and returns the richer view. */
    default <V> V extend(Mixin<? super Action<A, R>, V> mixin) {
        return mixin.applyTo(this);
    }
}
