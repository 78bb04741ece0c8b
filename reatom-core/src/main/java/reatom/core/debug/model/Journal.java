package reatom.core.debug.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.Tracer;
import reatom.core.Unit;
import reatom.core.UnitState;
import reatom.core.Wiring;
import reatom.core.debug.model.SecretTracker.Exposure;
import reatom.core.graph.AtomDefinition;

/** Turns what happens in a context into {@link JournalEntry entries} that give no secret away. */
public final class Journal implements Tracer {
    /** Runs that never end must not pile up. */
    private static final int MAX_OPEN = 10_000;

    private static final String UNREAD = "<not read yet>";

    /** Takes the entries, with the context held. */
    public interface Reader {
        /** Whether to make entries for the unit of this public name. */
        default boolean wants(String name) {
            return true;
        }

        /** Whether to make entries for units with no name too, and to print the atoms inside a value as their values. */
        default boolean looksInside() {
            return false;
        }

        /** A unit was called, computed or written, whether or not that makes an entry. */
        default void ran(Unit unit) {}

        /** A call or a run began, or a value changed. */
        void added(JournalEntry entry);

        /** A call or a run that was added has ended. */
        default void ended(JournalEntry entry) {}
    }

    final SecretTracker secrecy;
    final ValuePrinter printer;

    private final Context context;
    private final Reader reader;
    private final Map<Cause, JournalEntry> open = new LinkedHashMap<>();
    private volatile Disposable tracing = () -> {};
    private volatile Disposable closing = () -> {};

    /** Makes a journal that is not started yet. */
    public Journal(Context context, Reader reader) {
        this.context = context;
        this.reader = reader;
        secrecy = new SecretTracker(context);
        printer = new ValuePrinter(secrecy.texts::areQuotedIn, reader.looksInside() ? this::describe : null);
    }

    /** Begins to watch the context. */
    public void start() {
        tracing = context.trace(this);
        closing = context.scope().onAbort(secrecy.reads::stop);
    }

    /** Stops watching. */
    public void stop() {
        tracing.dispose();
        closing.dispose();
        secrecy.reads.stop();
    }

    /** Runs {@code body} with the context held and nothing tracked. A closed context has nothing left to guard. */
    public <T> T held(Supplier<T> body) {
        Supplier<T> informed = () -> {
            secrecy.catchUp();
            return body.get();
        };
        return context.isClosed() ? informed.get() : context.<T>detached(() -> Reatom.<T>batch(informed));
    }

    /** Prints a value that the code of {@code step} has in hand. The context must be held. */
    public String print(@Nullable Cause step, @Nullable Object value) {
        return secrecy.exposureOf(step) == Exposure.NONE ? printer.print(value) : ValuePrinter.HIDDEN;
    }

    /** Says what {@code unit} holds, with {@code print} for its value or its error. The context must be held. */
    String describe(Unit unit, Function<@Nullable Object, String> print) {
        if (secrecy.hides(unit.origin())) {
            return ValuePrinter.HIDDEN;
        }
        UnitState state = context.inspect(unit);
        if (state.error() instanceof ControlFlow) {
            return state.error() instanceof AbortException ? "<idle>" : "<waiting>";
        }
        if (state.error() != null) {
            return "threw " + print.apply(state.error());
        }
        if (state.hasValue()) {
            return print.apply(state.value());
        }
        try {
            return unit.origin() instanceof AtomDefinition atom && !atom.derives() && atom.startsWithoutUserCode()
                    ? print.apply(atom.startingValue())
                    : UNREAD;
        } catch (IllegalStateException closed) {
            // It starts from another atom, which cannot be read while a value around it is being printed.
            return UNREAD;
        }
    }

