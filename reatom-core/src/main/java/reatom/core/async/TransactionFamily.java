package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
import reatom.core.async.optimistic.OpenCalls;
import reatom.core.async.optimistic.UndoLog;
import reatom.core.async.optimistic.UndoableWrites;
import reatom.core.async.worker.AsyncErrors;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.check.RollbackCheck;

/**
 * A separate set of atoms and actions for {@linkplain Async#withTransaction() optimistic updates}. Most applications
 * need none, because the methods of the same names in {@link Async} use one shared family. Make your own if the failure
 * of an action should undo its writes to some rollback atoms and not to others. A failed call undoes only what it wrote
 * to the atoms of its own family.
 *
 * <!-- given: Atom<Integer> likes; AsyncCommand<Void> like; -->
 * <pre>{@code
 * TransactionFamily votes = new TransactionFamily();
 * likes.extend(votes.withRollback());
 * like.extend(votes.withTransaction());
 * }</pre>
 *
 * <p>Using any family turns on the recording of {@linkplain reatom.core.Cause causes}, so every write then allocates a
 * little.
 */
public final class TransactionFamily {
    private final Variable<UndoLog> currentLog = new Variable<>("transaction");
    private final Local<AtomicReference<UndoLog>> latestLog = new Local<>();
    private final Set<Unit> actions = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final Local<OpenCalls> calls = new Local<>();
    private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> restoreIf;

    /** Creates a family that undoes as {@link Async#withRollback()} does. */
    public TransactionFamily() {
        this.restoreIf = null;
    }

    /** Creates a family that undoes an atom's last write only if {@code restoreIf} accepts the written and the current value. */
    public TransactionFamily(BiPredicate<@Nullable Object, @Nullable Object> restoreIf) {
        this.restoreIf = requireNonNull(restoreIf, "restoreIf");
    }

    static TransactionFamily shared() {
        return DefaultFamily.FAMILY;
    }

    /** See {@link Async#withRollback()}. */
    public <T extends @Nullable Object> Extension<Atom<T>> withRollback() {
        return atom -> UndoableWrites.<T>install(atom, this::openCalls, this::openLog, restoreIf);
    }

    /** See {@link Async#withRollback(Undo)}. */
    public <T extends @Nullable Object> Extension<Atom<T>> withRollback(Undo<T> undo) {
        requireNonNull(undo, "undo");
        return atom -> this.<T>logWrites(atom, undo);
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

    private OpenCalls openCalls() {
        return calls.ofContext(OpenCalls::new);
    }

    private @Nullable UndoLog openLog() {
        return currentLog.get().filter(UndoLog::isOpen).orElse(null);
    }

    private <T extends @Nullable Object> void logWrites(Atom<T> atom, Undo<T> undo) {
        Wiring.<T>aroundWrite(atom, (value, next) -> {
            UndoLog log = openLog();
            if (log == null) {
                next.accept(value);
                return;
            }
            T before = atom.get();
            next.accept(value);
            T written = atom.get();
            if (!Objects.equals(before, written)) {
                log.add(() -> atom.update(current -> undo.apply(before, written, current)));
            }
        });
    }

    private <A extends @Nullable Object, R extends @Nullable Object> void logCalls(
            Action<A, R> action, Predicate<? super Throwable> shouldRollback) {
        AtomicBoolean hasLogged = new AtomicBoolean();
        BiConsumer<UndoLog, @Nullable Throwable> end = (log, error) -> DetachedBatch.run(Context.current(), () -> {
            // After the hooks, whose writes belong to the call.
            Wiring.later(() -> Wiring.dispatch(log::close), log::close);
            if (log.wasUsed()) {
                hasLogged.set(true);
            }
            if (error != null && (log.hasFailedAttempt() || shouldRollback.test(error))) {
                undo(log);
                if (log.check != null && !hasLogged.get() && !(error instanceof ControlFlow)) {
                    log.check.nothingTakenBack(action.name());
                }
            }
        });
        if (action instanceof AsyncActionUnit<?, ?> async) {
            // In the batch that records the outcome, so that nobody sees the error beside the optimistic state.
            async.settings.endHooks.add(error -> currentLog.get().ifPresent(log -> {
                if (AsyncErrors.isAbort(error)) {
                    DetachedBatch.run(Context.current(), () -> currentLog.run(null, openCalls()::undoAborted));
                    end.accept(log, null);
                } else {
                    end.accept(log, error);
                }
            }));
            async.settings.abortHooks.add(abort -> currentLog
                    .get()
                    .ifPresent(log ->
                            openCalls().noteAbort(log, () -> log.hasFailedAttempt() || shouldRollback.test(abort))));
            async.settings.retryWaitHooks.add(() -> currentLog.get().ifPresent(UndoLog::failAttempt));
            // The next attempt makes the same writes again, which must not add up.
            async.settings.repeatHooks.add(() -> currentLog.get().ifPresent(log -> currentLog.run(null, log::rewind)));
        }
        Wiring.<A, R>aroundCall(action, (argument, next) -> {
            UndoLog log = openCalls().begin(openLog());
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
                return result;
            }
            if (action instanceof AsyncActionUnit && stage instanceof Future<?> future && future.isCancelled()) {
                // The call was refused, so the one that is running stays the latest.
                latest.set(earlier);
            }
            if (!(action instanceof AsyncActionUnit)) {
                Futures.whenDone(stage, (value, error) -> end.accept(log, error));
            } else if (stage instanceof Future<?> future && future.isDone()) {
                // A call that was refused has no run whose end would close its log.
                end.accept(log, null);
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
        AbstractAsyncUnit.change(() -> {
            UndoLog log = latestLog.ofUnit(action, AtomicReference::new).get();
            if (log != null) {
                step.accept(log);
            }
        });
    }

    /** Made on first use, so that an application without optimistic updates records no causes. */
    private static final class DefaultFamily {
        static final TransactionFamily FAMILY = new TransactionFamily();

        static {
            // Any other family is made to leave some atoms alone.
            RollbackCheck.follow(() -> {
                UndoLog log = FAMILY.openLog();
                return log == null ? null : log.check;
            });
        }
    }
}
