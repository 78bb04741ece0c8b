package reatom.javafx;

/** The options of a {@linkplain ReatomFx#component(java.util.function.Supplier, java.util.function.Consumer) component}. */
public final class ComponentOptions {
    boolean abortOnUnmount;

    ComponentOptions() {}

    /** Aborts the work that the last render started when the component stops showing. It renders anew when it is back. */
    public ComponentOptions abortOnUnmount() {
        abortOnUnmount = true;
        return this;
    }
}
