package reatom.javafx.collection;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.event.EventTarget;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.quirk.ListenerKind;

/**
 * A read-only observable list of an atom's items. One change of the atom may take several events. During each event,
 * the list holds exactly what the events so far describe, because JavaFX's listeners read it then.
 */
public final class AtomList<T> extends AbstractList<T> implements ObservableList<T> {
    /** Null if rows are told apart by equality. */
    public final @Nullable Function<? super T, ?> key;

    /** The controls that are known to show these items. A hidden one hears of changes too, while anything else listens. */
    final Set<Control> controls = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /**
     * Copies an application's own list into the atom, or null if there is no such list. This field keeps it from being
     * collected.
     */
    @Nullable
    ExistingItems<T> existing;

    final CollectionSubscription<List<T>, ListChangeListener<? super T>> subscription;
    private final @Nullable EventTarget owner;
    private final ControlRestorer restorer;
    private final KeyedDiff<T> diff;
    private List<T> items = List.of();

    /** Null unless a worker published the items. */
    private @Nullable DeltasAhead<T> ahead;

    /** Null as long as nothing suggests that a control has the list without being named as its owner. */
    private @Nullable GuessedOwners guessedOwners;

    /**
     * Whether {@code bindItems} made this list. Its own control listens already, so a selection model or a view that
     * starts listening later belongs to another control.
     */
    boolean bound;

    private Runnable onSetAll = () -> {};

    /** A value with a duplicate key, which is tolerated until the end of the event. See {@link #advance}. */
    private @Nullable List<T> excused;

    AtomList(
            @Nullable EventTarget owner,
            ReadOnlyAtom<? extends List<T>> atom,
            @Nullable Function<? super T, ?> key,
            ControlRestorer restorer) {
        this.restorer = restorer;
        this.owner = owner;
        this.key = key;
        this.subscription = new CollectionSubscription<>(atom, this::show);
        this.diff = new KeyedDiff<>(key, atom::name);
        // A duplicate key should fail here, but a static field must not wait for another thread to learn of that.
        if (!subscription.context.isClosed()) {
            var unused = subscription.context.tryBatch(subscription::beforeRead);
        }
        if (owner != null) {
            subscription.ownBy(owner);
        }
    }

    /** Keeps the atom connected for the listeners, except for those of controls that are found not to be showing. */
    void guessOwners() {
        guessedOwners = new GuessedOwners(subscription);
        subscription.neededAnyway(guessedOwners::hasOtherListeners);
    }

    void guess(Consumer<GuessedOwners> step) {
        if (guessedOwners != null) {
            step.accept(guessedOwners);
        }
    }

    /** Returns whether the controls that show the list are its owners. */
    boolean takesOwners() {
        return owner == null && !subscription.context.isClosed();
    }

    private void show(@Nullable List<T> value) {
        guess(GuessedOwners::searchIfDue);
        ListDelta<T> prepared = value == null ? null : DeltasAhead.delta(ahead, diff.items(), value);
        if (prepared != null && value != null) {
            diff.skipTo(value);
        }
        ListDelta<T> delta = prepared != null ? prepared : advance(value);
        if (delta == null) {
            return;
        }
        List<Control> showing = delta.size() == 0 ? List.of() : showingControls();
        List<T> before = items;
        for (Control control : showing) {
            if (Callbacks.isAnnouncing(control) && !canTakeWhileSelecting(control, delta)) {
                if (prepared != null) {
                    diff.skipTo(before);
                } else {
                    diff.advance(before);
                }
                Callbacks.afterAnnouncement(control, subscription, subscription::followLater);
                return;
            }
        }
        List<T> after = diff.items();
        ahead = DeltasAhead.shows(ahead, after, key, subscription::isConnected);
        Runnable repair = noteState(showing, delta);
        if (delta.replacesAll()) {
            Splices<T> all = new Splices<>();
            all.add(0, after.size(), before, false);
            step(after, (list, kind) -> new ListEvent<>(list, all));
        } else {
            addSteps(delta, before, after, showing);
        }
        subscription.step(repair);
    }

    private void addSteps(ListDelta<T> delta, List<T> before, List<T> after, List<Control> showing) {
        Splices<T> removals = delta.removals();
        Permutation permutation = delta.permutation();
        int kept = before.size() + removals.growth();
        if (!removals.parts.isEmpty()) {
            step(view(kept, i -> before.get(removals.origin(i))), (list, kind) -> new ListEvent<>(list, removals));
        }
        if (!permutation.isEmpty()) {
            PermutationRange forControls = PermutationRange.forControls(showing, permutation);
            step(
                    view(kept, i -> before.get(removals.origin(permutation.origin(i)))),
                    (list, kind) -> new ListEvent<>(
                            list,
                            permutation,
                            switch (kind) {
                                case CONTROL, SKIN -> forControls;
                                // A SortedList throws when a view or a wrapper passes it a permutation of only some
                                // rows.
                                case VIEW, WRAPPER -> new PermutationRange(0, kept);
                                case PLAIN -> new PermutationRange(permutation.from, permutation.to);
                            }));
        }
        subscription.step(() -> items = after);
        if (!delta.arrivals().parts.isEmpty()) {
            step(after, (list, kind) -> new ListEvent<>(list, delta.arrivals()));
        }
    }

