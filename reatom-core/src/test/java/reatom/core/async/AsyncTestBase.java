package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.async.Async.sleep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.AbortException;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.NoWarnings;
import reatom.core.ReadOnlyAtom;
import reatom.core.testing.Testing;
import reatom.core.testing.VirtualClock;

/** Gives each test a context of its own with a virtual clock, and fails it on an error that it did not expect. */
@Timeout(60)
@ExtendWith(NoWarnings.class)
abstract class AsyncTestBase {
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    final List<Object> log = new CopyOnWriteArrayList<>();
    final IOException failure = new IOException("failed");
    Context context;
    VirtualClock clock;
    private Disposable asDefault;

    @BeforeEach
    void openContext() {
        context = Context.create();
        context.setErrorHandler(errors::add);
        asDefault = context.makeDefault();
        clock = Testing.virtualClock();
    }

    @AfterEach
    void closeContext() {
        context.close();
        asDefault.dispose();
        assertThat(errors).isEmpty();
        assertThat(clock.timerCount()).isZero();
    }

    /** Takes as many milliseconds as the argument says, and fails for a negative one. */
    String slow(int millis) throws IOException {
        sleep(ofMillis(Math.abs(millis)));
        if (millis < 0) {
            throw failure;
        }
        return "r" + millis;
    }

    /** Like {@link #slow}, and logs its argument first. */
    String logged(int millis) throws IOException {
        log.add(millis);
        return slow(millis);
    }

    void advance(int millis) {
        clock.advance(ofMillis(millis));
    }

    static <T> List<T> record(ReadOnlyAtom<T> atom) {
        List<T> seen = Collections.synchronizedList(new ArrayList<>());
        atom.subscribe(seen::add);
        return seen;
    }

    static Disposable connect(AsyncUnit<?, ?> unit) {
        return unit.data().subscribe(value -> {});
    }

    static void assertAborted(CompletableFuture<?> future) {
        assertThat(future).isDone();
        assertThatThrownBy(future::join).isInstanceOf(AbortException.class);
    }

    /** Blocks like work that ignores interrupts. */
    static void stubbornly(CountDownLatch latch) {
        while (latch.getCount() > 0) {
            var unused = catchThrowable(latch::await);
        }
    }
}
