package reatom.core.async.worker;

import org.jspecify.annotations.Nullable;
import reatom.core.check.Place;

/** Where work was asked for, and by which worker. It is taken at each call, and read only if nobody sees that call fail. */
public final class Caller {
    /** A stack is far cheaper to keep than to walk: the JVM names its frames only when asked. */
    private final @Nullable Throwable stack;

    private final Place definition;

    /** The worker that made the call. It may still wait for the result, for as long as it runs. */
    private final @Nullable Interrupts worker;

    private Caller(@Nullable Throwable stack, Place definition, @Nullable Interrupts worker) {
        this.worker = worker;
        this.stack = stack;
        this.definition = definition;
    }

    /** Returns the running code as a caller. The line that defined the unit stands in when only a control has called it. */
    public static Caller here(Place definition) {
        return new Caller(new Throwable(), definition, Interrupts.current());
    }

    /** Returns a caller that is known by the line that defined the unit. No line calls a resource. */
    public static Caller ofDefinition(Place definition) {
        return new Caller(null, definition, Interrupts.current());
    }

    /** Returns this caller, known by the line that threw {@code error}. */
    Caller at(Throwable error) {
        return new Caller(error, definition, worker);
    }

    boolean isAtWork() {
        return worker != null && worker.isAtWork();
    }

    Place place() {
        Place call = placeOfCall();
        return call.equals(Place.UNKNOWN) ? definition : call;
    }

    @Override
    public String toString() {
        return (placeOfCall().equals(Place.UNKNOWN) ? "created at " : "called at ") + place();
    }

    private Place placeOfCall() {
        return stack == null ? Place.UNKNOWN : Place.firstIn(stack.getStackTrace());
    }
}
