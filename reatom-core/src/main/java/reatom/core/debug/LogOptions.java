package reatom.core.debug;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;

/**
 * The options of {@link Debug#startLogger(Consumer)}.
 *
 * <pre>{@code
 * Debug.startLogger(options -> options.match(name -> name.startsWith("invoice")));
 * }</pre>
 */
public final class LogOptions {
    System.Logger logger = System.getLogger("reatom");
    System.Logger.Level level = System.Logger.Level.INFO;
    Predicate<String> match = name -> true;

    LogOptions() {}

    /** Logs only the units whose name passes. The others still appear as causes. */
    public LogOptions match(Predicate<String> name) {
        match = requireNonNull(name, "name");
        return this;
    }

    /** Sets the level of every line; {@code INFO} by default. */
    public LogOptions level(System.Logger.Level level) {
        this.level = requireNonNull(level, "level");
        return this;
    }

    /** Sets the logger that gets the lines. It is called while the context is held, and must not use atoms. */
    public LogOptions logger(System.Logger logger) {
        this.logger = requireNonNull(logger, "logger");
        return this;
    }
}
