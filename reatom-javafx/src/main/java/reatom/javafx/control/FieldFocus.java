package reatom.javafx.control;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Toggle;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.form.Field;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;

/** Tells a field when its control has the focus, and gives that control the focus when the field asks. */
final class FieldFocus {
    private static final Object KEY = FieldFocus.class;

    private final Context context = FxThread.install();
    private final Node control;
    private final Field<?> field;
    private final ReadOnlyBooleanProperty focused;

    FieldFocus(Node control, Field<?> field) {
        this.control = control;
        this.field = field;
        // Another library's control may be a box of several.
        boolean stock = control.getClass().getPackageName().equals(Control.class.getPackageName());
        focused = stock ? control.focusedProperty() : control.focusWithinProperty();
    }

    /** Returns whether {@code node} is, or is inside, a control of one of the {@code fields}. */
    static boolean isIn(@Nullable Node node, List<? extends Field<?>> fields) {
        for (Node above = node; above != null; above = above.getParent()) {
            if (fieldOf(above, fields) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first of {@code fields} with a control at or below {@code node} that is visible and enabled. */
    static Optional<Field<?>> firstIn(Node node, List<? extends Field<?>> fields) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        Field<?> bound = fieldOf(node, fields);
        if (bound != null) {
            return Optional.of(bound);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstIn(child, fields).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** Returns the one of {@code fields} that {@code node} itself is bound to, or null. */
    private static @Nullable Field<?> fieldOf(Node node, List<? extends Field<?>> fields) {
        return node.hasProperties() && node.getProperties().get(KEY) instanceof Field<?> bound && fields.contains(bound)
                ? bound
                : null;
    }

    void connect(Undo undo) {
        control.getProperties().put(KEY, field);
        undo.add(() -> control.getProperties().remove(KEY));
        undo.onChange(focused, () -> Contexts.run(context, focused.get() ? this::entered : this::left));
        Contexts.run(context, this::entered);
        undo.add(Lifetime.of(control).whileShowing(() -> {
            field.focusRequest().subscribe(call -> FxThread.later(this::take));
            if (field.active().get()) {
                FxThread.later(this::take);
            }
            field.active().onChange((active, was) -> {
                if (active) {
                    take();
                }
            });
        }));
    }

    /** Also runs before each edit, because a reset makes the field forget that it has the focus. */
    void entered() {
        if (focused.get()) {
            field.focusIn();
        }
    }

    /** A field that was reset, as by a Cancel button, is not validated when its window closes. */
    private void left() {
        if (field.active().get()) {
            field.focusOut();
        }
    }

    /** Of a field's several controls the first takes the focus, and of a group's toggles the selected one. */
    private void take() {
        Scene scene = control.getScene();
        if (scene == null || isPassedOver()) {
            return;
        }
        if (!isIn(scene.getFocusOwner(), List.of(field))) {
            Reveal.open(control);
            control.requestFocus();
        }
        if (scene.getFocusOwner() == control) {
            Reveal.scrollTo(control);
        }
    }

    private boolean isPassedOver() {
        return control instanceof Toggle toggle
                && toggle.getToggleGroup() != null
                && toggle.getToggleGroup().getSelectedToggle() != null
                && !toggle.isSelected();
    }
}
