package reatom.core.async;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.async.worker.Bookkeeping;
import reatom.core.async.worker.Errors;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;

/** The work that is on its way into one cache, in one context. Everything here needs the context held. */
final class PendingRequests<A extends @Nullable Object, R extends @Nullable Object> {
    private final CacheStore<A, R> cache;

    /** At most one for each key. Work that is not listed here is not stored. */
    private final List<Flight<A, R>> flights = new ArrayList<>();

    PendingRequests(CacheStore<A, R> cache) {
        this.cache = cache;
    }

    void forget(A argument) {
        flights.removeIf(flight -> cache.options.same(flight.run.argument, argument));
    }

    void forgetAll() {
        flights.clear();
    }

    /** Shares matching work if {@code run} may, and otherwise starts its own. A retry always does. */
    CompletableFuture<R> join(Run<A, R> run, @Nullable Duration retryDelay) {
        boolean ignoreAbort = cache.options.ignoresAbort(run.argument);
        for (Flight<A, R> flight : flights) {
            boolean sameLiveScope = flight.run.parent == run.parent && !flight.run.scope.isAborted();
            if (retryDelay == null
                    && (ignoreAbort || sameLiveScope)
                    && cache.options.same(flight.run.argument, run.argument)) {
                return follow(flight, run);
            }
        }
        forget(run.argument);
        Flight<A, R> flight = new Flight<>(run);
        flights.add(flight);
        long startedAt = CacheStore.now();
        Futures.<R>whenDone(new Execution<A, R>(run, ignoreAbort).start(retryDelay), (value, error) -> {
            Bookkeeping.run(run.scope.context(), () -> {
                if (flights.remove(flight) && error == null && (ignoreAbort || !run.scope.isAborted())) {
                    Bookkeeping.reporting(() -> cache.store(new CacheEntry<A, R>(run.argument, value, startedAt)));
                }
            });
            flight.outcome.settle(value, error);
        });
        return flight.outcome;
    }

    private CompletableFuture<R> follow(Flight<A, R> flight, Run<A, R> run) {
        Context context = run.scope.context();
        RunFuture<R> outcome = new RunFuture<>(context, run.unit.name());
        run.runs.setWaiting(run, false);
        Futures.<R>whenDone(flight.outcome, (value, error) -> {
            if (Errors.isAbort(error) && !run.scope.isAborted()) {
                // The abort was meant for the other run only.
                Bookkeeping.run(context, () -> Futures.<R>whenDone(join(run, null), outcome::settle));
            } else {
                outcome.settle(value, error);
            }
        });
        return outcome;
    }

    private static final class Flight<A extends @Nullable Object, R extends @Nullable Object> {
        final Run<A, R> run;
        final RunFuture<R> outcome;

        Flight(Run<A, R> run) {
            this.run = run;
            this.outcome = new RunFuture<>(run.scope.context(), run.unit.name());
        }
    }
}
