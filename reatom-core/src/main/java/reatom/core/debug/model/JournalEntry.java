package reatom.core.debug.model;

import java.time.Instant;
import java.util.Locale;
import java.util.function.Predicate;
import reatom.core.Cause;

/** A call, an async run or a change. It holds text only, so it keeps no value and no unit alive. */
public final class JournalEntry {
    final Cause cause;

    private final boolean withUnnamed;
    private final long startNanos = System.nanoTime();
    private final long startMillis = System.currentTimeMillis();
    private final String thread = DisplayNames.ofThread();

    // Written with the context held, and read by whoever shows them.
    private volatile String value = "";
    private volatile String previous = "";
    private volatile String verb = "";
    private volatile String result = "";
    private volatile long nanos = -1;

    JournalEntry(Cause cause, boolean withUnnamed) {
        this.cause = cause;
        this.withUnnamed = withUnnamed;
    }

    /** Returns when it began. */
    public Instant time() {
        return Instant.ofEpochMilli(startMillis);
    }

    /** Returns the name of the thread that it began on. */
    public String thread() {
        return thread;
    }

    /** Returns "call", "async" or "change". */
    public String kind() {
        return switch (cause.kind()) {
            case CALL -> "call";
            case TASK -> "async";
            default -> "change";
        };
    }

    /** Returns how a chain of causes names it. */
    public String title() {
        return DisplayNames.title(cause);
    }

    /** Returns how it began: with which argument, or which new value. */
    public String opening() {
        return switch (cause.kind()) {
            case CALL -> DisplayNames.printable(cause.name()) + "(" + value + ")";
            case TASK -> title() + " started" + (value.isEmpty() ? "" : " with " + value);
            default ->
                previous.isEmpty() ? title() + " threw " + value : title() + " = " + value + " (was " + previous + ")";
        };
    }

    /** Returns how it ended; empty while it runs, for a change, and for a call that returned nothing. */
    public String outcome() {
        return result.isEmpty() ? verb : verb + " " + result;
    }

    /** Returns its opening and its outcome. */
    public String summary() {
        String outcome = outcome();
        return outcome.isEmpty() ? opening() : opening() + ", " + outcome;
    }

    /** Returns how long it took; "running" until it ends, and empty for a write. */
    public String duration() {
        long took = nanos;
        if (took < 0) {
            return cause.kind() == Cause.Kind.WRITE ? "" : "running";
        }
        return String.format(Locale.ROOT, took < 10_000_000 ? "%.2f ms" : "%.0f ms", took / 1e6);
    }

    /** Returns its causes, nearest first. */
    public String because() {
        return DisplayNames.chain(cause.parent().orElse(null), withUnnamed);
    }

    boolean isNewerThan(JournalEntry other) {
        return startNanos - other.startNanos > 0;
    }

    /** Only a change has a previous value. A computed that has none threw {@code value}. */
    void open(String value, String previous) {
        this.value = value;
        this.previous = previous;
    }

    void close(String verb, String result) {
        this.result = result;
        this.verb = verb;
        nanos = System.nanoTime() - startNanos;
    }

    /** Hides all values if any of them turns out to be secret. */
    void hideIf(Predicate<String> secret) {
        if (secret.test(value) || secret.test(previous) || secret.test(result)) {
            value = hidden(value);
            previous = hidden(previous);
            result = hidden(result);
        }
    }

    private static String hidden(String text) {
        return text.isEmpty() ? text : ValuePrinter.HIDDEN;
    }
}
