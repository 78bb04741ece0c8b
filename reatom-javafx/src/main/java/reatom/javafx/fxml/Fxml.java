package reatom.javafx.fxml;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.function.Consumer;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.javafx.lifetime.FxThread;

/**
 * Loads views from FXML. A view keeps its controller, and nothing else has to. An expression such as
 * <code>${controller.title}</code> on the property of an atom is live while the view is showing, like any binding. What a
 * controller reads while it loads is not tracked.
 *
 * <p>A module requires {@code javafx.fxml} and opens its controllers' packages to it.
 */
public final class Fxml {
    private Fxml() {}

    /** Loads a view that has no controller, or names one with a constructor that takes nothing. */
    public static Parent load(URL location) {
        return load(location, options -> {});
    }

    /** Like {@link #load(URL)}, with options. */
    public static Parent load(URL location, Consumer<FxmlOptions> options) {
        return read(location, null, options);
    }

    /**
     * Loads a view with the given controller. The file may name its class in {@code fx:controller}, for the sake of tools.
     * If the file starts with {@code fx:root}, the controller is the root too.
     */
    public static Parent load(URL location, Object controller) {
        return load(location, controller, options -> {});
    }

    /**
     * Like {@link #load(URL, Object)}, with options.
     *
     * @throws java.io.UncheckedIOException if the file cannot be read or is wrong, or a controller throws
     * @throws IllegalStateException if {@code javafx.fxml} is missing
     */
    public static Parent load(URL location, Object controller, Consumer<FxmlOptions> options) {
        return read(location, requireNonNull(controller, "controller"), options);
    }

    private static Parent read(URL location, @Nullable Object controller, Consumer<FxmlOptions> options) {
        requireNonNull(location, "The FXML file was not found: check the name given to getResource");
        FxmlOptions chosen = new FxmlOptions();
        options.accept(chosen);
        try {
            Class.forName("javafx.fxml.FXMLLoader", false, Fxml.class.getClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException(
                    "Loading FXML needs org.openjfx:javafx-fxml: add it, and in a module, require javafx.fxml",
                    missing);
        }
        FxThread.install();
        return Reatom.peek(() -> new ViewLoader(location, controller, chosen).load());
    }
}
