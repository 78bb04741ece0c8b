package reatom.javafx.tree;

import static reatom.core.Reatom.atom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.column.HeaderSorting;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.selection.RowRestorer;

/**
 * Keeps the rows of a tree equal to the items of a {@link TreeSource}. Each branch subscribes to its own children, but
 * only marks itself as outdated when they change. This class then updates all outdated branches together, and restores
 * the selection, the focus and the scroll position once.
 *
 * @param <T> the type of the items
 */
public final class TreeBinding<T> {
    final Context context = FxThread.install();
    final TreeSource<T> source;

    /** Puts the children of a row of some depth in order. */
    final BiFunction<Supplier<List<T>>, Integer, Supplier<List<T>>> order;

    final ExpandedKeys expandedKeys = new ExpandedKeys();
    final MissingRows<T> missingRows = new MissingRows<>();

    /** Whether a row is collecting the handlers of its event. */
    boolean buildsChain;

    private final TreeControl<T> tree;
    private final Lifetime lifetime;
    private final BoundTreeItem<T> root;
    private final RowsOnScreen<T> onScreen;
    private final Set<ChildRows<T>> outdated = new LinkedHashSet<>();

    /** Changes when a branch is outdated. Its subscriber comes after those of all branches that the batch concerns. */
    private final Atom<Integer> revision = atom(0);

    /** The edits that came while the rows were muted. */
    private final List<Runnable> waiting = new ArrayList<>();

    private @Nullable TreeChange<T> running;
    private int muted;
    private boolean changed;
    private boolean attached;
    private boolean disposed;

    private TreeBinding(
            TreeControl<T> tree,
            TreeSource<T> source,
            BiFunction<Supplier<List<T>>, Integer, Supplier<List<T>>> order) {
        this.tree = tree;
        this.source = source;
        this.order = order;
        lifetime = Lifetime.ofHost(tree.control);
        onScreen = new RowsOnScreen<>(tree);
        root = new BoundTreeItem<>(this);
    }

    /** Binds a tree, and gives it cells that show a status row unless it has some of its own. */
    public static <T> Disposable bind(TreeView<T> tree, TreeSource<T> source) {
        Disposable binding = new TreeBinding<T>(TreeControl.of(tree), source, (items, depth) -> items).attach(() -> {});
        if (tree.getCellFactory() == null) {
            tree.setCellFactory(view -> new PlainTreeCell<>());
        }
        return binding;
    }

    /** Binds a tree table, in its sort order. */
    public static <T> Disposable bind(TreeTableView<T> table, TreeSource<T> source) {
        // A table clears its sort order when it gets another root.
        List<TreeTableColumn<T, ?>> order = List.copyOf(table.getSortOrder());
        HeaderSorting<T> sorting = HeaderSorting.of(table);
        Disposable binding = new TreeBinding<T>(TreeControl.of(table), source, sorting::sorted).attach(sorting);
        sorting.install(() -> true);
        table.getRoot().addEventHandler(TreeItem.<T>childrenModificationEvent(), event -> {
            if (event.wasPermutated()) {
                sorting.warnOfSortInPlace();
            }
        });
        table.getSortOrder().setAll(order);
        return binding;
    }

    private Disposable attach(Disposable sorting) {
        Contexts.run(
                context,
                () -> muted(() -> {
                    root.branch().refresh();
                    return true;
                }));
        attached = true;
        Disposable binding = lifetime.claim(TreeBinding.class, () -> {
            Disposable catchingUp = lifetime.whileShowing(() -> change(root.branch()::refreshAll));
            Disposable flushing = lifetime.track(revision, count -> flush());
            root.branch().demand(true);
            tree.showRoot.set(false);
            tree.root.set(root);
            Disposable watching = onScreen.watch();
            ChangeListener<TreeItem<T>> replaced =
                    (property, was, is) -> lifetime.claim(TreeBinding.class, () -> () -> {});
            tree.root.addListener(replaced);
            EventHandler<KeyEvent> expandAll = new ExpandAllKeyFilter<>(tree);
            tree.control.addEventFilter(KeyEvent.KEY_PRESSED, expandAll);
            return () -> {
                if (!disposed) {
                    disposed = true;
                    tree.root.removeListener(replaced);
                    tree.control.removeEventFilter(KeyEvent.KEY_PRESSED, expandAll);
                    List.of(catchingUp, flushing, watching, sorting).forEach(Disposable::dispose);
                    root.release();
                }
            };
        });
        return () -> lifetime.onOwnersThread(binding::dispose);
    }

