package reatom.core.check;

import java.lang.StackWalker.StackFrame;
import org.jspecify.annotations.Nullable;

/** A line of the user's code. It prints as {@code Inbox.java:41}. */
public record Place(String className, String file, int line) {
    /** Stands in where no line of the user's is on the stack. */
    public static final Place UNKNOWN = new Place("", "an unknown line", -1);

    /** Returns the nearest line on the calling thread's stack that is the user's. It takes microseconds, with the checks off too. */
    public static Place ofCaller() {
        return UserCode.STACK.walk(frames -> frames.filter(frame -> UserCode.isUsers(frame.getDeclaringClass()))
                .findFirst()
                .map(Place::of)
                .orElse(UNKNOWN));
    }

    /** Returns whether the caller runs as part of the initialization of a class. */
    public static boolean isInStaticInitializer() {
        return UserCode.STACK.walk(
                frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
    }

    /** Returns the stack of another thread, to say in a report where that is waiting. It stops the thread for a moment. */
    public static StackTraceElement[] stackOf(Thread thread) {
        return thread.getStackTrace();
    }

    /** Returns the first line of {@code stack} that is the user's. */
    public static Place firstIn(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            if (UserCode.isUsers(frame)) {
                return of(frame);
            }
        }
        return UNKNOWN;
    }

    static Place of(StackFrame frame) {
        return of(frame.getClassName(), frame.getFileName(), frame.getLineNumber());
    }

    static Place of(StackTraceElement frame) {
        return of(frame.getClassName(), frame.getFileName(), frame.getLineNumber());
    }

    private static Place of(String className, @Nullable String file, int line) {
        return new Place(className, file != null ? file : className, line);
    }

    @Override
    public String toString() {
        return line < 0 ? file : file + ":" + line;
    }
}
