package reatom.javafx.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
final class Sorting {
    private Sorting() {}

    private record Rule<S, V>(Function<S, @Nullable V> value, Comparator<V> order) {
        static <S, V> Rule<S, V> of(TableColumn<S, V> column) {
            boolean ascending = column.getSortType() == TableColumn.SortType.ASCENDING;
            Function<S, @Nullable V> value = column::getCellData;
            if (column.getCellValueFactory() instanceof ColumnValues<S, V> values) {
                value = values::read;
            }
            Comparator<V> order = Comparator.nullsFirst(column.getComparator());
            return new Rule<S, V>(value, ascending ? order : order.reversed());
        }

        /** Reads each row's value once, and compares rows by index. */
        Comparator<Integer> over(List<S> rows) {
            List<@Nullable V> values = new ArrayList<>(rows.size());
            rows.forEach(row -> values.add(value.apply(row)));
            return (first, second) -> order.compare(values.get(first), values.get(second));
        }
    }

    static <S> ReadOnlyAtom<List<S>> sorted(TableView<S> table, ReadOnlyAtom<? extends List<S>> items) {
        Context context = FxThread.install();
        Atom<List<Rule<S, ?>>> rules = Reatom.atom(List.of());
        // Not in the sort policy: while that runs, the selection model announces nothing.
        EventHandler<SortEvent<?>> onSort = event -> Contexts.run(context, () -> rules.set(rulesOf(table)));
        Lifetime.of(table).claim(Sorting.class, () -> {
            table.addEventHandler(SortEvent.sortEvent(), onSort);
            return () -> table.removeEventHandler(SortEvent.sortEvent(), onSort);
        });
        table.setSortPolicy(sorted -> true);
        return Reatom.computed(() -> sort(items.get(), rules.get()), Wiring.nameOf(items, "sorted"));
    }

    private static <S> List<Rule<S, ?>> rulesOf(TableView<S> table) {
        List<Rule<S, ?>> rules = new ArrayList<>();
        for (TableColumn<S, ?> column : table.getSortOrder()) {
            if (column.isSortable() && column.getSortType() != null) {
                rules.add(Rule.of(column));
            }
        }
        return rules;
    }

    private static <S> List<S> sort(@Nullable List<S> items, List<Rule<S, ?>> rules) {
        if (items == null || rules.isEmpty()) {
            return items == null ? List.of() : items;
        }
        List<S> rows = new ArrayList<>(items);
        Comparator<Integer> order = rules.stream()
                .map(rule -> rule.over(rows))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(order)
                .map(rows::get)
                .toList();
    }
}
