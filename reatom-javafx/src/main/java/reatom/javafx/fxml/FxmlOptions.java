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

    /** Makes the controllers that were not given, such as those of included files, from their classes. */
    public FxmlOptions controllers(Function<Class<?>, ?> factory) {
        controllers = requireNonNull(factory, "factory");
        return this;
    }
}
