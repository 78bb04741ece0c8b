package reatom.javafx.list;

import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/** A read-only observable list of an atom's items. At each event it holds what the events so far describe. */
final class AtomList<T> extends AbstractList<T> implements ObservableList<T> {
    final Audience<List<T>, ListChangeListener<? super T>> audience;

    /** The controls that show these items. A hidden one hears of changes too, while anything else listens. */
    final Set<Control> controls = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final String name;
    private final Versions<T> versions;
    private List<T> items = List.of();

    AtomList(ReadOnlyAtom<? extends List<T>> atom, @Nullable Function<? super T, ?> key) {
        this.audience = new Audience<>(atom, this::show);
        this.name = atom.name();
        this.versions = new Versions<>(atom, key);
        audience.beforeRead();
    }

    private void show(@Nullable List<T> value) {
        if (versions.isAt(value)) {
            return;
        }
        ControlSearch.runIfDue();
        Delta<T> delta = versions.advance(value);
        Runnable repair = Keeper.before(delta.size() == 0 ? List.of() : List.copyOf(controls), delta);
        List<T> before = items;
        Splices<T> removals = delta.removals();
        Permutation permutation = delta.permutation();
        int kept = before.size() + removals.growth();
        if (!removals.parts.isEmpty()) {
            step(view(kept, i -> before.get(removals.origin(i))), () -> new ListEvent<>(this, removals));
        }
        if (!permutation.isEmpty()) {
            // A SortedList throws when a FilteredList passes it a permutation of only some rows.
            boolean whole = audience.hasViews();
            step(
                    view(kept, i -> before.get(removals.origin(permutation.origin(i)))),
                    () -> new ListEvent<>(this, permutation, whole));
        }
        items = versions.items();
        if (!delta.arrivals().parts.isEmpty()) {
            step(items, () -> new ListEvent<>(this, delta.arrivals()));
        }
        repair.run();
    }

    private void step(List<T> state, Supplier<ListEvent<T>> event) {
        items = state;
        modCount++;
        audience.tell(this, listener -> listener.onChanged(event.get()));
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
        audience.beforeRead();
        return items;
    }

    @Override
    public T get(int index) {
        // Behind a FilteredList, a control that has begun to show gives no other sign.
        if (!ControlSearch.isDue() && audience.missesControl()) {
            ControlSearch.runLater();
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
        audience.add(listener, listener);
        ControlSearch.runLater();
    }

    @Override
    public void removeListener(ListChangeListener<? super T> listener) {
        audience.remove(listener, true);
    }

    @Override
    public void addListener(InvalidationListener listener) {
        audience.add(listener, null);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        audience.remove(listener, false);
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
    public boolean setAll(Collection<? extends T> all) {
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
        return new UnsupportedOperationException("The observable list of " + name + " is read-only: write the atom");
    }
}
