package reatom.javafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import javafx.scene.control.Control;
import org.jspecify.annotations.Nullable;

/**
 * Tells when a control is adjusting its value to new items or a new range. Such a change is not the user's.
 *
 * <p>It is under way from the change until the last listener has run. A list calls its invalidation listeners first, so one
 * of those sees the start; a property shows it by having a value that was not seen yet. To be last, this listens anew
 * whenever the control gets a skin.
 */
final class LimitChanges {
    private final Control control;
    private final List<ObservableValue<?>> limits;
    private final List<@Nullable Object> seen = new ArrayList<>();

    /** The listeners that lists hold only weakly. */
    private final List<Object> held = new ArrayList<>();

    private BindingCleanup listeners = new BindingCleanup();
    private boolean inListChange;
    private boolean disposed;

    /** {@code limits} are the properties that limit the value. The content of one that holds a list counts too. */
    LimitChanges(Control control, ObservableValue<?>... limits) {
        this.control = control;
        this.limits = List.of(limits);
    }

    void watch(Runnable ended, BindingCleanup cleanup) {
        listen(ended);
        cleanup.onChange(control.skinProperty(), () -> listen(ended));
        cleanup.add(() -> {
            disposed = true;
            listeners.dispose();
        });
    }

    boolean isUnderWay() {
        for (int i = 0; i < seen.size(); i++) {
            Object now = limits.get(i).getValue();
            if (now instanceof List ? now != seen.get(i) : !Objects.equals(now, seen.get(i))) {
                return true;
            }
        }
        return inListChange;
    }

    private void listen(Runnable ended) {
        listeners.dispose();
        listeners = new BindingCleanup();
        seen.clear();
        Runnable replaced = () -> {
            // A property also calls a listener that an earlier one has just removed.
            if (!disposed) {
                listen(ended);
                ended.run();
            }
        };
        for (ObservableValue<?> property : limits) {
            Object value = property.getValue();
            seen.add(value);
            if (value instanceof ObservableList<?> list) {
                // Equal lists are no change to a change listener.
                listeners.onInvalidation(property, replaced);
                listenToContent(list, ended);
            } else {
                listeners.onChange(property, replaced);
            }
        }
    }

    private void listenToContent(ObservableList<?> list, Runnable ended) {
        InvalidationListener first = observed -> inListChange = true;
        ListChangeListener<@Nullable Object> last = change -> {
            inListChange = false;
            ended.run();
        };
        // The list may be shared, and must not keep the control.
        WeakInvalidationListener weakFirst = new WeakInvalidationListener(first);
        WeakListChangeListener<@Nullable Object> weakLast = new WeakListChangeListener<>(last);
        list.addListener(weakFirst);
        list.addListener(weakLast);
        held.add(first);
        held.add(last);
        listeners.add(() -> {
            list.removeListener(weakFirst);
            list.removeListener(weakLast);
            held.removeAll(List.of(first, last));
        });
    }
}
