package reatom.javafx.control;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.DialogPane;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.skin.VirtualFlow;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.OwnerTree;

/** Brings a node into view. */
public final class NodeRevealer {
    /** Room for a caption before and a message after. */
    private static final double MARGIN = 32;

    /** Longer than the animation of a titled pane. */
    private static final long SETTLING_NANOS = 1_000_000_000;

    private NodeRevealer() {}

    /**
     * Runs {@code reveal} when {@code field} has asked for the focus and no control that is bound as that field has taken
     * it. This lasts until the result is disposed or the current scope ends.
     */
    public static Disposable onUnansweredRequest(Field<?> field, Runnable reveal) {
        Context context = Context.current();
        return field.focusRequest()
                .subscribe(call -> FxThread.later(() -> FxThread.later(() -> {
                    if (!context.isClosed()
                            && !context.detached(() -> field.active().get())) {
                        reveal.run();
                    }
                })));
    }

    /**
     * Runs {@code reveal} soon if {@code field} was given the focus before it had a place in {@code container}, unless a
     * control that is bound as that field has the focus by then.
     */
    public static void ifFocusedEarly(Field<?> field, Node container, Runnable reveal) {
        Context context = Context.current();
        BooleanSupplier active = () ->
                !context.isClosed() && context.detached(() -> field.active().get());
        if (active.getAsBoolean()) {
            FxThread.later(() -> FxThread.later(() -> {
                Scene scene = container.getScene();
                if (scene != null && active.getAsBoolean() && !FieldFocus.isIn(scene.getFocusOwner(), List.of(field))) {
                    reveal.run();
                }
            }));
        }
    }

    /** Makes {@link #open} run {@code opener} for any node inside {@code container}. */
    public static void setOpener(Node container, Runnable opener) {
        container.getProperties().put(NodeRevealer.class, opener);
    }

    /** Selects the tabs, and expands the titled panes and the dialog's details, that hide {@code node}. */
    public static void open(Node node) {
        List<Node> path = OwnerTree.pathUp(node);
        for (Node above : path) {
            if (above.hasProperties() && above.getProperties().get(NodeRevealer.class) instanceof Runnable opener) {
                opener.run();
            } else if (above instanceof TabPane pane && pane.getSelectionModel() != null) {
                pane.getTabs().stream()
                        .filter(tab -> path.contains(tab.getContent()))
                        .findFirst()
                        .ifPresent(pane.getSelectionModel()::select);
            } else if (above instanceof TitledPane pane && path.contains(pane.getContent())) {
                expand(pane);
            } else if (above instanceof DialogPane pane
                    && path.contains(pane.getExpandableContent())
                    && !pane.expandedProperty().isBound()) {
                pane.setExpanded(true);
            }
        }
    }

    /** An animated pane would show its content at the next pulse, and until then that cannot take the focus. */
    private static void expand(TitledPane pane) {
        Node content = pane.getContent();
        if (!pane.isExpanded() && !pane.expandedProperty().isBound()) {
            // Visible content is still collapsing, and only another animation stops that one.
            boolean atOnce = pane.isAnimated() && !pane.animatedProperty().isBound() && !content.isVisible();
            if (atOnce) {
                pane.setAnimated(false);
            }
            pane.setExpanded(true);
            if (atOnce) {
                pane.setAnimated(true);
            }
        }
        if (pane.isExpanded() && pane.isAnimated() && !content.visibleProperty().isBound()) {
            content.setVisible(true);
        }
    }

    /** Lays out and scrolls to {@code node}, and again while it has the focus and what was opened for it changes size. */
    public static void settleOn(Node node) {
        Scene scene = node.getScene();
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        scrollTo(node);
        long started = System.nanoTime();
        scene.addPostLayoutPulseListener(new Runnable() {
            private List<Bounds> sizes = sizesAround(node);

            @Override
            public void run() {
                boolean focused = scene.getFocusOwner() != null
                        && OwnerTree.pathUp(scene.getFocusOwner()).contains(node);
                List<Bounds> before = sizes;
                sizes = sizesAround(node);
                if (focused && !sizes.equals(before)) {
                    scrollTo(node);
                }
                if (!focused || System.nanoTime() - started > SETTLING_NANOS) {
                    scene.removePostLayoutPulseListener(this);
                }
            }
        });
    }

    private static List<Bounds> sizesAround(Node node) {
        return OwnerTree.pathUp(node).stream().map(Node::getLayoutBounds).toList();
    }

    /** Scrolls each scroll pane and list around {@code node}, as little as it takes. */
    static void scrollTo(Node node) {
        List<Node> path = OwnerTree.pathUp(node);
        IndexedCell<?> row = null;
        for (Node above : path) {
            if (above instanceof ScrollPane pane && path.contains(pane.getContent())) {
                Bounds wanted = node.getLayoutBounds();
                for (Node inner : path.subList(0, path.indexOf(pane.getContent()) + 1)) {
                    wanted = inner.localToParent(wanted);
                }
                scroll(pane, wanted);
            } else if (above instanceof IndexedCell<?> cell) {
                row = cell;
            } else if (above instanceof VirtualFlow<?> flow && row != null) {
                flow.scrollTo(row.getIndex());
            } else {
                continue;
            }
            ((Parent) above).layout();
        }
    }

    private static void scroll(ScrollPane pane, Bounds wanted) {
        Bounds content = pane.getContent().getLayoutBounds();
        Bounds viewport = pane.getViewportBounds();
        if (!pane.vvalueProperty().isBound()) {
            Axis down = new Axis(content.getHeight(), viewport.getHeight(), pane.getVmin(), pane.getVmax());
            pane.setVvalue(down.showing(wanted.getMinY(), wanted.getMaxY(), pane.getVvalue()));
        }
        if (!pane.hvalueProperty().isBound()) {
            boolean reversed =
                    pane.getEffectiveNodeOrientation() != pane.getContent().getEffectiveNodeOrientation();
            Axis across = reversed
                    ? new Axis(content.getWidth(), viewport.getWidth(), pane.getHmax(), pane.getHmin())
                    : new Axis(content.getWidth(), viewport.getWidth(), pane.getHmin(), pane.getHmax());
            pane.setHvalue(across.showing(wanted.getMinX(), wanted.getMaxX(), pane.getHvalue()));
        }
    }

    /** One direction of a scroll pane, with the values at which it shows the start and the end of its content. */
    private record Axis(double length, double visible, double atStart, double atEnd) {
        /** Returns the value nearest to {@code value} that shows a stretch, or its start if it is too long. */
        double showing(double from, double to, double value) {
            double hidden = length - visible;
            double range = atEnd - atStart;
            if (hidden <= 0 || range == 0) {
                return value;
            }
            double margin = Math.max(0, Math.min(MARGIN, (visible - (to - from)) / 2));
            double offset = (value - atStart) / range * hidden;
            double moved = Math.min(Math.max(offset, to + margin - visible), from - margin);
            return moved == offset ? value : atStart + range * Math.max(0, Math.min(1, moved / hidden));
        }
    }
}
