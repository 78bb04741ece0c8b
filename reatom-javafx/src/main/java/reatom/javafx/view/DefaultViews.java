package reatom.javafx.view;

import static reatom.core.route.Routes.url;

import java.util.List;
import javafx.animation.FadeTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.Lifetime;

/** What an outlet and a resource's view show by default in place of their content. */
public final class DefaultViews {
    private static final Duration DELAY = Duration.millis(150);

    private DefaultViews() {}

    /** A spinner. */
    public static Node loading() {
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setMaxSize(40, 40);
        spinner.setAccessibleText("Loading");
        return box("reatom-loading", spinner);
    }

    /** The error's message and a button to retry. */
    public static Node error(Throwable error, Runnable retry) {
        Label detail = new Label(error.getMessage() != null ? error.getMessage() : error.toString());
        return notice("reatom-error", "This could not be loaded", detail, button("Retry", retry));
    }

    /** The path, and a button to go back while that is possible. */
    public static Node notFound() {
        Label detail = new Label();
        OneWayBindings.property(detail, detail.textProperty(), () -> url().get().getRawPath());
        Button back = button("Go back", url()::back);
        OneWayBindings.property(back, back.visibleProperty(), url().canGoBack());
        return notice("reatom-not-found", "Page not found", detail, back);
    }

    /** Fades {@code node} in after a moment, so that a quick load shows no flash of it. */
    static @Nullable Node delayed(@Nullable Node node) {
        if (node == null) {
            return null;
        }
        StackPane holder = new StackPane(node);
        holder.setOpacity(0);
        FadeTransition fade = new FadeTransition(DELAY, holder);
        fade.setDelay(DELAY);
        fade.setToValue(1);
        Lifetime.of(holder).whileShowing(fade::play);
        return holder;
    }

    private static Button button(String text, Runnable action) {
        Context context = Context.current();
        Button button = new Button(text);
        button.setOnAction(event -> Contexts.run(context, action));
        return button;
    }

    private static Node notice(String styleClass, String heading, Label detail, Button button) {
        Label title = new Label(heading);
        title.setStyle("-fx-font-size: 1.4em; -fx-font-weight: bold;");
        for (Label label : List.of(title, detail)) {
            label.setWrapText(true);
            label.setTextAlignment(TextAlignment.CENTER);
        }
        return box(styleClass, title, detail, button);
    }

    private static Node box(String styleClass, Node... content) {
        VBox box = new VBox(12, content);
        box.getStyleClass().add(styleClass);
        box.setAlignment(Pos.CENTER);
        box.setPadding(new Insets(24));
        return box;
    }
}
