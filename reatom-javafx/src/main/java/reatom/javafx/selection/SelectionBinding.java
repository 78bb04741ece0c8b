package reatom.javafx.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Wiring;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.property.ValueComparison;
import reatom.javafx.quirk.StaleCells;

/**
 * Binds the selected items of a control and an atom both ways. If the atom refuses or rewrites a selection, the control
 * is set to the atom's value.
 *
 * <p>When the control's items change, the work is in proportion to that change and to the selection. Only a new value
 * of the selection's atom may need a search of all rows.
 *
 * @param <T> the type of the items
 */
public final class SelectionBinding<T> {
    private final Context context = FxThread.install();
    private final SelectableRows<T> rows;
    private final Supplier<List<T>> read;
    private final Consumer<List<T>> write;

    /** The items that were last seen selected. It tells a new selection from one whose rows have only shifted. */
    private Set<T> shown = Set.of();

    /** The atom's items that had a row at the last look. */
    private Set<T> withRows = Set.of();

    private final AwaitedSelection<T> awaited = new AwaitedSelection<>();

    private int paused;

    /** Counts the changes of the rows. */
    private int pauses;

    private boolean changedWhilePaused;
    private boolean settling;

    /**
     * Whether the rows changed behind a dialog that a selection had opened. The model finishes that selection with its
     * old row numbers, so it is not believed until it has been set to the atom's value.
     */
    private boolean overtaken;

    private boolean disposed;

    /** Ends a {@linkplain #pause pause}, once the control's selection is restored. */
    public interface Pause {
        /** Returns the rows that were selected when it began. */
        int[] selected();

        /** Takes the new index of each selected row, or -1 if it is gone, and {@link RowMoves#arrivalsAmong}. */
        void resume(int[] followed, Function<List<?>, IntStream> arrivals, RowMoves moves);
    }

    private SelectionBinding(SelectableRows<T> rows, Supplier<List<T>> read, Consumer<List<T>> write) {
        this.rows = rows;
        this.read = read;
        this.write = write;
    }

    /** Binds the one selected item, which is null for none. */
    public static <T> Disposable single(SelectableRows<T> rows, Atom<@Nullable T> selected) {
        requireNonNull(selected, "selected");
        return new SelectionBinding<T>(
                        rows,
                        () -> Stream.ofNullable(selected.get()).toList(),
                        items -> selected.set(items.isEmpty() ? null : items.get(0)))
                .attach(SelectionMode.SINGLE, selected);
    }

    /** Binds all selected items. */
    public static <T> Disposable multiple(SelectableRows<T> rows, Atom<Set<T>> selected) {
        requireNonNull(selected, "selected");
        return new SelectionBinding<T>(
                        rows,
                        () -> selected.get().stream().filter(Objects::nonNull).toList(),
                        items -> selected.set(Collections.unmodifiableSet(new LinkedHashSet<>(items))))
                .attach(SelectionMode.MULTIPLE, selected);
    }

    /** Hides from the atom what a control's model does while its rows change. Returns null if it has no binding. */
    public static @Nullable Pause pause(Control control) {
        return control.getProperties().get(SelectionBinding.class) instanceof SelectionBinding<?> binding
                ? binding.pause()
                : null;
    }

    /**
     * Keeps the control's selection changes from the atom until the result is run. The atom then takes the selection as
     * it is.
     */
    static Runnable holdBack(Control control) {
        if (!(control.getProperties().get(SelectionBinding.class) instanceof SelectionBinding<?> binding)) {
            return () -> {};
        }
        binding.paused++;
        return () -> {
            binding.paused--;
            binding.picked();
        };
    }

    private Pause pause() {
        int[] selected = selectedRows();
        List<T> before = rows.itemsAt(selected);
        pauses++;
        overtaken |= rows.model().getSelectionMode() == SelectionMode.SINGLE
                && Callbacks.isAnnouncing(rows.control())
                && !Callbacks.isRunning();
        paused++;
        return new Pause() {
            @Override
            public int[] selected() {
                return selected;
            }

            @Override
            public void resume(int[] followed, Function<List<?>, IntStream> arrivals, RowMoves moves) {
                paused--;
                if (!disposed) {
                    Contexts.run(context, () -> follow(selected, before, followed, arrivals, moves));
                }
            }
        };
    }

