package reatom.javafx.pane;

import reatom.core.ReadOnlyAtom;
import reatom.core.ReadOnlyAtomView;

/**
 * The frames per second, measured twice a second while this atom is connected. It counts JavaFX's pulses, until a loop of your
 * own marks its frames with {@link #begin} and {@link #end}.
 */
public final class FrameRate extends ReadOnlyAtomView<Double> {
    private final FrameMeter meter;

    FrameRate(FrameMeter meter) {
        super(meter.perSecond);
        this.meter = meter;
    }

    /** Marks the start of a frame. Any thread may do so, one at a time. */
    public void begin() {
        meter.begin();
    }

    /**
     * Marks the end of the frame.
     *
     * @throws IllegalStateException if none has begun
     */
    public void end() {
        meter.end();
    }

    /** Returns the mean milliseconds from {@link #begin} to {@link #end}, measured with the rate; 0 without marks. */
    public ReadOnlyAtom<Double> frameMillis() {
        return meter.frameMillis;
    }
}
