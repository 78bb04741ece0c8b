package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumnBase;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.query.SortKey;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.quirk.ColumnWidths;
import reatom.javafx.selection.TableControl;

/** Arranges a table's columns as an atom says, and writes the atom when the user rearranges them. */
final class ColumnLayoutBinding {
    /** The most columns that stay in the atom while the table does not have them. */
    private static final int MOST_ABSENT = 200;

    /** A wider column could not be made narrow again with the mouse. */
    private static final int MOST_WIDTH = 10_000;

    private final Context context = FxThread.install();
    private final TableControl<?> table;
    private final Atom<@Nullable ColumnLayout> layout;
    private final InvalidationListener listener = observable -> changed();

    /** The columns in the order in which the application declared them, each with what is listened to. */
    private final Map<TableColumnBase<?, ?>, List<Observable>> known = new LinkedHashMap<>();

    /** The value that the table was last arranged by, or has last written. */
    private @Nullable ColumnLayout inStep;

    private boolean wasShown;
    private boolean pending;
    private boolean disposed;

    private ColumnLayoutBinding(TableControl<?> table, Atom<@Nullable ColumnLayout> layout) {
        this.table = table;
        this.layout = requireNonNull(layout, "layout");
    }

    static Disposable bind(TableControl<?> table, Atom<@Nullable ColumnLayout> layout) {
        return Lifetime.of(table.control).claim(ColumnLayout.class, new ColumnLayoutBinding(table, layout)::start);
    }

    private Disposable start() {
        Lifetime lifetime = Lifetime.of(table.control);
        table.columns.addListener(listener);
        table.sortOrder.addListener(listener);
        Disposable tracking = lifetime.<@Nullable ColumnLayout>track(layout, stored -> {
            // Until the table first shows, the application may still be setting it up.
            if (adoptColumns() || !wasShown || !Objects.equals(stored, inStep)) {
                restore(stored);
            }
            wasShown |= lifetime.isShowing();
        });
        return () -> {
            disposed = true;
            tracking.dispose();
            table.columns.removeListener(listener);
            table.sortOrder.removeListener(listener);
            known.values().forEach(this::stopListening);
        };
    }

    /** Listens to the columns that the table has now. Returns whether one is new. */
    private boolean adoptColumns() {
        List<TableColumnBase<?, ?>> all = table.allColumns();
        List.copyOf(known.keySet()).stream()
                .filter(column -> !all.contains(column))
                .forEach(column -> stopListening(requireNonNull(known.remove(column))));
        int before = known.size();
        for (TableColumnBase<?, ?> column : all) {
            known.computeIfAbsent(column, added -> {
                List<Observable> parts = List.of(
                        added.widthProperty(),
                        added.visibleProperty(),
                        added.getColumns(),
                        TableControl.sortTypeOf(added));
                parts.forEach(part -> part.addListener(listener));
                return parts;
            });
        }
        return known.size() > before;
    }

    private void stopListening(List<Observable> parts) {
        parts.forEach(part -> part.removeListener(listener));
    }

    // After the event, since a drag takes a column out before it puts it back.
    private void changed() {
        if (!pending && Lifetime.of(table.control).isShowing()) {
            pending = true;
            FxThread.later(() -> {
                pending = false;
                if (!disposed) {
                    Contexts.run(context, this::catchUp);
                }
            });
        }
    }

    private void catchUp() {
        ColumnLayout stored = layout.get();
        if (adoptColumns() || !Objects.equals(stored, inStep)) {
            restore(stored);
        }
        inStep = read(stored);
        layout.set(inStep);
    }

    private ColumnLayout read(@Nullable ColumnLayout stored) {
        Map<TableColumnBase<?, ?>, String> names = names(true);
        Map<String, ColumnLayout.Column> states = new LinkedHashMap<>();
        for (TableColumnBase<?, ?> column : table.allColumns()) {
            String name = requireNonNull(names.get(column));
            states.put(name, new ColumnLayout.Column(name, (int) Math.round(column.getWidth()), column.isVisible()));
        }
        List<String> order = new ArrayList<>(states.keySet());
        List<ColumnLayout.Column> before = stored == null ? List.of() : stored.columns();
        // A column that the table does not have today may come back.
        Set<String> present = byStoredName(before).keySet();
        before.stream()
                .filter(column -> !present.contains(column.name()))
                .limit(MOST_ABSENT)
                .forEach(column -> states.putIfAbsent(column.name(), column));
        insertMissing(
                order,
                before.stream()
                        .map(ColumnLayout.Column::name)
                        .filter(states::containsKey)
                        .toList());
        return new ColumnLayout(
                order.stream().map(name -> requireNonNull(states.get(name))).toList(),
                table.sortOrder.stream()
                        .filter(names::containsKey)
                        .map(column ->
                                new SortKey(requireNonNull(names.get(column)), TableControl.isDescending(column)))
                        .toList());
    }

