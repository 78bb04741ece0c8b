package reatom.javafx.collection;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.WeakListChangeListener;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.check.LibraryUnits;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.Primitives;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/**
 * Repeats the events of an application's observable list as edits of a list atom, so that a control's items follow them
 * with no copy and no diff. Updates, which a list atom has no word for, go to the items directly.
 */
final class ExistingItems<T> implements ListChangeListener<T> {
    /** Beyond this many removals, a diff is cheaper than an edit for each. */
    private static final int FEW = 64;

    /** An equal item may be another object, with other fields to show. */
    @SuppressWarnings("ReferenceEquality")
    final ListAtom<T> rows =
            Primitives.<T>listAtom(List.of(), "items").extend(Reatom.<List<T>>withEquality((is, was) -> is == was));

    private final Context context = FxThread.install();
    private final ObservableList<T> list;

    /** The items to report as updated, each with the index that it had in the list. */
    private IdentityHashMap<T, Integer> updated = new IdentityHashMap<>();

    private @Nullable AtomList<T> shown;

    ExistingItems(ObservableList<T> list) {
        this.list = requireNonNull(list, "items");
        LibraryUnits.mark(rows.origin());
        Contexts.run(context, this::copyAll);
        // Weak, like a stock control's: the list must not keep the control.
        list.addListener(new WeakListChangeListener<>(this));
    }

    void showIn(AtomList<T> items) {
        shown = items;
        items.existing = this;
    }

    @Override
    public void onChanged(Change<? extends T> change) {
        boolean inBatch = context.isHeldByCurrentThread();
        Contexts.run(context, () -> {
            boolean copy = false;
            while (change.next()) {
                noteUpdates(change);
                copy |= change.wasPermutated() || change.getRemovedSize() > FEW;
                if (!copy && !change.wasUpdated()) {
                    repeat(change);
                }
            }
            if (copy) {
                rows.set(list);
            }
            changed();
            // The code that edits the list may go on to select, reveal or edit the row.
            if (inBatch && shown != null && FxThread.isHere()) {
                shown.subscription.followNow();
            }
        });
    }

    private void repeat(Change<? extends T> change) {
        int from = change.getFrom();
        if (change.getRemovedSize() == 1 && change.getAddedSize() == 1) {
            rows.replace(from, list.get(from));
            return;
        }
        for (int i = 0; i < change.getRemovedSize(); i++) {
            rows.removeAt(from);
        }
        if (change.wasAdded()) {
            rows.addAll(from, change.getAddedSubList());
        }
    }

    /** To put an item in the place of an equal one is how an application says that it has changed. */
    private void noteUpdates(Change<? extends T> change) {
        if (change.wasUpdated() || change.wasReplaced()) {
            Set<T> removed = new HashSet<>(change.getRemoved());
            for (int i = change.getFrom(); i < change.getTo(); i++) {
                if (change.wasUpdated() || removed.contains(list.get(i))) {
                    updated.put(list.get(i), i);
                }
            }
        }
    }

    private void copyAll() {
        rows.set(list);
        changed();
    }

    /** A rollback does not undo what was done to the list. */
    private void changed() {
        Wiring.onRollback(this::copyAll);
        if (!updated.isEmpty()) {
            Wiring.dispatch(this::reportUpdates);
        }
    }

    private void reportUpdates() {
        if (Callbacks.isRunning()) {
            FxThread.later(() -> Contexts.run(context, this::reportUpdates));
        } else if (shown != null && !updated.isEmpty()) {
            IdentityHashMap<T, Integer> items = updated;
            updated = new IdentityHashMap<>();
            shown.reportUpdates(items);
        }
    }
}
