package reatom.core.debug;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.debug.model.AtomFreeCalls;
import reatom.core.debug.model.DisplayNames;
import reatom.core.debug.model.Journal;
import reatom.core.debug.model.JournalEntry;

/** Writes each entry of a journal as one line. */
final class LogWriter implements StateLog, Journal.Reader {
    private static final int REMEMBERED_NAMES = 1000;

    private final System.Logger logger;
    private final System.Logger.Level level;
    private final Predicate<String> match;
    private final Journal journal;

    /** Least recently used first. Guarded by the context. */
    private final Map<String, Optional<Object>> states = new LinkedHashMap<>();

    private volatile boolean stopped;

    LogWriter(Context context, LogOptions options) {
        logger = options.logger;
        level = options.level;
        match = options.match;
        journal = new Journal(context, this);
        journal.start();
    }

    @Override
    public boolean wants(String name) {
        return logger.isLoggable(level) && match.test(name);
    }

    @Override
    public void added(JournalEntry entry) {
        write(entry.opening(), entry.because());
    }

    @Override
    public void ended(JournalEntry entry) {
        if (!entry.outcome().isEmpty()) {
            write(entry.title() + " " + entry.outcome() + " after " + entry.duration(), entry.because());
        }
    }

    @Override
    public <T extends @Nullable Object> T state(String name, T value) {
        requireNonNull(name, "name");
        if (!stopped && wants(name)) {
            // The cause is taken first, since it belongs to the caller's context.
            Cause cause = Cause.current().orElse(null);
            journal.held(() -> {
                if (remember(name, Optional.ofNullable(value))) {
                    write(
                            DisplayNames.printable(name) + " = " + journal.print(cause, value),
                            DisplayNames.chain(cause));
                }
                return true;
            });
        }
        return value;
    }

    @Override
    public void dispose() {
        stopped = true;
        journal.stop();
        journal.held(() -> {
            states.clear();
            return true;
        });
    }

    private boolean remember(String name, Optional<Object> value) {
        boolean differs = !value.equals(states.remove(name));
        states.put(name, value);
        if (states.size() > REMEMBERED_NAMES) {
            states.remove(states.keySet().iterator().next());
        }
        return differs;
    }

    private void write(String what, String because) {
        String line = what + (because.isEmpty() ? "" : " <- " + because) + " [" + DisplayNames.ofThread() + "]";
        AtomFreeCalls.call(() -> {
            logger.log(level, line);
            return true;
        });
    }
}