    /**
     * Throws an error of the top rows to the caller of {@code bindTree}. Does nothing once the binding has been made.
     */
    void rethrowAtStart(RuntimeException error) {
        if (!attached) {
            throw error;
        }
    }

    Disposable follow(ChildRows<T> branch, Supplier<ChildrenSnapshot<T>> children) {
        onScreen.followed(branch.row);
        return lifetime.<ChildrenSnapshot<T>>track(children, reading -> {
            // A branch that waits behind a dialog is outdated already, and its new children may not have to wait.
            if (!branch.isAt(reading) && (outdated.add(branch) || Callbacks.isAnnouncing(tree.control))) {
                revision.update(count -> count + 1);
            }
        });
    }

    private void flush() {
        if (Callbacks.isAnnouncing(tree.control) && !canChangeWhileSelecting()) {
            Callbacks.afterAnnouncement(tree.control, this, this::flush);
        } else if (!outdated.isEmpty()) {
            change(() -> {
                List<ChildRows<T>> due = new ArrayList<>(outdated);
                outdated.clear();
                // From the top, so that a branch that is about to go is not asked.
                due.sort(Comparator.comparingInt(branch -> branch.row.depth));
                for (ChildRows<T> branch : due) {
                    if (branch.isFollowing()) {
                        branch.refresh();
                    }
                }
            });
        }
    }

    /** A model that is half way through a selection survives other rows only if it is a single one, with a row to end on. */
    private boolean canChangeWhileSelecting() {
        MultipleSelectionModel<?> model = tree.selection();
        return model != null
                && model.getSelectionMode() == SelectionMode.SINGLE
                && context.detached(root.branch()::hasItems);
    }

    /** Runs code that may change rows that can be seen, unless the control is in the middle of something. */
    private void change(Runnable edit) {
        if (disposed) {
            return;
        }
        if (muted > 0) {
            waiting.add(edit);
            return;
        }
        if (Callbacks.isRunning()) {
            FxThread.later(() -> change(edit));
            return;
        }
        Contexts.run(context, () -> {
            TreeChange<T> change = new TreeChange<>(tree, source.key());
            RowRestorer restorer = new RowRestorer(tree.control, change);
            changed = false;
            running = change;
            try {
                var unused = muted(() -> {
                    edit.run();
                    change.findMoves();
                    return true;
                });
            } finally {
                running = null;
                if (changed) {
                    announce(restorer);
                } else {
                    restorer.cancel();
                }
            }
        });
    }

    private void announce(RowRestorer restorer) {
        try {
            restorer.release();
            Event.fireEvent(root, new TreeItem.TreeModificationEvent<T>(TreeItem.childrenModificationEvent(), root));
        } finally {
            restorer.restore();
        }
    }

    /** Runs code that changes only rows that the control has not counted yet. */
    void quietly(Runnable edit) {
        if (!disposed) {
            Callbacks.run(
                    context,
                    () -> muted(() -> {
                        edit.run();
                        return true;
                    }));
        }
    }

    <R> R muted(Supplier<R> body) {
        muted++;
        try {
            return body.get();
        } finally {
            if (--muted == 0) {
                waiting.forEach(edit -> FxThread.later(() -> change(edit)));
                waiting.clear();
            }
        }
    }

    boolean isMuted() {
        return muted > 0;
    }

    void noteChange() {
        changed = true;
    }

    /** Returns the change that is being applied. Rows that come or go outside one have never been seen. */
    Optional<TreeChange<T>> running() {
        return Optional.ofNullable(running);
    }

    void noteStatus() {
        noteChange();
        onScreen.showStatusRowsLater();
    }

    boolean isSelected(TreeItem<T> item) {
        MultipleSelectionModel<TreeItem<T>> model = tree.selection();
        return model != null && model.getSelectedItem() == item;
    }

    void toggled(BoundTreeItem<T> item) {
        onScreen.followed(item);
        if (tree.hasSelection()) {
            // The model shifts its rows by the last count of a branch that collapses.
            var unused = tree.size();
        }
    }
}
