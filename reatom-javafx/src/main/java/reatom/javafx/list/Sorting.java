package reatom.javafx.list;

import java.text.CollationKey;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.event.EventHandler;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Sorts a table's rows in a computed, so that they keep their order when the atoms of a sorted column change. */
final class Sorting<S> {
    /** The last rows that were sorted, and their indexes in order. A sort that starts from there is nearly linear. */
    private List<S> lastRows = List.of();

    private List<Integer> lastOrder = List.of();

    private Sorting() {}

    /** How one column sorts. It has no collation if it has a comparator of its own. */
    private record Rule<S, V>(
            Function<S, @Nullable V> value,
            Comparator<V> order,
            @Nullable Collation collation,
            boolean ascending) {
        static <S, V> Rule<S, V> of(TableColumn<S, V> column, Collation collation) {
            Function<S, @Nullable V> value = column::getCellData;
            if (column.getCellValueFactory() instanceof ColumnValues<S, V> values) {
                value = values::read;
            }
            return new Rule<S, V>(
                    value,
                    column.getComparator(),
                    TableColumn.DEFAULT_COMPARATOR.equals(column.getComparator()) ? collation : null,
                    column.getSortType() == TableColumn.SortType.ASCENDING);
        }

        /** Reads each row's value once, and compares rows by index. */
        Comparator<Integer> over(List<S> rows) {
            List<@Nullable V> values = new ArrayList<>(rows.size());
            rows.forEach(row -> values.add(value.apply(row)));
            Comparator<Integer> rising = collation != null && Collation.suits(values)
                    ? byIndex(collation.keysOf(values), Comparator.<CollationKey>naturalOrder())
                    : byIndex(values, order);
            return ascending ? rising : rising.reversed();
        }

        private static <V> Comparator<Integer> byIndex(List<@Nullable V> values, Comparator<V> order) {
            Comparator<@Nullable V> withNulls = Comparator.nullsFirst(order);
            return (first, second) -> withNulls.compare(values.get(first), values.get(second));
        }
    }

    static <S> ReadOnlyAtom<List<S>> sorted(TableView<S> table, ReadOnlyAtom<? extends List<S>> items) {
        Context context = FxThread.install();
        Atom<List<Rule<S, ?>>> rules = Reatom.atom(List.of());
        Map<TableColumn<S, ?>, Collation> collations = new HashMap<>();
        // Not in the sort policy: while that runs, the selection model announces nothing.
        EventHandler<SortEvent<?>> onSort = event -> Contexts.run(context, () -> rules.set(rulesOf(table, collations)));
        Lifetime.of(table).claim(Sorting.class, () -> {
            table.addEventHandler(SortEvent.sortEvent(), onSort);
            return () -> table.removeEventHandler(SortEvent.sortEvent(), onSort);
        });
        Sorting<S> sorting = new Sorting<>();
        return Reatom.computed(() -> sorting.sort(items.get(), rules.get()), Wiring.nameOf(items, "sorted"));
    }

    private static <S> List<Rule<S, ?>> rulesOf(TableView<S> table, Map<TableColumn<S, ?>, Collation> collations) {
        collations.keySet().retainAll(table.getSortOrder());
        List<Rule<S, ?>> rules = new ArrayList<>();
        for (TableColumn<S, ?> column : table.getSortOrder()) {
            if (column.isSortable() && column.getSortType() != null && column.getComparator() != null) {
                rules.add(Rule.of(column, collations.computeIfAbsent(column, added -> new Collation())));
            }
        }
        return rules;
    }

    private List<S> sort(@Nullable List<S> items, List<Rule<S, ?>> rules) {
        if (items == null || rules.isEmpty()) {
            lastRows = List.of();
            lastOrder = List.of();
            return items == null ? List.of() : items;
        }
        List<S> rows = new ArrayList<>(items);
        Comparator<Integer> order = rules.stream()
                .map(rule -> rule.over(rows))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        List<Integer> indexes = inLastOrder(rows);
        indexes.sort(order.thenComparing(Comparator.naturalOrder()));
        lastRows = rows;
        lastOrder = indexes;
        return indexes.stream().map(rows::get).toList();
    }

    private List<Integer> inLastOrder(List<S> rows) {
        Delta<S> delta = Diff.between(lastRows, rows, null);
        List<Integer> indexes = new ArrayList<>(rows.size());
        BitSet placed = new BitSet(rows.size());
        for (int old : lastOrder) {
            int index = delta.follow(old);
            if (index >= 0) {
                indexes.add(index);
                placed.set(index);
            }
        }
        IntStream.range(0, rows.size()).filter(index -> !placed.get(index)).forEach(indexes::add);
        return indexes;
    }
}
