package reatom.javafx.selection;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.collection.AtomList;

/** The rows of a list or a table. */
record SelectableItems<T>(Control control, MultipleSelectionModel<?> model, ObservableValue<ObservableList<T>> source)
        implements SelectableRows<T> {

    @Override
    public List<T> items() {
        return Objects.requireNonNullElse(source.getValue(), List.of());
    }

    @Override
    public @Nullable Function<? super T, ?> key() {
        return KeyedItems.keyOf(source.getValue());
    }

    @Override
    public boolean hasUniqueKeys() {
        return true;
    }

    @Override
    public Predicate<T> knownByKey() {
        return item -> true;
    }

    @Override
    public Disposable watch(Runnable changed, Runnable replaced) {
        return new ItemsWatcher(source, changed, control instanceof TableView<?> table ? new TableShifts(table) : null);
    }

    /** An atom's own list is left alone: it {@linkplain SelectionBinding#pause announces} its changes. */
    private static final class ItemsWatcher implements InvalidationListener, Disposable {
        private final ObservableValue<? extends Observable> source;
        private final Runnable changed;

        /** A list may outlive its control. */
        private final InvalidationListener weakly = new WeakInvalidationListener(this);

        private final @Nullable TableShifts shifts;
        private @Nullable Observable watched;
        private Runnable stopShifting = () -> {};

        ItemsWatcher(ObservableValue<? extends Observable> source, Runnable changed, @Nullable TableShifts shifts) {
            this.shifts = shifts;
            this.source = source;
            this.changed = changed;
            source.addListener(this);
            watch(source.getValue());
        }

        @Override
        public void invalidated(Observable observable) {
            if (observable == source) {
                watch(source.getValue());
            }
            changed.run();
        }

        @Override
        public void dispose() {
            source.removeListener(this);
            watch(null);
        }

        private void watch(@Nullable Observable list) {
            if (watched != null) {
                watched.removeListener(weakly);
            }
            watched = list instanceof AtomList || list instanceof KeyedItems ? null : list;
            if (watched != null) {
                watched.addListener(weakly);
            }
            stopShifting.run();
            stopShifting = () -> {};
            if (shifts != null && watched instanceof ObservableList<?> own && KeyedItems.keyOf(own) == null) {
                InvalidationListener before = new WeakInvalidationListener(shifts);
                ListChangeListener<Object> after = new WeakListChangeListener<>(shifts);
                own.addListener(before);
                own.addListener(after);
                stopShifting = () -> {
                    own.removeListener(before);
                    own.removeListener(after);
                };
            }
        }
    }
}
