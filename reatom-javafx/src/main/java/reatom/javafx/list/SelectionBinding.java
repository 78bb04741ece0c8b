package reatom.javafx.list;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Binds the selected items of a control and an atom both ways. The atom has the last word. */
public final class SelectionBinding<T> {
    private final Context context = FxThread.install();
    private final Choices<T> choices;
    private final Supplier<List<T>> read;
    private final Consumer<List<T>> write;
    private final InvalidationListener onRows = rows -> settleLater();
    private final InvalidationListener weaklyOnRows = new WeakInvalidationListener(onRows);
    private final InvalidationListener onSource = source -> sourceChanged();
    private @Nullable Observable watched;
    private int paused;
    private boolean settling;
    private boolean disposed;

    /** The rows of a control by index, and a value that changes with them or holds their list. */
    public record Choices<T>(
            Control control, MultipleSelectionModel<?> model, Supplier<List<T>> rows, ObservableValue<?> source) {
        /** Returns the rows of a list. */
        public static <T> Choices<T> of(ListView<T> list) {
            return new Choices<>(list, list.getSelectionModel(), list::getItems, list.itemsProperty());
        }

        /** Returns the rows of a table. */
        public static <T> Choices<T> of(TableView<T> table) {
            return new Choices<>(table, table.getSelectionModel(), table::getItems, table.itemsProperty());
        }

        /** Returns the values of a tree's expanded rows. */
        public static <T> Choices<T> of(TreeView<T> tree) {
            return new Choices<>(
                    tree,
                    tree.getSelectionModel(),
                    () -> AtomList.view(
                            tree.getExpandedItemCount(),
                            row -> tree.getTreeItem(row).getValue()),
                    tree.expandedItemCountProperty());
        }
    }

    private SelectionBinding(Choices<T> choices, Supplier<List<T>> read, Consumer<List<T>> write) {
        this.choices = choices;
        this.read = read;
        this.write = write;
    }

    /** Binds the one selected item, which is null for none. */
    public static <T> Disposable single(Choices<T> choices, Atom<@Nullable T> selected) {
        requireNonNull(selected, "selected");
        return new SelectionBinding<T>(
                        choices,
                        () -> Stream.ofNullable(selected.get()).toList(),
                        items -> selected.set(items.isEmpty() ? null : items.get(0)))
                .attach(SelectionMode.SINGLE);
    }

    /** Binds all selected items. */
    public static <T> Disposable multiple(Choices<T> choices, Atom<Set<T>> selected) {
        requireNonNull(selected, "selected");
        return new SelectionBinding<T>(
                        choices,
                        () -> new ArrayList<>(selected.get()),
                        items -> selected.set(Collections.unmodifiableSet(new LinkedHashSet<>(items))))
                .attach(SelectionMode.MULTIPLE);
    }

    /** Hides from the atom what a control's model does while its list changes, until the result is run. */
    static Runnable pause(Control control) {
        return control.getProperties().get(SelectionBinding.class) instanceof SelectionBinding<?> binding
                ? binding.pause()
                : () -> {};
    }

    private Runnable pause() {
        List<T> before = shown();
        paused++;
        return () -> {
            paused--;
            Contexts.run(context, () -> {
                // An atom that is ahead of the control waits for its rows. Otherwise it follows the rows that it had.
                if (alike(before, read.get())) {
                    write(shown());
                }
                show(read.get());
            });
        };
    }

    private Disposable attach(SelectionMode mode) {
        Control control = choices.control();
        MultipleSelectionModel<?> model = choices.model();
        Lifetime lifetime = Lifetime.of(control);
        return lifetime.claim(SelectionBinding.class, () -> {
            model.setSelectionMode(mode);
            control.getProperties().put(SelectionBinding.class, this);
            Disposable tracking = lifetime.track(read, wanted -> {
                if (!settling) {
                    show(wanted);
                }
            });
            ListChangeListener<Integer> indices = change -> picked();
            ChangeListener<Object> item = (property, was, is) -> picked();
            model.selectedItemProperty().addListener(item);
            if (mode == SelectionMode.MULTIPLE) {
                model.getSelectedIndices().addListener(indices);
            }
            choices.source().addListener(onSource);
            watchRows(choices.source().getValue());
            return () -> {
                disposed = true;
                choices.source().removeListener(onSource);
                watchRows(null);
                tracking.dispose();
                model.getSelectedIndices().removeListener(indices);
                model.selectedItemProperty().removeListener(item);
                control.getProperties().remove(SelectionBinding.class, this);
            };
        });
    }

    private void sourceChanged() {
        watchRows(choices.source().getValue());
        settleLater();
    }

    /** The atom may name an item whose row is yet to come. An atom's own list says so through {@link #pause()}. */
    private void watchRows(@Nullable Object rows) {
        if (watched != null) {
            watched.removeListener(weaklyOnRows);
        }
        watched = rows instanceof Observable list && !(rows instanceof AtomList) ? list : null;
        if (watched != null) {
            watched.addListener(weaklyOnRows);
        }
    }

    private void picked() {
        if (paused == 0) {
            settleLater();
            Callbacks.run(context, () -> write(shown()));
        }
    }

    /** A model that is still announcing a selection cannot take another, so the atom's answer waits for the event's end. */
    private void settleLater() {
        if (paused == 0 && !settling && Lifetime.of(choices.control()).isShowing()) {
            settling = true;
            FxThread.later(() -> {
                settling = false;
                Contexts.run(context, () -> show(read.get()));
            });
        }
    }

    private void write(List<T> items) {
        if (!alike(items, read.get())) {
            write.accept(items);
        }
    }

    private void show(List<T> wanted) {
        if (disposed || paused > 0 || alike(wanted, shown())) {
            return;
        }
        List<T> rows = rows();
        int[] found = indicesOf(wanted, rows);
        if (alike(Arrays.stream(found).mapToObj(rows::get).toList(), shown())) {
            return;
        }
        paused++;
        try {
            Rows.selectRows(choices.model(), found);
        } finally {
            paused--;
        }
    }

    /** Iterates, because a list atom's items are a tree, in which each look-up by index starts at the root. */
    private static <T> int[] indicesOf(List<T> wanted, List<T> rows) {
        if (wanted.size() == 1) {
            return IntStream.of(rows.indexOf(wanted.get(0)))
                    .filter(row -> row >= 0)
                    .toArray();
        }
        Set<T> missing = new HashSet<>(wanted);
        IntStream.Builder found = IntStream.builder();
        Iterator<T> items = rows.iterator();
        for (int row = 0; !missing.isEmpty() && items.hasNext(); row++) {
            if (missing.remove(items.next())) {
                found.add(row);
            }
        }
        return found.build().toArray();
    }

    private List<T> shown() {
        MultipleSelectionModel<?> model = choices.model();
        List<T> rows = rows();
        List<Integer> indices = model.getSelectionMode() == SelectionMode.SINGLE
                ? List.of(model.getSelectedIndex())
                : model.getSelectedIndices();
        return indices.stream()
                .filter(row -> row >= 0 && row < rows.size())
                .map(rows::get)
                .toList();
    }

    private List<T> rows() {
        return Objects.requireNonNullElse(choices.rows().get(), List.of());
    }

    private static boolean alike(List<?> first, List<?> second) {
        return new HashSet<>(first).equals(new HashSet<>(second));
    }
}
