package reatom.core.form;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** Whether a field is disabled, by a write or by a condition. Disabling ends its validation, and enabling starts one. */
final class Switch {
    final List<Supplier<Boolean>> conditions = new CopyOnWriteArrayList<>();
    final Atom<Boolean> disabled;

    /** The value that was last acted on, or null before the first. */
    private final Atom<@Nullable Boolean> handled;

    Switch(ValidatedPart<?, ?> field) {
        Atom<Boolean> written = field.store("_disabled", () -> false);
        handled = field.<@Nullable Boolean>store("_wasDisabled", () -> null);
        disabled = field.own(Reatom.<Boolean>writableComputed(
                () -> written.get() || conditions.stream().anyMatch(Supplier::get),
                value -> write(written, value),
                Wiring.nameOf(field, "disabled")));
        Wiring.<Boolean>afterChange(disabled, (value, previous) -> handle(field, previous));
    }

    /** Takes the current value as acted on. */
    void forget() {
        handled.set(disabled.get());
    }

    // A derived atom announces a change only between two reads.
    private void write(Atom<Boolean> written, boolean value) {
        Reatom.peek(disabled);
        written.set(value);
        Reatom.peek(disabled);
    }

    private void handle(ValidatedPart<?, ?> field, @Nullable Boolean previous) {
        Boolean known = handled.get();
        Boolean now = disabled.get();
        forget();
        if (now.equals(known != null ? known : previous)) {
            return;
        }
        if (now) {
            field.abortValidation();
        } else {
            field.trigger();
        }
    }
}