    /**
     * Updates the atom after the rows have changed. Each selected item becomes the item that its row has now. An item
     * that had no row stays in the atom, and is selected if its row is among the new ones.
     */
    private void follow(
            int[] selected, List<T> before, int[] followed, Function<List<?>, IntStream> arrivals, RowMoves moves) {
        List<T> wanted = read.get();
        awaited.endUnless(wanted);
        RowMatcher<T> had = new RowMatcher<>(rows, wanted);
        for (int i = 0; i < before.size(); i++) {
            had.offer(i, before.get(i));
        }
        int[] kept = Arrays.stream(followed).filter(row -> row >= 0).toArray();
        Map<Integer, T> after = byRow(kept);
        boolean allKept = had.isDone() && kept.length == followed.length;
        Map<Integer, T> arrived =
                allKept ? Map.of() : byRow(arrivals.apply(wanted).toArray());
        Set<T> fresh = new HashSet<>(arrived.values());
        // The user may select a row before its item has come. That is a newer choice than any item that waits for a
        // row.
        List<T> filled = IntStream.range(0, followed.length)
                .filter(i -> before.get(i) == null && after.containsKey(followed[i]))
                .mapToObj(i -> requireNonNull(after.get(followed[i])))
                .toList();
        List<T> next = new ArrayList<>();
        for (T item : wanted) {
            Integer place = had.found().get(item);
            T now = place == null ? null : after.get(followed[place]);
            if (now != null) {
                next.add(ValueComparison.same(now, before.get(requireNonNull(place))) ? item : now);
            } else if (filled.isEmpty()) {
                T left = fresh.contains(item) ? item : moves.withoutRow(item, place == null ? -1 : selected[place]);
                if (left != null) {
                    next.add(left);
                } else if (place != null) {
                    awaited.add(moves.await(selected[place]));
                }
            }
        }
        next.addAll(filled);
        next.addAll(awaited.takeFound());
        awaited.followed(next);
        if (!ValueComparison.same(next, new ArrayList<>(wanted))) {
            Wiring.onRollback(() -> replaceAgain(wanted, next));
            if (next.equals(wanted)) {
                // These are reloaded entities that are equal by their ids, so the atom would see no change.
                write.accept(List.of());
            }
            write.accept(next);
        }
        // Where keys may repeat, only a look at all rows can match an item by its key.
        show(read.get(), changedWhilePaused || !rows.hasUniqueKeys() ? null : arrived);
        changedWhilePaused &= paused > 0;
    }

    /**
     * Repeats the atom's update after a rollback. Only an application's own list can change the rows inside a
     * transaction. A rollback does not undo that change, so the selection must not go back either.
     */
    private void replaceAgain(List<T> before, List<T> after) {
        if (read.get().equals(before)) {
            write.accept(after);
        }
        Wiring.onRollback(() -> replaceAgain(before, after));
    }

    private Disposable attach(SelectionMode mode, Object atom) {
        Control control = rows.control();
        MultipleSelectionModel<?> model = rows.model();
        Lifetime lifetime = Lifetime.of(control);
        return lifetime.claim(SelectionBinding.class, () -> {
            model.setSelectionMode(mode);
            if (RowControl.of(control) instanceof TableControl) {
                StaleCells.prevent(control);
            }
            control.getProperties().put(SelectionBinding.class, this);
            Disposable tracking = lifetime.track(read, wanted -> {
                changedWhilePaused = paused > 0;
                awaited.endUnless(wanted);
                if (!settling) {
                    show(wanted, null);
                }
            });
            ListChangeListener<Integer> indices = change -> picked();
            ChangeListener<Object> item = (property, was, is) -> picked();
            model.selectedItemProperty().addListener(item);
            // A table that deselects its one row announces the item first, while the index still names the row.
            model.selectedIndexProperty().addListener(item);
            if (mode == SelectionMode.MULTIPLE) {
                model.getSelectedIndices().addListener(indices);
            }
            Disposable watching = rows.watch(this::settleLater, this::picked);
            Disposable inheriting =
                    lifetime.whileShowing(() -> InheritedSelection.shows(control, atom, () -> withRows, this::remove));
            return () -> {
                disposed = true;
                inheriting.dispose();
                awaited.end();
                watching.dispose();
                tracking.dispose();
                model.getSelectedIndices().removeListener(indices);
                model.selectedItemProperty().removeListener(item);
                model.selectedIndexProperty().removeListener(item);
                control.getProperties().remove(SelectionBinding.class, this);
            };
        });
    }

    private void remove(Set<?> items) {
        Contexts.run(context, () -> {
            List<T> left = new ArrayList<>(read.get());
            if (left.removeIf(items::contains)) {
                write.accept(left);
            }
        });
    }

