package reatom.demo.examples;

import static java.util.Objects.requireNonNullElse;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.common.Ui.undoButtons;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;
import static reatom.javafx.ReatomFx.onShortcut;
import static reatom.javafx.ReatomFx.watch;

import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import reatom.demo.examples.CirclesModel.Disc;
import reatom.demo.examples.CirclesModel.Point;

/** The canvas, with its menu and its dialog. */
final class CirclesView {
    private CirclesView() {}

    static Node of(CirclesModel model) {
        Node undo = undoButtons(model.history, model.history::undo, model.history::redo);
        return grow(new VBox(12, undo, grow(canvas(model))));
    }

    private static Pane canvas(CirclesModel model) {
        Pane canvas = styled(new Pane(), "canvas");
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(canvas.widthProperty());
        clip.heightProperty().bind(canvas.heightProperty());
        canvas.setClip(clip);
        forEach(canvas, model.discs, disc -> disc, disc -> circle(model, disc.get()));

        MenuItem adjust = new MenuItem("Adjust diameter\u2026");
        ContextMenu menu = new ContextMenu(adjust);
        canvas.setOnContextMenuRequested(handler(event -> {
            if (!event.isKeyboardTrigger()) {
                model.pointer.set(new Point(event.getX(), event.getY()));
            }
            Disc disc = model.selected.get();
            if (disc != null) {
                onAction(adjust, () -> adjust(model, disc, canvas.getScene().getWindow()));
                menu.show(canvas.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
        }));
        canvas.addEventHandler(MouseEvent.ANY, handler(event -> {
            // An open menu keeps its circle selected.
            if (!menu.isShowing()) {
                Point at = new Point(event.getX(), event.getY());
                model.pointer.set(event.getEventType() == MouseEvent.MOUSE_EXITED ? null : at);
                if (event.getEventType() == MouseEvent.MOUSE_PRESSED
                        && event.getButton() == MouseButton.PRIMARY
                        && !event.isPopupTrigger()) {
                    model.draw.call(at);
                }
            }
        }));
        addKeys(canvas, model);
        return canvas;
    }

    /** The arrows move a dot that stands for the pointer. Enter draws a circle there, or adjusts the one that is there. */
    private static void addKeys(Pane canvas, CirclesModel model) {
        Supplier<Point> at = () -> requireNonNullElse(
                model.pointer.get(), new Point(watch(canvas.widthProperty()) / 2, watch(canvas.heightProperty()) / 2));
        Circle dot = styled(new Circle(3), "pointer");
        dot.setManaged(false);
        bind(dot, Circle::centerXProperty, () -> at.get().x());
        bind(dot, Circle::centerYProperty, () -> at.get().y());
        dot.visibleProperty().bind(canvas.focusedProperty());
        canvas.getChildren().add(dot);
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Canvas");

        Map.of("Left", new Point(-16, 0), "Right", new Point(16, 0), "Up", new Point(0, -16), "Down", new Point(0, 16))
                .forEach((key, step) -> onShortcut(
                        canvas,
                        key,
                        () -> {
                            Point to =
                                    new Point(at.get().x() + step.x(), at.get().y() + step.y());
                            if (canvas.contains(to.x(), to.y())) {
                                model.pointer.set(to);
                            }
                        },
                        canvas::isFocused));
        onShortcut(
                canvas,
                "Enter",
                () -> {
                    model.pointer.set(at.get());
                    Disc disc = model.selected.get();
                    if (disc == null) {
                        model.draw.call(at.get());
                    } else {
                        adjust(model, disc, canvas.getScene().getWindow());
                    }
                },
                canvas::isFocused);
    }

    private static Circle circle(CirclesModel model, Disc disc) {
        Circle circle = styled(new Circle(disc.centre().x(), disc.centre().y(), 0), "disc");
        circle.setManaged(false);
        circle.setMouseTransparent(true);
        bind(circle, Circle::radiusProperty, () -> model.radiusOf(disc));
        bindPseudoClass(circle, "selected", () -> disc.equals(model.selected.get()));
        return circle;
    }

    private static void adjust(CirclesModel model, Disc disc, Window owner) {
        model.beginAdjusting.call(disc);
        Slider slider = new Slider(8, 300, 0);
        bindValue(slider, model.draft);
        Label label = new Label();
        label.setLabelFor(slider);
        bind(label, Label::textProperty, () -> "Diameter: " + model.draft.get());

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("Circle at %.0f, %.0f"
                .formatted(disc.centre().x(), disc.centre().y()));
        VBox content = new VBox(8, label, slider);
        content.setStyle("-fx-pref-width: 22em; -fx-padding: 1em 1em 0 1em;");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.setOnHidden(handler(event -> model.endAdjusting.run()));
        // Above the canvas, so that the circle stays in sight.
        dialog.setX(owner.getX() + owner.getWidth() / 2);
        dialog.setY(owner.getY() + 32);
        dialog.show();
        slider.requestFocus();
    }
}
