package reatom.core.debug;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.check.Checks;

/** Starts the logger, and turns on the development checks. */
public final class Debug {
    private Debug() {}

    /**
     * Logs the current context's action calls, async runs and state changes, each with its causes, to the
     * {@link System.Logger} "reatom" at level {@code INFO}. It skips units with no name, and those whose name starts with
     * "_" or contains "._". {@linkplain reatom.core.Wiring#markSecret Secret} values are left out.
     *
     * <p>It also covers units that were made before it. A rollback is logged as a change back. If a value's {@code toString}
     * throws or reads an atom, the line says so in place of the value. A class whose {@code toString} has exceeded 100,000
     * characters is not asked for it the next 100 times.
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

    /**
     * Turns the development checks on for the whole JVM, as {@code -Dreatom.checks=true} does, until the result is disposed.
     * They look for mistakes that would otherwise be silent, such as a binding that reads no atom. Each finding is one warning on
     * the {@code System.Logger} named "reatom", with your line and what to write there. A unit with no name is then known by the
     * line that made it.
     *
     * <p>Call this before you create any atom. The checks change no behaviour, but they slow down the creation of units. So
     * where one line makes thousands of units at once, they look only at some of those.
     *
     * <!-- given: abstract static class App extends Application {} -->
     * <pre>{@code
     * public static void main(String[] arguments) {
     *     Debug.enableChecks();
     *     Application.launch(App.class, arguments);
     * }
     * }</pre>
     */
    public static Disposable enableChecks() {
        return Checks.turnOn()::run;
    }
}
