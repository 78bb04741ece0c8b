package reatom.core.check;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.FixedValues;
import reatom.core.graph.Node;

/** Finds the function of a binding that reads no atom, and the text that shows an atom in place of its value. */
public final class BindingCheck {
    /** The calls whose function is meant to be followed. Others may bind a constant on behalf of the user. */
    private static final Set<String> BINDERS = Set.of("bind", "bindStyleClass", "bindPseudoClass", "when");

    private BindingCheck() {}

    /**
     * Returns {@code function} with the check around it, if the user is binding it.
     *
     * @param subject what the warning calls it, such as "The binding of Label.text"
     */
    public static <T extends @Nullable Object> Supplier<? extends T> around(
            Supplier<? extends T> function, String subject) {
        UsersCall site = UsersCall.current();
        if (site == null || !BINDERS.contains(site.method())) {
            return function;
        }
        return () -> {
            T value = function.get();
            Node reader = Checks.isOn() ? CheckedUnit.runningNode() : null;
            if (reader != null && reader == reader.graph.reader()) {
                boolean printed = reader.runWatcher() instanceof CheckedRuns runs && reportPrintedAtoms(runs, value);
                if (!printed && !reader.hasRead() && !isConstant(function)) {
                    Checks.report(
                            Mistake.BINDING_READS_NO_ATOM,
                            site.place(),
                            subject + " at " + site.place() + " read no atom, so it will never update.",
                            "To follow a JavaFX property, read it with watch(input.textProperty()).");
                }
            }
            return value;
        };
    }

    /** A function that has captured nothing which can change is meant as a constant, as in {@code () -> "Loading"}. */
    private static boolean isConstant(Object function) {
        return Stream.of(function.getClass().getDeclaredFields())
                .allMatch(captured -> FixedValues.isFixed(captured.getType()));
    }

    /** Notes that the {@code toString} of an atom is returning {@code text}. */
    public static void printed(String text) {
        Node reader = CheckedUnit.runningNode();
        UsersCall site = reader == null ? null : UsersCall.current();
        if (reader != null && site != null && site.method().equals("toString")) {
            CheckedRuns.of(reader).printed.put(text, site.place());
        }
    }

    /** To print an atom is right in a log, so only a result that holds the text is a mistake. */
    static boolean reportPrintedAtoms(CheckedRuns runs, @Nullable Object result) {
        boolean found = false;
        for (var entry : runs.printed.entrySet()) {
            if (result instanceof String text && text.contains(entry.getKey())) {
                found = true;
                Checks.report(
                        Mistake.ATOM_IN_TEXT,
                        entry.getValue(),
                        "The text made at " + entry.getValue() + " shows an atom itself, and not its value.",
                        "Call get() on the atom, as in \"Count: \" + count.get().");
            }
        }
        return found;
    }
}
