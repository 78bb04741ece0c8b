package reatom.javafx.column;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.event.EventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.SortEvent;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.query.SortKey;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.selection.TableControl;

/**
 * Binds the sort order of a table's headers and an atom both ways. The atom has the last word. It consumes the table's sort
 * events in a handler, so that the table's other handlers still run. That is JavaFX's way to keep a table from sorting.
 */
public final class SortBinding {
    private final Context context = FxThread.install();
    private final Control table;
    private final TableControl<?> parts;
    private final ObservableList<TableColumnBase<?, ?>> headers;
    private final ObservableValue<?> rows;
    private final Atom<List<SortKey>> sort;
    private final Set<String> warnedOf = new HashSet<>();

    /** The table's items or root. A table clears its sort order when it gets others, and that is not the user's choice. */
    private @Nullable Object knownRows;

    /** What the headers showed when they were last set or read. A table also fires a sort event when that has not changed. */
    private List<SortKey> shown = List.of();

    private boolean busy;
    private boolean disposed;

    private SortBinding(TableControl<?> parts, ObservableValue<?> rows, Atom<List<SortKey>> sort) {
        this.parts = parts;
        table = parts.control;
        headers = parts.sortOrder;
        this.rows = rows;
        this.sort = requireNonNull(sort, "sort");
    }

    /** Binds a table. */
    public static <S> Disposable bind(TableView<S> table, Atom<List<SortKey>> sort) {
        return new SortBinding(TableControl.of(table), table.itemsProperty(), sort).attach();
    }

    /** Binds a tree table. */
    public static <S> Disposable bind(TreeTableView<S> table, Atom<List<SortKey>> sort) {
        return new SortBinding(TableControl.of(table), table.rootProperty(), sort).attach();
    }

    private Disposable attach() {
        Lifetime lifetime = Lifetime.of(table);
        return lifetime.claim(SortBinding.class, () -> {
            // This ends any order that bound rows have taken from the headers.
            headers.clear();
            knownRows = rows.getValue();
            EventHandler<SortEvent<?>> onSort = this::sorted;
            InvalidationListener onColumns = observable -> showLater();
            InvalidationListener onRows = observable -> {
                knownRows = rows.getValue();
                showAgain();
            };
            EventHandler<SortEvent<?>> consume = this::consume;
            table.addEventFilter(SortEvent.sortEvent(), onSort);
            table.addEventHandler(SortEvent.sortEvent(), consume);
            table.getProperties().put(SortBinding.class, this);
            parts.visibleColumns.addListener(onColumns);
            rows.addListener(onRows);
            Disposable tracking = lifetime.track(sort, this::show);
            return () -> {
                disposed = true;
                tracking.dispose();
                rows.removeListener(onRows);
                parts.visibleColumns.removeListener(onColumns);
                table.removeEventFilter(SortEvent.sortEvent(), onSort);
                table.removeEventHandler(SortEvent.sortEvent(), consume);
                table.getProperties().remove(SortBinding.class, this);
            };
        });
    }

    /** Returns whether the headers of {@code table} are bound, so that it must not sort its rows. */
    static boolean isBound(Control table) {
        return table.getProperties().containsKey(SortBinding.class);
    }

    private void consume(SortEvent<?> event) {
        if (event.getTarget() == table) {
            event.consume();
        }
    }

    private void sorted(SortEvent<?> event) {
        if (event.getTarget() != table || busy || rows.getValue() != knownRows) {
            return;
        }
        // The table cannot take another order while it announces this one, so the atom's answer comes after the event.
        showLater();
        busy = true;
        try {
            Contexts.run(context, this::write);
        } finally {
            busy = false;
        }
    }

    private void write() {
        for (TableColumnBase<?, ?> column : headers) {
            String id = column.getId();
            if (column.isSortable() && (id == null || withId(id).size() > 1)) {
                context.report(new IllegalStateException("Cannot sort " + sort.name() + " by the column \""
                        + column.getText() + "\": "
                        + (id == null ? "it has no id" : "another column also has the id \"" + id + "\"")
                        + ". Give it one of its own with setId, or call setSortable(false)"));
                return;
            }
        }
        List<SortKey> chosen = readHeaders();
        if (!chosen.equals(shown)) {
            shown = chosen;
            sort.set(chosen);
        }
    }

    private List<SortKey> readHeaders() {
        return headers.stream()
                .filter(column -> column.isSortable() && column.getId() != null)
                .map(column -> new SortKey(column.getId(), TableControl.isDescending(column)))
                .toList();
    }

    private void showLater() {
        if (Lifetime.of(table).isShowing()) {
            FxThread.later(this::showAgain);
        }
    }

    private void showAgain() {
        if (!disposed) {
            Contexts.run(context, () -> show(sort.get()));
        }
    }

    private void show(List<SortKey> keys) {
        if (busy) {
            return;
        }
        busy = true;
        try {
            List<TableColumnBase<?, ?>> order = new ArrayList<>();
            for (SortKey key : requireNonNull(keys, () -> sort.name() + " is null: an empty list means no order")) {
                TableColumnBase<?, ?> column =
                        withId(key.column()).stream().findFirst().orElse(null);
                if (column == null) {
                    warnOf(key.column());
                } else if (!order.contains(column)) {
                    TableControl.setDescending(column, key.descending());
                    order.add(column);
                }
            }
            if (!order.equals(headers)) {
                headers.setAll(order);
            }
            shown = readHeaders();
        } finally {
            busy = false;
        }
    }

    /** Until the table shows, its columns may still be to come. */
    private void warnOf(String id) {
        if (Lifetime.of(table).isShowing() && !parts.columns.isEmpty() && warnedOf.add(id)) {
            System.getLogger("reatom")
                    .log(
                            System.Logger.Level.WARNING,
                            () -> sort.name() + " sorts by \"" + id + "\", but no column of its table has that id,"
                                    + " so no header shows it. Give the column its id with setId.");
        }
    }

    private List<TableColumnBase<?, ?>> withId(String id) {
        return parts.allColumns().stream()
                .filter(column -> id.equals(column.getId()))
                .toList();
    }
}
