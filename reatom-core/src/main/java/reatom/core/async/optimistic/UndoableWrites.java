package reatom.core.async.optimistic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.optimistic.WriteStack.OptimisticWrite;
import reatom.core.graph.Unchecked;
import reatom.core.update.RunningUpdates;

/**
 * The <em>ledger</em> of one rollback atom in one context: its writes, in the order of their calls, for as long as any
 * of them may yet be undone. The atom holds what these writes give when they are applied one after the other. To undo a
 * write, the ledger takes it out and applies the later writes again:
 *
 * <pre>
 * 0 --(call 1: +1)--> 1 --(call 2: +10)--> 11      call 1 fails:      0 --(call 2: +10)--> 10
 * </pre>
 *
 * <p>The writes form a stack, with the oldest lowest. A write is <em>settled</em>, and leaves the stack, when no open
 * call can change it any more. Everything here needs the context held, and no tracking.
 *
 * @param <T> the type of the value
 */
public final class UndoableWrites<T extends @Nullable Object> {
    /** Beyond this, the older half is settled and that is reported, so that a call that never ends cannot fill the heap. */
    private static final int MOST_WRITES = 1_000_000;

    private final Atom<T> atom;
    private final OpenCalls calls;
    private final @Nullable BiPredicate<@Nullable Object, @Nullable Object> restoreIf;

    /**
     * The stack is kept in an atom, so that a {@code Reatom.transaction} that fails restores it together with the
     * value.
     */
    private final Atom<@Nullable WriteStack<T>> stack;

    private boolean undoing;

    private UndoableWrites(
            Atom<T> atom,
            Atom<@Nullable WriteStack<T>> stack,
            OpenCalls calls,
            @Nullable BiPredicate<@Nullable Object, @Nullable Object> restoreIf) {
        this.atom = atom;
        this.stack = stack;
        this.calls = calls;
        this.restoreIf = restoreIf;
    }

    /**
     * Gives {@code atom} a ledger in each context.
     *
     * @param calls gives the open calls of the current context
     * @param currentLog gives the open log of the running call, or null
     * @param restoreIf if not null, is asked with the written and the current value before the atom's last write is undone
     */
    public static <T extends @Nullable Object> void install(
            Atom<T> atom,
            Supplier<OpenCalls> calls,
            Supplier<@Nullable UndoLog> currentLog,
            @Nullable BiPredicate<@Nullable Object, @Nullable Object> restoreIf) {
        Atom<@Nullable WriteStack<T>> stack = Reatom.<@Nullable WriteStack<T>>atom(null);
        Wiring.inheritSecrecy(stack, atom);
        Local<UndoableWrites<T>> ledgers = new Local<>();
        Supplier<UndoableWrites<T>> ledger =
                () -> ledgers.ofUnit(atom, () -> new UndoableWrites<T>(atom, stack, calls.get(), restoreIf));
        RunningUpdates.<T>follow(atom, ledgers);
        Wiring.<T>aroundWrite(
                atom,
                (value, next) ->
                        ledger.get().write(value, RunningUpdates.<T>functionOf(ledgers), next, currentLog.get()));
        Wiring.<T>aroundRead(atom, next -> {
            T value = next.get();
            UndoLog log = currentLog.get();
            // A view that the call has made rerun is not the call.
            if (log != null
                    && Cause.current()
                            .filter(cause -> cause.kind() == Cause.Kind.EFFECT)
                            .isEmpty()) {
                log.noteRead(atom);
            }
            return value;
        });
    }

    /** Settles the lowest writes, up to the first of a call from {@code order} on, and returns how many are left. */
    int dropBefore(long order) {
        WriteStack<T> top = stack.get();
        return top == null ? 0 : settle(top, entry -> entry.write.order < order);
    }

    private int settle(WriteStack<T> top, Predicate<WriteStack<T>> test) {
        WriteStack<T> kept = null;
        for (WriteStack<T> entry : top.takeWhile(write -> true)) {
            if (kept == null && test.test(entry)) {
                entry.write.alone = new WriteStack<T>(entry.write, entry.before, entry.after, null);
                entry.write.settled = true;
            } else {
                kept = new WriteStack<T>(entry.write, entry.before, entry.after, kept);
            }
        }
        stack.set(kept);
        return kept == null ? 0 : kept.size;
    }

    private void write(T value, @Nullable UnaryOperator<T> change, Consumer<T> next, @Nullable UndoLog log) {
        if (undoing || (log == null && stack.get() == null)) {
            next.accept(value);
        } else {
            RunningUpdates.writing(() -> record(value, change, next, log));
        }
    }

