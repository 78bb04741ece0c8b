package reatom.javafx.selection;

import static reatom.core.Reatom.onCleanup;

import java.util.Objects;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Scrolls a list, a table or a tree as little as it takes to show its selected row. */
public final class SelectionScroller {
    private final Control control;
    private final ObservableValue<? extends @Nullable SelectionModel<?>> model;
    private @Nullable Object item;
    private int index = -1;
    private boolean pending;

    private SelectionScroller(Control control, ObservableValue<? extends @Nullable SelectionModel<?>> model) {
        this.control = control;
        this.model = model;
    }

    /** Follows the selection while {@code control} is showing, in place of an earlier call. */
    public static Disposable bind(Control control, ObservableValue<? extends @Nullable SelectionModel<?>> model) {
        FxThread.install();
        Lifetime lifetime = Lifetime.of(control);
        return lifetime.claim(
                SelectionScroller.class, () -> lifetime.whileShowing(new SelectionScroller(control, model)::follow));
    }

    private void follow() {
        ObservableValue<Number> selected = model.flatMap(SelectionModel::selectedIndexProperty);
        ChangeListener<Number> listener = (property, was, is) -> changed();
        selected.addListener(listener);
        onCleanup(() -> selected.removeListener(listener));
        changed();
    }

    // After the event, since a change of the rows may clear the selection and restore it.
    private void changed() {
        if (!pending) {
            pending = true;
            boolean wasInView = isInView(index);
            FxThread.later(() -> catchUp(wasInView));
        }
    }

    private void catchUp(boolean wasInView) {
        pending = false;
        SelectionModel<?> selection = model.getValue();
        Object before = item;
        item = selection == null ? null : selection.getSelectedItem();
        index = selection == null ? -1 : selection.getSelectedIndex();
        // A row that the user has scrolled away from stays away when other rows push it along.
        boolean chosen = !Objects.equals(before, item);
        // A row that only takes over from a deselected one does not get the focus.
        boolean takesOver = chosen
                && selection instanceof MultipleSelectionModel<?> several
                && several.getSelectionMode() == SelectionMode.MULTIPLE
                && RowControl.of(control).focused().row() != index;
        if (index >= 0 && (wasInView || chosen) && !takesOver && control.getScene() != null) {
            ScrollAnchor.of(control).reveal(index);
        }
    }

    private boolean isInView(int row) {
        VirtualFlow<?> flow = ScrollAnchor.of(control).flow();
        IndexedCell<?> first = flow == null ? null : flow.getFirstVisibleCell();
        IndexedCell<?> last = flow == null ? null : flow.getLastVisibleCell();
        return first != null && last != null && first.getIndex() <= row && row <= last.getIndex();
    }
}
