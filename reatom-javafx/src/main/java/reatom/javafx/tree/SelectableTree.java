package reatom.javafx.tree;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.event.EventHandler;
import javafx.event.WeakEventHandler;
import javafx.scene.control.Control;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.selection.SelectableRows;
import reatom.javafx.selection.TreeTableShifts;

/** The rows of a tree or a tree table, whether {@link TreeBinding} or the application makes its items. */
record SelectableTree<T>(TreeControl<T> tree, MultipleSelectionModel<?> model) implements SelectableRows<T> {

    @Override
    public Control control() {
        return tree.control;
    }

    @Override
    public List<T> items() {
        return new AbstractList<>() {
            @Override
            public T get(int row) {
                return valueOf(tree.itemAt(row));
            }

            @Override
            public int size() {
                return tree.size();
            }

            @Override
            public Iterator<T> iterator() {
                return tree.rows().stream().map(TreeItem::getValue).iterator();
            }
        };
    }

    @Override
    public List<T> itemsAt(int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(tree.itemFinder())
                .map(SelectableTree::valueOf)
                .toList();
    }

    @SuppressWarnings("NullAway") // The items of selectable rows may be null.
    private static <T> T valueOf(@Nullable TreeItem<T> item) {
        return item == null ? null : item.getValue();
    }

    @Override
    public @Nullable Function<? super T, ?> key() {
        return tree.root.get() instanceof BoundTreeItem<T> root ? root.binding.source.key() : null;
    }

    @Override
    public boolean hasUniqueKeys() {
        return key() == null;
    }

    /** Keys need only differ among siblings. They name a row while none that has been read is there twice. */
    @Override
    public Predicate<T> knownByKey() {
        Function<? super T, ?> key = key();
        Set<@Nullable Object> keys = new HashSet<>();
        boolean unique = key != null
                && tree.root.get() instanceof BoundTreeItem<T> root
                && root.knownItems().allMatch(item -> keys.add(key.apply(item)));
        return item -> unique;
    }

    @Override
    public Disposable watch(Runnable changed, Runnable replaced) {
        return new RootWatcher<>(tree, changed, replaced);
    }

    private static final class RootWatcher<T>
            implements InvalidationListener, EventHandler<TreeItem.TreeModificationEvent<T>>, Disposable {
        private final TreeControl<T> tree;
        private final Runnable changed;
        private final Runnable replaced;

        /** A root may outlive its control. */
        private final EventHandler<TreeItem.TreeModificationEvent<T>> weakly = new WeakEventHandler<>(this);

        private final @Nullable TreeTableShifts<T> shifts;
        private final EventHandler<TreeItem.TreeModificationEvent<T>> beforeModel = this::beforeModel;
        private final EventHandler<TreeItem.TreeModificationEvent<T>> weaklyBefore =
                new WeakEventHandler<>(beforeModel);

        private @Nullable TreeItem<T> watched;

        @SuppressWarnings("unchecked") // It is the control of this tree.
        RootWatcher(TreeControl<T> tree, Runnable changed, Runnable replaced) {
            this.tree = tree;
            this.changed = changed;
            this.replaced = replaced;
            shifts = tree.control instanceof TreeTableView<?> table
                    ? new TreeTableShifts<>((TreeTableView<T>) table)
                    : null;
            tree.root.addListener(this);
            tree.showRoot.addListener(this);
            watch(tree.root.get());
        }

        @Override
        public void invalidated(Observable property) {
            var unused = tree.showRoot.get();
            watch(tree.root.get());
            changed.run();
        }

        private void beforeModel(TreeItem.TreeModificationEvent<T> event) {
            if (shifts != null) {
                shifts.before(event);
            }
        }

        /** The model has heard of the event by now, since it listens to a more specific type. */
        @Override
        public void handle(TreeItem.TreeModificationEvent<T> event) {
            if (shifts != null) {
                shifts.after();
            }
            MultipleSelectionModel<TreeItem<T>> model = tree.selection();
            boolean ofSelected = event.getEventType().equals(TreeItem.valueChangedEvent())
                    && model != null
                    && model.getSelectedItems().contains(event.getTreeItem());
            (ofSelected ? replaced : changed).run();
        }

        @Override
        public void dispose() {
            tree.root.removeListener(this);
            tree.showRoot.removeListener(this);
            watch(null);
        }

        private void watch(@Nullable TreeItem<T> root) {
            if (watched != null) {
                watched.removeEventFilter(TreeItem.<T>treeNotificationEvent(), weaklyBefore);
                watched.removeEventHandler(TreeItem.<T>treeNotificationEvent(), weakly);
            }
            watched = root;
            if (root != null) {
                root.addEventFilter(TreeItem.<T>treeNotificationEvent(), weaklyBefore);
                root.addEventHandler(TreeItem.<T>treeNotificationEvent(), weakly);
            }
        }
    }
}
