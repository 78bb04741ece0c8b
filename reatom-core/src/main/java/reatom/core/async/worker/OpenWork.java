package reatom.core.async.worker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import reatom.core.Computed;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;

/**
 * The runs and the spawned work that are under way in one context. The count is no atom, because a transaction cannot take a
 * run's end back, and so that it costs no write while nobody asks.
 */
public final class OpenWork {
    private static final Local<OpenWork> KEY = new Local<>();

    /** How many there are of each name. Guarded by this. */
    private final Map<String, Integer> open = new LinkedHashMap<>();

    /** What the atom has last answered. Both are guarded by the context. */
    private boolean asked;

    private boolean answer;

    private OpenWork() {}

    public static OpenWork current() {
        return KEY.ofContextUnlocked(OpenWork::new);
    }

    public static ReadOnlyAtom<Boolean> busy() {
        return Busy.ATOM;
    }

    /** Counts work that begins or has stopped. The context is held. */
    public void change(String name, int change) {
        synchronized (this) {
            open.merge(name, change, (count, more) -> count + more == 0 ? null : count + more);
        }
        if (asked && answer != isBusy()) {
            Wiring.invalidate(Busy.ATOM);
            // A rollback gives the computed its old value back.
            Wiring.later(() -> {}, () -> Wiring.invalidate(Busy.ATOM));
        }
    }

    /** Returns the names of the work, with how many there are where that is more than one. */
    public synchronized List<String> names() {
        return open.entrySet().stream()
                .map(work -> work.getKey() + (work.getValue() > 1 ? " (" + work.getValue() + " runs)" : ""))
                .toList();
    }

    private synchronized boolean isBusy() {
        return !open.isEmpty();
    }

    private boolean answer() {
        asked = true;
        answer = isBusy();
        return answer;
    }

    /** Made on first use, so that no other program meets one more unit. */
    private static final class Busy {
        static final Computed<Boolean> ATOM = Reatom.computed(() -> current().answer(), "async.busy");
    }
}
