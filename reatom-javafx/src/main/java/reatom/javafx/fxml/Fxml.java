package reatom.javafx.fxml;

import static java.util.Objects.requireNonNull;

import java.net.URL;
import java.util.function.Consumer;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.javafx.lifetime.FxThread;

/**
 * Loads views from FXML. Make a view's bindings in the {@code initialize} method of its controller.
 *
 * <pre>{@code
 * class Greeting {
 *     private final Atom<String> name = atom("world");
 *     private @FXML TextField input;
 *
 *     private @FXML void initialize() {
 *         bindValue(input, name);
 *     }
 * }
 *
 * Parent view = Fxml.load(Greeting.class.getResource("greeting.fxml"), new Greeting());
 * }</pre>
 *
 * <p>An expression such as <code>${controller.title}</code> on the property of an atom is live while the view is
 * showing, like any binding. With a plain {@code FXMLLoader}, such an expression keeps its atom connected for good.
 *
 * <p>The view keeps its controller, so you need no reference to it. What a controller reads during the load is not
 * tracked. A module must require {@code javafx.fxml}, and open its controllers' packages to it.
 *
 * <p>JavaFX parses expressions recursively. An expression with hundreds of terms loads, but one that exhausts the stack
 * is refused, as is a malformed one.
 */
public final class Fxml {
    private Fxml() {}

    /**
     * Loads a view. If the file names a class in {@code fx:controller}, the controller is made with that class's
     * constructor, which must take no arguments.
     */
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
     * @throws java.io.UncheckedIOException if the file cannot be read or is wrong, or if a controller throws. The
     *     message names the file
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
