package reatom.core.primitive;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.TreeList;

/**
 * One step on the way from one value of a {@link ListAtom} or a query to another. Its indexes count in the list as the steps before
 * it have left it.
 *
 * <!-- given: ListAtom<String> names; -->
 * <pre>{@code
 * names.onChange((value, previous) -> ListChange.between(previous, value).ifPresentOrElse(
 *         changes -> changes.forEach(System.out::println),
 *         () -> System.out.println("compare the lists yourself")));
 * }</pre>
 *
 * @param <T> the type of the items
 */
public sealed interface ListChange<T extends @Nullable Object> {

    /**
     * Returns the steps that turn {@code from} into {@code to}: first the removals, then the moves, then additions and
     * replacements by rising index. They are the net effect of the edits in between, and either list may be the older one,
     * as after an undo. The cost depends on the number of edits, not on the size of the lists.
     *
     * <p>The result is empty if the steps are not known, and the caller must compare the lists: when one of them did not
     * come from a list atom or a query, after a {@code set} or {@code sort}, and possibly after more than 128 edits, or
     * in a long list one for every 32 items.
     */
    static <T extends @Nullable Object> Optional<List<ListChange<T>>> between(List<T> from, List<T> to) {
        return Optional.ofNullable(TreeList.recorded(from, to))
                .map(alignment -> new ListChanges<T>(alignment, from, to).records());
    }

    /**
     * Items were inserted.
     *
     * @param index the index of the first
     * @param items the new items
     * @param <T> the type of the items
     */
    record Added<T extends @Nullable Object>(int index, List<T> items) implements ListChange<T> {}

    /**
     * Neighbouring items were removed.
     *
     * @param index the index that the first had
     * @param items the removed items
     * @param <T> the type of the items
     */
    record Removed<T extends @Nullable Object>(int index, List<T> items) implements ListChange<T> {}

    /**
     * An item took the place of another.
     *
     * @param index the place
     * @param item the new item
     * @param previous the item before
     * @param <T> the type of the items
     */
    record Replaced<T extends @Nullable Object>(int index, T item, T previous) implements ListChange<T> {}

    /**
     * An item was taken out and put back elsewhere.
     *
     * @param from its index before
     * @param to its index afterwards
     * @param <T> the type of the items
     */
    record Moved<T extends @Nullable Object>(int from, int to) implements ListChange<T> {}
}
