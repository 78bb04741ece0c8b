package reatom.core.extension;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Call;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.draft.Gestures;

/**
 * Undo and redo for the atoms that have {@link Extensions#withHistory} or come from {@link #atom}. Each batch that changes
 * any of them is one step, together with what its hooks write in response. Each context has its own steps.
 *
 * <!-- given: TextField titleInput; Button undoButton; -->
 * <pre>{@code
 * History history = history(100, "history").groupTypingAndDrags();
 * Atom<String> title = history.atom("");
 * bindValue(titleInput, title);
 * onAction(undoButton, history::undo);
 * }</pre>
 *
 * <p>Undo and redo write the recorded values with {@code set}. Changes made with {@code mutate} are not recorded.
 *
 * <p>The writes of an undo or a redo pass through middleware. What hooks, and effects on the same thread, write in
 * response to an edit joins its step. What they write in response to an undo or a redo is not recorded. A batch that
 * changes nothing in the end, or is rolled back, is no step, and keeps the steps that can be redone.
 *
 * <p>A step holds only the atoms that it changed, so a removed row is released when its last step is dropped.
 */
public final class History {
    private final int limit;

    // All state is in atoms, so that a transaction that rolls back leaves no trace.
    private final Atom<HistorySteps> timeline;
    private final Atom<Optional<UnrecordedWrite>> open;

    /** Called to note what this batch has done so far; the engine forgets calls when the batch is over. */
    private final Action<RecordingMode, @Nullable Void> reached;

    private final Local<AtomicBoolean> paused = new Local<>();
    private final Local<AtomicReference<@Nullable Object>> group = new Local<>();
    private volatile boolean groupsGestures;
    private final Command undo;
    private final Command redo;
    private final Command clear;
    private final Computed<Boolean> canUndo;
    private final Computed<Boolean> canRedo;

    History(int limit, @Nullable String name) {
        if (limit < 1) {
            throw new IllegalArgumentException(
                    (name == null ? "A history" : name) + " must keep at least 1 step, not " + limit);
        }
        this.limit = limit;
        timeline = Reatom.atom(HistorySteps.EMPTY, nameOf(name, "_timeline"));
        open = Reatom.atom(Optional.empty(), nameOf(name, "_open"));
        reached = Reatom.<RecordingMode>action(phase -> {}, nameOf(name, "_reached"));
        undo = action(() -> travel(HistorySteps::canUndo, HistorySteps::undo), nameOf(name, "undo"));
        redo = action(() -> travel(HistorySteps::canRedo, HistorySteps::redo), nameOf(name, "redo"));
        clear = action(this::forget, nameOf(name, "clear"));
        canUndo = computed(() -> timeline.get().canUndo() || hasOpenStep(), nameOf(name, "canUndo"));
        canRedo = computed(() -> timeline.get().canRedo() && !hasOpenStep(), nameOf(name, "canRedo"));
    }

    /** Takes back the last step, if there is one. */
    public void undo() {
        undo.run();
    }

    /** Repeats the last step that was undone. A new step discards the steps that could be redone. */
    public void redo() {
        redo.run();
    }

    /** Forgets all steps, including the writes of this batch so far. The atoms keep their values. */
    public void clear() {
        clear.run();
    }

    /** Returns whether there is a step to undo. */
    public ReadOnlyAtom<Boolean> canUndo() {
        return canUndo;
    }

    /** Returns whether there is a step to redo. */
    public ReadOnlyAtom<Boolean> canRedo() {
        return canRedo;
    }

    /** Runs {@code body} as a batch whose writes are not recorded. */
    public void skip(Runnable body) {
        batch(() -> {
            AtomicBoolean flag = isPaused();
            boolean outer = flag.getAndSet(true);
            try {
                body.run();
            } finally {
                flag.set(outer);
            }
        });
    }

    /**
     * Makes a run of typing in one control a single step, and likewise a drag. Without this call, each keystroke and each
     * move of a slider is a step. A run of typing ends when the user leaves the control, presses Enter, submits its form or
     * makes another step. Call this method where the history is created: it applies in every context.
     *
     * @return this history
     */
    public History groupTypingAndDrags() {
        groupsGestures = true;
        return this;
    }

    /**
     * Runs {@code body} as a batch whose writes join the last step, if that step was made with an equal {@code key}. Use it
     * for a drag of your own, with a new key for each drag. An undo or a redo ends the group.
     *
     * <!-- given: Node circle; History history; Atom<Double> x; -->
     * <pre>{@code
     * circle.setOnMousePressed(press ->
     *         circle.setOnMouseDragged(move -> history.group(press, () -> x.set(move.getX()))));
     * }</pre>
     */
    public void group(Object key, Runnable body) {
        requireNonNull(key, "key");
        batch(() -> {
            AtomicReference<@Nullable Object> current = groupKey();
            Object outer = current.getAndSet(key);
            try {
                body.run();
            } finally {
                current.set(outer);
            }
        });
    }

