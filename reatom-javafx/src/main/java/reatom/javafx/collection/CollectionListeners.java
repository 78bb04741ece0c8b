package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakListener;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.quirk.ListenerKind;

/**
 * The listeners of an observable collection. As in JavaFX, invalidation listeners are told first.
 *
 * @param <L> the kind of change listener
 */
final class CollectionListeners<L> {
    private static final class Entry<L> {
        final Object listener;
        final @Nullable L onChange;
        final ListenerKind kind;

        /** The events that came while the listener waited in a modal dialog. Null unless it is running. */
        @Nullable
        Deque<Runnable> missed;

        Entry(Object listener, @Nullable L onChange, ListenerKind kind) {
            this.listener = listener;
            this.onChange = onChange;
            this.kind = kind;
        }
    }

    private final List<Entry<L>> entries = new CopyOnWriteArrayList<>();

    /** Adds a change listener, or an invalidation listener if {@code onChange} is null. */
    void add(Object listener, @Nullable L onChange, ListenerKind kind) {
        entries.add(new Entry<>(requireNonNull(listener, "listener"), onChange, kind));
    }

    void remove(Object listener, boolean change) {
        requireNonNull(listener, "listener");
        for (int i = 0; i < entries.size(); i++) {
            Entry<L> entry = entries.get(i);
            if ((entry.onChange != null) == change && listener.equals(entry.listener)) {
                entries.remove(i);
                return;
            }
        }
    }

    void dropCollected() {
        entries.removeIf(entry -> entry.listener instanceof WeakListener weak && weak.wasGarbageCollected());
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    int count(ListenerKind kind) {
        int count = 0;
        for (Entry<L> entry : entries) {
            count += entry.kind == kind ? 1 : 0;
        }
        return count;
    }

    /** Returns the calls that tell each present listener of an event. One that is added later has seen the change. */
    List<Runnable> calls(Observable source, Context context, BiConsumer<L, ListenerKind> change) {
        List<Runnable> calls = new ArrayList<>();
        for (Entry<L> entry : entries) {
            if (entry.onChange == null) {
                calls.add(
                        () -> call(entry, context, () -> ((InvalidationListener) entry.listener).invalidated(source)));
            }
        }
        for (Entry<L> entry : entries) {
            L listener = entry.onChange;
            if (listener != null) {
                calls.add(() -> call(entry, context, () -> change.accept(listener, entry.kind)));
            }
        }
        return calls;
    }

    /** Returns whether a control or a view is in the middle of an event. It reads the list, which must stay as it is. */
    boolean isJavaFxListening() {
        return entries.stream()
                .anyMatch(entry -> entry.missed != null && entry.onChange != null && entry.kind != ListenerKind.PLAIN);
    }

    private static void call(Entry<?> entry, Context context, Runnable event) {
        if (entry.missed != null) {
            entry.missed.add(event);
            return;
        }
        Deque<Runnable> missed = new ArrayDeque<>(0);
        entry.missed = missed;
        try {
            for (Runnable next = event; next != null; next = missed.poll()) {
                try {
                    next.run();
                } catch (RuntimeException | Error error) {
                    context.report(error);
                }
            }
        } finally {
            entry.missed = null;
        }
    }
}
