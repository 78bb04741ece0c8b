package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A function that changes state. Use an action when one step changes several atoms. Each call is one batch, so
 * effects and the screen update once, when the action ends. What the action reads is not tracked.
 *
 * <pre>{@code
 * Atom<Integer> balance = atom(0);
 * Action<Integer, Void> deposit = action(amount -> balance.update(old -> old + amount), "deposit");
 * deposit.call(20);
 * }</pre>
 *
 * <p>Java cannot infer the argument's type through a chained call. So to call {@code extend} at once, give the lambda's
 * parameter a type.
 *
 * <p><b>Do not implement this interface.</b> The library can observe and extend its own actions only.
 *
 * @param <A> the type of the argument; use a record for several
 * @param <R> the type of the result
 */
public interface Action<A extends @Nullable Object, R extends @Nullable Object> extends Unit {

    /** Runs the body on this thread and returns its result. */
    R call(A argument);

    /**
     * Tells {@code subscriber} of every later call that does not throw, in order. The subscription lasts until you
     * dispose of the result, or until the current {@link Scope} ends.
     */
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
