package reatom.core.debug.model;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.ControlFlow;
import reatom.core.Unit;
import reatom.core.check.UnitPrinting;

/** Turns any value into one short line, in a time that does not depend on the size of a text or a collection. */
final class ValuePrinter {
    static final String HIDDEN = "<secret>";

    private static final int MAX_LENGTH = 200;
    /** Enough to recognise a secret that the cut goes through. */
    private static final int BUDGET = MAX_LENGTH + SecretTexts.COMPARED_LENGTH;

    private static final int MAX_DEPTH = 6;
    private static final int MAX_ATOM_DEPTH = 3;
    private static final int HUGE = 100_000;
    private static final int REST_AFTER_HUGE = 100;

    private final Predicate<String> quotesSecret;

    /** Gives the text of an atom inside a value. If it is null, atoms print as their names. */
    private final @Nullable InnerAtoms innerAtoms;

    private int openAtoms;

    /** For each class whose toString was huge, how many more times it is not asked. */
    private final Map<Class<?>, Integer> resting = new WeakHashMap<>();

    /** Tells what a unit holds, without evaluating it. */
    interface InnerAtoms {
        /** Returns the text for {@code unit}, and uses {@code print} for its value if that may be shown. */
        String describe(Unit unit, Function<@Nullable Object, String> print);
    }

    ValuePrinter(Predicate<String> quotesSecret, @Nullable InnerAtoms innerAtoms) {
        this.quotesSecret = quotesSecret;
        this.innerAtoms = innerAtoms;
    }

    /** Returns the text of {@code value}, or {@link #HIDDEN} if that would quote a secret. */
    String print(@Nullable Object value) {
        String text = value == null || value instanceof Integer || value instanceof Boolean
                ? String.valueOf(value)
                : AtomFreeCalls.call(() -> innerAtoms == null
                        ? rawText(value)
                        : UnitPrinting.with(this::textOfAtom, () -> rawText(value)));
        return quotesSecret.test(text) ? HIDDEN : line(text, MAX_LENGTH);
    }

    /** Cuts {@code text}, and escapes what could end a line, move a terminal's cursor or reorder what is shown. */
    static String line(String text, int length) {
        StringBuilder line = new StringBuilder();
        int at = 0;
        while (at < text.length() && line.length() < length) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            switch (point) {
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\t' -> line.append("\\t");
                default -> {
                    if (isInvisible(point)) {
                        line.append(String.format("\\u%04x", point));
                    } else {
                        line.appendCodePoint(point);
                    }
                }
            }
        }
        return at < text.length() ? line + "..." : line.toString();
    }

    private static boolean isInvisible(int point) {
        int type = Character.getType(point);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || type == Character.SURROGATE;
    }

    private String textOfAtom(Object atom) {
        // Atoms may hold each other.
        if (openAtoms >= MAX_ATOM_DEPTH) {
            return "...";
        }
        openAtoms++;
        try {
            return requireNonNull(innerAtoms).describe((Unit) atom, this::rawText);
        } finally {
            openAtoms--;
        }
    }

    private String rawText(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        try {
            StringBuilder text = new StringBuilder();
            append(text, value, 0);
            return text.isEmpty() ? "<" + nameOf(value) + ">" : text.toString();
        } catch (Throwable error) {
            // The message is left out: it is foreign code too.
            return "<" + nameOf(value) + ": printing threw " + nameOf(error) + ">";
        }
    }

    private void append(StringBuilder text, @Nullable Object value, int depth) {
        if (depth > MAX_DEPTH) {
            text.append("...");
        } else if (value == null) {
            text.append("null");
        } else if (value instanceof CharSequence chars) {
            appendQuoted(text, chars);
        } else if (value instanceof char[] || value instanceof byte[]) {
            // Keys and passwords are kept in these.
            text.append(nameOf(value)).append(" of ").append(Array.getLength(value));
        } else if (innerAtoms != null && value instanceof ControlFlow && value instanceof Throwable signal) {
            // An abort is no failure, and must not look like one.
            text.append(signal.getMessage());
        } else if (value instanceof Future<?> future) {
            text.append(future.isDone() ? "<finished future>" : "<pending future>");
        } else if (value instanceof Collection<?> items) {
            appendAll(text.append('['), items.iterator(), items.size(), depth).append(']');
        } else if (value instanceof Map<?, ?> map) {
            appendAll(text.append('{'), map.entrySet().iterator(), map.size(), depth)
                    .append('}');
        } else if (value instanceof Map.Entry<?, ?> entry) {
            append(text, entry.getKey(), depth);
            append(text.append('='), entry.getValue(), depth + 1);
        } else if (value.getClass().isArray()) {
            int size = Array.getLength(value);
            Iterator<?> items =
                    IntStream.range(0, size).mapToObj(i -> Array.get(value, i)).iterator();
            appendAll(text.append('['), items, size, depth).append(']');
        } else {
            String own = ownText(value);
            text.append(own, 0, Math.min(own.length(), BUDGET));
        }
    }

    private void appendQuoted(StringBuilder text, CharSequence chars) {
        String start = chars.subSequence(0, Math.min(chars.length(), BUDGET)).toString();
        // Escaping would disguise a secret, so one stays as it is, for print to find.
        String escaped =
                quotesSecret.test(start) ? start : start.replace("\\", "\\\\").replace("\"", "\\\"");
        text.append('"').append(escaped).append('"');
    }

    private StringBuilder appendAll(StringBuilder text, Iterator<?> items, int size, int depth) {
        if (size > 10) {
            text.append(size).append(" items: ");
        }
        for (String separator = ""; items.hasNext() && text.length() < BUDGET; separator = ", ") {
            append(text.append(separator), items.next(), depth + 1);
        }
        return text;
    }

    private String ownText(Object value) {
        Class<?> type = value.getClass();
        if (!resting.isEmpty() && resting.computeIfPresent(type, (key, left) -> left > 0 ? left - 1 : null) != null) {
            return "<" + nameOf(value) + ": too long to print>";
        }
        String text = String.valueOf(value.toString());
        if (text.length() > HUGE) {
            resting.put(type, REST_AFTER_HUGE);
        }
        return text;
    }

    private static String nameOf(Object value) {
        String simple = value.getClass().getSimpleName();
        return simple.isEmpty() ? value.getClass().getName() : simple;
    }
}
