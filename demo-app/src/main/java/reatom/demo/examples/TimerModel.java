package reatom.demo.examples;

import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.sleep;

import java.time.Duration;
import java.time.InstantSource;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.async.AsyncRuntime;

/** Time that passes until it reaches a duration, and passes on when that is raised. */
final class TimerModel {
    private static final Duration TICK = Duration.ofMillis(50);

    final Atom<Integer> seconds = atom(15, "timer.seconds");
    final Atom<Long> elapsedMillis = atom(0L, "timer.elapsedMillis");
    final Computed<Double> progress = computed(
            () -> seconds.get() == 0 ? 1 : Math.min(1, elapsedMillis.get() / (seconds.get() * 1000.0)),
            "timer.progress");
    final Command reset = action(() -> elapsedMillis.set(0L), "timer.reset");

    private final Computed<Boolean> running = computed(() -> progress.get() < 1, "timer.running");

    /** Keeps time until the caller's scope ends. A rerun of the effect aborts the work that it forked. */
    void start() {
        effect(() -> {
            if (running.get()) {
                fork(this::tick);
            }
        });
    }

    /** Asks the clock how long each sleep took, so that late ticks do not add up. */
    private void tick() {
        InstantSource clock = AsyncRuntime.current().clock();
        while (running.get()) {
            long before = clock.millis();
            sleep(TICK);
            long passed = Math.max(0, clock.millis() - before);
            elapsedMillis.update(millis -> Math.min(millis + passed, Math.max(millis, seconds.get() * 1000L)));
        }
    }
}
