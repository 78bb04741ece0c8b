package reatom.core;

import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.async.Async.asyncCommand;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The child process of {@link HangsTest}. It starts every hang at once, each in a context of its own. */
final class HangingProgram {
    static final String SECRET = "hunter2";

    private HangingProgram() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments[0]) {
            case "deadlocks" -> deadlocks();
            case "exit" -> exitInAnAction();
            case "parallelInContext" -> parallelStreamInAContext();
            default -> parallelStream();
        }
    }

    private static void deadlocks() throws IOException {
        synchronizedService();
        oppositeOrder();
        taskForTheEventThread();
        ownAsyncCalls();
        staticInitialiser();
        slowButAlone();
        long[] found;
        while ((found = ManagementFactory.getThreadMXBean().findDeadlockedThreads()) == null || found.length < 4) {
            LockSupport.parkNanos(1_000_000);
        }
        Arrays.stream(ManagementFactory.getThreadMXBean().getThreadInfo(found))
                .forEach(thread -> System.out.println(
                        "JVM: " + thread.getThreadName() + " waits for " + thread.getLockOwnerName()));
        System.in.read();
    }

    private static void synchronizedService() {
        Context context = Context.create();
        Atom<String> password = atom(SECRET, "password");
        Wiring.markSecret(password);
        Object service = new Object();
        CountDownLatch both = new CountDownLatch(2);
        start("service", context, () -> {
            synchronized (service) {
                meet(both);
                password.set(SECRET + "!");
            }
        });
        start(
                "caller",
                context,
                () -> action(
                                (String typed) -> {
                                    meet(both);
                                    synchronized (service) {
                                        password.set(typed);
                                    }
                                },
                                "signIn")
                        .call(SECRET));
    }

    private static void oppositeOrder() {
        Context first = Context.create();
        Context second = Context.create();
        Atom<Integer> count = atom(0);
        CountDownLatch both = new CountDownLatch(2);
        Action<Context, Void> copy = action(
                (Context target) -> {
                    meet(both);
                    target.run(() -> count.set(1));
                },
                "copyAcross");
        start("east", first, () -> copy.call(second));
        start("west", second, () -> copy.call(first));
    }

    private static void taskForTheEventThread() {
        Context context = Context.create();
        ExecutorService loop = Executors.newSingleThreadExecutor(task -> daemon("events", task));
        context.setDispatcher(new Dispatcher() {
            @Override
            public boolean canRunHere() {
                return Thread.currentThread().getName().equals("events");
            }

            @Override
            public boolean isEventThread() {
                return canRunHere();
            }

            @Override
            public void post(Runnable task) {
                loop.execute(task);
            }
        });
        loop.execute(() -> context.run(
                action(() -> CompletableFuture.runAsync(() -> {}, loop).join(), "awaitTask")));
    }

    private static void ownAsyncCalls() {
        start(
                "joiner",
                Context.create(),
                action(
                        () -> CompletableFuture.allOf(asyncCommand(() -> 1).call(null))
                                .join(),
                        "saveAll"));
    }

    private static void staticInitialiser() {
        Context context = Context.create();
        start("initialiser", context, WritesWhenInitialised::touch);
        start(
                "toucher",
                context,
                action(
                        () -> {
                            meet(Rendezvous.BOTH);
                            WritesWhenInitialised.touch();
                        },
                        "touchClass"));
    }

    private static void slowButAlone() {
        start("loner", Context.create(), action(() -> meet(new CountDownLatch(2)), "slowButAlone"));
    }

    private static void exitInAnAction() {
        Atom<Integer> count = atom(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook read " + count.get())));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> count.set(3), "writing hook"));
        action(
                        () -> {
                            count.set(2);
                            System.exit(0);
                        },
                        "quit")
                .run();
    }

    private static void parallelStream() {
        Atom<Integer> factor = atom(2, "factor");
        Atom<Integer> count = atom(3, "count");
        ForkJoinPool pool = new ForkJoinPool(2);
        Supplier<Integer> onWorker =
                () -> CompletableFuture.supplyAsync(factor, pool).join();
        System.out.println("in an action " + batch(onWorker));
        Computed<Integer> total = computed(
                () -> IntStream.range(0, count.get())
                        .parallel()
                        .map(i -> onWorker.get())
                        .sum(),
                "total");
        System.out.println("total " + total.get());
        count.set(4);
        System.out.println("total " + total.get());
    }

    private static void parallelStreamInAContext() {
        Atom<Integer> factor = atom(2, "factor");
        ForkJoinPool pool = new ForkJoinPool(2);
        Context.create()
                .call(computed(
                        () -> factor.get()
                                + CompletableFuture.supplyAsync(factor, pool).join(),
                        "total"));
    }

    private static void meet(CountDownLatch all) {
        all.countDown();
        try {
            all.await();
        } catch (InterruptedException error) {
            throw new IllegalStateException(error);
        }
    }

    private static void start(String name, Context context, Runnable work) {
        daemon(name, () -> context.run(work)).start();
    }

    private static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    private static final class Rendezvous {
        static final CountDownLatch BOTH = new CountDownLatch(2);
    }

    private static final class WritesWhenInitialised {
        static {
            meet(Rendezvous.BOTH);
            atom(0).set(1);
        }

        static void touch() {}
    }
}
