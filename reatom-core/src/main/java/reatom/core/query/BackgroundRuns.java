package reatom.core.query;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Worker;
import reatom.core.collection.Lookahead;
import reatom.core.collection.TreeList;

/**
 * Runs a background query for as long as one scope lasts. There is one run at a time, and each takes the newest input.
 *
 * <p>A result for an older argument is dropped. A result for older rows is published, because otherwise rows that keep
 * changing would never let any result through. The next run starts only when the effects have seen that result. So a
 * list on the screen seldom skips a result, and the {@link Lookahead} can work out on the worker how each differs from
 * the one before.
 */
final class BackgroundRuns {
    private final IsolatedQuery query;
    private final ReadOnlyAtom<BackgroundInput> input;
    private final Atom<@Nullable BackgroundResult> latest;
    private final Lookahead lookahead;
    private final Scope scope = Scope.current();

    /** The query's own context. It keeps the operators' state from run to run. */
    private final Context own;

    /** Counts the scope and the run. The last of them to end closes the query's context. */
    private final AtomicInteger users = new AtomicInteger(1);

    /** Null while reading the input throws. */
    private volatile @Nullable BackgroundInput wanted;

    /** Guarded by the scope's context. */
    private boolean busy;

    BackgroundRuns(
            IsolatedQuery query,
            ReadOnlyAtom<BackgroundInput> input,
            Atom<@Nullable BackgroundResult> latest,
            Lookahead lookahead) {
        this.query = query;
        this.input = input;
        this.latest = latest;
        this.lookahead = lookahead;
        this.own = query.newContext(scope.context());
    }

    void start() {
        Reatom.onCleanup(this::release);
        var unused = Wiring.reaction(
                () -> {
                    wanted = currentInput();
                    runIfDue();
                },
                null);
    }

    private @Nullable BackgroundInput currentInput() {
        try {
            return input.get();
        } catch (RuntimeException thrownByTheDataToo) {
            return null;
        }
    }

    private void runIfDue() {
        BackgroundInput asked = wanted;
        BackgroundResult last = Reatom.<@Nullable BackgroundResult>peek(latest);
        if (busy || scope.isAborted() || asked == null || (last != null && last.input.equals(asked))) {
            return;
        }
        busy = true;
        users.incrementAndGet();
        scope.run(() -> {
            var unused = Worker.<Boolean>start(() -> {
                        finish(own.<@Nullable BackgroundResult>call(() -> run(last, asked)));
                        return true;
                    })
                    .whenComplete((finished, refusal) -> {
                        release();
                        if (refusal != null) {
                            finish(BackgroundResult.failed(last, asked, refusal));
                        }
                    });
        });
    }

    /** Returns null if nobody wants the result any more. */
    private @Nullable BackgroundResult run(@Nullable BackgroundResult last, BackgroundInput asked) {
        try {
            Object value = query.resultFor(asked);
            BackgroundInput newest = wanted;
            if (newest == null || !newest.hasArgumentOf(asked) || scope.isAborted()) {
                return null;
            }
            BackgroundResult result = BackgroundResult.of(last, asked, value, lookahead);
            if (result.value instanceof TreeList<?> list) {
                TreeList<?> published = last != null && last.value instanceof TreeList<?> before ? before : null;
                // In a batch, so that a reader that reads an atom is refused too.
                Reatom.batch(() -> lookahead.show(published, list));
            }
            return result;
        } catch (Throwable error) {
            return BackgroundResult.failed(last, asked, error);
        }
    }

    private void finish(@Nullable BackgroundResult result) {
        DetachedBatch.run(scope.context(), () -> {
            if (scope.isAborted()) {
                return;
            }
            BackgroundInput newest = currentInput();
            if (result != null && newest != null && newest.hasArgumentOf(result.input)) {
                latest.set(result);
            }
            Wiring.dispatch(() -> {
                busy = false;
                runIfDue();
            });
        });
    }

    private void release() {
        if (users.decrementAndGet() == 0) {
            own.close();
        }
    }
}
