package reatom.javafx.pane;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;

import java.util.function.LongSupplier;
import javafx.animation.AnimationTimer;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/** Counts frames, and publishes their rate after each period. */
final class FrameMeter {
    private static final long PERIOD_NANOS = 500_000_000;

    record Reading(double perSecond, double frameMillis) {}

    private final Atom<Reading> reading = atom(new Reading(0, 0));
    final ReadOnlyAtom<Double> perSecond;
    final ReadOnlyAtom<Double> frameMillis = computed(() -> reading.get().frameMillis());
    private final LongSupplier nanos;

    // Guarded by this.
    private boolean marked;
    private boolean inFrame;
    private long frameStart;
    private long periodStart;
    private int frames;
    private long busyNanos;

    /** The end of the last frame before this period, and of the last frame so far. */
    private long previousEnd;

    private long lastEnd;

    FrameMeter(LongSupplier nanos) {
        this.nanos = nanos;
        // A steady rate is news too: it moves the graph on.
        reading.extend(Reatom.<Reading>withEquality((next, old) -> false));
        perSecond = Reatom.<Double>computed(() -> reading.get().perSecond(), "_frameRate")
                .extend(Reatom.<Double>withEquality((next, old) -> false));
        Wiring.whileConnected(reading, this::measure);
    }

    private void measure() {
        Context context = Context.current();
        restart();
        Pulses pulses = new Pulses(context);
        FxThread.later(pulses::start);
        onCleanup(() -> FxThread.later(pulses::stop));
    }

    synchronized void restart() {
        periodStart = nanos.getAsLong();
        previousEnd = periodStart;
        frames = 0;
        busyNanos = 0;
    }

    synchronized void begin() {
        if (!marked) {
            marked = true;
            restart();
        }
        inFrame = true;
        frameStart = nanos.getAsLong();
    }

    synchronized void end() {
        if (!inFrame) {
            throw new IllegalStateException("frameRate.end() was called without begin()");
        }
        inFrame = false;
        lastEnd = nanos.getAsLong();
        busyNanos += lastEnd - frameStart;
        frames++;
    }

    /** Notes a pulse, and returns the reading if that ends a period. */
    synchronized @Nullable Reading pulse() {
        long now = nanos.getAsLong();
        if (!marked) {
            lastEnd = now;
            frames++;
        }
        if (now - periodStart < PERIOD_NANOS) {
            return null;
        }
        periodStart = now;
        if (frames == 0) {
            return new Reading(0, 0);
        }
        Reading result = new Reading(frames * 1e9 / Math.max(1, lastEnd - previousEnd), busyNanos / 1e6 / frames);
        previousEnd = lastEnd;
        frames = 0;
        busyNanos = 0;
        return result;
    }

    private final class Pulses extends AnimationTimer {
        private final Context context;

        Pulses(Context context) {
            this.context = context;
        }

        @Override
        public void handle(long now) {
            Reading next = pulse();
            if (next != null) {
                // Effects must not run inside a pulse, where they could not open a dialog.
                FxThread.later(() -> Contexts.run(context, () -> reading.set(next)));
            }
        }
    }
}
