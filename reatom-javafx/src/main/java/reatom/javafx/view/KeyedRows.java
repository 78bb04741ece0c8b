package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.check.BindingCheck;
import reatom.core.check.Checks;
import reatom.core.check.LibraryUnits;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.SkinlessContent;
import reatom.javafx.property.ValueComparison;

/**
 * Keeps one row for each item of a list among the elements of an observable list. A row is a component without a region of its own: it
 * is rendered again only if its function itself read a value that differs. The list and each row have a subscription of
 * their own, so an edit with change records touches only the rows that it concerns.
 *
 * @param <T> the type of the items
 * @param <E> the type of the elements
 */
public final class KeyedRows<T, E> extends KeyedList<T, KeyedRows.Row<T, E>> {
    /** The most elements that are replaced one by one, each at the cost of a search. */
    private static final int FEW = 32;

    private final Supplier<? extends Iterable<? extends T>> items;
    private final Function<? super ReadOnlyAtom<T>, ? extends @Nullable E> render;
    private final Lifetime lifetime;
    private final ElementRange<E> range;
    private final RenderFailure failure;
    private final Computed<Reading<T>> source = LibraryUnits.mark(computed(this::read, "items"));
    private @Nullable Reading<T> reading;
    private @Nullable Throwable listFailure;

    /** The rows whose elements have to be looked at, because they are new or may have rendered again. */
    private final Set<Row<T, E>> due = new LinkedHashSet<>();

    private final Set<Row<T, E>> failed = new LinkedHashSet<>();

    /** The rows that rendered nothing. With any of them, a row's index is not that of its element. */
    private final Set<Row<T, E>> blank = new HashSet<>();

    /** What the elements have yet to follow, or null if they have to be compared with the rows. */
    private @Nullable List<Splice<Row<T, E>>> splices = List.of();

    private int replacements;

    /** Whether the elements are being edited. */
    boolean updating;

    /** Runs each time that the elements have caught up. */
    Runnable afterUpdate = () -> {};

    /** Whether the binding has been made. Before that, a bad list throws to the caller of {@code forEach}. */
    private boolean attached;

    static final class Row<T, E> {
        final Atom<T> item;
        final TrackedRender<E> render;

        @Nullable
        Disposable tracking;

        @Nullable
        E rendered;

        @Nullable
        E element;

        @Nullable
        Throwable thrown;

        boolean dropped;

        Row(Atom<T> item, TrackedRender<E> render) {
            this.item = item;
            this.render = render;
        }
    }

    /** One run of the supplier. It is compared by identity, so that no two lists are. */
    private static final class Reading<T> {
        final List<? extends T> list;
        final @Nullable Exception thrown;

        Reading(List<? extends T> list, @Nullable Exception thrown) {
            this.list = list;
            this.thrown = thrown;
        }
    }

    private KeyedRows(
            Object owner,
            ObservableList<E> list,
            Supplier<? extends Iterable<? extends T>> items,
            Function<? super T, ?> key,
            Function<? super ReadOnlyAtom<T>, ? extends @Nullable E> render) {
        super(key);
        requireNonNull(items, "items");
        this.items = Checks.isOn() ? BindingCheck.<Iterable<? extends T>>aroundDerivation(items) : items;
        this.render = render;
        lifetime = Lifetime.ofHost(owner);
        range = new ElementRange<>(owner, list);
        failure = new RenderFailure(owner);
    }

    /** Adds the rows after the elements that {@code list} has now, in place of earlier ones. Disposing removes them. */
    public static <T, E> Disposable bind(
            Object owner,
            ObservableList<E> list,
            Supplier<? extends Iterable<? extends T>> items,
            Function<? super T, ?> key,
            Function<? super ReadOnlyAtom<T>, ? extends @Nullable E> render) {
        return KeyedRows.<T, E>bind(owner, list, items, key, render, rows -> () -> {});
    }

    /** {@code companion} starts work that lasts as long as the rows, and returns what ends it. */
    static <T, E> Disposable bind(
            Object owner,
            ObservableList<E> list,
            Supplier<? extends Iterable<? extends T>> items,
            Function<? super T, ?> key,
            Function<? super ReadOnlyAtom<T>, ? extends @Nullable E> render,
            Function<KeyedRows<T, E>, Disposable> companion) {
        requireNonNull(list, "list");
        requireNonNull(items, "items");
        requireNonNull(key, "key");
        requireNonNull(render, "row");
        FxThread.install();
        Lifetime lifetime = Lifetime.of(owner);
        Disposable binding =
                lifetime.claim(list, () -> new KeyedRows<T, E>(owner, list, items, key, render).attach(companion));
        return () -> lifetime.onOwnersThread(binding::dispose);
    }

    private Disposable attach(Function<KeyedRows<T, E>, Disposable> companion) {
        Disposable tracking;
        try {
            tracking = lifetime.track(this::catchUp, current -> show());
        } catch (RuntimeException error) {
            rows().forEach(this::drop);
            throw error;
        }
        attached = true;
        Disposable unmounting = lifetime.whileShowing(
                () -> onCleanup(() -> rows().forEach(row -> row.render.discardIfWorking("its list was unmounted"))));
        Disposable accompanying = companion.apply(this);
        return () -> {
            accompanying.dispose();
            tracking.dispose();
            unmounting.dispose();
            var unused = advance(List.of());
            Lifetime.discarding(() -> range.set(List.of()));
            failure.set(null);
        };
    }

