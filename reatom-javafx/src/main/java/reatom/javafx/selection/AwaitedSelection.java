package reatom.javafx.selection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items that rejoin a selection if they turn up. Any newer choice, by the user or the application, ends the wait. */
final class AwaitedSelection<T> {
    private final List<AwaitedItem<T>> awaited = new ArrayList<>();

    /** What was left of the selection without them. */
    private List<T> rest = List.of();

    void add(@Nullable AwaitedItem<T> item) {
        if (item != null) {
            awaited.add(item);
        }
    }

    /** Notes a selection that has only followed its rows, which is no newer choice. */
    void followed(List<T> selection) {
        rest = awaited.isEmpty() ? List.of() : List.copyOf(selection);
    }

    /** Ends the wait if {@code selection} is a newer choice. */
    void endUnless(List<T> selection) {
        if (!awaited.isEmpty() && !selection.equals(rest)) {
            end();
        }
    }

    void end() {
        awaited.forEach(AwaitedItem::dispose);
        awaited.clear();
        rest = List.of();
    }

    /** Returns the items that have a row again, and stops waiting for those. */
    List<T> takeFound() {
        List<T> found = new ArrayList<>();
        awaited.removeIf(one -> {
            T item = one.withRow();
            if (item != null) {
                found.add(item);
                one.dispose();
            }
            return item != null;
        });
        return found;
    }
}
