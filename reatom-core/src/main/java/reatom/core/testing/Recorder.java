package reatom.core.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Unit;

/**
 * Keeps what a subscriber has received, in order. {@link Testing#recordValues} and {@link Testing#recordCalls} make
 * one. Any thread may use it.
 *
 * <pre>{@code
 * Atom<Integer> count = atom(0);
 * Recorder<Integer> counts = recordValues(count);
 * count.set(1);
 * Testing.settle();
 * assertEquals(List.of(0, 1), counts.values());
 * }</pre>
 *
 * @param <T> the type of what is recorded
 */
public final class Recorder<T extends @Nullable Object> implements Disposable {
    private final List<T> received = new ArrayList<>();
    private final Unit source;
    private final Disposable subscription;

    Recorder(Unit source, Function<Consumer<T>, Disposable> subscribe) {
        this.source = source;
        this.subscription = subscribe.apply(this::add);
    }

    /** Returns a copy of what was recorded. */
    public synchronized List<T> values() {
        return Collections.unmodifiableList(new ArrayList<T>(received));
    }

    /** Returns what was recorded and forgets it, so that the next check sees only what is new. */
    public synchronized List<T> drain() {
        List<T> values = values();
        received.clear();
        return values;
    }

    /**
     * Returns what was recorded last.
     *
     * @throws NoSuchElementException if there is nothing
     */
    public synchronized T last() {
        if (received.isEmpty()) {
            throw new NoSuchElementException("Nothing is recorded for " + source.name());
        }
        return received.get(received.size() - 1);
    }

    /** Unsubscribes. What was recorded stays. */
    @Override
    public void dispose() {
        subscription.dispose();
    }

    private synchronized void add(T value) {
        received.add(value);
    }
}
