package reatom.core.check;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.FixedValues;
import reatom.core.graph.Node;

/** Finds the function of a binding that reads no atom, and the text that shows an atom in place of its value. */
public final class BindingCheck {
    /** The calls whose function is meant to be followed. Others may bind a constant on behalf of the user. */
    private static final Set<String> BINDERS = Set.of("bind", "bindStyleClass", "bindPseudoClass", "show");

    private static final Set<String> LIST_BINDERS = Set.of("bindItems", "forEach");

    /** JavaFX's classes whose state the user changes. */
    private static final List<String> CHANGING =
            List.of("javafx.scene.control.", "javafx.beans.", "javafx.collections.");

    private static final ClassValue<Boolean> CAPTURES_CONTROL = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> function) {
            return function.isSynthetic()
                    && UserCode.isUsers(function)
                    && Stream.of(function.getDeclaredFields())
                            .anyMatch(captured -> CHANGING.stream()
                                    .anyMatch(captured.getType().getName()::startsWith));
        }
    };

    private BindingCheck() {}

    /**
     * Returns {@code function} with the check around it, if the user is binding it.
     *
     * @param subject what the warning calls it, such as "The binding of Label.text"
     */
    public static <T extends @Nullable Object> Supplier<? extends T> around(
            Supplier<? extends T> function, String subject) {
        UsersCall site = UsersCall.current();
        return site == null || !BINDERS.contains(site.method())
                ? function
                : BindingCheck.<T>checked(function, subject, site);
    }

    /**
     * Returns the function of a computed, with the check around it if it has captured a control. Many such functions are
     * constant on purpose, as are the fixed items of a list, so to read no atom is no sign of a mistake by itself.
     */
    public static <T extends @Nullable Object> Supplier<? extends T> aroundDerivation(Supplier<? extends T> function) {
        UsersCall site = CAPTURES_CONTROL.get(function.getClass()) ? UsersCall.current() : null;
        return site != null && (site.makesComputed() || site.makesResource() || LIST_BINDERS.contains(site.method()))
                ? BindingCheck.<T>checked(function, "The function of " + site.method(), site)
                : function;
    }

    private static <T extends @Nullable Object> Supplier<? extends T> checked(
            Supplier<? extends T> function, String subject, UsersCall site) {
        return () -> {
            T value = function.get();
            Node reader = Checks.isOn() ? CheckedUnit.runningNode() : null;
            if (reader != null && reader == reader.graph.reader()) {
                boolean printed = reader.runWatcher() instanceof CheckedRuns runs && reportPrintedAtoms(runs, value);
                // A computed may build an object once, and hand it a control.
                boolean builds = site.makesComputed() && value != null && !FixedValues.isFixed(value.getClass());
                if (!printed && !builds && !reader.hasRead() && !isConstant(function)) {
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

    /**
     * A function that has captured only atoms and what cannot change is meant as a constant, as in {@code () -> "Loading"} or
     * {@code () -> isAdmin && open.get()}.
     */
    private static boolean isConstant(Object function) {
        return Stream.of(function.getClass().getDeclaredFields())
                .map(Field::getType)
                .allMatch(type -> FixedValues.isFixed(type) || isAtom(type));
    }

    private static boolean isAtom(Class<?> type) {
        return Supplier.class.isAssignableFrom(type) && UserCode.isLibrary(type);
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
