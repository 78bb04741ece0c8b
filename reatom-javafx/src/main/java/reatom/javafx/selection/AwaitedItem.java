package reatom.javafx.selection;

import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;

/**
 * A selected item whose row has gone, and that may have moved to where the control has not looked yet. Disposing ends the wait.
 *
 * @param <T> the type of the items
 */
public interface AwaitedItem<T> extends Disposable {
    /** Returns the item if it has turned up and has a row again, and else null. */
    @Nullable
    T withRow();
}
