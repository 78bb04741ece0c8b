package reatom.javafx.control;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.core.check.Checks;
import reatom.core.check.Mistake;
import reatom.core.check.Place;
import reatom.core.form.Field;

/**
 * Finds the field that is bound with {@code bindValue}, and has an error which nothing shows. The binding alone is no mistake,
 * since a label of the user's may show the error, and may begin to read it only after a submit.
 */
final class UnshownErrorCheck {
    private static final Set<Field<?>> WATCHED =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private UnshownErrorCheck() {}

    static void boundAsValue(Atom<?> atom) {
        if (Checks.isOn() && atom instanceof Field<?> field && WATCHED.add(field)) {
            Place place = Place.ofCaller();
            // These hooks connect nothing. The verdict waits for the effects, any of which may begin to show the error.
            Runnable judgeLater = () -> Wiring.dispatch(() -> judge(field, place));
            Wiring.afterChange(field, (value, previous) -> judgeLater.run());
            Wiring.afterChange(field.errors(), (errors, previous) -> {
                if (!errors.isEmpty()) {
                    judgeLater.run();
                }
            });
        }
    }

    private static void judge(Field<?> field, Place place) {
        if (Checks.isOn()
                && field.isConnected()
                && !field.errors().isConnected()
                && !field.errors().get().isEmpty()) {
            Checks.report(
                    Mistake.ERROR_NOT_SHOWN,
                    place,
                    "The field that bindValue binds at " + place + " has an error, but nothing shows it.",
                    "Write bindField in place of bindValue, or bind a label to the field's error().");
        }
    }
}
