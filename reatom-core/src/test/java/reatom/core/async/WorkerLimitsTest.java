package reatom.core.async;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.async.Async.asyncVoidAction;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.core.async.Async.spawn;
import static reatom.core.async.Async.timeout;
import static reatom.core.async.Async.withTimeout;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.Atom;

/** Loads the shared threads in real time. Each case has a JVM of its own, since it may hang and it counts threads. */
class WorkerLimitsTest {
    private static final String LIMITED_SCHEDULER = "-Djdk.virtualThreadScheduler.parallelism=2";

    @TempDir
    Path folder;

    @Test
    void sleepingCallsTakeUnderAThousandThreadsAndWaitersNeverStarve() throws Exception {
        run("many");
    }

    @Test
    @EnabledForJreRange(minVersion = 21)
    void busyVirtualThreadsDelayNeitherATimeoutNorTheHolderOfTheContext() throws Exception {
        run("busy");
        run("busy", LIMITED_SCHEDULER);
    }

    private void run(String scenario) throws Exception {
        run(scenario, "-XX:ActiveProcessorCount=2");
    }

    private void run(String scenario, String option) throws Exception {
        Path output = folder.resolve("output");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        option,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        scenario)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            boolean ended = child.waitFor(120, TimeUnit.SECONDS);
            assertThat(ended && child.exitValue() == 0)
                    .as(Files.readString(output))
                    .isTrue();
        } finally {
            child.destroyForcibly();
        }
    }

    static final class Child {
        private static volatile boolean spinning = true;

        public static void main(String[] arguments) throws Exception {
            if (arguments[0].equals("many")) {
                many();
            } else {
                busy();
            }
        }

        private static void many() {
            AsyncAction<Integer, Integer> sleeper = asyncAction(n -> {
                sleep(ofMillis(200));
                return n;
            });
            all("sleeping", 3000, sleeper::call);
            all("awaiting calls", 1200, asyncAction((Integer n) -> await(sleeper.call(n)))::call);
            Resource<Void, Integer> shared = resource(() -> 1);
            all("awaiting a resource", 1200, asyncAction((Integer n) -> await(shared.get()))::call);
            CountDownLatch last = new CountDownLatch(1);
            all("waiting for the last call", 1200, asyncVoidAction((Integer n) -> {
                if (n == 1199) {
                    last.countDown();
                }
                last.await();
            })::call);
            int peak = ManagementFactory.getThreadMXBean().getPeakThreadCount();
            if (peak >= 1000) {
                throw new AssertionError(peak + " threads");
            }
            all("nested", 1, n -> fork(() -> nest(1200)));
        }

        private static int nest(int depth) throws Exception {
            return depth == 0 ? 0 : await(spawn(() -> nest(depth - 1)));
        }

        private static void all(String name, int count, IntFunction<CompletableFuture<?>> call) {
            System.out.println(
                    name + ", after " + ManagementFactory.getThreadMXBean().getPeakThreadCount() + " threads");
            IntStream.range(0, count)
                    .<CompletableFuture<?>>mapToObj(call)
                    .toList()
                    .forEach(CompletableFuture::join);
        }

        /** The spinning ends only after everything else has, so whatever it starves hangs. */
        private static void busy() throws Exception {
            Atom<Integer> count = atom(0);
            CountDownLatch holding = new CountDownLatch(1);
            CountDownLatch onEveryCarrier = new CountDownLatch(2);
            Semaphore release = new Semaphore(0);
            AsyncCommand<Boolean> spin = asyncCommand(() -> {
                onEveryCarrier.countDown();
                holding.await();
                while (spinning) {
                    Thread.onSpinWait();
                }
                return true;
            });
            spin.run();
            spin.run();
            onEveryCarrier.await();
            fork(() -> batch(() -> {
                holding.countDown();
                release.acquireUninterruptibly();
            }));
            holding.await();
            CountDownLatch later = new CountDownLatch(1);
            AsyncClock.system().schedule(ofMillis(100), later::countDown);
            later.await();
            release.release();
            count.set(1);
            expectTimeout(asyncCommand(() -> timeout(ofMillis(50), () -> await(spin.call())))
                    .call());
            expectTimeout(spin.extend(withTimeout(ofMillis(50))).call());
            if (System.getProperty("jdk.virtualThreadScheduler.parallelism") != null) {
                for (Thread thread : Thread.getAllStackTraces().keySet()) {
                    if (thread instanceof ForkJoinWorkerThread carrier
                            && carrier.getClass().getSimpleName().equals("CarrierThread")
                            && carrier.getPool().getParallelism() != 2) {
                        throw new AssertionError("The application's setting was changed: " + carrier.getPool());
                    }
                }
            }
            spinning = false;
        }

        private static void expectTimeout(CompletableFuture<Boolean> call) {
            if (!call.handle((value, error) -> error instanceof TimeoutException)
                    .join()) {
                throw new AssertionError("No timeout: " + call);
            }
        }
    }
}
