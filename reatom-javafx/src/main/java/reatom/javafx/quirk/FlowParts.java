package reatom.javafx.quirk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.skin.VirtualFlow;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** The nodes in which the stock skins of lists, tables and trees keep their cells. {@code FlowPartsTest} holds the names. */
public final class FlowParts {
    private FlowParts() {}

    /** Returns the flow that holds the cells of {@code control}, or null while it has none. */
    public static @Nullable VirtualFlow<?> flowOf(Control control) {
        return control.getSkin() != null && control.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                ? flow
                : null;
    }

    /** Returns how many pixels lay between the first and the last position of {@code flow} at its latest layout, or 0. */
    public static double scrollRange(VirtualFlow<?> flow) {
        for (Node child : flow.getChildrenUnmodifiable()) {
            if (child instanceof ScrollBar bar
                    && (bar.getOrientation() == Orientation.VERTICAL) == flow.isVertical()
                    && bar.isVisible()
                    && bar.getVisibleAmount() > 0) {
                // The flow keeps these lengths to itself, but its bar is as long as the view, and shows the view's
                // share.
                double view = flow.isVertical() ? bar.getHeight() : bar.getWidth();
                return Math.max(0, view / bar.getVisibleAmount() - view);
            }
        }
        return 0;
    }

    /** Returns the rows that {@code control} has made, with the spare ones, which are hidden. */
    public static List<IndexedCell<?>> rowsOf(Control control) {
        Parent sheet = sheetOf(control);
        return sheet == null ? List.of() : cellsIn(sheet);
    }

    /** Returns the cells of a table's row. With a fixed cell size, those of columns that are out of view are missing. */
    public static List<IndexedCell<?>> cellsIn(Parent row) {
        List<IndexedCell<?>> cells = new ArrayList<>();
        for (Node child : row.getChildrenUnmodifiable()) {
            if (child instanceof IndexedCell<?> cell) {
                cells.add(cell);
            }
        }
        return cells;
    }

    /** Gives each row that {@code control} has or makes to {@code adopt}, once, until the result is run. */
    public static Runnable onEachRow(Control control, Consumer<IndexedCell<?>> adopt) {
        Set<IndexedCell<?>> known = Collections.newSetFromMap(new WeakHashMap<>());
        InvalidationListener onRows =
                rows -> rowsOf(control).stream().filter(known::add).forEach(adopt);
        List<Parent> watched = new ArrayList<>(1);
        Runnable forget =
                () -> watched.forEach(sheet -> sheet.getChildrenUnmodifiable().removeListener(onRows));
        Subscription skins = control.skinProperty().subscribe(skin -> {
            forget.run();
            watched.clear();
            Parent sheet = sheetOf(control);
            if (sheet != null) {
                watched.add(sheet);
                sheet.getChildrenUnmodifiable().addListener(onRows);
                onRows.invalidated(sheet.getChildrenUnmodifiable());
            }
        });
        return skins.and(forget::run)::unsubscribe;
    }

    private static @Nullable Parent sheetOf(Control control) {
        VirtualFlow<?> flow = flowOf(control);
        return flow != null && flow.lookup(".sheet") instanceof Parent sheet ? sheet : null;
    }
}
