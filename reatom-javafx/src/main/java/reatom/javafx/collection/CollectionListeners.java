package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakListener;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;

/**
 * The listeners of an observable collection. As in JavaFX, invalidation listeners are told first.
 *
 * @param <L> the kind of change listener
 */
final class CollectionListeners<L> {
    /** Whose listener it is. Only lists tell them apart. */
    enum Kind {
        /** A stock control's, which is never removed. */
        CONTROL,
        /** A filtered or sorted list's. */
        VIEW,
        /** That of something else that may pass events on to a view. */
        WRAPPER,
        /** The application's. */
        PLAIN
    }

    private record Entry<L>(Object listener, @Nullable L onChange, Kind kind) {}

    private final List<Entry<L>> entries = new CopyOnWriteArrayList<>();

    /** Adds a change listener, or an invalidation listener if {@code onChange} is null. */
    void add(Object listener, @Nullable L onChange, Kind kind) {
        entries.add(new Entry<>(requireNonNull(listener, "listener"), onChange, kind));
    }

    void remove(Object listener, boolean change) {
        requireNonNull(listener, "listener");
        for (int i = 0; i < entries.size(); i++) {
            Entry<L> entry = entries.get(i);
            if ((entry.onChange() != null) == change && listener.equals(entry.listener())) {
                entries.remove(i);
                return;
            }
        }
    }

    void dropCollected() {
        entries.removeIf(entry -> entry.listener() instanceof WeakListener weak && weak.wasGarbageCollected());
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    int count(Kind kind) {
        int count = 0;
        for (Entry<L> entry : entries) {
            count += entry.kind() == kind ? 1 : 0;
        }
        return count;
    }

    /** A listener that is added meanwhile has seen the change, and is not told. */
    void tell(Observable source, Context context, BiConsumer<L, Kind> change) {
        List<Entry<L>> present = List.copyOf(entries);
        for (Entry<L> entry : present) {
            if (entry.onChange() == null) {
                reporting(context, () -> ((InvalidationListener) entry.listener()).invalidated(source));
            }
        }
        for (Entry<L> entry : present) {
            L listener = entry.onChange();
            if (listener != null) {
                reporting(context, () -> change.accept(listener, entry.kind()));
            }
        }
    }

    private static void reporting(Context context, Runnable call) {
        try {
            call.run();
        } catch (RuntimeException | Error error) {
            context.report(error);
        }
    }
}
