package reatom.core.form;

import java.util.function.Supplier;

/**
 * Chooses when validation starts, apart from a submit, and how long errors stay. If a field does not set an option,
 * it takes that option from the nearest set, array or form around it. A condition is asked each time, so an atom can
 * turn an option on and off.
 *
 * <p><b>Do not implement this interface.</b> It only holds the options that the parts of a form share.
 *
 * @param <S> the type of the receiver, for chaining
 */
public interface ValidationOptions<S> {

    /** Validates after each change. */
    default S validateOnChange() {
        return validateOnChange(() -> true);
    }

    /** Validates after a change if {@code when} holds. */
    S validateOnChange(Supplier<Boolean> when);

    /** Validates when the focus leaves. */
    default S validateOnBlur() {
        return validateOnBlur(() -> true);
    }

    /** Validates when the focus leaves if {@code when} holds. */
    S validateOnBlur(Supplier<Boolean> when);

    /** Validates when a field gains its first subscriber, as when its control is shown. */
    default S validateOnConnect() {
        return validateOnConnect(() -> true);
    }

    /** Validates when a field gains its first subscriber if {@code when} holds. */
    S validateOnConnect(Supplier<Boolean> when);

    /** Lets errors outlast a change, until the next validation. */
    default S keepErrorOnChange() {
        return keepErrorOnChange(() -> true);
    }

    /** Sets whether errors outlast a change, until the next validation. By default they do unless changes validate. */
    S keepErrorOnChange(Supplier<Boolean> when);

    /** Lets errors stay while an async validator runs. */
    default S keepErrorWhileValidating() {
        return keepErrorWhileValidating(() -> true);
    }

    /** Sets whether errors stay while an async validator runs. By default they do not. */
    S keepErrorWhileValidating(Supplier<Boolean> when);
}
