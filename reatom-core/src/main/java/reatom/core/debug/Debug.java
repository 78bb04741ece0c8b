package reatom.core.debug;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import reatom.core.Context;

/** Starts the logger. */
public final class Debug {
    private Debug() {}

    /**
     * Logs the current context's action calls, async runs and state changes, each with its causes, to the
     * {@link System.Logger} "reatom" at level {@code INFO}. It skips units with no name, and those whose name starts with
     * "_" or contains "._". {@linkplain reatom.core.Wiring#markSecret Secret} values are left out.
     */
    public static StateLog startLogger() {
        return startLogger(options -> {});
    }

    /** Like {@link #startLogger()}, with options. */
    public static StateLog startLogger(Consumer<LogOptions> configure) {
        LogOptions options = new LogOptions();
        requireNonNull(configure, "configure").accept(options);
        return new LogWriter(Context.current(), options);
    }
}
