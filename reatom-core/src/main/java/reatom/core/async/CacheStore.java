package reatom.core.async;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.cache.CacheKey;
import reatom.core.async.cache.EntryStore;
import reatom.core.async.cache.PendingRequests;

/** The cache of one unit: its stored entries, and the work that is on its way there. */
final class CacheStore<A extends @Nullable Object, R extends @Nullable Object> implements Cache<A, R> {
    final CacheOptions<A> options;

    private final EntryStore<CacheEntry<A, R>> store;
    private final Consumer<Optional<CacheEntry<A, R>>> rerun;
    private final Local<PendingRequests<R>> requests = new Local<>();

    /** {@code rerun} ends an invalidation, and gets the entry that was the newest. */
    CacheStore(Unit owner, CacheOptions<A> options, Consumer<Optional<CacheEntry<A, R>>> rerun) {
        this.options = options;
        this.rerun = rerun;
        store = new EntryStore<CacheEntry<A, R>>(
                new EntryStore.EntryRules<CacheEntry<A, R>>(
                        entry -> options.keyOf(entry.argument()),
                        CacheEntry::startedAt,
                        CacheStore::now,
                        options.length,
                        options.staleMillis),
                Wiring.nameOf(owner, "cache"));
        Wiring.inheritSecrecy(store.atom(), owner);
    }

    @Override
    public Atom<List<CacheEntry<A, R>>> entries() {
        return store.atom();
    }

    @Override
    public void put(A argument, R value) {
        AbstractAsyncUnit.change(() -> {
            CacheKey key = options.keyOf(argument);
            requests().forget(key);
            store.put(key, new CacheEntry<A, R>(argument, value, now()));
        });
    }

    @Override
    public void remove(A argument) {
        AbstractAsyncUnit.change(() -> {
            CacheKey key = options.keyOf(argument);
            requests().forget(key);
            store.remove(key);
        });
    }

    @Override
    public void clear() {
        AbstractAsyncUnit.change(() -> {
            requests().forgetAll();
            entries().set(List.of());
        });
    }

    @Override
    public void invalidate() {
        Reatom.batch(() -> {
            Optional<CacheEntry<A, R>> newest = Reatom.peek(() -> Optional.ofNullable(store.newest()));
            clear();
            rerun.accept(newest);
        });
    }

    @Nullable
    CacheEntry<A, R> find(A argument) {
        return Reatom.<@Nullable CacheEntry<A, R>>peek(() -> store.find(options.keyOf(argument)));
    }

    /** Gets the result for {@code run}, from work that is under way if it may share that. A retry never does. */
    CompletableFuture<R> load(Run<A, R> run, @Nullable Duration retryDelay) {
        CacheKey key = options.keyOf(run.argument);
        boolean outlastsAbort = options.ignoresAbort(run.argument);
        AtomicLong startedAt = new AtomicLong();
        PendingRequests.CacheRequest<R> request = new PendingRequests.CacheRequest<R>(
                key,
                run.scope,
                run.parent,
                outlastsAbort,
                () -> {
                    startedAt.set(now());
                    return new RunAttempts<A, R>(run, outlastsAbort).start(retryDelay);
                },
                () -> {
                    run.runs.setWaiting(run, false);
                    run.workers().setBegun(true);
                    // If the other run is aborted, this one starts its own work from the thread that aborts.
                    run.workers().keepThreadLocals();
                },
                value -> store.put(key, new CacheEntry<A, R>(run.argument, value, startedAt.get())));
        return retryDelay == null ? requests().join(request) : requests().start(request);
    }

    private static long now() {
        return AsyncRuntime.current().clock().millis();
    }

    private PendingRequests<R> requests() {
        return requests.ofUnit(entries(), PendingRequests::new);
    }
}
