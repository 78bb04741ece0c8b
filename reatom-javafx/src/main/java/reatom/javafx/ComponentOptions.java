package reatom.javafx;

/** The options of a {@linkplain ReatomFx#component(java.util.function.Supplier, java.util.function.Consumer) component}. */
public final class ComponentOptions {
    boolean abortOnUnmount;

    ComponentOptions() {}

    /**
     * Aborts the effects and the async work of the last render when the component stops showing. The component renders
     * again when it is back on the screen.
     */
    public ComponentOptions abortOnUnmount() {
        abortOnUnmount = true;
        return this;
    }
}
