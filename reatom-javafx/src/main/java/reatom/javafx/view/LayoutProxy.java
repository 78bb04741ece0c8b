package reatom.javafx.view;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javafx.beans.value.ChangeListener;
import javafx.collections.MapChangeListener;
import javafx.geometry.Orientation;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.layout.AnchorPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A region that is invisible to layout: its parent treats it as it would treat the child that it stands for. */
abstract class LayoutProxy extends Region {
    /** The keys under which the stock containers keep a child's margin, alignment, grow priority and place. */
    private static final Pattern CONSTRAINT = Pattern.compile(
            "(hbox|vbox|pane|(grid|stack|border|flow|tile)pane)-.*|resizable-with-parent|.*\\.ButtonBar\\..*");

    private final Map<Object, Object> borrowed = new HashMap<>(0);
    private final MapChangeListener<Object, Object> constraintListener = change -> {
        if (isConstraint(change.getKey())) {
            borrowConstraints();
        }
    };
    private final ChangeListener<Boolean> managedListener = (property, was, is) -> borrowManaged();
    private @Nullable Node child;
    private boolean childManaged = true;

    LayoutProxy() {
        setPickOnBounds(false);
        setSnapToPixel(false);
        parentProperty().addListener((property, was, is) -> borrowManaged());
    }

    final @Nullable Node child() {
        return child;
    }

    /** Makes this proxy stand for one of its children, or for nothing. */
    final void standFor(@Nullable Node next) {
        if (child != null) {
            child.getProperties().removeListener(constraintListener);
            child.managedProperty().removeListener(managedListener);
        }
        child = next;
        if (next != null) {
            next.getProperties().addListener(constraintListener);
            next.managedProperty().addListener(managedListener);
        }
        borrowConstraints();
        borrowManaged();
        requestLayout();
    }

    private static boolean isConstraint(Object key) {
        return key instanceof String name && CONSTRAINT.matcher(name).matches();
    }

    /** Copies the child's constraints, except those that were set on this proxy itself. */
    private void borrowConstraints() {
        borrowed.forEach((key, value) -> getProperties().remove(key, value));
        borrowed.clear();
        if (child != null) {
            child.getProperties().forEach((key, value) -> {
                if (isConstraint(key) && getProperties().putIfAbsent(key, value) == null) {
                    borrowed.put(key, value);
                }
            });
        }
        if (getParent() != null) {
            getParent().requestLayout();
        }
    }

    /**
     * An empty proxy takes no room, not even a box's spacing. But a label or a button leaves an unmanaged graphic out of the
     * scene, where it would never come to life.
     */
    private void borrowManaged() {
        boolean managed = child != null ? child.isManaged() : getParent() == null || getParent() instanceof Labeled;
        if (managed != childManaged && !managedProperty().isBound()) {
            setManaged(managed);
        }
        childManaged = managed;
    }

    @Override
    protected final void layoutChildren() {
        if (child == null || !child.isManaged()) {
            return;
        }
        child.resize(getWidth(), getHeight());
        if (isPlacedByParent(true) && !child.layoutXProperty().isBound()) {
            child.setLayoutX(-child.getLayoutBounds().getMinX());
        }
        if (isPlacedByParent(false) && !child.layoutYProperty().isBound()) {
            child.setLayoutY(-child.getLayoutBounds().getMinY());
        }
    }

    /** A group and a plain pane leave a child where it was put, and so does an anchor pane on an axis without anchors. */
    private boolean isPlacedByParent(boolean horizontally) {
        Parent parent = getParent();
        if (parent instanceof LayoutProxy proxy) {
            return proxy.isPlacedByParent(horizontally);
        }
        if (parent instanceof AnchorPane) {
            return horizontally
                    ? AnchorPane.getLeftAnchor(this) != null || AnchorPane.getRightAnchor(this) != null
                    : AnchorPane.getTopAnchor(this) != null || AnchorPane.getBottomAnchor(this) != null;
        }
        return parent != null && !(parent instanceof Group) && parent.getClass() != Pane.class;
    }

    @Override
    public final @Nullable Orientation getContentBias() {
        return child == null ? null : child.getContentBias();
    }

    @Override
    public final double getBaselineOffset() {
        return child == null ? BASELINE_OFFSET_SAME_AS_HEIGHT : child.getBaselineOffset();
    }

    @Override
    protected final double computeMinWidth(double height) {
        return child == null ? 0 : child.minWidth(height);
    }

    @Override
    protected final double computeMinHeight(double width) {
        return child == null ? 0 : child.minHeight(width);
    }

    @Override
    protected final double computePrefWidth(double height) {
        return child == null ? 0 : child.prefWidth(height);
    }

    @Override
    protected final double computePrefHeight(double width) {
        return child == null ? 0 : child.prefHeight(width);
    }

    @Override
    protected final double computeMaxWidth(double height) {
        return child == null ? 0 : child.maxWidth(height);
    }

    @Override
    protected final double computeMaxHeight(double width) {
        return child == null ? 0 : child.maxHeight(width);
    }
}
