package reatom.core.async;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.async.Async.*;
import static reatom.core.testing.Testing.settle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.LogCapture;

class InterruptTest extends AsyncTestBase {
    private final CountDownLatch began = new CountDownLatch(1);
    private final CountDownLatch aborted = new CountDownLatch(1);

    @TempDir
    Path folder;

    private void abortWhileItRuns(Job work) throws InterruptedException {
        AsyncCommand<Void> command = asyncCommand(work, "store");
        command.run();
        began.await();
        command.abort();
        aborted.countDown();
        settle();
    }

    /** Returns after the abort, with the interrupt still set. */
    private void missTheAbort() {
        began.countDown();
        while (aborted.getCount() > 0) {
            LockSupport.parkNanos(100_000);
        }
    }

    private FileChannel openFile() throws IOException {
        return FileChannel.open(folder.resolve("index"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    @Test
    void anAbortInterruptsOnlyAfterTheOutermostCall() throws Exception {
        abortWhileItRuns(() -> {
            uninterruptibly(() -> {
                uninterruptibly(() -> {
                    began.countDown();
                    aborted.await();
                });
                log.add(Thread.currentThread().isInterrupted());
            });
            log.add(Thread.currentThread().isInterrupted());
        });
        assertThat(log).containsExactly(false, true);
    }

    @Test
    void anInterruptThatCameBeforeWaitsToo() throws Exception {
        try (FileChannel file = openFile();
                LogCapture logged = new LogCapture()) {
            abortWhileItRuns(() -> {
                missTheAbort();
                log.add(uninterruptibly(() -> file.write(ByteBuffer.allocate(3))));
                log.add(Thread.currentThread().isInterrupted());
            });
            assertThat(log).containsExactly(3, true);
            assertThat(file.isOpen()).isTrue();
            assertThat(logged.records).isEmpty();
        }
    }

    @Test
    void outsideAsyncWorkItKeepsTheInterruptAndPassesAFailureOn() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> uninterruptibly(() -> {
                    log.add(Thread.currentThread().isInterrupted());
                    throw failure;
                }))
                .isSameAs(failure);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(log).containsExactly(false);
    }

    @Test
    void aChannelThatAnAbortClosesIsWarnedOf() throws Exception {
        try (FileChannel file = openFile();
                LogCapture logged = new LogCapture()) {
            abortWhileItRuns(() -> {
                missTheAbort();
                try {
                    file.write(ByteBuffer.allocate(3));
                } catch (IOException closed) {
                    throw new UncheckedIOException(closed);
                }
            });
            assertThat(logged.messages())
                    .singleElement()
                    .asString()
                    .contains("abort of store", "InterruptTest.java:", "abortable(", "uninterruptibly(");
        }
    }
}