    private void restore(@Nullable ColumnLayout stored) {
        inStep = stored;
        if (stored == null) {
            return;
        }
        Map<String, TableColumnBase<?, ?>> columns = byStoredName(stored.columns());
        List<TableColumnBase<?, ?>> order = List.copyOf(columns.values());
        arrange(table.columns, order);
        Map<TableColumnBase<?, ?>, Boolean> visible = new HashMap<>();
        for (ColumnLayout.Column state : stored.columns()) {
            TableColumnBase<?, ?> column = columns.get(state.name());
            if (column != null && column.getColumns().isEmpty()) {
                resize(column, state);
                visible.put(column, column.visibleProperty().isBound() ? column.isVisible() : state.visible());
            }
        }
        // The one column that the user had left may be gone.
        if (known.keySet().stream()
                .anyMatch(
                        column -> column.getColumns().isEmpty() && visible.getOrDefault(column, column.isVisible()))) {
            visible.forEach((column, shown) -> {
                if (column.isVisible() != shown) {
                    column.setVisible(shown);
                }
            });
        }
        sort(stored.sort(), columns);
    }

    private void sort(List<SortKey> keys, Map<String, TableColumnBase<?, ?>> columns) {
        List<TableColumnBase<?, ?>> order = new ArrayList<>();
        for (SortKey key : keys) {
            TableColumnBase<?, ?> column = columns.get(key.column());
            if (column != null && column.isSortable() && !order.contains(column)) {
                TableControl.setDescending(column, key.descending());
                order.add(column);
            }
        }
        // If none of its columns is left, the application's own order is better than none.
        if (!order.equals(table.sortOrder) && (keys.isEmpty() || !order.isEmpty())) {
            table.sortOrder.setAll(order);
        }
    }

    private static void resize(TableColumnBase<?, ?> column, ColumnLayout.Column state) {
        if (state.width() > 0
                && column.isResizable()
                && !column.prefWidthProperty().isBound()) {
            double width = Math.min(state.width(), MOST_WIDTH);
            // A drag leaves the preferred width alone, and only a change of that resizes the column.
            column.setPrefWidth(width + 1);
            column.setPrefWidth(state.visible() ? ColumnWidths.exactly(width) : width);
        }
    }

    /** Puts {@code siblings} and their nested columns in {@code order}. A new column follows the one declared before it. */
    @SuppressWarnings("unchecked") // The list gets only the columns that it has.
    private void arrange(ObservableList<? extends TableColumnBase<?, ?>> siblings, List<TableColumnBase<?, ?>> order) {
        List<TableColumnBase<?, ?>> next = new ArrayList<>(order);
        next.retainAll(siblings);
        insertMissing(next, siblings);
        if (!next.equals(siblings)) {
            List<TableColumnBase<?, ?>> sorting = List.copyOf(table.sortOrder);
            ((ObservableList<TableColumnBase<?, ?>>) siblings).setAll(next);
            if (!sorting.equals(table.sortOrder)) {
                table.sortOrder.setAll(sorting);
            }
        }
        next.forEach(column -> arrange(column.getColumns(), order));
    }

    /** Adds to {@code order} what only {@code other} has, each after what it follows there. */
    private static <E> void insertMissing(List<E> order, List<? extends E> other) {
        for (int i = 0; i < other.size(); i++) {
            if (!order.contains(other.get(i))) {
                order.add(i == 0 ? 0 : order.indexOf(other.get(i - 1)) + 1, other.get(i));
            }
        }
    }

    /** Returns the table's column for each stored one that it has. A column that has got an id since is found by its title. */
    private Map<String, TableColumnBase<?, ?>> byStoredName(List<ColumnLayout.Column> stored) {
        Set<String> wanted =
                stored.stream().map(ColumnLayout.Column::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, TableColumnBase<?, ?>> found = new HashMap<>();
        Map<TableColumnBase<?, ?>, String> names = names(true);
        names.forEach((column, name) -> found.put(name, column));
        names(false).forEach((column, title) -> {
            if (!wanted.contains(names.get(column))) {
                found.putIfAbsent(title, column);
            }
        });
        Map<String, TableColumnBase<?, ?>> inOrder = new LinkedHashMap<>();
        wanted.stream().filter(found::containsKey).forEach(name -> inOrder.put(name, found.get(name)));
        return inOrder;
    }

    private Map<TableColumnBase<?, ?>, String> names(boolean byId) {
        Map<TableColumnBase<?, ?>, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (TableColumnBase<?, ?> column : known.keySet()) {
            String base = byId && column.getId() != null ? column.getId() : Objects.toString(column.getText(), "");
            String name = base;
            for (int count = 2; !taken.add(name); count++) {
                name = base + "#" + count;
            }
            names.put(column, name);
        }
        return names;
    }
}
