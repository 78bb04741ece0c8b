package reatom.javafx.column;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeSortMode;
import javafx.scene.control.TreeTableView;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.check.LibraryUnits;
import reatom.core.query.Queries;
import reatom.core.query.Query;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.selection.TableControl;

/**
 * Sorts the bound rows of a table or a tree table by its headers. JavaFX would sort the items in place, and only once.
 * This class sorts with a query, so the rows stay sorted when the atoms of a sorted column change.
 *
 * <p>It is installed as the table's sort policy, so it stops sorting when the application sets another policy.
 *
 * @param <S> the type of the items
 */
public final class HeaderSorting<S> implements Callback<Control, Boolean>, Disposable {
    private final Context context = FxThread.install();
    private final TableControl<S> table;
    private final Property<@Nullable Callback<Control, Boolean>> policy;
    private final @Nullable ObservableValue<TreeSortMode> mode;
    private final Atom<List<ColumnOrder<S, ?>>> ofTopRows = Reatom.atom(List.of());
    private final Atom<List<ColumnOrder<S, ?>>> ofNestedRows = Reatom.atom(List.of());
    private final EventHandler<SortEvent<?>> onSort = event -> beforePolicy();
    private final ChangeListener<TreeSortMode> onMode = (property, was, is) -> beforePolicy();

    private final Set<String> warnings = new HashSet<>();

    private BooleanSupplier showsBoundRows = () -> false;

    /** The policy for rows that are not the bound ones. */
    private @Nullable Callback<Control, Boolean> earlier;

    private @Nullable Object lastPolicy;

    @SuppressWarnings("unchecked") // A policy is called only with its own table.
    private HeaderSorting(TableControl<S> table, Property<?> policy, @Nullable ObservableValue<TreeSortMode> mode) {
        this.table = table;
        this.policy = (Property<@Nullable Callback<Control, Boolean>>) policy;
        this.mode = mode;
    }

    /** Returns the sorting of a table. It sorts nothing until it is {@linkplain #install installed}. */
    public static <S> HeaderSorting<S> of(TableView<S> table) {
        return new HeaderSorting<>(TableControl.of(table), table.sortPolicyProperty(), null);
    }

    /** Returns the sorting of a tree table. It sorts nothing until it is {@linkplain #install installed}. */
    public static <S> HeaderSorting<S> of(TreeTableView<S> table) {
        return new HeaderSorting<>(TableControl.of(table), table.sortPolicyProperty(), table.sortModeProperty());
    }

    /** Takes over the table's sorting from any earlier one, for as long as {@code bound} is true. */
    public void install(BooleanSupplier bound) {
        showsBoundRows = bound;
        Lifetime.of(table.control).claim(HeaderSorting.class, () -> {
            table.control.addEventHandler(SortEvent.sortEvent(), onSort);
            if (mode != null) {
                mode.addListener(onMode);
            }
            earlier = policy.getValue();
            if (!policy.isBound()) {
                policy.setValue(this);
            }
            return this;
        });
    }

    @Override
    public void dispose() {
        showsBoundRows = () -> false;
        table.control.removeEventHandler(SortEvent.sortEvent(), onSort);
        if (mode != null) {
            mode.removeListener(onMode);
        }
        if (policy.getValue() == this) {
            policy.setValue(earlier);
        }
    }

    /**
     * Sorts on the table's sort event, before the policy is called. While a policy runs, the selection model tells its
     * listeners nothing.
     */
    private void beforePolicy() {
        if (SortBinding.isBound(table.control)) {
            return;
        }
        Object current = policy.getValue();
        if (current == this) {
            warnOfEarlierPolicy();
            sortBy(ColumnOrder.allOf(table));
        } else if (current != lastPolicy) {
            sortBy(List.of());
        }
        lastPolicy = current;
    }

