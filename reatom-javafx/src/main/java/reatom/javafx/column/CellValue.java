package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValueBase;
import javafx.scene.control.TableColumnBase;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.check.LibraryUnits;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.lifetime.Lifetime;

/**
 * The value of one item in a bound column, for code that asks the column. It follows the item's atoms while it has listeners.
 * Weak listeners count only while the column is showing, because cells and filters never remove theirs.
 */
final class CellValue<V extends @Nullable Object> extends ObservableValueBase<V> {
    private final Context context;
    private final TableColumnBase<?, ?> column;
    private final Supplier<V> read;
    private final BiConsumer<CellValue<V>, Boolean> onObserved;
    private final List<Object> listeners = new ArrayList<>(1);

    /** Made for the first listener. It gives the same object until an atom changes. */
    private @Nullable Computed<Optional<V>> kept;

    private Optional<V> announced = Optional.empty();
    private @Nullable Disposable following;
    private boolean followsAlways;

    /** {@code onObserved} is told when it gets its first listener, and when it loses its last. */
    CellValue(
            Context context,
            TableColumnBase<?, ?> column,
            Supplier<V> read,
            BiConsumer<CellValue<V>, Boolean> onObserved) {
        this.context = context;
        this.column = column;
        this.read = read;
        this.onObserved = onObserved;
    }

    @Override
    @SuppressWarnings("NullAway") // As in any column, a value may be null.
    public V getValue() {
        List<V> value = new ArrayList<>(1);
        Callbacks.run(
                context, () -> value.add(kept == null ? read.get() : kept.get().orElse(null)));
        return value.isEmpty() ? announced.orElse(null) : value.get(0);
    }

    @Override
    public void addListener(InvalidationListener listener) {
        add(listener);
        super.addListener(listener);
    }

    @Override
    public void addListener(ChangeListener<? super V> listener) {
        add(listener);
        super.addListener(listener);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        super.removeListener(listener);
        remove(listener);
    }

    @Override
    public void removeListener(ChangeListener<? super V> listener) {
        super.removeListener(listener);
        remove(listener);
    }

    private void add(Object listener) {
        listeners.add(requireNonNull(listener, "listener"));
        if (listeners.size() == 1) {
            kept = kept != null
                    ? kept
                    : LibraryUnits.mark(Reatom.computed(() -> Optional.ofNullable(read.get()), "cellValue"));
            announced = Optional.ofNullable(getValue());
            onObserved.accept(this, true);
        }
        review();
    }

    private void remove(Object listener) {
        if (listeners.remove(listener)) {
            review();
        }
    }

    private void review() {
        boolean always = listeners.stream().anyMatch(listener -> !(listener instanceof WeakListener));
        Disposable earlier = following;
        if (listeners.isEmpty()) {
            following = null;
            onObserved.accept(this, false);
        } else if (earlier == null || always != followsAlways) {
            followsAlways = always;
            Computed<Optional<V>> value = requireNonNull(kept);
            Callbacks.run(
                    context,
                    () -> following = always
                            ? value.subscribe(this::announce)
                            : Lifetime.of(column).<Optional<V>>track(value, this::announce));
        }
        if (earlier != null && earlier != following) {
            earlier.dispose();
        }
    }

    private void announce(Optional<V> value) {
        if (!value.equals(announced)) {
            announced = value;
            fireValueChangedEvent();
        }
    }
}
