package reatom.core.debug.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.Cause;
import reatom.core.check.CheckedUnit;

/** How units, threads and causes are named in a line of text. */
public final class DisplayNames {
    private static final int MAX_NAME = 100;
    private static final int MAX_STEPS = 12;
    private static final List<String> GENERATED = List.of("atom#", "computed#", "action#", "effect#");

    private DisplayNames() {}

    /** Whether a name was given by the user, and does not mark its unit as internal. */
    static boolean isPublic(String name) {
        if (name.startsWith("_") || name.contains("._")) {
            return false;
        }
        return !isGenerated(name);
    }

    /** Whether a name stands in for a missing one. */
    static boolean isGenerated(String name) {
        return name.indexOf('#') >= 0 && GENERATED.stream().anyMatch(name::startsWith);
    }

    /** Returns a test for names that contain every word of {@code query}, in any case. */
    static Predicate<String> matching(String query) {
        List<String> words = Pattern.compile("\\s+")
                .splitAsStream(query.toLowerCase(Locale.ROOT))
                .toList();
        return name -> words.isEmpty() || words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains);
    }

    /** Returns {@code name} as one short line. */
    public static String printable(String name) {
        return ValuePrinter.line(name, MAX_NAME);
    }

    /** Returns the name of the calling thread, which a virtual one may lack. */
    public static String ofThread() {
        Thread thread = Thread.currentThread();
        return thread.getName().isEmpty() ? "thread " + thread.getId() : printable(thread.getName());
    }

    /** Returns the steps from {@code nearest} back to the first, as in "total &lt;- count &lt;- add()". */
    public static String chain(@Nullable Cause nearest) {
        return chain(nearest, false);
    }

    static String chain(@Nullable Cause nearest, boolean withUnnamed) {
        List<String> titles = new ArrayList<>(
                steps(nearest, withUnnamed).stream().map(DisplayNames::title).toList());
        if (titles.size() > MAX_STEPS) {
            List<String> middle = titles.subList(MAX_STEPS - 2, titles.size() - 1);
            String gap = "(" + middle.size() + " more)";
            middle.clear();
            middle.add(gap);
        }
        return String.join(" <- ", titles);
    }

    /** The steps that tell something: those with a public name, those that the user's own line made, and the first, whatever it is called. */
    static List<Cause> steps(@Nullable Cause nearest, boolean withUnnamed) {
        List<Cause> steps = new ArrayList<>();
        for (Cause step = nearest; step != null; step = step.parent().orElse(null)) {
            if (step.kind() != Cause.Kind.BINDING
                    && (isPublic(step.name())
                            || step.parent().isEmpty()
                            || (withUnnamed
                                    && step.unit()
                                            .filter(CheckedUnit::isAskedFor)
                                            .isPresent()))) {
                steps.add(step);
            }
        }
        return steps;
    }

    static String title(Cause step) {
        String name = printable(step.name());
        return switch (step.kind()) {
            case CALL -> name + "()";
            case TASK -> "run of " + name;
            case EFFECT -> name.startsWith("effect#") ? name : "effect " + name;
            default -> name;
        };
    }
}