    /**
     * Applies {@code change} to each value of {@code atom} that the steps hold, but not to its current value. An undo
     * restores whole values, so it would take back a {@linkplain #skip skipped} write to the same atom. Rewrite the steps to
     * prevent that. A step that no longer changes anything is dropped.
     *
     * <!-- given: History history; Todo theirs; -->
     * <pre>{@code
     * UnaryOperator<List<Todo>> addTheirs = list -> Stream.concat(list.stream(), Stream.of(theirs)).toList();
     * history.skip(() -> todos.update(addTheirs));
     * history.rewrite(todos, addTheirs);
     * }</pre>
     */
    public <T extends @Nullable Object> void rewrite(Atom<T> atom, UnaryOperator<T> change) {
        requireNonNull(atom, "atom");
        requireNonNull(change, "change");
        Runnable untracked = () -> Reatom.peek(() -> {
            commit();
            timeline.update(steps -> steps.<T>rewrite(atom, change));
        });
        batch(untracked);
    }

    /** Creates an atom whose writes this history records. It needs no middleware, so it suits the rows of a long list. */
    public <T extends @Nullable Object> Atom<T> atom(T initial) {
        return this.<T>atom(initial, null);
    }

    /** Creates a named {@linkplain #atom(Object) recorded atom}. */
    public <T extends @Nullable Object> Atom<T> atom(T initial, @Nullable String name) {
        return new RecordedAtom<T>(this, Reatom.<T>atom(initial, name));
    }

    /** Runs a write to {@code atom} and records it. The context is held, and nothing is tracked. */
    <T extends @Nullable Object> void record(Atom<T> atom, Runnable write) {
        PresentValue<T> before = isPaused().get() ? null : History.<T>valueOf(atom);
        write.run();
        if (before == null) {
            return;
        }
        T after = atom.get();
        if (before.value() != after) {
            UnrecordedWrite last = open.get().orElse(null);
            if (last == null) {
                Wiring.later(this::commit);
            }
            open.set(Optional.of(new UnrecordedWrite(
                    new HistorySteps.AtomChange<T>(atom, before.value(), after),
                    last == null ? phase() : last.phase,
                    last == null ? currentGroup() : last.group,
                    last)));
        }
    }

    private static <T extends @Nullable Object> @Nullable PresentValue<T> valueOf(Atom<T> atom) {
        try {
            return new PresentValue<T>(atom.get());
        } catch (RuntimeException failed) {
            // A failed atom has no value to go back to, and a write is how it recovers.
            return null;
        }
    }

    private void commit() {
        UnrecordedWrite last = open.get().orElse(null);
        open.set(Optional.empty());
        if (last == null || last.phase == RecordingMode.TRAVELLED) {
            return;
        }
        Deque<HistorySteps.AtomChange<?>> changes = new ArrayDeque<>();
        for (UnrecordedWrite write = last; write != null; write = write.earlier) {
            changes.push(write.change);
        }
        HistorySteps before = timeline.get();
        HistorySteps after = last.phase == RecordingMode.RECORDED || before.endsWith(last.group)
                ? before.amend(changes, limit)
                : before.add(changes, last.group, limit);
        timeline.set(after);
        if (after != before) {
            reached.call(after.done() < before.done() ? RecordingMode.FRESH : RecordingMode.RECORDED);
        }
    }

    private void travel(Predicate<HistorySteps> possible, UnaryOperator<HistorySteps> move) {
        commit();
        if (possible.test(timeline.get())) {
            reached.call(RecordingMode.FRESH);
            // What the batch itself goes on to write is a new step. What hooks then write belongs to the undo or redo.
            Wiring.later(() -> reached.call(RecordingMode.TRAVELLED));
            skip(() -> Gestures.undoing(() -> timeline.update(move)));
        }
    }

    private void forget() {
        open.set(Optional.empty());
        timeline.set(HistorySteps.EMPTY);
    }

    private boolean hasOpenStep() {
        return open.get()
                .filter(write -> write.phase != RecordingMode.TRAVELLED)
                .isPresent();
    }

    private RecordingMode phase() {
        List<Call<RecordingMode, @Nullable Void>> calls = Wiring.<RecordingMode, @Nullable Void>calls(reached);
        return calls.isEmpty()
                ? RecordingMode.FRESH
                : calls.get(calls.size() - 1).argument();
    }

    private @Nullable Object currentGroup() {
        Object key = groupKey().get();
        return key == null && groupsGestures ? Gestures.claimAsStep() : key;
    }

    private AtomicReference<@Nullable Object> groupKey() {
        return group.ofUnit(timeline, AtomicReference::new);
    }

    private AtomicBoolean isPaused() {
        return paused.ofUnit(timeline, AtomicBoolean::new);
    }

    private static @Nullable String nameOf(@Nullable String owner, String key) {
        return owner == null ? null : owner + "." + key;
    }

    /** What becomes of a write: a new step, a part of the step that this batch has recorded, or nothing. */
    private enum RecordingMode {
        FRESH,
        RECORDED,
        TRAVELLED
    }

    /** The writes that are not yet a step, newest first. Not a record, whose equals would walk them all. */
    private static final class UnrecordedWrite {
        final HistorySteps.AtomChange<?> change;
        final RecordingMode phase;
        final @Nullable Object group;
        final @Nullable UnrecordedWrite earlier;

        UnrecordedWrite(
                HistorySteps.AtomChange<?> change,
                RecordingMode phase,
                @Nullable Object group,
                @Nullable UnrecordedWrite earlier) {
            this.change = change;
            this.phase = phase;
            this.group = group;
            this.earlier = earlier;
        }
    }
}