    private Reading<T> read() {
        try {
            Iterable<? extends T> given = items.get();
            if (given instanceof List<? extends T> list) {
                return new Reading<>(list, null);
            }
            List<T> copy = new ArrayList<>();
            if (given != null) {
                given.forEach(copy::add);
            }
            return new Reading<>(copy, null);
        } catch (Exception thrown) {
            return new Reading<>(List.of(), thrown);
        }
    }

    /** Brings the rows up to date, and leaves the elements to {@link #show}. */
    private Reading<T> catchUp() {
        Reading<T> next = source.get();
        if (next != reading) {
            reading = next;
            Exception thrown = next.thrown;
            if (thrown == null) {
                try {
                    // A node that moves must not leave the scene, and that takes a permutation of the whole list.
                    List<Splice<Row<T, E>>> steps = advance(next.list)
                            .filter(all -> all.stream().noneMatch(Splice::moves))
                            .orElse(null);
                    splices = splices != null && splices.isEmpty() ? steps : null;
                } catch (RuntimeException refused) {
                    thrown = refused;
                }
            }
            if (!attached && thrown instanceof RuntimeException error && !(error instanceof ControlFlow)) {
                throw error;
            }
            listFailure = thrown instanceof AbortException ? null : thrown;
        }
        return next;
    }

    private void show() {
        if (updating) {
            return;
        }
        updating = true;
        try {
            Lifetime.discarding(this::showElements);
        } finally {
            updating = false;
        }
        Throwable first = listFailure;
        for (Row<T, E> row : failed) {
            first = first == null || first instanceof ControlFlow ? row.thrown : first;
        }
        failure.set(first);
        afterUpdate.run();
    }

    private void showElements() {
        if (replacements > Math.max(FEW, size() / 8)) {
            // The rows may all have read one atom. Asking them all now is cheaper than a search for each.
            replacements = 0;
            due.addAll(rows());
        }
        boolean many = due.size() > FEW;
        List<@Nullable E> made = new ArrayList<>();
        while (!due.isEmpty()) {
            Row<T, E> row = due.iterator().next();
            E old = row.element;
            pull(row, many);
            if (row.element != old) {
                made.add(row.element);
            }
            due.remove(row);
        }
        List<Splice<Row<T, E>>> steps = splices;
        splices = List.of();
        if (steps == null
                || (!steps.isEmpty() && (!blank.isEmpty() || steps.size() > FEW))
                || !steps.stream().allMatch(this::splice)) {
            range.set(elementsOf(rows()));
        }
        made.forEach(SkinlessContent::showBelow);
    }

    /** Takes a row's newest element. That of a new row is left to its splice. */
    private void pull(Row<T, E> row, boolean many) {
        boolean fresh = row.tracking == null;
        if (fresh) {
            // It starts before the bindings in the row, and so also reruns before them.
            row.tracking = lifetime.track(() -> current(row), result -> {
                if (result != null && (result.node() != row.rendered || result.thrown() != row.thrown)) {
                    due.add(row);
                    show();
                }
            });
        }
        TrackedRender.Result<E> result = row.render.get();
        row.thrown = result.thrown();
        include(failed, row, row.thrown != null);
        include(blank, row, result.node() == null);
        E old = row.element;
        E next = result.node();
        if (next == row.rendered) {
            return;
        }
        row.rendered = next;
        if (next != null) {
            range.editorFor(next).rendered(next);
            if (old != null && old != next && range.editorFor(next).absorb(old, next)) {
                return;
            }
        }
        row.element = next;
        boolean done = (old == null || next == null)
                ? fresh
                : (!many || range.editorFor(next).carriesState()) && range.replace(old, next);
        replacements += old != null && !many ? 1 : 0;
        if (!done) {
            splices = null;
        }
    }

    /** Updates the list before it renders the row, so that a row never renders for the state that removes it. */
    private TrackedRender.@Nullable Result<E> current(Row<T, E> row) {
        if (!updating) {
            var unused = peek(this::catchUp);
        }
        return row.dropped ? null : row.render.get();
    }

    private boolean splice(Splice<Row<T, E>> step) {
        List<E> removed = elementsOf(step.removed());
        List<E> added = elementsOf(step.added());
        return removed.size() == step.removed().size()
                && added.size() == step.added().size()
                && range.splice(step.index(), removed, added);
    }

    private List<E> elementsOf(List<Row<T, E>> rows) {
        return rows.stream().map(row -> row.element).filter(Objects::nonNull).toList();
    }

    private static <R> void include(Set<R> set, R row, boolean member) {
        if (member) {
            set.add(row);
        } else {
            set.remove(row);
        }
    }

    @Override
    protected Row<T, E> create(@Nullable Object id, T item) {
        Atom<T> state =
                LibraryUnits.markAsRow(Reatom.<T>atom(item)).extend(Reatom.<T>withEquality(ValueComparison::same));
        Row<T, E> row = new Row<>(state, new TrackedRender<>(() -> render.apply(state)));
        due.add(row);
        return row;
    }

    @Override
    protected void update(Row<T, E> row, T item) {
        if (peek(row.item) != item) {
            row.item.set(item);
            due.add(row);
        }
    }

    @Override
    protected void drop(Row<T, E> row) {
        row.dropped = true;
        if (row.tracking != null) {
            row.tracking.dispose();
        }
        row.render.abort("its item was removed");
        due.remove(row);
        failed.remove(row);
        if (blank.remove(row)) {
            splices = null;
        }
    }

    @Override
    protected String name() {
        return items instanceof Unit unit ? unit.name() : "a forEach";
    }
}
