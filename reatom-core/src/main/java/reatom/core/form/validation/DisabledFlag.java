package reatom.core.form.validation;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.form.support.OwnedUnits;

/** Whether a field is disabled, by a write or by a condition. Disabling ends its validation, and enabling starts one. */
public final class DisabledFlag {
    public final List<Supplier<Boolean>> conditions = new CopyOnWriteArrayList<>();
    public final Atom<Boolean> disabled;

    /** The value that was last acted on, or null before the first. */
    private final Atom<@Nullable Boolean> handled;

    private final Runnable onDisabled;

    /** {@code onDisabled} runs each time the field has become disabled. */
    public DisabledFlag(Unit field, Validation<?> validation, Runnable onDisabled) {
        this.onDisabled = onDisabled;
        Atom<Boolean> written = OwnedUnits.store(field, "_disabled", () -> false);
        handled = OwnedUnits.<@Nullable Boolean>store(field, "_wasDisabled", () -> null);
        disabled = OwnedUnits.own(
                field,
                Reatom.<Boolean>writableComputed(
                        () -> written.get() || conditions.stream().anyMatch(Supplier::get),
                        value -> write(written, value),
                        Wiring.nameOf(field, "disabled")));
        Wiring.<Boolean>afterChange(disabled, (value, previous) -> handle(validation, previous));
    }

    /** Takes the current value as acted on. */
    public void forget() {
        handled.set(disabled.get());
    }

    // A derived atom announces a change only between two reads.
    private void write(Atom<Boolean> written, boolean value) {
        Reatom.peek(disabled);
        written.set(value);
        Reatom.peek(disabled);
    }

    private void handle(Validation<?> validation, @Nullable Boolean previous) {
        Boolean known = handled.get();
        Boolean now = disabled.get();
        forget();
        if (now.equals(known != null ? known : previous)) {
            return;
        }
        if (now) {
            validation.abort();
            onDisabled.run();
        } else {
            validation.trigger();
        }
    }
}
