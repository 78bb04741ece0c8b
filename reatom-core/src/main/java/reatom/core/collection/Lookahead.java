package reatom.core.collection;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Shows the next value of a list to those who follow it, on the worker that made it and before it is published. There they
 * can do the work that grows with the list. Each published value {@linkplain TreeList#lookahead leads here}.
 */
public final class Lookahead {
    private final List<WeakReference<Reader>> readers = new CopyOnWriteArrayList<>();

    /** One who follows the list. */
    public interface Reader {
        /** Looks at the next value. {@code published} is the latest value before it, or null if there is none. */
        void accept(@Nullable TreeList<?> published, TreeList<?> next);
    }

    /** Adds a reader, for as long as something else keeps it alive. It may be shown a value that is never published. */
    public void add(Reader reader) {
        readers.removeIf(known -> known.get() == null);
        readers.add(new WeakReference<>(reader));
    }

    /** Calls the readers. */
    public void show(@Nullable TreeList<?> published, TreeList<?> next) {
        for (WeakReference<Reader> known : readers) {
            Reader reader = known.get();
            if (reader != null) {
                reader.accept(published, next);
            }
        }
    }
}
