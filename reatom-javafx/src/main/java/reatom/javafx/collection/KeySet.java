package reatom.javafx.collection;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a list. Most keys are whole numbers, and those are kept in a table of primitives. For a million rows that takes
 * a third of the memory of a hash set, and gives the collector nothing to copy.
 */
final class KeySet {
    private final Set<@Nullable Object> others = new HashSet<>();

    /** The class of the keys in {@link #numbers}, since an Integer does not equal a Long. Null until the first of either. */
    private @Nullable Class<?> numberClass;

    /** A hash table with linear probing, where 0 is a free slot. */
    private long[] numbers = new long[4];

    private int count;

    /** Returns false if the key is there already. */
    boolean add(@Nullable Object key) {
        long number = numberOf(key);
        if (number == 0) {
            return others.add(key);
        }
        int slot = slotOf(number);
        if (numbers[slot] != 0) {
            return false;
        }
        numbers[slot] = number;
        if (++count > numbers.length / 3 * 2) {
            grow();
        }
        return true;
    }

    void remove(@Nullable Object key) {
        long number = numberOf(key);
        if (number == 0) {
            others.remove(key);
            return;
        }
        int slot = slotOf(number);
        if (numbers[slot] == 0) {
            return;
        }
        numbers[slot] = 0;
        count--;
        // A search stops at a free slot, so the numbers behind it must find their slots again.
        for (slot = next(slot); numbers[slot] != 0; slot = next(slot)) {
            long behind = numbers[slot];
            numbers[slot] = 0;
            numbers[slotOf(behind)] = behind;
        }
    }

    /** Returns 0 for a key that belongs to the others. */
    private long numberOf(@Nullable Object key) {
        if (numberClass == null && (key instanceof Integer || key instanceof Long)) {
            numberClass = key.getClass();
        }
        return key instanceof Number number && key.getClass() == numberClass ? number.longValue() : 0;
    }

    private int slotOf(long number) {
        int slot = (int) (((number ^ (number >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32) & (numbers.length - 1);
        while (numbers[slot] != 0 && numbers[slot] != number) {
            slot = next(slot);
        }
        return slot;
    }

    private int next(int slot) {
        return (slot + 1) & (numbers.length - 1);
    }

    private void grow() {
        long[] old = numbers;
        numbers = new long[2 * old.length];
        for (long number : old) {
            if (number != 0) {
                numbers[slotOf(number)] = number;
            }
        }
    }
}
