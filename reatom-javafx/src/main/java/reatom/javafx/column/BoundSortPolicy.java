package reatom.javafx.column;

import java.lang.ref.WeakReference;
import java.util.List;
import javafx.collections.transformation.TransformationList;
import javafx.scene.control.TableView;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;

/** A sort policy that leaves a table's bound items alone, as they sort themselves, and gives any others to the policy before it. */
final class BoundSortPolicy<S> implements Callback<TableView<S>, Boolean> {
    private final WeakReference<Object> bound;
    private final @Nullable Callback<TableView<S>, Boolean> before;

    private BoundSortPolicy(List<S> bound, @Nullable Callback<TableView<S>, Boolean> before) {
        this.bound = new WeakReference<>(bound);
        this.before = before instanceof BoundSortPolicy<S> earlier ? earlier.before : before;
    }

    /** Takes the items that {@code table} has now as its bound ones. */
    static <S> void install(TableView<S> table) {
        table.setSortPolicy(new BoundSortPolicy<>(table.getItems(), table.getSortPolicy()));
    }

    @Override
    public Boolean call(TableView<S> table) {
        List<?> items = table.getItems();
        while (items instanceof TransformationList<?, ?> view) {
            items = view.getSource();
        }
        if (before == null || (items != null && bound.refersTo(items))) {
            return true;
        }
        return before.call(table);
    }
}
