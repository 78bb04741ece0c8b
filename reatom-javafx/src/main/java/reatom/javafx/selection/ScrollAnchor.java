package reatom.javafx.selection;

import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollToEvent;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.InputEvent;
import org.jspecify.annotations.Nullable;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.quirk.FlowParts;

/**
 * Keeps a row at the top of a list, table or tree while rows above it come and go. Scrolling takes a layout pass, so the row
 * is only noted, and the control is scrolled once for any number of changes: before the next pulse, event or input.
 */
public final class ScrollAnchor {
    /** In pixels. A flow rounds the places of its cells. */
    private static final double TOLERANCE = 0.5;

    private final Control control;
    private final Runnable apply = this::apply;
    private @Nullable Skin<?> skin;
    private @Nullable VirtualFlow<?> flow;

    /** The row that belongs at the top, or -1 if the control shows it already. */
    private int pending = -1;

    private double offset;
    private @Nullable Scene waitingIn;

    private ScrollAnchor(Control control) {
        this.control = control;
        control.addEventFilter(ScrollToEvent.scrollToTopIndex(), event -> pending = -1);
        control.addEventFilter(InputEvent.ANY, event -> apply());
    }

    /** Returns the anchor of a control. */
    public static ScrollAnchor of(Control control) {
        Object known = control.getProperties().get(ScrollAnchor.class);
        if (known instanceof ScrollAnchor anchor) {
            return anchor;
        }
        ScrollAnchor anchor = new ScrollAnchor(control);
        control.getProperties().put(ScrollAnchor.class, anchor);
        return anchor;
    }

    /** Returns the flow that holds the control's cells, or null while it has none. */
    public @Nullable VirtualFlow<?> flow() {
        if (skin != control.getSkin() || flow == null) {
            skin = control.getSkin();
            flow = FlowParts.flowOf(control);
        }
        return flow;
    }

    /** Returns the first row in view before a change, or -1. A control at its very start stays there, and so has none. */
    public int top() {
        if (pending >= 0) {
            return pending;
        }
        VirtualFlow<?> cells = flow();
        IndexedCell<?> first = cells == null || cells.getPosition() == 0 ? null : cells.getFirstVisibleCell();
        if (cells == null || first == null) {
            return -1;
        }
        offset = startOf(first, cells);
        return first.getIndex();
    }

    /** Puts {@code row} where the {@link #top} was. */
    public void moveTo(int row) {
        pending = row;
        Scene scene = control.getScene();
        if (scene == null || !FxThread.isHere()) {
            apply();
        } else if (waitingIn == null) {
            waitingIn = scene;
            scene.addPreLayoutPulseListener(apply);
            FxThread.later(apply);
        }
    }

    /** Scrolls as little as it takes to show {@code row}. The control must be in a scene. */
    public void reveal(int row) {
        apply();
        control.applyCss();
        control.getScene().getRoot().layout();
        VirtualFlow<?> cells = flow();
        if (cells != null) {
            cells.scrollTo(row);
        }
    }

    /** Scrolls now, if that is due. */
    public void apply() {
        if (waitingIn != null) {
            waitingIn.removePreLayoutPulseListener(apply);
            waitingIn = null;
        }
        int row = pending;
        pending = -1;
        VirtualFlow<?> cells = row < 0 ? null : flow();
        if (cells == null) {
            return;
        }
        if (cells.getCellCount() != RowControl.of(control).size()) {
            // The flow learns the new number of rows in a layout pass.
            control.layout();
        }
        cells.scrollToTop(Math.min(row, cells.getCellCount() - 1));
        scrollBy(cells, -offset);
        // Where rows differ in size, the flow has only now measured the ones in view.
        IndexedCell<?> shown = cells.getVisibleCell(row);
        if (shown != null && Math.abs(startOf(shown, cells) - offset) > TOLERANCE) {
            scrollBy(cells, startOf(shown, cells) - offset);
        }
    }

    /**
     * Each layout of a flow goes over all the rows above the view several times, so this makes only one. It avoids
     * {@code scrollPixels}, which costs as much again, and in the last twentieth of a list measures every row to the end.
     */
    private void scrollBy(VirtualFlow<?> cells, double pixels) {
        double range = FlowParts.scrollRange(cells);
        if (range > 0) {
            cells.setPosition(Math.max(0, Math.min(1, cells.getPosition() + pixels / range)));
        }
        control.layout();
        cells.layout();
    }

    private static double startOf(IndexedCell<?> cell, VirtualFlow<?> cells) {
        return cells.isVertical() ? cell.getLayoutY() : cell.getLayoutX();
    }
}
