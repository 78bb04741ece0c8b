package reatom.javafx.collection;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;
import reatom.core.collection.Lookahead;
import reatom.core.collection.TreeList;

/**
 * Compares a long list with its previous value on the worker that produced it, so that the FX thread need not look at
 * every row. The result is a {@link ListDelta}.
 *
 * <p>The FX thread reports which value it {@linkplain #shows shows}. When the next value has come, it asks for the
 * prepared {@linkplain #delta delta}. If there is none, the FX thread compares the lists itself.
 */
final class DeltasAhead<T> implements Lookahead.Reader {
    /** The FX thread compares lists of up to this many rows itself, and announces up to this many runs one by one. */
    static final int MANY = 4096;

    private final Lookahead lookahead;
    private final @Nullable Function<? super T, ?> key;
    private final BooleanSupplier followed;

    /** Only workers use this field, while they hold this object's monitor. */
    private final KeyedDiff<T> diff;

    private volatile List<T> shown;
    private final Queue<Prepared<T>> prepared = new ConcurrentLinkedQueue<>();

    private record Prepared<T>(List<T> before, List<T> after, ListDelta<T> delta) {}

    private DeltasAhead(
            Lookahead lookahead, @Nullable Function<? super T, ?> key, BooleanSupplier followed, List<T> shown) {
        this.lookahead = lookahead;
        this.key = key;
        this.followed = followed;
        this.shown = shown;
        this.diff = new KeyedDiff<>(key, () -> "a list");
    }

    /**
     * Notes that a list shows {@code items} now. Returns what it must keep for the next value, which is null if no worker
     * published these items.
     *
     * @param followed tells any thread whether the list takes each new value
     */
    @SuppressWarnings("ReferenceEquality")
    static <T> @Nullable DeltasAhead<T> shows(
            @Nullable DeltasAhead<T> last,
            List<T> items,
            @Nullable Function<? super T, ?> key,
            BooleanSupplier followed) {
        Lookahead lookahead = lookaheadOf(items);
        if (last != null && last.lookahead == lookahead) {
            last.shown = items;
            last.prepared.removeIf(ready -> ready.before != items);
            return last;
        }
        if (lookahead == null) {
            return null;
        }
        DeltasAhead<T> next = new DeltasAhead<>(lookahead, key, followed, items);
        lookahead.add(next);
        return next;
    }

    private static @Nullable Lookahead lookaheadOf(List<?> items) {
        return items instanceof TreeList<?> list ? list.lookahead() : null;
    }

    /** Returns the delta between two values if it takes no look at their rows, or else null. */
    @SuppressWarnings("ReferenceEquality")
    static <T> @Nullable ListDelta<T> delta(@Nullable DeltasAhead<T> ahead, List<T> before, List<T> after) {
        if (ahead != null) {
            for (Prepared<T> ready : ahead.prepared) {
                if (ready.before == before && ready.after == after) {
                    return ready.delta;
                }
            }
        } else if (before.isEmpty() && after.size() > MANY && lookaheadOf(after) != null) {
            // The list was bound after this value was published. The worker checks the keys of the next.
            return ListDelta.of(Alignment.splice(0, 0, 0, after.size()), before, after, null);
        }
        return null;
    }

    @Override
    @SuppressWarnings({"ReferenceEquality", "unchecked"}) // The lookahead is that of a list of such items.
    public synchronized void accept(@Nullable TreeList<?> published, TreeList<?> next) {
        List<T> before = shown;
        prepared.removeIf(ready -> ready.after != published);
        if (published != null && published != before) {
            // The list lags behind. It may still show the published value, or go straight to the next.
            prepare((List<T>) published, (List<T>) next);
        }
        prepare(before, (List<T>) next);
    }

    @SuppressWarnings("ReferenceEquality")
    private void prepare(List<T> before, List<T> after) {
        if (after == before || Math.max(before.size(), after.size()) <= MANY || !followed.getAsBoolean()) {
            diff.skipTo(after == before ? before : List.of());
            return;
        }
        try {
            diff.skipTo(before);
            Alignment alignment = diff.advance(after);
            ListDelta<T> delta = ListDelta.of(alignment, before, after, key);
            prepared.add(new Prepared<>(
                    before,
                    after,
                    delta.prepared(new ArrivalIndex<>(after, delta.arrivals(), key), alignment.pieces() > MANY)));
        } catch (RuntimeException failed) {
            // The key may need the FX thread. If not, it fails again there, where that is reported.
        }
    }
}
