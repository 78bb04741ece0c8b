package reatom.core.async.worker;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import reatom.core.Context;
import reatom.core.check.Place;

/**
 * Code that was chained on a {@link RunFuture}, as with {@code thenAccept}. What it throws goes only into the new future,
 * which most callers drop. So that becomes a failure of its own, which is logged if nothing looks at it.
 */
final class ChainedCallback {
    /** The errors that work has ended with. A chain that composes such work only passes them on. */
    private static final Set<Throwable> OF_WORK =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    final RunFuture<?> source;

    private final RunFuture<?> result;
    private final Context context;
    private final String name;
    private final Caller chainer = Caller.ofDefinition(Place.UNKNOWN);
    private final AtomicBoolean ended = new AtomicBoolean();

    ChainedCallback(RunFuture<?> source, RunFuture<?> result, Context context, String name) {
        this.source = source;
        this.result = result;
        this.context = context;
        this.name = name;
    }

    /** Notes that {@code error} is not a callback's. */
    static void passOver(Throwable error) {
        if (!AsyncErrors.isAbort(error)) {
            OF_WORK.add(AsyncErrors.unwrap(error));
        }
    }

    /** Looks at the result when it has ended, which may be now. This may be called again. */
    void watch() {
        result.expectOwnListener();
        var unused = result.handle((value, error) -> {
            if (!ended.getAndSet(true)) {
                end();
            }
            return true;
        });
    }

    private void end() {
        boolean secret = source.hasSecret();
        if (secret) {
            result.markSecret();
        }
        result.callback = null;
        Throwable error = result.failure();
        if (error != null
                && AsyncFailures.counts(error)
                && !error.equals(source.failure())
                && !OF_WORK.contains(error)) {
            DetachedBatch.run(
                    context,
                    () -> AsyncFailures.current()
                            .add(new FailedWork(
                                    "A callback of " + name, error, chainer.at(error), result, null, secret)));
        }
    }
}
