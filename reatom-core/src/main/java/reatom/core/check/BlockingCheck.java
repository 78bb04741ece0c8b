package reatom.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds code of the user's that waits while it holds up the event thread. The watchdog shows it the stack of one hold ten times
 * a second. Code that computes is left alone, since a busy machine makes any code slow.
 */
final class BlockingCheck implements BiConsumer<Thread.State, StackTraceElement[]> {
    private static final int SAMPLES = 3;

    /** The JDK's native code that waits for the outside. */
    private static final List<String> WAITING_NATIVES =
            List.of("java.net.", "sun.nio.ch.", "sun.nio.fs.", "java.io.FileInputStream", "java.lang.Process");

    private int blocked;

    @Override
    public void accept(Thread.State state, StackTraceElement[] stack) {
        Place place = state != Thread.State.RUNNABLE || waitsInNativeCode(stack) ? usersLine(stack) : null;
        blocked = place == null ? 0 : blocked + 1;
        if (place != null && blocked == SAMPLES) {
            Checks.report(
                    Mistake.BLOCKING,
                    place,
                    "The code at " + place
                            + " blocks inside a handler, an action or a computed, so the window freezes.",
                    "Move the slow call into an asyncAction, or load the value with a resource.");
        }
    }

    private static boolean waitsInNativeCode(StackTraceElement[] stack) {
        return stack.length > 0
                && stack[0].isNativeMethod()
                && (UserCode.isUsers(stack[0])
                        || WAITING_NATIVES.stream().anyMatch(stack[0].getClassName()::startsWith));
    }

    /** Returns null if it is JavaFX, the library or the loading of a class that waits. */
    private static @Nullable Place usersLine(StackTraceElement[] stack) {
        List<StackTraceElement> users = new ArrayList<>();
        for (StackTraceElement frame : stack) {
            if (UserCode.isLibrary(frame) || UserCode.isJavaFx(frame.getClassName())) {
                break;
            } else if (frame.getMethodName().equals("loadClass")
                    || frame.getMethodName().equals("<clinit>")) {
                return null;
            } else if (UserCode.isUsers(frame) && frame.getFileName() != null) {
                users.add(frame);
            }
        }
        if (users.isEmpty()) {
            return null;
        }
        // A database driver is not ours either. The application is whatever shares a root package with the handler.
        String root = rootPackage(users.get(users.size() - 1));
        return users.stream()
                .filter(frame -> rootPackage(frame).equals(root))
                .map(Place::of)
                .findFirst()
                .orElseThrow();
    }

    private static String rootPackage(StackTraceElement frame) {
        List<String> names = List.of(frame.getClassName().split("\\.", -1));
        return String.join(".", names.subList(0, Math.min(2, names.size() - 1)));
    }
}
