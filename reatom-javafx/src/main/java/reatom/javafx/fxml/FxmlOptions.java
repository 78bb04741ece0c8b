package reatom.javafx.fxml;

import static java.util.Objects.requireNonNull;

import java.util.ResourceBundle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options of {@link Fxml#load(java.net.URL, java.util.function.Consumer)}. */
public final class FxmlOptions {
    @Nullable
    ResourceBundle resources;

    @Nullable
    Function<Class<?>, ?> controllers;

    FxmlOptions() {}

    /** Looks up {@code %key} texts in {@code bundle}. */
    public FxmlOptions resources(ResourceBundle bundle) {
        resources = requireNonNull(bundle, "bundle");
        return this;
    }

    /**
     * Sets a function that makes a controller from its class, as for dependency injection. It makes every controller
     * that you did not pass to {@code load}, also those of included files.
     */
    public FxmlOptions controllers(Function<Class<?>, ?> factory) {
        controllers = requireNonNull(factory, "factory");
        return this;
    }
}
