package reatom.javafx.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Toggle;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.form.Field;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.lifetime.OwnerTree;
import reatom.javafx.quirk.StockClasses;

/** Tells a field when its control has the focus, and gives that control the focus when the field asks. */
final class FieldFocus {
    private final Context context = FxThread.install();
    private final Node control;
    private final Field<?> field;
    private final ReadOnlyBooleanProperty focused;

    /** The content of a new tab pane or scroll pane counts as showing, but has no scene until that pane has a skin. */
    private boolean awaitsScene;

    FieldFocus(Node control, Field<?> field) {
        this.control = control;
        this.field = field;
        // Another library's control may be a box of several.
        focused = StockClasses.isControl(control) ? control.focusedProperty() : control.focusWithinProperty();
    }

    /** Returns whether {@code node} is, or is inside, a control of one of the {@code fields}. */
    static boolean isIn(@Nullable Node node, List<? extends Field<?>> fields) {
        return node != null
                && OwnerTree.pathUp(node).stream()
                        .flatMap(above -> boundTo(above).stream())
                        .anyMatch(focus -> fields.contains(focus.field));
    }

    /**
     * Returns the one of {@code fields} to start on, among those with an enabled control at or below {@code node}: the first
     * with an error, or else the first that is visible.
     */
    static Optional<Field<?>> firstIn(Node node, List<? extends Field<?>> fields) {
        List<FieldFocus> candidates =
                enabledIn(node).filter(focus -> fields.contains(focus.field)).toList();
        return Stream.concat(
                        candidates.stream().filter(FieldFocus::isInvalid),
                        candidates.stream().filter(FieldFocus::isVisible))
                .findFirst()
                .map(focus -> focus.field);
    }

    private static Stream<FieldFocus> enabledIn(Node root) {
        return OwnerTree.below(root).stream()
                .flatMap(owner ->
                        owner instanceof Node node && !node.isDisabled() ? boundTo(node).stream() : Stream.empty());
    }

    /** A control with several values, such as the two ends of a range, has a field for each. */
    private static List<FieldFocus> boundTo(Node node) {
        return node.hasProperties() && node.getProperties().get(ControlFields.class) instanceof ControlFields bound
                ? bound.all()
                : List.of();
    }

    private record ControlFields(List<FieldFocus> all) {}

    void connect(BindingCleanup cleanup) {
        List<FieldFocus> all = new ArrayList<>(boundTo(control));
        all.add(this);
        control.getProperties().put(ControlFields.class, new ControlFields(all));
        cleanup.add(() -> boundTo(control).remove(this));
        cleanup.onChange(focused, () -> Contexts.run(context, focused.get() ? this::entered : this::left));
        cleanup.onChange(control.sceneProperty(), () -> {
            if (awaitsScene && control.getScene() != null) {
                FxThread.later(this::take);
            }
        });
        Contexts.run(context, this::entered);
        cleanup.add(Lifetime.of(control).whileShowing(() -> {
            awaitsScene = false;
            field.focusRequest().subscribe(call -> FxThread.later(this::take));
            if (field.active().get()) {
                FxThread.later(this::take);
            }
            if (isInvalid() && isInOpeningDialog()) {
                FxThread.later(this::takeIfFirstInvalid);
            }
            field.active().onChange((active, was) -> {
                if (active) {
                    activated();
                }
            });
        }));
    }

    private boolean isInvalid() {
        return !context.isClosed() && context.detached(() -> field.error().get() != null);
    }

    private boolean isVisible() {
        return OwnerTree.pathUp(control).stream().allMatch(Node::isVisible);
    }

    /** A window's content starts its work just before the window is listed. */
    private boolean isInOpeningDialog() {
        Scene scene = control.getScene();
        return scene != null
                && scene.getWindow() instanceof Stage stage
                && !Window.getWindows().contains(stage)
                && (scene.getRoot() instanceof DialogPane
                        || stage.getOwner() != null
                        || stage.getModality() != Modality.NONE);
    }

    private void takeIfFirstInvalid() {
        Scene scene = control.getScene();
        if (scene != null
                && enabledIn(scene.getRoot())
                        .filter(FieldFocus::isInvalid)
                        .findFirst()
                        .filter(first -> first.field.equals(field))
                        .isPresent()) {
            take();
        }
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

    private void activated() {
        if (!focused.get()) {
            take();
        } else if (!control.isHover()) {
            // What is being clicked must not move.
            NodeRevealer.scrollTo(control);
        }
    }

    /** Of a field's several controls the first takes the focus, and of a group's toggles the selected one. */
    private void take() {
        Scene scene = control.getScene();
        awaitsScene = scene == null;
        if (scene == null || isPassedOver() || control.isDisabled()) {
            return;
        }
        if (hasFocusOf(scene) || !isIn(scene.getFocusOwner(), List.of(field))) {
            NodeRevealer.open(control);
            if (control instanceof Control skinned && skinned.getSkin() == null) {
                // The skin of a combo box or a spinner passes on to its editor only a focus that comes later.
                scene.getRoot().applyCss();
            }
            if (!hasFocusOf(scene) && control instanceof ComboBox<?> box && box.isEditable()) {
                // As in a text field, typing then replaces the text.
                FxThread.later(box.getEditor()::selectAll);
            }
            if (!hasFocusOf(scene) || focused == control.focusedProperty()) {
                control.requestFocus();
            }
        }
        if (hasFocusOf(scene)) {
            NodeRevealer.settleOn(control);
        }
    }

    /** Unlike {@link #focused}, this holds in a window that is not the active one. */
    private boolean hasFocusOf(Scene scene) {
        Node owner = scene.getFocusOwner();
        return owner != null && OwnerTree.pathUp(owner).contains(control);
    }

    private boolean isPassedOver() {
        return control instanceof Toggle toggle
                && toggle.getToggleGroup() != null
                && toggle.getToggleGroup().getSelectedToggle() != null
                && !toggle.isSelected();
    }
}
