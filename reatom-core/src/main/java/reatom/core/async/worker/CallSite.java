package reatom.core.async.worker;

import org.jspecify.annotations.Nullable;
import reatom.core.check.Place;

/** Where work was asked for, and by which worker. It is taken at each call, and read only if nobody sees that call fail. */
public final class CallSite {
    /** A stack is far cheaper to keep than to walk: the JVM names its frames only when asked. */
    private final @Nullable Throwable stack;

    private final Place definition;

    /** The worker that made the call. It may still wait for the result, for as long as it runs. */
    private final @Nullable Interrupts caller = Interrupts.current();

    private CallSite(@Nullable Throwable stack, Place definition) {
        this.stack = stack;
        this.definition = definition;
    }

    /** Returns the site of the running call. The line that defined the unit stands in when only a control has called it. */
    public static CallSite here(Place definition) {
        return new CallSite(new Throwable(), definition);
    }

    /** Returns a site that is known by the line that defined the unit. No line calls a resource. */
    public static CallSite ofDefinition(Place definition) {
        return new CallSite(null, definition);
    }

    boolean callerIsAtWork() {
        return caller != null && caller.isAtWork();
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
