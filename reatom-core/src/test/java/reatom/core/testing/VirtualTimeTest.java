package reatom.core.testing;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.sleep;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Dispatcher;
import reatom.core.Disposable;
import reatom.core.async.AsyncCommand;

@Timeout(60)
class VirtualTimeTest {
    private final Context context = Context.create();
    private final Disposable asDefault = context.makeDefault();
    private final VirtualClock clock = Testing.virtualClock();

    @AfterEach
    void close() {
        context.close();
        asDefault.dispose();
    }

    @Test
    void timersFireInOrderAtTheirOwnTime() {
        Instant start = clock.instant();
        List<Long> days = new CopyOnWriteArrayList<>();
        for (int wait : List.of(3, 2)) {
            fork(() -> {
                for (int i = 0; i < 9; i++) {
                    sleep(ofDays(wait));
                    days.add(Duration.between(start, clock.instant()).toDays());
                }
            });
        }
        clock.advance(ofDays(7));
        assertThat(days).containsExactly(2L, 3L, 4L, 6L, 6L);
        assertThat(clock.instant()).isEqualTo(start.plus(ofDays(7)));
        assertThat(Testing.virtualClock()).isSameAs(clock);
    }

    @Test
    void settlingWaitsForEffectsOnAnotherThreadAndTheWorkThatTheyStart() throws Exception {
        ExecutorService events = Executors.newSingleThreadExecutor();
        Thread eventThread = events.submit(Thread::currentThread).get();
        context.setDispatcher(new Dispatcher() {
            @Override
            public boolean canRunHere() {
                return Thread.currentThread() == eventThread;
            }

            @Override
            public boolean isEventThread() {
                return canRunHere();
            }

            @Override
            public void post(Runnable task) {
                events.execute(task);
            }
        });
        Atom<Integer> count = atom(0);
        count.subscribe(n -> {
            if (n < 200) {
                fork(() -> count.set(n + 1));
            }
        });
        Testing.settle();
        assertThat(count.get()).isEqualTo(200);
        events.submit(() -> Testing.settle()).get();
        context.setDispatcher(null);
        events.shutdown();
    }

    @Test
    void workThatNeverEndsIsNamed() {
        AsyncCommand<Void> stuck = asyncCommand(() -> new CountDownLatch(1).await(), "stuck");
        stuck.run();
        assertThatThrownBy(() -> Testing.settle(ofMillis(20))).hasMessageEndingWith("Still working: stuck");
        stuck.abort();
        Testing.settle();
    }

    @Test
    void settlingInsideABatchFailsAtOnce() {
        assertThatThrownBy(() -> batch(() -> Testing.settle())).hasMessageContaining("this thread holds the context");
    }
}
