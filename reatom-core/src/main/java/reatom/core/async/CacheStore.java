package reatom.core.async;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Reatom;
import reatom.core.Scope;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.worker.Futures;

/** The entries of a cache and their lifetimes. */
final class CacheStore<A extends @Nullable Object, R extends @Nullable Object> implements Cache<A, R> {
    final CacheOptions<A> options;

    private final Atom<List<CacheEntry<A, R>>> entries;
    private final Consumer<Optional<CacheEntry<A, R>>> rerun;
    private final Local<PendingRequests<A, R>> flights = new Local<>();
    private final Local<AtomicReference<Scope>> sweeper = new Local<>();

    /** {@code rerun} ends an invalidation, and gets the entry that was the newest. */
    CacheStore(Unit owner, CacheOptions<A> options, Consumer<Optional<CacheEntry<A, R>>> rerun) {
        this.options = options;
        this.rerun = rerun;
        entries = Reatom.atom(List.of(), Wiring.nameOf(owner, "cache"));
        Wiring.inheritSecrecy(entries, owner);
        Wiring.aroundInit(entries, (restored, next) -> {
            Wiring.later(this::scheduleSweep);
            return next.apply(trimmed(restored));
        });
        Wiring.aroundWrite(entries, (written, next) -> next.accept(trimmed(written)));
        Wiring.afterChange(entries, (now, before) -> scheduleSweep());
    }

    static long now() {
        return AsyncRuntime.current().clock().millis();
    }

    @Override
    public Atom<List<CacheEntry<A, R>>> entries() {
        return entries;
    }

    @Override
    public void put(A argument, R value) {
        BaseUnit.change(() -> {
            flights().forget(argument);
            store(new CacheEntry<A, R>(argument, value, now()));
        });
    }

    @Override
    public void remove(A argument) {
        BaseUnit.change(() -> {
            flights().forget(argument);
            entries.set(without(argument));
        });
    }

    @Override
    public void clear() {
        BaseUnit.change(() -> {
            flights().forgetAll();
            entries.set(List.of());
        });
    }

    @Override
    public void invalidate() {
        Reatom.batch(() -> {
            Optional<CacheEntry<A, R>> newest =
                    trimmed(Reatom.peek(entries)).stream().reduce((older, newer) -> newer);
            clear();
            rerun.accept(newest);
        });
    }

    PendingRequests<A, R> flights() {
        return flights.ofUnit(entries, () -> new PendingRequests<A, R>(this));
    }

    @Nullable
    CacheEntry<A, R> find(A argument) {
        long now = now();
        return Reatom.peek(entries).stream()
                .filter(entry -> lifeLeft(entry, now) > 0 && options.same(entry.argument(), argument))
                .reduce((older, newer) -> newer)
                .orElse(null);
    }

    void store(CacheEntry<A, R> entry) {
        List<CacheEntry<A, R>> all = without(entry.argument());
        all.add(entry);
        entries.set(all);
    }

    private List<CacheEntry<A, R>> without(A argument) {
        List<CacheEntry<A, R>> rest = new ArrayList<>(entries.get());
        rest.removeIf(entry -> options.same(entry.argument(), argument));
        return rest;
    }

    private List<CacheEntry<A, R>> trimmed(List<CacheEntry<A, R>> all) {
        long now = now();
        List<CacheEntry<A, R>> live = all.stream()
                .filter(entry -> lifeLeft(entry, now) > 0)
                .sorted(Comparator.comparingLong(CacheEntry::startedAt))
                .toList();
        return List.copyOf(live.subList(Math.max(0, live.size() - options.length), live.size()));
    }

    private long lifeLeft(CacheEntry<A, R> entry, long now) {
        return options.staleMillis - Math.max(0, now - entry.startedAt());
    }

    /** Keeps one timer, for the oldest entry. Look-ups do not rely on it: it frees memory and tells observers. */
    private void scheduleSweep() {
        Scope root = Context.current().scope();
        Scope timer = root.child(entries.name());
        Scope before = sweeper.ofUnit(entries, AtomicReference::new).getAndSet(timer);
        if (before != null) {
            before.abort("the entries changed");
        }
        List<CacheEntry<A, R>> all = entries.get();
        if (all.isEmpty() || options.staleMillis == Long.MAX_VALUE) {
            return;
        }
        Duration wait = Duration.ofMillis(Math.max(1, lifeLeft(all.get(0), now())));
        timer.run(() -> Futures.after(
                wait,
                () -> BaseUnit.change(() -> {
                    entries.set(entries.get());
                    scheduleSweep();
                })));
    }
}
