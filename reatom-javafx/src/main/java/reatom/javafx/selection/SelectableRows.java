package reatom.javafx.selection;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * The rows of a control, as a selection binding sees them.
 *
 * @param <T> the type of the items
 */
public interface SelectableRows<T> {

    /** Returns the rows of a list. */
    static <T> SelectableRows<T> of(ListView<T> list) {
        return new SelectableItems<>(list, list.getSelectionModel(), list.itemsProperty());
    }

    /** Returns the rows of a table. */
    static <T> SelectableRows<T> of(TableView<T> table) {
        return new SelectableItems<>(table, table.getSelectionModel(), table.itemsProperty());
    }

    /** Returns the control. */
    Control control();

    /** Returns its selection model. */
    MultipleSelectionModel<?> model();

    /** Returns the item of each row, which is null for a row that has none. */
    List<T> items();

    /** Returns the items of some rows. */
    default List<T> itemsAt(int[] rows) {
        List<T> items = items();
        return Arrays.stream(rows).mapToObj(items::get).toList();
    }

    /** Returns what tells the items apart, or null if that is their equality. */
    @Nullable
    Function<? super T, ?> key();

    /** Returns whether no two items can have one key, be they in a row or not. */
    boolean hasUniqueKeys();

    /** Returns a test of whether an item that is in no row is another value of the row with its key. */
    Predicate<T> knownByKey();

    /** Calls {@code changed} when the rows change, and {@code replaced} when one gets another item behind its model's back. */
    Disposable watch(Runnable changed, Runnable replaced);
}
