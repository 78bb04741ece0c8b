package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;

/** Implements the options with one method. */
interface Configurable<S> extends ValidationOptions<S> {

    S configure(Option option, Supplier<Boolean> when);

    @Override
    default S validateOnChange(Supplier<Boolean> when) {
        return configure(Option.ON_CHANGE, requireNonNull(when, "when"));
    }

    @Override
    default S validateOnBlur(Supplier<Boolean> when) {
        return configure(Option.ON_BLUR, requireNonNull(when, "when"));
    }

    @Override
    default S validateOnConnect(Supplier<Boolean> when) {
        return configure(Option.ON_CONNECT, requireNonNull(when, "when"));
    }

    @Override
    default S keepErrorOnChange(Supplier<Boolean> when) {
        return configure(Option.KEEP_ON_CHANGE, requireNonNull(when, "when"));
    }

    @Override
    default S keepErrorWhileValidating(Supplier<Boolean> when) {
        return configure(Option.KEEP_WHILE_VALIDATING, requireNonNull(when, "when"));
    }
}