    private void picked() {
        if (paused > 0 || overtaken) {
            return;
        }
        settleLater();
        Set<T> before = shown;
        Set<T> now = new LinkedHashSet<>(byRow(selectedRows()).values());
        shown = now;
        if (!now.equals(before)) {
            Callbacks.announceSelection(rows.control(), context, () -> {
                if (!now.equals(new HashSet<>(read.get()))) {
                    write.accept(new ArrayList<>(now));
                }
            });
            if (overtaken) {
                if (rows.model().isEmpty()) {
                    // The model is about to report one selected row, and would throw if it had none.
                    rows.model().selectFirst();
                }
                FxThread.later(this::settle);
            }
        }
    }

    /** A model that is still announcing a selection cannot take another, so the atom's answer waits for the event's end. */
    private void settleLater() {
        if (paused == 0 && !settling && Lifetime.of(rows.control()).isShowing()) {
            settling = true;
            FxThread.later(this::settle);
        }
    }

    private void settle() {
        settling = false;
        Contexts.run(context, () -> {
            selectFound();
            Set<T> before = shown;
            List<T> wanted = read.get();
            show(wanted, null);
            // A table's model drops the last of several selected rows in silence when an application's list removes it.
            List<T> left = wanted.stream()
                    .filter(item -> shown.contains(item) || !before.contains(item))
                    .toList();
            if (left.size() < wanted.size()) {
                write.accept(left);
            }
        });
        if (Callbacks.isAnnouncing(rows.control())) {
            Callbacks.afterAnnouncement(rows.control(), rows, this::settle);
            return;
        }
        overtaken = false;
        if (!disposed && paused == 0) {
            RowControl.of(rows.control()).tidySelection();
        }
    }

    private void selectFound() {
        List<T> found = awaited.takeFound();
        if (!found.isEmpty()) {
            List<T> all = Stream.concat(read.get().stream(), found.stream()).toList();
            awaited.followed(all);
            write.accept(all);
        }
    }

    /** Selects the rows of {@code wanted}, looking at the selected rows and then at {@code others}, or at all for null. */
    private void show(List<T> wanted, @Nullable Map<Integer, T> others) {
        if (disposed || paused > 0) {
            return;
        }
        if (Callbacks.isAnnouncing(rows.control()) && !overtaken) {
            Callbacks.afterAnnouncement(
                    rows.control(), this, () -> Contexts.run(context, () -> show(read.get(), null)));
            return;
        }
        Map<Integer, T> selected = byRow(selectedRows());
        RowMatcher<T> matcher = new RowMatcher<>(rows, wanted);
        selected.forEach(matcher::offer);
        if (others != null) {
            others.forEach(matcher::offer);
        } else if (!matcher.isDone()) {
            matcher.search(rows);
        }
        withRows = matcher.found().keySet();
        Set<Integer> found = new LinkedHashSet<>(matcher.found().values());
        // Equal items of a plain list may be selected side by side.
        selected.forEach((row, item) -> {
            if (matcher.found().containsKey(item)) {
                found.add(row);
            }
        });
        RowControl<?> control = RowControl.of(rows.control());
        if (!found.equals(selected.keySet()) || control.isTorn(rows.model())) {
            int pausesBefore = pauses;
            paused++;
            try {
                control.select(
                        rows.model(),
                        found.stream()
                                .map(row -> new RowControl.Position(row, null))
                                .toList());
            } finally {
                paused--;
            }
            if (pauses != pausesBefore) {
                // The rows have changed meanwhile, as behind a dialog that a listener of the model has opened.
                settleLater();
            }
            selected = byRow(selectedRows());
        }
        shown = new HashSet<>(selected.values());
    }

    private int[] selectedRows() {
        MultipleSelectionModel<?> model = rows.model();
        int count = rows.items().size();
        IntStream indices = model.getSelectionMode() == SelectionMode.SINGLE
                ? IntStream.of(model.getSelectedIndex())
                : model.getSelectedIndices().stream().mapToInt(row -> row);
        return indices.filter(row -> row >= 0 && row < count).toArray();
    }

    /** Leaves out the rows that have no item. */
    private Map<Integer, T> byRow(int[] indices) {
        List<T> items = rows.itemsAt(indices);
        Map<Integer, T> byRow = new LinkedHashMap<>();
        for (int i = 0; i < indices.length; i++) {
            if (items.get(i) != null) {
                byRow.put(indices[i], items.get(i));
            }
        }
        return byRow;
    }
}
