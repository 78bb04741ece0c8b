package reatom.benchmark;

import com.sun.management.GarbageCollectionNotificationInfo;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.animation.AnimationTimer;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/** Notes the time from each frame to the next, the FX thread's own processor time in it, and the collector's pauses. */
final class Frames extends AnimationTimer {
    static final List<String> COLUMNS = List.of(
            "Median", "99th percentile", "Longest", "Most FX time in a frame", "Longest pause", "All pauses", "Phase");

    private final List<Long> gaps = new ArrayList<>();
    private final List<Long> work = new ArrayList<>();
    private final List<Long> pauses = new CopyOnWriteArrayList<>();
    private long lastTime;
    private long lastWork;

    Frames() {
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (!collector.getName().contains("Cycles")) {
                ((NotificationEmitter) collector)
                        .addNotificationListener(
                                (news, unused) -> pauses.add(TimeUnit.MILLISECONDS.toNanos(
                                        GarbageCollectionNotificationInfo.from((CompositeData) news.getUserData())
                                                .getGcInfo()
                                                .getDuration())),
                                null,
                                null);
            }
        }
    }

    @Override
    public void handle(long pulse) {
        long time = System.nanoTime();
        long worked = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        if (lastTime != 0) {
            gaps.add(time - lastTime);
            work.add(worked - lastWork);
        }
        lastTime = time;
        lastWork = worked;
    }

    /** Runs {@code activity}, and returns the nanoseconds for each of the {@link #COLUMNS}. */
    List<Long> during(Runnable activity) {
        Headless.run(() -> {
            lastTime = 0;
            List.of(gaps, work, pauses).forEach(List::clear);
            start();
        });
        pause(50);
        long start = System.nanoTime();
        activity.run();
        pause(100);
        return Headless.call(() -> {
            stop();
            Collections.sort(gaps);
            return List.of(
                    gaps.get(gaps.size() / 2),
                    gaps.get(gaps.size() * 99 / 100),
                    Collections.max(gaps),
                    Collections.max(work),
                    pauses.stream().max(Long::compare).orElse(0L),
                    pauses.stream().mapToLong(Long::longValue).sum(),
                    System.nanoTime() - start);
        });
    }

    static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
