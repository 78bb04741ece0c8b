package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import reatom.core.form.validation.ValidationOption;

/** Implements the options with one method. */
interface Configurable<S> extends ValidationOptions<S> {

    S configure(ValidationOption option, Supplier<Boolean> when);

    @Override
    default S validateOnChange(Supplier<Boolean> when) {
        return configure(ValidationOption.ON_CHANGE, requireNonNull(when, "when"));
    }

    @Override
    default S validateOnBlur(Supplier<Boolean> when) {
        return configure(ValidationOption.ON_BLUR, requireNonNull(when, "when"));
    }

    @Override
    default S validateOnConnect(Supplier<Boolean> when) {
        return configure(ValidationOption.ON_CONNECT, requireNonNull(when, "when"));
    }

    @Override
    default S keepErrorOnChange(Supplier<Boolean> when) {
        return configure(ValidationOption.KEEP_ON_CHANGE, requireNonNull(when, "when"));
    }

    @Override
    default S keepErrorWhileValidating(Supplier<Boolean> when) {
        return configure(ValidationOption.KEEP_WHILE_VALIDATING, requireNonNull(when, "when"));
    }
}
