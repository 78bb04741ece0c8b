package reatom.javafx.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/** Edits which tab is selected. A pane selects its first tab unasked, and none when it is empty: neither is an edit. */
final class TabPaneAdapter<T extends @Nullable Object> implements ControlAdapter<T> {
    private final TabPane pane;
    private final ObservableValue<?> selected;
    private final Function<Tab, T> valueOf;
    private final Predicate<Tab> known;
    private boolean hadSelection;

    private TabPaneAdapter(TabPane pane, ObservableValue<?> selected, Function<Tab, T> valueOf, Predicate<Tab> known) {
        this.pane = pane;
        this.selected = selected;
        this.valueOf = valueOf;
        this.known = known;
    }

    static ControlAdapter<Integer> byIndex(TabPane pane) {
        SelectionModel<Tab> selection = pane.getSelectionModel();
        return new TabPaneAdapter<Integer>(
                pane, selection.selectedIndexProperty(), pane.getTabs()::indexOf, tab -> true);
    }

    static <T extends @Nullable Object> ControlAdapter<T> byValue(TabPane pane, List<? extends T> values) {
        List<Tab> tabs = List.copyOf(pane.getTabs());
        Controls.requireOneEach(values, tabs.size(), "tabs");
        List<T> copy = new ArrayList<>(values);
        return new TabPaneAdapter<T>(
                pane,
                pane.getSelectionModel().selectedItemProperty(),
                tab -> copy.get(tabs.indexOf(tab)),
                tabs::contains);
    }

    @Override
    public T read() {
        return valueOf.apply(requireNonNull(current()));
    }

    @Override
    public boolean shows(T value) {
        Tab tab = current();
        return tab != null && standsFor(tab, value);
    }

    @Override
    public void show(T value) {
        pane.getTabs().stream()
                .filter(tab -> standsFor(tab, value))
                .findFirst()
                .ifPresent(pane.getSelectionModel()::select);
    }

    @Override
    public Disposable listen(Runnable edited, Runnable released) {
        hadSelection = current() != null;
        return BindingCleanup.of(cleanup -> {
            cleanup.onChange(selected, () -> {
                Tab tab = current();
                boolean chosen = hadSelection && tab != null && known.test(tab);
                hadSelection = tab != null || (hadSelection && !pane.getTabs().isEmpty());
                if (chosen) {
                    edited.run();
                }
            });
            cleanup.onInvalidation(pane.getTabs(), released);
        });
    }

    private boolean standsFor(Tab tab, T value) {
        return known.test(tab) && Objects.equals(valueOf.apply(tab), value);
    }

    private @Nullable Tab current() {
        Object selection = selected.getValue();
        if (selection instanceof Integer index) {
            return index >= 0 && index < pane.getTabs().size() ? pane.getTabs().get(index) : null;
        }
        return (Tab) selection;
    }
}
