package reatom.javafx.column;

import java.util.List;
import javafx.scene.control.TreeItem;

/**
 * A tree item that can tell what is below it while it is collapsed, with no loading.
 *
 * @param <S> the type of the items
 */
public interface KnownChildren<S> {
    /** Returns the rows that it had when it was last expanded, and stand-ins for the items that it has read last. */
    List<TreeItem<S>> knownChildren();
}
