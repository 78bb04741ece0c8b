package reatom.javafx.view;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.lifetime.CallInProgress;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.property.ValueComparison;

/**
 * Binds the item of the selected tab and an atom both ways, for tabs that are keyed rows.
 *
 * @param <T> the type of the items
 */
public final class TabSelection<T> {
    private final Context context = FxThread.install();
    private final TabPane pane;
    private final KeyedRows<T, Tab> rows;
    private final Function<? super T, ?> key;
    private final Atom<@Nullable T> selected;

    /** Marks that the pane is changing its selection, so that it cannot take another. */
    private final CallInProgress selecting = new CallInProgress(() -> {});

    /** The item of the atom's tab when they last agreed, or null if the atom had no tab. */
    private @Nullable T shown;

    private boolean disposed;

    private TabSelection(TabPane pane, KeyedRows<T, Tab> rows, Function<? super T, ?> key, Atom<@Nullable T> selected) {
        this.pane = pane;
        this.rows = rows;
        this.key = key;
        this.selected = selected;
    }

    /** Gives {@code pane} a tab for each item, and binds {@code selected}. */
    public static <T> Disposable bind(
            TabPane pane,
            Supplier<? extends Iterable<? extends T>> items,
            Function<? super T, ?> key,
            Atom<@Nullable T> selected,
            Function<? super ReadOnlyAtom<T>, ? extends @Nullable Tab> render) {
        requireNonNull(selected, "selected");
        return KeyedRows.<T, Tab>bind(
                pane,
                pane.getTabs(),
                items,
                key,
                render,
                rows -> new TabSelection<T>(pane, rows, key, selected).attach());
    }

    private Disposable attach() {
        ObservableValue<Tab> current = pane.selectionModelProperty().flatMap(SelectionModel::selectedItemProperty);
        ChangeListener<Tab> picked = (property, was, is) -> picked(is);
        current.addListener(picked);
        rows.afterUpdate = this::follow;
        Disposable tracking = Lifetime.of(pane).<@Nullable T>track(selected, wanted -> follow());
        return () -> {
            disposed = true;
            tracking.dispose();
            current.removeListener(picked);
        };
    }

    private void picked(@Nullable Tab tab) {
        if (rows.updating || selecting.isRunning()) {
            return;
        }
        // The skin clears the selection for a moment when it reorders its tabs.
        if (tab != null || pane.getTabs().isEmpty()) {
            selecting.run(() -> Contexts.run(context, () -> {
                shown = itemOf(tab);
                selected.set(shown);
            }));
        }
        // The atom may have refused.
        FxThread.later(() -> Contexts.run(context, () -> {
            if (Lifetime.of(pane).isShowing()) {
                follow();
            }
        }));
    }

    /** Selects the atom's tab. If that has gone, the atom takes the tab that the pane has chosen. */
    private void follow() {
        if (disposed || rows.updating || selecting.isRunning()) {
            return;
        }
        T wanted = selected.get();
        T before = shown;
        Tab tab = wanted == null ? otherTab() : tabOf(wanted);
        shown = itemOf(tab);
        if (tab != null) {
            selecting.run(() -> pane.getSelectionModel().select(tab));
            if (before != shown && ValueComparison.same(wanted, before)) {
                write(shown);
            }
        } else if (wanted == null || (before != null && Objects.equals(key.apply(wanted), key.apply(before)))) {
            shown = itemOf(pane.getSelectionModel().getSelectedItem());
            write(shown);
        }
    }

    /** A view that is still being built writes no atom. */
    private void write(@Nullable T item) {
        if (Lifetime.of(pane).isShowing()) {
            T held = selected.get();
            if (item != null && item.equals(held) && !ValueComparison.same(item, held)) {
                // This is a reloaded entity that is equal by its id, so the atom would see no change.
                selected.set(null);
            }
            selected.set(item);
        }
    }

    /** Returns a tab that the pane has beside those of the items, the selected one if it can. */
    private @Nullable Tab otherTab() {
        return Stream.concat(Stream.ofNullable(pane.getSelectionModel().getSelectedItem()), pane.getTabs().stream())
                .filter(tab -> itemOf(tab) == null)
                .findFirst()
                .orElse(null);
    }

    private @Nullable Tab tabOf(T item) {
        Object id = key.apply(item);
        for (KeyedRows.Row<T, Tab> row : rows.rows()) {
            if (Objects.equals(id, key.apply(row.item.get()))) {
                return row.element;
            }
        }
        return null;
    }

    private @Nullable T itemOf(@Nullable Tab tab) {
        for (KeyedRows.Row<T, Tab> row : rows.rows()) {
            if (tab != null && tab.equals(row.element)) {
                return row.item.get();
            }
        }
        return null;
    }
}
