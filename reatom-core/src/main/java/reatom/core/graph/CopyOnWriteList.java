package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** A list of hooks or middleware, oldest first, that any thread may change while others walk it. */
public final class CopyOnWriteList<E> {
    private volatile List<E> items = List.of();

    public List<E> items() {
        return items;
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    /** Adds {@code item}, and returns what removes it. */
    public synchronized Runnable add(E item) {
        List<E> longer = new ArrayList<>(items);
        longer.add(requireNonNull(item, "hook or middleware"));
        items = List.copyOf(longer);
        AtomicBoolean removed = new AtomicBoolean();
        return () -> {
            if (!removed.getAndSet(true)) {
                remove(item);
            }
        };
    }

    private synchronized void remove(E item) {
        List<E> shorter = new ArrayList<>(items);
        shorter.remove(item);
        items = List.copyOf(shorter);
    }
}
