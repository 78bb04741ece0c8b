package reatom.core.form;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The fields and arrays of a form by path, as they are at one moment. */
final class Paths {
    private static final Pattern SEPARATORS = Pattern.compile("[\\[\\]/.]+");

    private final Map<String, ValidatedPart<?, ?>> parts = new HashMap<>();
    private final Part<?> form;

    /** Tracked. */
    Paths(Part<?> form) {
        this.form = form;
        collect(form, "");
    }

    private void collect(Part<?> part, String path) {
        if (part instanceof ValidatedPart<?, ?> validated) {
            parts.put(path, validated);
        }
        part.children().forEach((key, child) -> collect(child, path + dotted(key)));
    }

    /** Returns the innermost field or array on {@code path}, or else the form. */
    Part<?> find(String path) {
        for (String rest = dotted(path); !rest.isEmpty(); rest = rest.substring(0, rest.lastIndexOf('.'))) {
            Part<?> found = parts.get(rest);
            if (found != null) {
                return found;
            }
        }
        return form;
    }

    /** Turns {@code lines[2].amount} and {@code /lines/2/amount} into {@code .lines.2.amount}. */
    private static String dotted(String path) {
        return SEPARATORS.matcher("." + path).replaceAll(".");
    }
}
