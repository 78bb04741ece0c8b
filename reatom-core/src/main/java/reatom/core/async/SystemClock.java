package reatom.core.async;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import reatom.core.Disposable;

/** Real time. The timer thread only hands tasks on, so that a busy context delays no other. */
enum SystemClock implements AsyncClock {
    INSTANCE;

    private static final ScheduledThreadPoolExecutor TIMER = Threads.newTimer();

    @Override
    public Instant instant() {
        return Instant.now();
    }

    @Override
    public Disposable schedule(Duration delay, Runnable task) {
        ScheduledFuture<?> timer = TIMER.schedule(
                () -> Threads.WORKERS.execute(task), TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
        return () -> timer.cancel(false);
    }
}
