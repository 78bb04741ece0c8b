package reatom.core;

/** An atom, a computed or an action. A unit is a definition: its state lives in each {@link Context} that uses it. */
public interface Unit {

    /**
     * Returns the name given at creation, or a generated one such as {@code atom#1b6d3586}. With the development checks on, a
     * generated name holds the line that made the unit, as in {@code atom#Inbox.java:41}.
     */
    default String name() {
        return origin().name();
    }

    /** Returns whether an effect or a subscriber depends on this unit, directly or not. Evaluates nothing. */
    default boolean isConnected() {
        return origin().isConnected();
    }

    /** Returns the unit that holds the state: this one, or the one that this is a richer view of. */
    Unit origin();
}
