package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Extension;
import reatom.core.Local;
import reatom.core.Unit;
import reatom.core.Variable;
import reatom.core.Wiring;
import reatom.core.async.worker.Bookkeeping;
import reatom.core.async.worker.Errors;
import reatom.core.async.worker.Futures;

/**
 * A set of atoms and actions for optimistic updates: a failed call undoes what it wrote to the atoms of its own family.
 * The methods of the same names in {@link Async} use one shared family. Creating a family turns the recording of causes
 * on.
 */
public final class TransactionFamily {
    private final Variable<UndoLog> currentLog = new Variable<>("transaction");
    private final Local<AtomicReference<UndoLog>> latestLog = new Local<>();
    private final Set<Unit> actions = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final BiPredicate<@Nullable Object, @Nullable Object> restoreIf;

    /** Creates a family that restores an atom only if it still holds what was written. */
    public TransactionFamily() {
        this(Objects::equals);
    }

    /** Creates a family that restores an atom if {@code restoreIf} accepts the written and the current value. */
    public TransactionFamily(BiPredicate<@Nullable Object, @Nullable Object> restoreIf) {
        this.restoreIf = requireNonNull(restoreIf, "restoreIf");
    }

    static TransactionFamily shared() {
        return Shared.FAMILY;
    }

    /** See {@link Async#withRollback()}. */
    public <T extends @Nullable Object> Extension<Atom<T>> withRollback() {
        return atom -> {
            Local<AtomicReference<WeakReference<OptimisticWrite<T>>>> newest = new Local<>();
            this.<T>logWrites(atom, (before, written) -> {
                OptimisticWrite<T> write = new OptimisticWrite<>(before, written);
                WeakReference<OptimisticWrite<T>> last =
                        newest.ofUnit(atom, AtomicReference::new).getAndSet(new WeakReference<>(write));
                OptimisticWrite<T> below = last == null ? null : last.get();
                if (below != null) {
                    below.next = write;
                }
                return current -> {
                    write.withdraw();
                    return restoreIf.test(write.written, current) ? write.before : current;
                };
            });
        };
    }

    /** See {@link Async#withRollback(Undo)}. */
    public <T extends @Nullable Object> Extension<Atom<T>> withRollback(Undo<T> undo) {
        requireNonNull(undo, "undo");
        return atom -> this.<T>logWrites(atom, (before, written) -> current -> undo.apply(before, written, current));
    }

    /** See {@link Async#withTransaction()}. */
    public Extension<Action<?, ?>> withTransaction() {
        return withTransaction(error -> true);
    }

    /** See {@link Async#withTransaction(Predicate)}. */
    public Extension<Action<?, ?>> withTransaction(Predicate<? super Throwable> shouldRollback) {
        requireNonNull(shouldRollback, "shouldRollback");
        return action -> {
            if (!actions.add(action.origin())) {
                throw new IllegalStateException(action.name() + " is already a transaction");
            }
            logCalls(action, shouldRollback);
        };
    }

    /** See {@link Async#rollback}. */
    public void rollback(Action<?, ?> action) {
        withLatest(action, this::undo);
    }

    /** See {@link Async#commit}. */
    public void commit(Action<?, ?> action) {
        withLatest(action, UndoLog::discard);
    }

    /** {@code undoOf} gets the value before and after a write, and gives the change that takes it back. */
    private <T extends @Nullable Object> void logWrites(Atom<T> atom, BiFunction<T, T, UnaryOperator<T>> undoOf) {
        Wiring.<T>aroundWrite(atom, (value, next) -> {
            UndoLog log = currentLog.get().orElse(null);
            if (log == null || !log.isOpen()) {
                next.accept(value);
                return;
            }
            T before = atom.get();
            next.accept(value);
            T written = atom.get();
            if (!Objects.equals(before, written)) {
                UnaryOperator<T> undo = undoOf.apply(before, written);
                log.add(() -> atom.update(undo));
            }
        });
    }

    private <A extends @Nullable Object, R extends @Nullable Object> void logCalls(
            Action<A, R> action, Predicate<? super Throwable> shouldRollback) {
        BiConsumer<UndoLog, @Nullable Throwable> end = (log, error) -> Bookkeeping.run(Context.current(), () -> {
            boolean failed = error != null && !Errors.isAbort(error) && !(error instanceof ControlFlow);
            if (failed && shouldRollback.test(requireNonNull(error))) {
                undo(log);
            } else {
                // After the hooks, whose writes belong to the call.
                Wiring.dispatch(log::close);
            }
        });
        if (action instanceof AsyncActionUnit<?, ?> async) {
            // In the batch that records the outcome, so that nobody sees the error beside the optimistic state.
            async.settings.endHooks.add(error -> currentLog.get().ifPresent(log -> end.accept(log, error)));
            // The next attempt makes the same writes again, which must not add up.
            async.settings.repeatHooks.add(() -> currentLog.get().ifPresent(log -> currentLog.run(null, log::rewind)));
        }
        Wiring.<A, R>aroundCall(action, (argument, next) -> {
            UndoLog log = new UndoLog(currentLog.get().orElse(null));
            AtomicReference<UndoLog> latest = latestLog.ofUnit(action, AtomicReference::new);
            UndoLog earlier = latest.getAndSet(log);
            R result;
            try {
                result = currentLog.<R>call(log, () -> next.apply(argument));
            } catch (Throwable error) {
                end.accept(log, error);
                throw error;
            }
            if (!(result instanceof CompletionStage<?> stage)) {
                end.accept(log, null);
            } else if (!(action instanceof AsyncActionUnit)) {
                Futures.whenDone(stage, (value, error) -> end.accept(log, error));
            } else if (stage.toCompletableFuture().isCancelled()) {
                // The call was refused, so the one that is running stays the latest.
                latest.set(earlier);
            }
            return result;
        });
    }

    private void undo(UndoLog log) {
        currentLog.run(null, log::undo);
    }

    private void withLatest(Action<?, ?> action, Consumer<UndoLog> step) {
        if (!actions.contains(action.origin())) {
            throw new IllegalArgumentException(action.name() + " is no transaction: extend it with withTransaction()");
        }
        BaseUnit.change(() -> {
            UndoLog log = latestLog.ofUnit(action, AtomicReference::new).get();
            if (log != null) {
                step.accept(log);
            }
        });
    }

    /** Made on first use, so that an application without optimistic updates records no causes. */
    private static final class Shared {
        static final TransactionFamily FAMILY = new TransactionFamily();
    }
}
