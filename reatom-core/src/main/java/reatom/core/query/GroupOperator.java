package reatom.core.query;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.collection.TrieMap;

/** Deals the rows of a query to a list for each key. */
final class GroupOperator<T, K> {
    private final QueryView<T> source;
    private final Supplier<Groups<T, K>> state;

    /** Both maps have the same keys. The second stays the same instance while only the rows change. */
    private record Groups<T, K>(TrieMap<K, OrderedRows<T>> rows, TrieMap<K, Query<T>> queries) {}

    GroupOperator(QueryView<T> source, Function<? super T, ? extends K> key) {
        this.source = source;
        this.state = LabelledRows.<Groups<T, K>>fold(
                source,
                RowFunction.<T>key(key::apply),
                () -> new Groups<>(TrieMap.empty(), TrieMap.empty()),
                this::apply,
                "groups");
    }

    ReadOnlyAtom<Map<K, Query<T>>> groups() {
        return Reatom.<Map<K, Query<T>>>computed(() -> state.get().queries, source.nameOf("groups"));
    }

    private Groups<T, K> apply(Groups<T, K> before, List<RowChange> changes) {
        TrieMap<K, OrderedRows<T>> rows = before.rows;
        TrieMap<K, Query<T>> queries = before.queries;
        for (Map.Entry<K, List<RowChange>> entry : byKey(changes).entrySet()) {
            K key = entry.getKey();
            OrderedRows<T> old = rows.get(key);
            OrderedRows<T> group =
                    (old != null ? old : OrderedRows.<T>empty(LabelledRow.BY_LABEL)).apply(entry.getValue());
            if (group.list.isEmpty()) {
                rows = rows.without(key);
                queries = queries.without(key);
            } else {
                rows = rows.with(key, group);
                queries = old != null ? queries : queries.with(key, queryOf(key));
            }
        }
        return changes.isEmpty() ? before : new Groups<>(rows, queries);
    }

    private Map<K, List<RowChange>> byKey(List<RowChange> changes) {
        Map<K, List<RowChange>> byKey = new LinkedHashMap<>();
        Function<LabelledRow, List<RowChange>> group =
                row -> byKey.computeIfAbsent(OperatorState.cast(row.value), key -> new ArrayList<>());
        for (RowChange change : changes) {
            if (change.before != null
                    && change.after != null
                    && Objects.equals(change.before.value, change.after.value)) {
                group.apply(change.after).add(change);
                continue;
            }
            if (change.before != null) {
                group.apply(change.before).add(change.after == null ? change : new RowChange(change.before, null));
            }
            if (change.after != null) {
                group.apply(change.after).add(change.before == null ? change : new RowChange(null, change.after));
            }
        }
        return byKey;
    }

    /** The query goes by the key, so one that is kept after its group has gone is empty, and fills again with it. */
    private Query<T> queryOf(K key) {
        return SourceOperator.<T>queryOf(
                () -> {
                    OrderedRows<T> group = state.get().rows.get(key);
                    return group == null ? List.<T>of() : group.list;
                },
                source.nameOf("group"));
    }
}