    /**
     * Returns whether a model that is half way through a selection survives a change. A single selection needs only a
     * row to end on. A multiple one needs the change to be one run of rows, below the selected ones.
     */
    @SuppressWarnings("ReferenceEquality")
    private boolean canTakeWhileSelecting(Control control, ListDelta<T> delta) {
        MultipleSelectionModel<?> model = PermutationRange.selectionOf(control);
        if (model == null || ListOwner.itemsOf(control).get(0).getValue() != this) {
            return false;
        } else if (model.getSelectionMode() == SelectionMode.SINGLE) {
            return !diff.items().isEmpty();
        }
        Splices<T> run = delta.removals().parts.isEmpty() ? delta.arrivals() : delta.removals();
        return delta.size() == 1
                && !delta.replacesAll()
                && run.parts.size() == 1
                && Stream.concat(Stream.of(model.getSelectedIndex()), model.getSelectedIndices().stream())
                        .allMatch(row -> row < run.parts.get(0).from());
    }

    /**
     * Notes the controls' state, and returns what restores it. A failure is only reported, so that the items still
     * change.
     */
    private Runnable noteState(List<Control> showing, ListDelta<T> delta) {
        try {
            return restorer.before(showing, delta);
        } catch (RuntimeException error) {
            subscription.context.report(error);
            return () -> {};
        }
    }

    /**
     * Returns the delta to {@code value}, or null if it has to wait. An application swaps two items of its own list in
     * two steps, and between those steps one key occurs twice. So such a duplicate is an error only if it outlasts the
     * event.
     */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable ListDelta<T> advance(@Nullable List<T> value) {
        try {
            List<T> before = diff.items();
            ListDelta<T> delta =
                    ListDelta.of(diff.advance(value == null ? List.of() : value), before, diff.items(), key);
            excused = null;
            return delta;
        } catch (IllegalArgumentException duplicate) {
            if (existing == null || excused == value) {
                throw duplicate;
            }
            excused = value;
            subscription.followLater();
            return null;
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Control> showingControls() {
        if (owner instanceof Control control
                && ListOwner.itemsOf(control).stream()
                        .anyMatch(shown -> ListOwner.sourceOf(shown.getValue()) == this)) {
            return List.of(control);
        }
        return List.copyOf(controls);
    }

    @SuppressWarnings("ReferenceEquality")
    private void step(List<T> state, BiFunction<Supplier<ObservableList<T>>, ListenerKind, ListEvent<T>> event) {
        subscription.step(() -> {
            items = state;
            modCount++;
            // A listener may read its event after a dialog, in which the items have changed again.
            Supplier<ObservableList<T>> list =
                    () -> items == state ? this : FXCollections.observableList(Collections.unmodifiableList(state));
            subscription.tell(this, (listener, kind) -> listener.onChanged(event.apply(list, kind)));
        });
    }

    /** Reports items as updated. Each comes with the index at which it is likely to be. */
    void reportUpdates(IdentityHashMap<T, Integer> updated) {
        BitSet rows = new BitSet();
        updated.forEach((item, index) -> rows.set(index, index < items.size() && items.get(index) == item));
        if (rows.cardinality() < updated.size()) {
            int index = 0;
            for (T item : items) {
                rows.set(index++, updated.containsKey(item));
            }
        }
        for (int from = rows.nextSetBit(0); from >= 0; from = rows.nextSetBit(rows.nextClearBit(from))) {
            int start = from;
            step(items, (list, kind) -> new ListEvent<>(list, start, rows.nextClearBit(start)));
        }
        subscription.finishSteps();
    }

    static <T> List<T> view(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private List<T> current() {
        subscription.beforeRead();
        return items;
    }

    @Override
    public T get(int index) {
        if (guessedOwners != null) {
            guessedOwners.wasRead();
        }
        return current().get(index);
    }

    @Override
    public int size() {
        return current().size();
    }

    @Override
    public Iterator<T> iterator() {
        return Collections.unmodifiableList(current()).iterator();
    }

    @Override
    public int indexOf(@Nullable Object item) {
        return current().isEmpty() ? -1 : items.indexOf(item);
    }

    @Override
    public void addListener(ListChangeListener<? super T> listener) {
        ListenerKind kind = ListenerKind.of(listener, this);
        if (bound && guessedOwners == null && (kind == ListenerKind.CONTROL || kind == ListenerKind.VIEW)) {
            guessedOwners = new GuessedOwners(subscription);
        }
        subscription.add(listener, listener, kind);
        guess(GuessedOwners::searchLater);
    }

    @Override
    public void removeListener(ListChangeListener<? super T> listener) {
        subscription.remove(listener, true);
    }

    @Override
    public void addListener(InvalidationListener listener) {
        subscription.add(listener, null, ListenerKind.of(listener, this));
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        subscription.remove(listener, false);
    }

    @Override
    public void add(int index, T item) {
        throw readOnly();
    }

    @Override
    public T set(int index, T item) {
        throw readOnly();
    }

    @Override
    public T remove(int index) {
        throw readOnly();
    }

    @Override
    public void remove(int from, int to) {
        throw readOnly();
    }

    @Override
    public boolean remove(@Nullable Object item) {
        throw readOnly();
    }

    @Override
    public boolean removeIf(Predicate<? super T> test) {
        throw readOnly();
    }

    @Override
    public boolean removeAll(Collection<?> all) {
        throw readOnly();
    }

    @Override
    public boolean retainAll(Collection<?> all) {
        throw readOnly();
    }

    /** Runs {@code listener} before {@link #setAll(Collection)} throws. JavaFX sorts with it, and swallows the exception. */
    public void onRefusedSetAll(Runnable listener) {
        onSetAll = listener;
    }

    @Override
    public boolean setAll(Collection<? extends T> all) {
        onSetAll.run();
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean setAll(T... all) {
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean addAll(T... all) {
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean removeAll(T... all) {
        throw readOnly();
    }

    @Override
    @SafeVarargs
    public final boolean retainAll(T... all) {
        throw readOnly();
    }

    private UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException(
                existing != null
                        ? "These items are read-only: edit the list that was given to bindItems"
                        : "The observable list of " + subscription.atom.name() + " is read-only: write the atom");
    }
}
