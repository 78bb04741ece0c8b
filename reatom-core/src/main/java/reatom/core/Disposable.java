package reatom.core;

/** Something that can be stopped, such as an effect or a subscription. */
@FunctionalInterface
public interface Disposable extends AutoCloseable {

    /** Stops it. Safe to call again, and from anywhere. */
    void dispose();

    /** Same as {@link #dispose}, for try-with-resources. */
    @Override
    default void close() {
        dispose();
    }
}
