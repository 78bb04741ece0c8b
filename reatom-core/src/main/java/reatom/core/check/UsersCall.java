package reatom.core.check;

import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Graph;

/**
 * A call of the user's into the library.
 *
 * @param api the package of the method that the user called
 * @param method the name of that method
 */
record UsersCall(Place place, String api, String method) {
    static final String CORE = "reatom.core";

    /** The engine's classes that start a run. Code above them is not the doing of the user's line below. */
    private static final Set<String> RUNNERS = Set.of("Recompute", "Effect", "QueuedCallback");

    /** A million rows may each have an atom from one line. */
    private static final Map<UsersCall, UsersCall> KNOWN = new ConcurrentHashMap<>();

    /** Returns the call that is under way, or null if the library is acting by itself. */
    static @Nullable UsersCall current() {
        UsersCall site = UserCode.STACK.<@Nullable UsersCall>walk(frames -> find(frames.iterator()));
        return site == null ? null : KNOWN.computeIfAbsent(site, same -> same);
    }

    private static @Nullable UsersCall find(Iterator<StackFrame> frames) {
        StackFrame called = null;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            Class<?> type = frame.getDeclaringClass();
            if (UserCode.isUsers(type)) {
                return called == null
                        ? null
                        : new UsersCall(
                                Place.of(frame), called.getDeclaringClass().getPackageName(), called.getMethodName());
            }
            if (UserCode.isJavaFx(type.getName()) || startsRuns(type)) {
                return null;
            }
            called = UserCode.isLibrary(type) ? frame : called;
        }
        return null;
    }

    private static boolean startsRuns(Class<?> type) {
        return type.getPackageName().equals(Graph.class.getPackageName()) && RUNNERS.contains(type.getSimpleName());
    }

    /** Returns whether the user's running code is a function that was handed to a method of this name. */
    static boolean isInside(String method) {
        return isInside(frame -> frame.getMethodName().equals(method));
    }

    /** Returns whether the user's running code was called, nearly directly, by such a frame. */
    static boolean isInside(Predicate<StackFrame> caller) {
        return UserCode.STACK.walk(frames -> frames.dropWhile(frame -> !UserCode.isUsers(frame.getDeclaringClass()))
                .dropWhile(frame -> UserCode.isUsers(frame.getDeclaringClass()))
                .limit(4)
                .anyMatch(caller));
    }

    boolean makesResource() {
        return (isAsync() && (method.equals("resource") || method.endsWith("Resource")))
                || (api.equals(CORE + ".route") && method.equals("loader"));
    }

    boolean makesAsyncAction() {
        return isAsync() && (method.endsWith("Action") || method.endsWith("Command"));
    }

    private boolean isAsync() {
        return api.equals(CORE + ".async");
    }

    boolean makesQuery() {
        return api.equals(CORE + ".query");
    }

    /** Whether the call is one on plain state, as opposed to async work, routes or JavaFX, which keep atoms of their own. */
    boolean isOnPlainState() {
        return api.equals(CORE) || api.equals(CORE + ".primitive");
    }

    /** Whether the call makes an atom whose value is the user's to write. */
    boolean makesState() {
        return isOnPlainState() || api.equals(CORE + ".form");
    }

    /** Whether the call is a factory's. In other calls, such as extend or get, an extension makes units for its own use. */
    boolean makesAtomOrAction() {
        return method.equals("atom")
                || (isOnPlainState()
                        && (method.endsWith("Atom")
                                || method.equals("action")
                                || method.equals("resultAction")
                                || method.equals("writableComputed")));
    }

    /** Whether the call makes an atom that the user may write, such as the data of a resource. */
    boolean makesWritable() {
        return makesState() || makesResource() || makesAsyncAction();
    }

    boolean makesComputed() {
        return api.equals(CORE) && (method.equals("computed") || method.equals("map") || method.equals("combine"));
    }

    /** Whether both calls are in one source file's class. */
    boolean isBeside(UsersCall other) {
        return topClass().equals(other.topClass());
    }

    private String topClass() {
        return place.className().replaceFirst("\\$.*", "");
    }
}
