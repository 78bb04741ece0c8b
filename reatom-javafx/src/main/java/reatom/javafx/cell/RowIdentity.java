package reatom.javafx.cell;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.event.EventType;
import javafx.scene.control.IndexedCell;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import reatom.javafx.selection.KeyedItems;
import reatom.javafx.selection.RowControl;

/**
 * Tells one row of a cell from the next, and drops the rest of a click whose row has left the cell.
 *
 * <p>A row is its tree item, or else its item. Two items are one row if they are equal or have the same key, or if an event in
 * the cell replaced the one by the other, as an edit of an immutable row does.
 */
final class RowIdentity {
    private static final Set<EventType<MouseEvent>> REST_OF_A_CLICK =
            Set.of(MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_CLICKED, MouseEvent.DRAG_DETECTED);

    private final IndexedCell<?> cell;

    /** The items that one row has had through edits in this cell. */
    private Set<Object> versions = Set.of();

    private @Nullable Object pressed;

    /** Null between events. */
    private @Nullable Surroundings atEventStart;

    private record Surroundings(
            int index,
            int count,
            @Nullable Object above,
            @Nullable Object item,
            @Nullable Object below) {}

    private RowIdentity(IndexedCell<?> cell) {
        this.cell = cell;
        EventDispatcher usual = cell.getEventDispatcher();
        cell.setEventDispatcher((event, tail) -> dispatch(usual, event, tail));
    }

    static RowIdentity of(IndexedCell<?> cell) {
        return (RowIdentity) cell.getProperties().computeIfAbsent(RowIdentity.class, key -> new RowIdentity(cell));
    }

    /** Returns the row at the cell's index, which the cell may not show until the next layout. */
    @Nullable
    Object current() {
        RowControl<?> owner = RowControl.ownerOf(cell);
        return owner == null ? null : owner.rowAt(cell.getIndex());
    }

    boolean isSame(@Nullable Object first, @Nullable Object second) {
        if (first == null || second == null) {
            return false;
        }
        // A list may give the cell its new item before the event has ended.
        noteReplacement();
        if (first.equals(second) || (versions.contains(first) && versions.contains(second))) {
            return true;
        }
        Function<Object, ?> key = key();
        return key != null && Objects.equals(key.apply(first), key.apply(second));
    }

    private @Nullable Event dispatch(EventDispatcher usual, Event event, EventDispatchChain tail) {
        EventType<?> type = event.getEventType();
        Object before = current();
        if (type == MouseEvent.MOUSE_PRESSED) {
            pressed = before;
        } else if (pressed != null && REST_OF_A_CLICK.contains(type) && !isSame(pressed, before)) {
            return null;
        } else if (type == MouseEvent.MOUSE_MOVED || type == MouseEvent.MOUSE_CLICKED) {
            pressed = null;
        }
        int index = cell.getIndex();
        Surroundings outer = atEventStart;
        atEventStart = new Surroundings(index, items().size(), itemAt(index - 1), itemAt(index), itemAt(index + 1));
        try {
            return usual.dispatchEvent(event, tail);
        } finally {
            noteReplacement();
            atEventStart = outer;
        }
    }

    /** Notes the item that the running event has put in the place of this cell's. */
    private void noteReplacement() {
        Surroundings start = atEventStart;
        if (start == null || key() != null || items().size() != start.count()) {
            return;
        }
        Object before = start.item();
        Object after = itemAt(start.index());
        // A neighbour comes to this index when the edit has moved the row.
        boolean replaced = after != before && after != start.above() && after != start.below();
        if (replaced && before != null && after != null && items().stream().noneMatch(item -> item == before)) {
            if (!versions.contains(before)) {
                versions = Collections.newSetFromMap(new IdentityHashMap<>());
                versions.add(before);
            }
            versions.add(after);
        }
    }

    private @Nullable Object itemAt(int index) {
        List<?> items = items();
        return index >= 0 && index < items.size() ? items.get(index) : null;
    }

    private List<?> items() {
        RowControl<?> owner = RowControl.ownerOf(cell);
        return owner == null ? List.of() : owner.items();
    }

    @SuppressWarnings("unchecked") // It is given only items of its list.
    private @Nullable Function<Object, ?> key() {
        return (Function<Object, ?>) KeyedItems.keyOf(items());
    }
}
