package reatom.core.collection;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * Shows the next value of a list to those who follow it, on the worker that made it and before it is published. There they
 * can do the work that grows with the list. Each published value {@linkplain TreeList#lookahead leads here}.
 */
public final class Lookahead {
    private final List<WeakReference<Consumer<? super TreeList<?>>>> readers = new CopyOnWriteArrayList<>();

    /** Adds a reader, for as long as something else keeps it alive. It may be shown a value that is never published. */
    public void add(Consumer<? super TreeList<?>> reader) {
        readers.removeIf(known -> known.get() == null);
        readers.add(new WeakReference<>(reader));
    }

    /** Calls the readers. */
    public void show(TreeList<?> next) {
        for (WeakReference<Consumer<? super TreeList<?>>> known : readers) {
            Consumer<? super TreeList<?>> reader = known.get();
            if (reader != null) {
                reader.accept(next);
            }
        }
    }
}
