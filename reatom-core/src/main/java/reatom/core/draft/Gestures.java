package reatom.core.draft;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Unit;

/**
 * Says what the writes that are being made mean to the user. A gesture is a series of writes that the user sees as one
 * change, such as a run of typing or a drag. Controls and fields announce their gestures here, and a history asks for them.
 * In the other direction, a history announces an undo, and a field asks for that.
 */
public final class Gestures {
    private static final Gesture UNDO = new Gesture();
    private static final Local<AtomicReference<@Nullable Gesture>> WRITING = new Local<>();
    private static final Local<AtomicReference<@Nullable Gesture>> OPEN = new Local<>();
    private static final Local<AtomicInteger> LOADS = new Local<>();

    private Gestures() {}

    /** Notes that {@code edited} now shows another record, which a gesture that began earlier must not write to. */
    public static void recordChanged(Unit edited) {
        LOADS.ofUnit(edited, AtomicInteger::new).incrementAndGet();
        end(edited);
    }

    /** Returns a value that stands for the record which {@code edited} shows. */
    public static Object recordOf(Unit edited) {
        return LOADS.ofUnit(edited, AtomicInteger::new).get();
    }

    /** Runs {@code write} as a batch that continues the gesture on {@code edited}, or begins one. An outer gesture wins. */
    public static void extend(Unit edited, Runnable write) {
        Reatom.batch(() -> {
            Gesture outer = writing().get();
            as(outer != null ? outer : open(edited).updateAndGet(last -> last != null ? last : new Gesture()), write);
        });
    }

    /** Ends the gesture on {@code edited}, so that the next write begins another. */
    public static void end(Unit edited) {
        open(edited).set(null);
    }

    /** Returns an object that stands for the gesture which is writing now, or null. Only a history that groups asks. */
    public static @Nullable Object claimAsStep() {
        Gesture current = writing().get();
        if (current != null) {
            current.isStep = true;
        }
        return current;
    }

    /** Whether a history holds the open gesture on {@code edited} as a step. */
    public static boolean isStep(Unit edited) {
        Gesture last = open(edited).get();
        return last != null && last.isStep;
    }

    /** Runs {@code write} as an undo or a redo. Needs the context held. */
    public static void undoing(Runnable write) {
        as(UNDO, write);
    }

    /** Whether an undo or a redo is writing now. Needs the context held. */
    public static boolean isUndoing() {
        return writing().get() == UNDO;
    }

    private static void as(@Nullable Gesture gesture, Runnable write) {
        AtomicReference<@Nullable Gesture> writing = writing();
        Gesture outer = writing.getAndSet(gesture);
        try {
            write.run();
        } finally {
            writing.set(outer);
        }
    }

    private static AtomicReference<@Nullable Gesture> writing() {
        return WRITING.ofContext(AtomicReference::new);
    }

    private static AtomicReference<@Nullable Gesture> open(Unit edited) {
        return OPEN.ofUnit(edited, AtomicReference::new);
    }

    private static final class Gesture {
        volatile boolean isStep;
    }
}