    /** An earlier policy cannot be honoured, because one that sorts in place would fail on the bound rows. */
    private void warnOfEarlierPolicy() {
        boolean stock = TableView.DEFAULT_SORT_POLICY.equals(earlier)
                || TreeTableView.DEFAULT_SORT_POLICY.equals(earlier)
                || (Object) earlier instanceof AnyColumn.DefaultPolicyWithoutRoot;
        if (!stock) {
            warnOnce("A table sorts its bound rows by its headers, and ignores the sort policy that it had before"
                    + " the rows were bound. To keep that policy, call setSortPolicy after bindItems or bindTree.");
        }
    }

    /**
     * Says that something has tried to reorder the bound rows. That cannot stand for a sort by the headers: the comparator
     * may be another one, and JavaFX's policy leaves an empty table alone, whose rows would then arrive unsorted.
     */
    public void warnOfSortInPlace() {
        if (policy.getValue() != this) {
            warnOnce("A table's sort policy sorts the rows in place, as DEFAULT_SORT_POLICY and FXCollections.sort do,"
                    + " but bound rows follow their atom. Keep what getSortPolicy() returns after bindItems or bindTree,"
                    + " and call that from your policy. For an order of your own, such as a total row that stays last,"
                    + " use bindSort and sort the list that you bind.");
        }
    }

    private void warnOnce(String message) {
        if (!table.sortOrder.isEmpty() && showsBoundRows.getAsBoolean() && warnings.add(message)) {
            System.getLogger("reatom").log(System.Logger.Level.WARNING, message);
        }
    }

    @Override
    public Boolean call(Control control) {
        if (!showsBoundRows.getAsBoolean()) {
            return earlier == null || Boolean.TRUE.equals(earlier.call(control));
        }
        if (policy.getValue() != this) {
            // The application's policy has passed the work on to this one.
            sortBy(ColumnOrder.allOf(table));
        }
        return true;
    }

    private void sortBy(List<ColumnOrder<S, ?>> columns) {
        Contexts.run(context, () -> {
            ofTopRows.set(columns);
            ofNestedRows.set(mode != null && mode.getValue() == TreeSortMode.ONLY_FIRST_LEVEL ? List.of() : columns);
        });
    }

    /** Returns the {@code children} of a row of some depth, which is 0 for the top rows, in the order of the headers. */
    public Supplier<List<S>> sorted(Supplier<List<S>> children, int depth) {
        return sorted(
                depth == 0 ? ofTopRows : ofNestedRows,
                byIdentity(LibraryUnits.mark(Reatom.computed(children, "children"))));
    }

    /** Returns the items of a table in the order of the headers. */
    ReadOnlyAtom<List<S>> sorted(ReadOnlyAtom<? extends List<S>> items) {
        return sorted(ofTopRows, items);
    }

    private static <S> ReadOnlyAtom<List<S>> sorted(
            ReadOnlyAtom<List<ColumnOrder<S, ?>>> columns, ReadOnlyAtom<? extends List<S>> items) {
        ReadOnlyAtom<ReadOnlyAtom<? extends List<S>>> shown =
                columns.map(order -> order.isEmpty() ? items : byIdentity(sortedBy(Queries.query(items), order)));
        return byIdentity(Reatom.<List<S>>computed(() -> shown.get().get(), Wiring.nameOf(items, "sorted")));
    }

    private static <S> Query<S> sortedBy(Query<S> rows, List<ColumnOrder<S, ?>> columns) {
        if (columns.size() == 1) {
            return rows.<Object>sortedBy(columns.get(0)::keyOf, columns.get(0));
        }
        return rows.<List<Object>>sortedBy(
                row -> {
                    List<Object> keys = new ArrayList<>(columns.size());
                    columns.forEach(column -> keys.add(column.keyOf(row)));
                    return keys;
                },
                (first, second) -> {
                    int order = 0;
                    for (int i = 0; order == 0 && i < columns.size(); i++) {
                        order = columns.get(i).compare(first.get(i), second.get(i));
                    }
                    return order;
                });
    }

    /** It is for the bound atom to say whether a list of equal items is a change. */
    @SuppressWarnings("ReferenceEquality")
    private static <S> ReadOnlyAtom<List<S>> byIdentity(ReadOnlyAtom<List<S>> rows) {
        Reatom.<List<S>>withEquality((next, last) -> next == last).applyTo(rows);
        return rows;
    }
}
