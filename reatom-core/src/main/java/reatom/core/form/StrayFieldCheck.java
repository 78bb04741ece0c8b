package reatom.core.form;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import reatom.core.Context;
import reatom.core.Unit;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.core.check.Place;

/** Finds the validated field whose value a form sends, although no form runs its validators. */
final class StrayFieldCheck {
    private static final int MAX_UNITS = 5_000;

    /** The parts that were given a validator while the checks were on, by their origin. */
    private static final Map<Unit, Known> VALIDATED = Collections.synchronizedMap(new WeakHashMap<>());

    private record Known(WeakReference<PartUnit<?>> part, Place place) {}

    private StrayFieldCheck() {}

    static void gotValidator(PartUnit<?> part) {
        if (Checks.isOn()) {
            VALIDATED.put(part.origin(), new Known(new WeakReference<>(part), Place.ofCaller()));
        }
    }

    /** Called when {@code form} has found no error, and is about to send its values. */
    static void beforeSending(FormUnit<?, ?> form) {
        if (!Checks.isOn() || !hasValues(form)) {
            return;
        }
        Set<Unit> reached = new HashSet<>();
        // What the form's own parts derive from is their business.
        form.tree().forEach(part -> reached.add(part.origin()));
        List<Unit> open = new ArrayList<>(List.of(form));
        for (int i = 0; i < open.size() && i < MAX_UNITS; i++) {
            for (Unit source : Context.current().inspect(open.get(i)).sources()) {
                if (reached.add(source)) {
                    open.add(source);
                    check(source);
                }
            }
        }
    }

    private static boolean hasValues(FormUnit<?, ?> form) {
        try {
            var unused = form.get();
            return true;
        } catch (RuntimeException failsTheSubmit) {
            return false;
        }
    }

    private static void check(Unit source) {
        Known known = VALIDATED.get(source);
        PartUnit<?> part = known == null ? null : known.part().get();
        // A field of another form, such as an earlier page of a wizard, is validated there.
        if (known != null && part != null && !isInAForm(part) && part.isEnabled()) {
            Checks.report(
                    Mistake.FIELD_OUTSIDE_FORM,
                    known.place(),
                    "The field with the validator at " + known.place()
                            + " is read by a form's values, but is no part of that form. Its value is sent unchecked.",
                    "Add the field to the form, beside the other fields.");
        }
    }

    private static boolean isInAForm(PartUnit<?> part) {
        return part.enclosing().stream().anyMatch(FormUnit.class::isInstance);
    }
}
