package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.collection.TreeList;

/** Starts a {@link Query}. Meant for a static import. */
public final class Queries {
    private Queries() {}

    /**
     * Returns a query of the items of {@code source}, where a null list counts as empty. It follows the change records of
     * a list atom or another query. Any other new list is compared with the last in O(n), by the identity of its items.
     */
    public static <T extends @Nullable Object> Query<T> query(
            ReadOnlyAtom<? extends @Nullable List<? extends T>> source) {
        requireNonNull(source, "source");
        if (source instanceof Query<?> query) {
            return OperatorState.cast(query);
        }
        return SourceOperator.<T>queryOf(source, Wiring.nameOf(source, "query"));
    }

    /**
     * Returns a query of the items of several lists, one list after the other. It follows each as {@link #query} does.
     *
     * <pre>{@code
     * Query<Todo> all = concat(inbox, archive);
     * }</pre>
     */
    @SafeVarargs
    public static <T extends @Nullable Object> Query<T> concat(
            ReadOnlyAtom<? extends @Nullable List<? extends T>> first,
            ReadOnlyAtom<? extends @Nullable List<? extends T>>... others) {
        List<QueryView<T>> parts = new ArrayList<>();
        parts.add(QueryView.of(Queries.<T>query(first)));
        for (ReadOnlyAtom<? extends @Nullable List<? extends T>> other : others) {
            parts.add(QueryView.of(Queries.<T>query(other)));
        }
        TreeList<QueryView<T>> all = TreeList.of(parts);
        return FlattenOperator.<QueryView<T>, T>flatten(
                new QueryView<>(() -> all, Wiring.nameOf(first, "parts")), QueryView::rows, "concat");
    }
}
