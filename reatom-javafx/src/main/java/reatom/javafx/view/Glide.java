package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;

import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;

/** Moves a number towards its target a frame at a time, for as long as it is observed in one context. */
public final class Glide {
    private final Context context = FxThread.install();

    /** Not finite while nobody observes, or the target is not. */
    private final Atom<Double> shown;

    private final double nanos;
    private final Consumer<LongPredicate> frames;
    private double from;
    private double to;
    private double elapsed;
    private @Nullable Long lastFrame;
    private boolean moving;
    private boolean ended;

    private Glide(Atom<Double> shown, double nanos, Consumer<LongPredicate> frames) {
        this.shown = shown;
        this.nanos = nanos;
        this.frames = frames;
    }

    /** Makes the value, which moves on JavaFX's animation timer. */
    public static ReadOnlyAtom<Double> of(Supplier<? extends Number> target, Duration duration) {
        return of(target, duration, Glide::onEachFrame);
    }

    /** {@code frames} calls what it is given with the time of each frame, until that returns false. */
    static ReadOnlyAtom<Double> of(
            Supplier<? extends Number> target, Duration duration, Consumer<LongPredicate> frames) {
        requireNonNull(target, "target");
        double nanos = duration.toMillis() * 1e6;
        if (!Double.isFinite(nanos) || nanos < 0) {
            throw new IllegalArgumentException("A glide needs a finite duration that is not negative, not " + duration);
        }
        ReadOnlyAtom<Double> goal = computed(() ->
                requireNonNull(target.get(), "The target of a glide is null").doubleValue());
        Atom<Double> shown = Reatom.atom(Double.NaN);
        ReadOnlyAtom<Double> value = computed(() -> {
            Double end = goal.get();
            Double now = shown.get();
            return Double.isFinite(now) ? now : end;
        });
        Wiring.whileConnected(value, () -> new Glide(shown, nanos, frames).follow(goal));
        return value;
    }

    private void follow(ReadOnlyAtom<Double> goal) {
        computed(() -> orNaN(goal)).subscribe(this::aim);
        onCleanup(() -> {
            ended = true;
            Contexts.run(context, () -> shown.set(Double.NaN));
        });
    }

    private static double orNaN(ReadOnlyAtom<Double> goal) {
        try {
            return goal.get();
        } catch (RuntimeException reachesTheReadersOfTheValue) {
            return Double.NaN;
        }
    }

    private void aim(double target) {
        double now = shown.get();
        boolean jumps = !Double.isFinite(target - now) || nanos == 0 || !FxThread.hasStarted();
        from = jumps ? target : now;
        to = target;
        elapsed = jumps ? nanos : 0;
        shown.set(from);
        if (!jumps && !moving) {
            moving = true;
            lastFrame = null;
            frames.accept(this::frame);
        }
    }

    private boolean frame(long time) {
        Contexts.run(context, () -> {
            // Time goes on from the last frame also for a new target, or else one that changes every frame would stall
            // it.
            elapsed += lastFrame == null ? 0 : time - lastFrame;
            lastFrame = time;
            moving = !ended && elapsed < nanos;
            if (!ended && Double.isFinite(to)) {
                shown.set(moving ? to - (to - from) * Math.pow(1 - elapsed / nanos, 3) : to);
            }
        });
        return moving && !context.isClosed();
    }

    private static void onEachFrame(LongPredicate frame) {
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                if (!frame.test(now)) {
                    stop();
                }
            }
        }.start();
    }
}
