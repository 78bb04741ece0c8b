package reatom.core.async.cache;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.Primitives;

/**
 * The entries of a cache, oldest first, within its length and their lifetimes. Finding, adding and removing one take
 * O(log n). The methods need the context held, and no tracking.
 *
 * @param <E> the type of the entries
 */
public final class EntryStore<E> {
    private final EntryRules<E> rules;
    private final ListAtom<E> entries;
    private final Local<IndexedEntries<E>> states = new Local<>();

    /**
     * How to read entries, and which to keep.
     *
     * @param keyOf gives an entry's key
     * @param startedAt gives the time from which an entry's lifetime counts
     * @param now gives the time, in the same milliseconds
     * @param length how many entries are kept
     * @param lifetime how long they are kept; the largest value stands for no limit
     */
    public record EntryRules<E>(
            Function<E, CacheKey> keyOf, ToLongFunction<E> startedAt, LongSupplier now, int length, long lifetime) {}

    private static final class IndexedEntries<E> {
        final EntryIndex<E> index;

        /** Whether the write under way is an edit of this class, which keeps the rules by itself. */
        boolean editing;

        /** The scope of the one timer, and the start of the entry that it was set for. */
        @Nullable
        Scope timer;

        long timerStart;

        IndexedEntries(EntryIndex<E> index) {
            this.index = index;
        }
    }

    public EntryStore(EntryRules<E> rules, @Nullable String name) {
        this.rules = rules;
        entries = Primitives.<E>listAtom(name);
        Wiring.<List<E>>aroundInit(entries, (restored, next) -> {
            Wiring.later(this::keepTimer);
            return next.apply(trimmed(restored));
        });
        Wiring.<List<E>>aroundWrite(entries, (written, next) -> {
            IndexedEntries<E> state = state();
            if (!state.editing) {
                state.index.clear();
            }
            next.accept(state.editing ? written : trimmed(written));
        });
        Wiring.afterChange(entries, (now, before) -> keepTimer());
    }

    /** Returns the atom of the entries. A list that is written to it is sorted and trimmed. */
    public Atom<List<E>> atom() {
        return entries;
    }

    public @Nullable E find(CacheKey key) {
        return newestOf(index().entriesOf(key));
    }

    public @Nullable E newest() {
        return newestOf(entries.get());
    }

    public void put(CacheKey key, E entry) {
        remove(key);
        EntryIndex<E> index = index();
        index.add(entry, key);
        int position = index.positionOf(entry, entries.get());
        edit(1, () -> entries.add(position, entry));
        dropOld();
    }

    public void remove(CacheKey key) {
        for (E entry : index().entriesOf(key)) {
            removeAt(index().positionOf(entry, entries.get()));
        }
    }

    private void dropOld() {
        List<E> all = entries.get();
        for (int i = 0; i < all.size() && (all.size() - i > rules.length() || !isLive(all.get(i))); i++) {
            removeAt(0);
        }
    }

    private void removeAt(int position) {
        index().remove(entries.get().get(position));
        edit(-1, () -> entries.removeAt(position));
    }

    /** Makes the list follow the index. Middleware may refuse the write or throw, and the index is then made anew. */
    private void edit(int growth, Runnable write) {
        IndexedEntries<E> state = state();
        int expected = entries.get().size() + growth;
        state.index.describe(null);
        state.editing = true;
        try {
            write.run();
        } finally {
            state.editing = false;
        }
        List<E> after = entries.get();
        state.index.describe(after.size() == expected ? after : null);
    }

    private EntryIndex<E> index() {
        EntryIndex<E> index = state().index;
        List<E> list = entries.get();
        if (!index.describes(list)) {
            index.rebuild(list, rules.keyOf());
        }
        return index;
    }

    private IndexedEntries<E> state() {
        return states.ofUnit(entries, () -> new IndexedEntries<>(new EntryIndex<>(rules.startedAt())));
    }

    private @Nullable E newestOf(List<E> some) {
        E last = some.isEmpty() ? null : some.get(some.size() - 1);
        return last != null && isLive(last) ? last : null;
    }

    private List<E> trimmed(List<E> all) {
        Set<E> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<E> live = all.stream()
                .filter(entry -> isLive(entry) && seen.add(entry))
                .sorted(Comparator.comparingLong(rules.startedAt()))
                .toList();
        return live.subList(Math.max(0, live.size() - rules.length()), live.size());
    }

    private boolean isLive(E entry) {
        return lifeLeft(entry) > 0;
    }

    private long lifeLeft(E entry) {
        return rules.lifetime()
                - Math.max(0, rules.now().getAsLong() - rules.startedAt().applyAsLong(entry));
    }

    /** Keeps one timer, due no later than the oldest entry. Look-ups do not rely on it: it frees memory and tells observers. */
    private void keepTimer() {
        IndexedEntries<E> state = state();
        List<E> all = entries.get();
        E oldest = all.isEmpty() || rules.lifetime() == Long.MAX_VALUE ? null : all.get(0);
        if (state.timer != null && (oldest == null || rules.startedAt().applyAsLong(oldest) < state.timerStart)) {
            state.timer.abort("the entries changed");
            state.timer = null;
        }
        if (state.timer == null && oldest != null) {
            Context context = Context.current();
            Scope timer = context.scope().child(entries.name());
            state.timer = timer;
            state.timerStart = rules.startedAt().applyAsLong(oldest);
            timer.run(() -> Futures.after(
                    Duration.ofMillis(Math.max(1, lifeLeft(oldest))),
                    () -> DetachedBatch.run(context, () -> {
                        if (!timer.isAborted()) {
                            state.timer = null;
                            dropOld();
                            keepTimer();
                        }
                    })));
        }
    }
}
