package reatom.core.query;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.collection.Alignment;
import reatom.core.collection.TreeList;

/** The start of a query: turns any lists into immutable ones with change records from each to the next. */
final class SourceOperator<T> {
    private final TreeList<T> given;

    /** The same items. It is the given list itself, for as long as the source has had records of its own. */
    private final TreeList<T> list;

    private SourceOperator(TreeList<T> given, TreeList<T> list) {
        this.given = given;
        this.list = list;
    }

    static <T> Query<T> queryOf(Supplier<? extends @Nullable List<? extends T>> source, @Nullable String name) {
        return SourceOperator.<T>queryOf(source, () -> 0, name);
    }

    /** See {@link QueryView#itemsMutation}. */
    static <T> Query<T> queryOf(
            Supplier<? extends @Nullable List<? extends T>> source, LongSupplier itemsMutation, @Nullable String name) {
        Supplier<SourceOperator<T>> state = OperatorState.<SourceOperator<T>>derive(
                before -> {
                    List<? extends T> items = source.get();
                    TreeList<T> given = TreeList.<T>of(items == null ? List.<T>of() : items);
                    return before == null ? new SourceOperator<>(given, given) : before.follow(given);
                },
                name == null ? null : name + "._source");
        return new QueryView<T>(() -> state.get().list, itemsMutation, name);
    }

    @SuppressWarnings("ReferenceEquality")
    private SourceOperator<T> follow(TreeList<T> next) {
        if (next == given) {
            return this;
        }
        Alignment recorded = TreeList.recorded(given, next);
        if (recorded != null && list == given) {
            return new SourceOperator<>(next, next);
        }
        return new SourceOperator<>(next, list.followedBy(next, recorded != null ? recorded : given.alignWith(next)));
    }
}
