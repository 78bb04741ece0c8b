package reatom.core.primitive;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.TrieSet;

/**
 * The difference between two sets.
 *
 * @param removed the items that only the first has, in its order
 * @param added the items that only the second has, in its order
 * @param <T> the type of the items
 */
public record SetChange<T extends @Nullable Object>(List<T> removed, List<T> added) {

    /**
     * Compares two sets. If edits of a {@link SetAtom} led from either to the other, the cost depends on the number of
     * edits, not on the size of the sets.
     */
    public static <T extends @Nullable Object> SetChange<T> between(Set<T> from, Set<T> to) {
        return new SetChange<T>(SetChange.<T>onlyIn(from, to), SetChange.<T>onlyIn(to, from));
    }

    private static <T extends @Nullable Object> List<T> onlyIn(Set<T> set, Set<T> other) {
        return TrieSet.unshared(set, other).stream()
                .filter(item -> item == null ? !holdsNull(other) : !other.contains(item))
                .toList();
    }

    /** Some sets throw when they are asked for null. */
    static boolean holdsNull(Set<?> set) {
        try {
            return set.contains(null);
        } catch (NullPointerException refused) {
            return false;
        }
    }
}
