package reatom.core.async;

import java.time.Duration;
import java.time.Instant;
import reatom.core.Disposable;
import reatom.core.async.worker.SharedThreads;

/** Real time. */
enum SystemClock implements AsyncClock {
    INSTANCE;

    @Override
    public Instant instant() {
        return Instant.now();
    }

    @Override
    public Disposable schedule(Duration delay, Runnable task) {
        return SharedThreads.schedule(delay, task);
    }
}
