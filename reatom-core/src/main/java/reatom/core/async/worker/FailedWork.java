package reatom.core.async.worker;

import org.jspecify.annotations.Nullable;
import reatom.core.Unit;
import reatom.core.check.Checks;
import reatom.core.check.Finding;
import reatom.core.check.Mistake;

/** One failure of a run or a fork, and whether anything has looked at it. */
public final class FailedWork {
    final String name;
    final Throwable error;
    final Caller caller;

    /** The atom that holds the error, if the work has one. */
    final @Nullable Unit errorAtom;

    /** Whether the effects have had their turn since, and so the event handler that made the call has returned. */
    volatile boolean effectsRan;

    /** How often it has been checked in all, and how often with nothing left that could still look at it. */
    int checks;

    int quietChecks;

    private final RunFuture<?> future;
    private final Throwable printable;

    /** The context is held. With {@code secret}, no message of the error is ever shown. */
    public FailedWork(
            String name,
            Throwable error,
            Caller caller,
            RunFuture<?> future,
            @Nullable Unit errorAtom,
            boolean secret) {
        this.name = name;
        this.error = error;
        this.caller = caller;
        this.future = future;
        this.errorAtom = errorAtom;
        this.printable = SecretErrors.printable(error, secret);
    }

    /** Whether the failure was shown, awaited, hooked or chained on. */
    public boolean isObserved() {
        return future.isObserved();
    }

    /** Returns the error, or a copy without its messages if those may give a secret away. */
    public Throwable printableError() {
        return printable;
    }

    void observe() {
        future.observe();
    }

    void log() {
        String message = warning();
        Checks.add(new Finding(Mistake.UNOBSERVED_FAILURE, caller.place(), message));
        System.getLogger("reatom").log(System.Logger.Level.WARNING, message, printable);
    }

    /** Logging libraries shut down side by side with us, and drop what comes then. */
    void printAtExit() {
        System.err.println("WARNING: " + warning());
        printable.printStackTrace(System.err);
    }

    @Override
    public String toString() {
        return name + ", " + caller + ", failed with " + printable.toString().replaceAll("\\R", " ");
    }

    private String warning() {
        return this + "\nNothing looks at this failure. "
                + (errorAtom == null
                        ? "Await its future, or chain on that."
                        : "Show its error, add withRejectHook, or await its future.")
                + " See " + Mistake.UNOBSERVED_FAILURE.link();
    }
}
