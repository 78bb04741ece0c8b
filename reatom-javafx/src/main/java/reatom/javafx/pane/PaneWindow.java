package reatom.javafx.pane;

import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import reatom.javafx.lifetime.FxThread;

/** A pane's own window. */
final class PaneWindow {
    private final TweakPane pane;
    private final String title;
    private @Nullable Stage stage;

    PaneWindow(TweakPane pane, String title) {
        this.pane = pane;
        this.title = title;
    }

    Stage open(@Nullable Window owner) {
        if (stage != null) {
            stage.setIconified(false);
            stage.toFront();
            stage.requestFocus();
            return stage;
        }
        if (pane.getParent() != null || pane.getScene() != null) {
            throw new IllegalStateException(
                    "The pane " + pane.name() + " is in a scene or a parent: remove it before opening its window");
        }
        Stage window = new Stage();
        VBox holder = new VBox(pane);
        Scroller scroller = new Scroller(holder);
        Scene scene = new Scene(scroller);
        if (owner != null) {
            window.initOwner(owner);
            if (owner.getScene() != null) {
                scene.setUserAgentStylesheet(owner.getScene().getUserAgentStylesheet());
                scene.getStylesheets().setAll(owner.getScene().getStylesheets());
            }
        }
        window.setTitle(title);
        window.setMinWidth(260);
        window.setScene(scene);
        window.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            holder.getChildren().clear();
            stage = null;
        });
        // A scroll pane takes in its content when it gets its skin, which must be before the window takes its size.
        scroller.applyCss();
        stage = window;
        window.show();
        holder.heightProperty().addListener((property, was, is) -> FxThread.later(() -> fit(window, scroller)));
        return window;
    }

    private static void fit(Stage window, Region root) {
        if (window.isShowing() && !window.isMaximized() && !window.isFullScreen()) {
            // Not setHeight: GTK ignores a new height that comes without a width.
            root.setPrefWidth(root.getWidth());
            window.sizeToScene();
        }
    }

    /** As tall as its content, unless that would not fit on the screen. */
    private static final class Scroller extends ScrollPane {
        Scroller(Node content) {
            super(content);
            setFitToWidth(true);
            setHbarPolicy(ScrollBarPolicy.NEVER);
            getStyleClass().add("edge-to-edge");
        }

        @Override
        protected double computePrefHeight(double width) {
            double inner = getViewportBounds().getWidth();
            double wanted = Math.ceil(
                    snappedTopInset() + getContent().prefHeight(inner > 0 ? inner : -1) + snappedBottomInset());
            return Math.min(wanted, 0.9 * Screen.getPrimary().getVisualBounds().getHeight());
        }
    }
}
