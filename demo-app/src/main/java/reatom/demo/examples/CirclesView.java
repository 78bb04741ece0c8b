package reatom.demo.examples;

import static reatom.demo.common.Ui.button;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindPseudoClass;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;

import javafx.scene.Node;
import javafx.scene.control.Button;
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

    static Node create() {
        CirclesModel model = new CirclesModel();

        Button undo = button("Undo", model.history::undo);
        bind(undo, Button::disableProperty, () -> !model.history.canUndo().get());
        Button redo = button("Redo", model.history::redo);
        bind(redo, Button::disableProperty, () -> !model.history.canRedo().get());
        return grow(new VBox(12, row(undo, redo), grow(canvas(model))));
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
            model.pointer.set(new Point(event.getX(), event.getY()));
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
        return canvas;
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
