package reatom.javafx.quirk;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.WeakListener;

/**
 * Whose listener is being added to a list. JavaFX hides most listeners in a weak wrapper, so only the stack can tell. What is
 * not recognised gets the safest events.
 */
public enum ListenerKind {
    /** That of a stock control or chart that was given the list, or of its selection model. It is never removed. */
    CONTROL,
    /** That of a part of such a control, such as its skin. */
    SKIN,
    /** That of a filtered or sorted list. */
    VIEW,
    /** That of something else that may pass events on to a view. */
    WRAPPER,
    /** The application's. */
    PLAIN;

    private static final StackWalker STACK = StackWalker.getInstance();

    /** Judges the listener that the caller of a method of {@code list} is adding. */
    public static ListenerKind of(Object listener, Object list) {
        List<String> callers = STACK.walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                .skip(1)
                .dropWhile(list.getClass().getName()::equals)
                .takeWhile(name -> startsWithAny(name, "javafx.", "com.sun.", "reatom.javafx.control."))
                .toList());
        String caller = callers.isEmpty() ? "" : callers.get(0);
        if (startsWithAny(caller, "javafx.scene.control.", "javafx.scene.chart.", "com.sun.javafx.scene.control.")) {
            return callers.stream().anyMatch(name -> name.startsWith("javafx.scene.control.skin.")) ? SKIN : CONTROL;
        } else if (caller.startsWith("reatom.")) {
            return SKIN;
        } else if (caller.startsWith("javafx.collections.transformation.")) {
            return VIEW;
        }
        return !caller.isEmpty() || listener instanceof WeakListener ? WRAPPER : PLAIN;
    }

    private static boolean startsWithAny(String name, String... prefixes) {
        return Stream.of(prefixes).anyMatch(name::startsWith);
    }
}
