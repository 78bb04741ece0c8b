package reatom.javafx.selection;

import java.util.List;
import java.util.function.Function;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.collections.transformation.TransformationList;
import org.jspecify.annotations.Nullable;
import reatom.javafx.collection.AtomList;

/**
 * A list of items whose rows are told apart by a key. It carries its controls across its changes with a
 * {@link RowRestorer}, so a selection binding does not listen to it.
 *
 * @param <T> the type of the items
 */
public interface KeyedItems<T> {
    /** Returns what tells the items apart, or null if that is their equality. It is never given null. */
    @Nullable
    Function<? super T, ?> key();

    /** Returns the key of {@code items}, also through filtered and sorted lists, or null if they have none. */
    @SuppressWarnings("unchecked") // A filtered or sorted list has the items of its source.
    static <T> @Nullable Function<? super T, ?> keyOf(@Nullable List<T> items) {
        List<?> list = items;
        while (list instanceof FilteredList<?> || list instanceof SortedList<?>) {
            list = ((TransformationList<?, ?>) list).getSource();
        }
        if (list instanceof KeyedItems<?> keyed) {
            return ((KeyedItems<T>) keyed).key();
        }
        return list instanceof AtomList<?> keyed ? ((AtomList<T>) keyed).key : null;
    }
}