    @Override
    public void started(Cause run, @Nullable Object argument) {
        secrecy.catchUp();
        Unit unit = run.unit().orElse(null);
        if (unit == null) {
            return;
        }
        if (run.kind() == Cause.Kind.COMPUTE) {
            // Judged by its old sources while it still has them, for the sake of its old value.
            secrecy.isSecret(unit);
            reader.ran(unit);
            begin(run);
            return;
        }
        if (run.kind() == Cause.Kind.CALL) {
            reader.ran(unit);
        } else {
            // A resource starts its run in the middle of computing.
            secrecy.reconsider(unit);
        }
        String text = argument == null ? "" : print(run, argument);
        if (text.equals(ValuePrinter.HIDDEN) && secrecy.exposureOf(run) == Exposure.NONE) {
            secrecy.handedTo(run);
        }
        JournalEntry entry = begin(run);
        if (entry != null) {
            entry.open(text, "");
            reader.added(entry);
        }
    }

    @Override
    public void ended(Cause run, @Nullable Object result, @Nullable Throwable error) {
        secrecy.catchUp();
        JournalEntry entry = open.remove(run);
        if (run.kind() == Cause.Kind.COMPUTE) {
            run.unit().ifPresent(unit -> computed(unit, entry, error));
            return;
        }
        if (run.kind() == Cause.Kind.TASK) {
            secrecy.ended(run, error != null ? error : result);
        }
        if (entry != null) {
            if (error != null) {
                entry.close(error instanceof ControlFlow ? "was aborted:" : "threw", print(run, error));
            } else if (result != null && !(result instanceof Future)) {
                entry.close("returned", print(run, result));
            } else {
                entry.close(run.kind() == Cause.Kind.TASK ? "finished" : "", "");
            }
            reader.ended(entry);
        }
    }

    @Override
    public void changed(Cause change, @Nullable Object value, @Nullable Object previous) {
        Unit unit = change.unit().orElse(null);
        if (unit == null) {
            return;
        }
        secrecy.catchUp();
        if (secrecy.isSecret(unit) && Wiring.isSecret(unit)) {
            secrecy.texts.changed(unit, value, previous);
        }
        boolean wasHidden = secrecy.hides(unit);
        String text = wasHidden && secrecy.isSecret(unit) ? ValuePrinter.HIDDEN : printer.print(value);
        JournalEntry entry;
        if (change.kind() == Cause.Kind.WRITE) {
            Exposure exposure = value == null || value instanceof Boolean
                    ? Exposure.NONE
                    : secrecy.exposureOf(change.parent().orElse(null));
            secrecy.written(unit, exposure, text.equals(ValuePrinter.HIDDEN));
            reader.ran(unit);
            entry = isWanted(change) ? new JournalEntry(change, reader.looksInside()) : null;
        } else {
            secrecy.reconsider(unit);
            entry = open.get(change);
        }
        // A new future is told of as the run behind it.
        if (entry != null && !(value instanceof Future)) {
            entry.open(
                    secrecy.hides(unit) ? ValuePrinter.HIDDEN : text,
                    wasHidden ? ValuePrinter.HIDDEN : printer.print(previous));
            if (change.kind() == Cause.Kind.COMPUTE) {
                entry.close("", "");
            }
            reader.added(entry);
        }
    }

    private void computed(Unit unit, @Nullable JournalEntry entry, @Nullable Throwable error) {
        secrecy.reconsider(unit);
        if (entry != null && error != null && !(error instanceof ControlFlow)) {
            entry.open(secrecy.hides(unit) ? ValuePrinter.HIDDEN : printer.print(error), "");
            entry.close("", "");
            reader.added(entry);
        }
    }

    private @Nullable JournalEntry begin(Cause run) {
        if (!isWanted(run)) {
            return null;
        }
        JournalEntry entry = new JournalEntry(run, reader.looksInside());
        open.put(run, entry);
        if (open.size() > MAX_OPEN) {
            open.remove(open.keySet().iterator().next());
        }
        return entry;
    }

    private boolean isWanted(Cause step) {
        return (DisplayNames.isPublic(step.name()) || (reader.looksInside() && DisplayNames.isGenerated(step.name())))
                && reader.wants(step.name());
    }
}
