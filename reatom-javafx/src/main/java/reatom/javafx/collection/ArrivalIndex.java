package reatom.javafx.collection;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a row among the arrivals of a delta by its key. It is a hash table of indexes, which makes no object for a row. */
public final class ArrivalIndex<T> {
    private final List<T> items;
    private final @Nullable Function<? super T, ?> key;

    /** One more than the index of a row; 0 in a free slot. */
    private final int[] slots;

    ArrivalIndex(List<T> items, Splices<T> arrivals, @Nullable Function<? super T, ?> key) {
        this.items = items;
        this.key = key;
        int count = arrivals.parts.stream()
                .mapToInt(part -> part.to() - part.from())
                .sum();
        slots = new int[2 * Integer.highestOneBit(1 + count + count / 2)];
        for (Splices.Part<T> part : arrivals.parts) {
            for (int row = part.from(); row < part.to(); row++) {
                Object id = keyOf(items.get(row));
                // Without a key, many items may be equal, and would make one long chain.
                int slot = slotOf(id, key == null);
                slots[slot] = slots[slot] != 0 ? slots[slot] : row + 1;
            }
        }
    }

    /** Returns the rows that have arrived with the keys of {@code wanted}. */
    IntStream rowsOf(List<T> wanted) {
        return wanted.stream()
                .mapToInt(item -> slots[slotOf(keyOf(item), true)] - 1)
                .filter(row -> row >= 0);
    }

    /** Returns the first free slot for {@code id}, or the slot that has it already if that is possible. */
    private int slotOf(@Nullable Object id, boolean mayBeThere) {
        int mask = slots.length - 1;
        int slot = (int) ((Objects.hashCode(id) * 0x9E3779B97F4A7C15L) >>> 32) & mask;
        while (slots[slot] != 0 && !(mayBeThere && Objects.equals(id, keyOf(items.get(slots[slot] - 1))))) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private @Nullable Object keyOf(T item) {
        return key == null ? item : key.apply(item);
    }
}
