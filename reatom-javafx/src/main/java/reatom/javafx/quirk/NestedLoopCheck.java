package reatom.javafx.quirk;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import reatom.core.lock.WalkPace;

/**
 * Tests whether the FX thread is still inside the event loop in which this object was made. Only the stack can tell:
 * JavaFX forgets a loop when it is asked to end, while the handler that asked still runs inside it, and it never hears of
 * the native loop of a file chooser.
 */
public final class NestedLoopCheck implements BooleanSupplier {
    private static final String ENTER = "enterNestedEventLoop";

    private static final String TOOLKIT = "com.sun.javafx.tk.";
    private static final List<String> LOOPS = List.of(ENTER, "showFileChooser", "showDirectoryChooser");

    private final int depth;

    /** Whether this is the only loop that JavaFX knows of, so that its word for "still running" saves a stack walk. */
    private final boolean onlyLoop;

    /** Notes the loop that the calling thread is in. */
    public NestedLoopCheck() {
        List<StackWalker.StackFrame> frames = loopFrames();
        depth = frames.size();
        onlyLoop = frames.stream().filter(NestedLoopCheck::isToolkitLoop).count() == 1
                && frames.get(0).getMethodName().contains(ENTER);
    }

    @Override
    public boolean getAsBoolean() {
        return toolkitSaysSo() || stackSaysSo();
    }

    /** Returns this test for a caller who asks at each access to an atom, and cannot afford as many walks. */
    public BooleanSupplier paced() {
        BooleanSupplier stack = WalkPace.paced(this::stackSaysSo);
        return () -> toolkitSaysSo() || stack.getAsBoolean();
    }

    private boolean toolkitSaysSo() {
        return onlyLoop && Platform.isNestedLoopRunning();
    }

    private boolean stackSaysSo() {
        return loopFrames().size() >= depth;
    }

    /** Whether this method is sure to run a nested loop or a native dialog. */
    public static boolean isRunBy(String className, String methodName) {
        return className.startsWith(TOOLKIT) && LOOPS.contains(methodName);
    }

    /** The calls that may be running an event loop, innermost first. */
    private static List<StackWalker.StackFrame> loopFrames() {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> isToolkitLoop(frame) || isNativeCall(frame))
                        .toList());
    }

    private static boolean isToolkitLoop(StackWalker.StackFrame frame) {
        return frame.getClassName().startsWith(TOOLKIT) && frame.getMethodName().equals(ENTER);
    }

    private static boolean isNativeCall(StackWalker.StackFrame frame) {
        return frame.getClassName().startsWith("com.sun.glass.") && frame.isNativeMethod();
    }
}
