package reatom.core.debug;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;

/** The options of {@link Debug#startLogger(Consumer)}. */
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

    /** Sets where the lines go. It is called with the context held, and cannot use atoms. */
    public LogOptions logger(System.Logger logger) {
        this.logger = requireNonNull(logger, "logger");
        return this;
    }
}
