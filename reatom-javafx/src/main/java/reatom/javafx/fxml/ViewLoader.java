package reatom.javafx.fxml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import org.jspecify.annotations.Nullable;

/** Loads one view from FXML. It is the only class that uses {@code javafx.fxml}. */
final class ViewLoader {
    private final URL location;
    private final @Nullable Object controller;
    private final FxmlOptions options;
    private final FXMLLoader loader;

    /** What lives as long as the view. */
    private final List<Object> kept = new ArrayList<>();

    ViewLoader(URL location, @Nullable Object controller, FxmlOptions options) {
        this.location = location;
        this.controller = controller;
        this.options = options;
        loader = new FXMLLoader(location, options.resources);
    }

    Parent load() {
        useFactory();
        if (controller != null) {
            useController(controller);
        }
        ExpressionLifetimes expressions = new ExpressionLifetimes();
        expressions.during(this::read);
        Object root = loader.getRoot();
        if (!(root instanceof Parent view)) {
            throw new IllegalArgumentException("The root of " + location + " is no Parent, but " + root);
        }
        // It holds the controller, and those of the included files that have an id.
        kept.add(loader.getNamespace());
        view.getProperties().put(new Object(), kept);
        expressions.liveWith(view);
        return view;
    }

    private void read() {
        try {
            loader.load();
        } catch (IOException error) {
            Throwable cause = error;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            // The loader's own message is a list of files and lines.
            String where = Objects.toString(error.getMessage(), "").strip().replace("\n", " ");
            throw new UncheckedIOException(
                    "Cannot load " + location + ": " + (cause.equals(error) ? where : cause + ", at " + where), error);
        } catch (StackOverflowError error) {
            throw new UncheckedIOException(
                    "Cannot load " + location + ": an expression, a tag or a controller's calls nest too deeply",
                    new IOException(error));
        }
    }

    /** With none, the loader makes controllers itself. Their packages are open to it, and not to this module. */
    private void useFactory() {
        Function<Class<?>, ?> factory = options.controllers;
        loader.setControllerFactory(
                factory == null
                        ? null
                        : type -> {
                            Object made =
                                    requireNonNull(factory.apply(type), () -> "The factory made no " + type.getName());
                            kept.add(made);
                            return made;
                        });
    }

    private void useController(Object given) {
        RootTag tag = RootTag.of(location);
        if (tag.isGivenRoot()) {
            loader.setRoot(given);
        }
        if (!tag.namesController()) {
            loader.setController(given);
            return;
        }
        loader.setControllerFactory(type -> {
            if (!type.isInstance(given)) {
                throw new IllegalArgumentException("The file names the controller " + type.getName() + ", but got a "
                        + given.getClass().getName());
            }
            useFactory();
            return given;
        });
    }
}
