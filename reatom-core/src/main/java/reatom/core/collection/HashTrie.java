package reatom.core.collection;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable index of map entries by their keys' hashes. Each level branches on five bits of the hash. Below the last
 * level, entries with one hash stand in a plain row.
 */
final class HashTrie {
    static final HashTrie EMPTY = new HashTrie(0, new Object[0]);
    private static final int BITS = 5;
    private static final int BRANCHES = 1 << BITS;

    /** Which branches exist. */
    private final int bitmap;

    /** For each branch that exists, a {@link MapEntry} or a deeper trie. */
    private final Object[] slots;

    private HashTrie(int bitmap, Object[] slots) {
        this.bitmap = bitmap;
        this.slots = slots;
    }

    /** Returns the trie of {@code entries}, whose keys differ, at the level of {@code shift}. */
    static HashTrie of(Object[] entries, int shift) {
        if (shift >= Integer.SIZE) {
            return new HashTrie(0, entries);
        }
        int bitmap = 0;
        for (Object entry : entries) {
            bitmap |= bit(((MapEntry<?, ?>) entry).hash, shift);
        }
        HashTrie trie = new HashTrie(bitmap, new Object[Integer.bitCount(bitmap)]);
        int[] counts = new int[trie.slots.length];
        for (Object entry : entries) {
            counts[trie.slotOf(bit(((MapEntry<?, ?>) entry).hash, shift))]++;
        }
        Object[][] branches = new Object[counts.length][];
        Arrays.setAll(branches, slot -> new Object[counts[slot]]);
        for (Object entry : entries) {
            int slot = trie.slotOf(bit(((MapEntry<?, ?>) entry).hash, shift));
            branches[slot][--counts[slot]] = entry;
        }
        Arrays.setAll(
                trie.slots, slot -> branches[slot].length == 1 ? branches[slot][0] : of(branches[slot], shift + BITS));
        return trie;
    }

    private static int bit(int hash, int shift) {
        return 1 << ((hash >>> shift) & (BRANCHES - 1));
    }

    private int slotOf(int bit) {
        return Integer.bitCount(bitmap & (bit - 1));
    }

    private @Nullable Object branch(int bit) {
        return (bitmap & bit) == 0 ? null : slots[slotOf(bit)];
    }

    @Nullable
    MapEntry<?, ?> find(@Nullable Object key) {
        int hash = Objects.hashCode(key);
        HashTrie trie = this;
        for (int shift = 0; shift < Integer.SIZE; shift += BITS) {
            Object found = trie.branch(bit(hash, shift));
            if (!(found instanceof HashTrie deeper)) {
                return found instanceof MapEntry<?, ?> entry && entry.hash == hash && entry.hasKey(key) ? entry : null;
            }
            trie = deeper;
        }
        for (Object slot : trie.slots) {
            if (slot instanceof MapEntry<?, ?> entry && entry.hasKey(key)) {
                return entry;
            }
        }
        return null;
    }

    /** Puts {@code next} in the place of {@code old}. They have {@code hash}, and either may be missing. */
    HashTrie replace(int hash, @Nullable MapEntry<?, ?> old, @Nullable MapEntry<?, ?> next, int shift) {
        if (shift >= Integer.SIZE) {
            int slot = 0;
            while (slot < slots.length && slots[slot] != old) {
                slot++;
            }
            return with(0, slot, old != null, next);
        }
        int bit = bit(hash, shift);
        Object found = branch(bit);
        Object branch = next;
        if (found instanceof HashTrie deeper) {
            HashTrie edited = deeper.replace(hash, old, next, shift + BITS);
            branch = edited.slots.length == 1 && edited.slots[0] instanceof MapEntry ? edited.slots[0] : edited;
        } else if (found != null && old == null) {
            branch = of(new Object[] {found, next}, shift + BITS);
        }
        return with(branch == null ? bitmap & ~bit : bitmap | bit, slotOf(bit), found != null, branch);
    }

    private HashTrie with(int branches, int slot, boolean occupied, @Nullable Object next) {
        int end = occupied ? slot + 1 : slot;
        return new HashTrie(
                branches, next == null ? BTree.replace(slots, slot, end) : BTree.replace(slots, slot, end, next));
    }

    /** Visits the entries of {@code branch}, but for those in the parts that it shares with {@code other}. */
    static void forEachUnshared(@Nullable Object branch, @Nullable Object other, Consumer<MapEntry<?, ?>> visit) {
        if (branch == other) {
            return;
        }
        if (branch instanceof MapEntry<?, ?> entry) {
            visit.accept(entry);
        } else if (branch instanceof HashTrie trie) {
            int bits = trie.bitmap;
            for (Object slot : trie.slots) {
                int bit = Integer.lowestOneBit(bits);
                bits -= bit;
                forEachUnshared(slot, other instanceof HashTrie twin ? twin.branch(bit) : null, visit);
            }
        }
    }
}
