package reatom.core.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.collection.TrieMap;
import reatom.core.graph.FixedValues;

/** Deals the rows of a query to a list for each key. */
final class GroupOperator<T, K> {
    private final QueryView<T> source;
    private final Supplier<Groups<T, K>> state;

    /**
     * The first two maps have the same keys, and the second stays the same instance while only the rows change. A key that can be
     * mutated is always that of a row in its group, or nothing would tell of the change. So when that row leaves, an equal key
     * takes over, which the third map has for the group's query.
     */
    private record Groups<T, K>(
            TrieMap<K, OrderedRows<T>> rows, TrieMap<K, Query<T>> queries, TrieMap<Query<T>, K> laterKeys) {}

    GroupOperator(QueryView<T> source, Function<? super T, ? extends K> key) {
        this.source = source;
        this.state = LabelledRows.<Groups<T, K>>fold(
                source,
                RowFunction.<T>key(key::apply),
                () -> new Groups<>(TrieMap.empty(), TrieMap.empty(), TrieMap.empty()),
                this::apply,
                "groups");
    }

    @SuppressWarnings("ReferenceEquality")
    ReadOnlyAtom<Map<K, Query<T>>> groups() {
        return Reatom.<Map<K, Query<T>>>computed(() -> state.get().queries, source.nameOf("groups"))
                .extend(Reatom.<Map<K, Query<T>>>withEquality((is, was) -> is == was));
    }

    private Groups<T, K> apply(Groups<T, K> before, List<RowChange> changes) {
        TrieMap<K, OrderedRows<T>> rows = before.rows;
        TrieMap<K, Query<T>> queries = before.queries;
        TrieMap<Query<T>, K> laterKeys = before.laterKeys;
        for (Map.Entry<K, List<RowChange>> entry : byKey(changes).entrySet()) {
            K key = entry.getKey();
            OrderedRows<T> old = rows.get(key);
            OrderedRows<T> group =
                    (old != null ? old : OrderedRows.<T>empty(LabelledRow.BY_LABEL)).apply(entry.getValue());
            if (group.list.isEmpty()) {
                rows = rows.without(key);
                laterKeys = laterKeys.isEmpty() ? laterKeys : laterKeys.without(requireNonNull(queries.get(key)));
                queries = queries.without(key);
            } else {
                rows = rows.with(key, group);
                queries = old != null ? queries : queries.with(key, queryOf(key));
                if (old != null && takesKeyAway(entry.getValue(), rows, key)) {
                    K later = OperatorState.cast(group.rows.get(0).value);
                    if (later != rows.keyLike(key)) {
                        rows = rows.withKey(later);
                        queries = queries.withKey(later);
                        laterKeys = laterKeys.with(requireNonNull(queries.get(later)), later);
                    }
                }
            }
        }
        return changes.isEmpty() ? before : new Groups<>(rows, queries, laterKeys);
    }

    /** Returns whether a row gives up the very object that is its group's key, and that object can be mutated. */
    private boolean takesKeyAway(List<RowChange> changes, TrieMap<K, OrderedRows<T>> rows, K key) {
        if (key == null || FixedValues.isFixed(key.getClass())) {
            return false;
        }
        K held = rows.keyLike(key);
        for (RowChange change : changes) {
            if (change.before != null
                    && change.before.value == held
                    && (change.after == null || change.after.value != held)) {
                return RowFunction.isMutable(held);
            }
        }
        return false;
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
        AtomicReference<Query<T>> query = new AtomicReference<>();
        query.set(SourceOperator.<T>queryOf(
                () -> {
                    Groups<T, K> groups = state.get();
                    OrderedRows<T> group = groups.rows.get(groups.laterKeys.getOrDefault(query.get(), key));
                    return group == null ? List.<T>of() : group.list;
                },
                source::itemsMutation,
                source.nameOf("group")));
        return requireNonNull(query.get());
    }
}