    private void record(T value, @Nullable UnaryOperator<T> change, Consumer<T> next, @Nullable UndoLog log) {
        T before = atom.get();
        WriteStack<T> top = stackFor(before);
        Deque<WriteStack<T>> later = top == null || log == null
                ? new ArrayDeque<>()
                : top.takeWhile(other -> other.order > log.order && !log.hasRead(atom, other.number));
        OptimisticWrite<T> write = new OptimisticWrite<T>(
                log == null ? OptimisticWrite.OUTSIDE : log.order,
                calls.count(this),
                change == null ? old -> value : change);
        WriteStack<T> own = later.isEmpty()
                ? new WriteStack<T>(write, before, value, top)
                : WriteStack.<T>replay(write, later.getFirst().before, later.getFirst().below);
        WriteStack<T> result = requireNonNull(replay(later, own.after, own));
        next.accept(result.after);
        T after = atom.get();
        if (Objects.equals(after, before) && !Objects.equals(after, result.after)) {
            // Middleware has refused it.
            return;
        }
        // A value from outside stands, whatever becomes of the calls before it.
        boolean standsAlone = log == null && (change == null || top == null);
        publish(standsAlone ? null : result);
        if (log != null) {
            write.alone = new WriteStack<T>(write, own.before, later.isEmpty() ? after : own.after, null);
            log.add(new LoggedWrite<T>(this, write));
        }
    }

    /** Takes out {@code writes}, which come newest first, and replays what lies above the lowest of them. */
    private void withdraw(Set<OptimisticWrite<T>> writes) {
        T value = atom.get();
        WriteStack<T> top = stackFor(value);
        Deque<WriteStack<T>> staying = new ArrayDeque<>();
        WriteStack<T> lowest = null;
        int toReplay = 0;
        for (WriteStack<T> entry = top; entry != null && !writes.isEmpty(); entry = entry.below) {
            boolean isLast = staying.isEmpty();
            if (writes.remove(entry.write) && (!isLast || restoreIf == null || restoreIf.test(entry.after, value))) {
                lowest = entry;
                value = entry.before;
                toReplay = staying.size();
            } else {
                staying.addFirst(entry);
            }
        }
        if (lowest != null) {
            while (staying.size() > toReplay) {
                staying.removeFirst();
            }
            WriteStack<T> result = replay(staying, value, lowest.below);
            undoing = true;
            try {
                atom.set(staying.isEmpty() ? value : requireNonNull(result).after);
            } finally {
                undoing = false;
            }
            publish(result);
        }
        writes.forEach(write -> restoreAlone(write, atom.get()));
    }

    /** Undoes a write that is no longer in the stack. One that was overwritten from outside has nothing left to undo. */
    private void restoreAlone(OptimisticWrite<T> write, T current) {
        WriteStack<T> own = requireNonNull(write.alone);
        if (restoreIf != null
                ? restoreIf.test(own.after, current)
                : write.settled && Objects.equals(own.after, current)) {
            atom.set(own.before);
        }
    }

    private @Nullable WriteStack<T> replay(Deque<WriteStack<T>> entries, T start, @Nullable WriteStack<T> below) {
        WriteStack<T> top = below;
        T value = start;
        for (WriteStack<T> entry : entries) {
            top = WriteStack.<T>replay(entry.write, value, top);
            value = top.after;
        }
        return top;
    }

    /** Stores a stack, with the value that the atom has really taken on top: middleware may have changed it. */
    private void publish(@Nullable WriteStack<T> top) {
        WriteStack<T> exact = top == null ? null : new WriteStack<T>(top.write, top.before, atom.get(), top.below);
        stack.set(exact);
        if (exact != null && exact.size > MOST_WRITES) {
            settleOlderHalf(exact);
        }
    }

    /** Returns the stack, unless the atom has changed past it, as a lens does with its parent. */
    private @Nullable WriteStack<T> stackFor(T current) {
        WriteStack<T> top = stack.get();
        return top != null && Objects.equals(top.after, current) ? top : null;
    }

    private void settleOlderHalf(WriteStack<T> top) {
        Predicate<WriteStack<T>> isOld = entry -> entry.size <= MOST_WRITES / 2;
        boolean losesAnUndo = top.takeWhile(write -> true).stream()
                .anyMatch(entry -> isOld.test(entry) && calls.isOpen(entry.write.order));
        settle(top, isOld);
        if (losesAnUndo) {
            Context.current()
                    .report(new IllegalStateException(String.format(
                            Locale.ROOT,
                            "%s has had more than %,d updates since an optimistic call wrote to it, and that call has not"
                                    + " ended. Its write can no longer be undone, so it stays even if the call fails."
                                    + " Make the call end sooner, for example with withTimeout",
                            atom.name(),
                            MOST_WRITES)));
        }
    }

    private record LoggedWrite<T extends @Nullable Object>(UndoableWrites<T> group, OptimisticWrite<T> write)
            implements UndoLog.Step {
        @Override
        public void undo(List<UndoLog.Step> steps) {
            Set<OptimisticWrite<T>> writes = new LinkedHashSet<>();
            steps.forEach(
                    step -> writes.add(Unchecked.<LoggedWrite<T>>cast(step).write()));
            RunningUpdates.writing(() -> group.withdraw(writes));
        }
    }
}
