package reatom.core;

/**
 * An atom, a computed or an action. A unit holds no value itself: each {@link Context} that uses the unit keeps a
 * value for it.
 *
 * <p><b>Do not implement this interface.</b> A context keeps state for the library's own units only.
 */
public interface Unit {

    /**
     * Returns the name given at creation, or a generated one such as {@code atom#1b6d3586}. With the development checks on, a
     * generated name holds the line that made the unit, as in {@code atom#Inbox.java:41}.
     */
    default String name() {
        return origin().name();
    }

    /**
     * Returns whether a binding, an effect or a subscriber depends on this unit, directly or through computeds. It
     * runs no computed.
     */
    default boolean isConnected() {
        return origin().isConnected();
    }

    /**
     * Returns the unit that holds the state. That is this unit, unless this is a view that adds members to another
     * unit.
     *
     * <p><b>For authors of extensions.</b> Use it to find out whether two views stand for the same unit.
     */
    Unit origin();
}
