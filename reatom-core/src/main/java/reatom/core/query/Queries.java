package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;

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
            return TrackedRow.cast(query);
        }
        return SourceOperator.<T>queryOf(source, Wiring.nameOf(source, "query"));
    }
}
