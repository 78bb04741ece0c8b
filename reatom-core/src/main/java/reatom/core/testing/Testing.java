package reatom.core.testing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Call;
import reatom.core.Command;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.AsyncRuntime;

/**
 * Mocks, recorders and virtual time for tests. Each works in the current context only, and ends when that context
 * closes. Import its members statically.
 *
 * <!-- given: Invoice invoice; -->
 * <pre>{@code
 * save.call(invoice);
 * Testing.settle();                                    // waits for the worker
 * assertEquals(invoice, save.data().get());
 * }</pre>
 */
public final class Testing {
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private Testing() {}

    /**
     * Makes an atom or a computed give what {@code value} returns, until you dispose the result. The function is
     * tracked, and whatever depends on the atom follows it.
     *
     * <!-- given: Computed<Boolean> signedIn; Computed<String> greeting; -->
     * <pre>{@code
     * mock(signedIn, () -> true);
     * assertEquals("Welcome back", greeting.get());
     * }</pre>
     */
    public static <T extends @Nullable Object> Disposable mock(ReadOnlyAtom<T> atom, Supplier<? extends T> value) {
        return Mocks.<T>ofAtom(atom, requireNonNull(value, "value"));
    }

    /** Makes {@code action} run {@code body} in place of its own body and middleware, until the result is disposed. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Disposable mock(
            Action<A, R> action, Function<? super A, ? extends R> body) {
        return Mocks.<A, R>ofAction(action, requireNonNull(body, "body"));
    }

    /** Like {@link #mock(Action, Function)}, for an action with neither argument nor result. */
    public static Disposable mock(Command command, Runnable body) {
        requireNonNull(body, "body");
        return Mocks.<@Nullable Void, @Nullable Void>ofAction(command, none -> {
            body.run();
            return null;
        });
    }

    /** Subscribes to {@code atom}, and records its current value and each one that a subscriber then gets. */
    public static <T extends @Nullable Object> Recorder<T> recordValues(ReadOnlyAtom<T> atom) {
        return new Recorder<T>(atom, atom::subscribe);
    }

    /** Subscribes to {@code action}, and records each call that does not throw. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Recorder<Call<A, R>> recordCalls(
            Action<A, R> action) {
        return new Recorder<Call<A, R>>(action, action::subscribe);
    }

    /** Gives the current context a clock that moves only when told to, and returns it. A second call returns the same one. */
    public static VirtualClock virtualClock() {
        AsyncRuntime runtime = AsyncRuntime.current();
        if (runtime.clock() instanceof VirtualClock installed) {
            return installed;
        }
        VirtualClock clock = new VirtualClock(Context.current(), runtime.clock().instant());
        runtime.setClock(clock);
        return clock;
    }

    /**
     * Waits until the current context has nothing left to do. That is when the effects have run, on whichever thread,
     * and each worker has ended or waits in {@code sleep}, in {@code await} or for another run. It does not move the
     * clock.
     *
     * <p>A worker that blocks in any other way counts as busy, as it does in a real request, in {@code Future.get} or
     * on a latch. So hold work back with {@code await(future)}. This does not wait for the future of another library
     * that stage work has returned. Join the run's own future for that.
     *
     * @throws AssertionError after 10 seconds, naming what is still busy
     */
    public static void settle() {
        settle(LIMIT);
    }

    /** Like {@link #settle()}, with a limit in real time. */
    public static void settle(Duration limit) {
        try {
            AsyncRuntime.current().awaitIdle(limit);
        } catch (TimeoutException busy) {
            throw new AssertionError(
                    "The context did not settle in " + limit.toMillis() + " ms. " + busy.getMessage(), busy);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for the context to settle", interrupt);
        }
    }
}
