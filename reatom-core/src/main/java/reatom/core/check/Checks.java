package reatom.core.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import reatom.core.graph.CopyOnWriteList;
import reatom.core.lock.Watchdog;

/**
 * The switch of the checks, and what they have found. Both belong to the JVM, not to a context. A check has this form:
 *
 * <pre>{@code
 * if (Checks.isOn() && somethingIsWrong()) {
 *     Place place = Place.ofCaller();
 *     Checks.report(Mistake.BLOCKING, place, "What happened at " + place + ".", "What to write.");
 * }
 * }</pre>
 */
public final class Checks {
    private static final CopyOnWriteList<Consumer<? super Finding>> LISTENERS = new CopyOnWriteList<>();

    /** Guarded by the class, like {@link #demands}. */
    private static final Map<Key, Finding> FINDINGS = new LinkedHashMap<>();

    private static int demands;

    /** Not volatile, so that asking costs next to nothing. A thread that sees it late misses a warning at worst. */
    private static boolean on;

    static {
        if (Boolean.getBoolean("reatom.checks")) {
            changeDemands(1);
        }
    }

    private record Key(Mistake mistake, Place place) {}

    private Checks() {}

    public static boolean isOn() {
        return on;
    }

    /** Turns the checks on, and returns what withdraws this call. They stay on while any call or the system property stands. */
    public static Runnable turnOn() {
        changeDemands(1);
        AtomicBoolean withdrawn = new AtomicBoolean();
        return () -> changeDemands(withdrawn.getAndSet(true) ? 0 : -1);
    }

    private static synchronized void changeDemands(int change) {
        demands += change;
        on = demands > 0;
        Watchdog.showFreezesTo(on ? BlockingCheck::new : null);
    }

    /** Logs a warning and {@linkplain #add adds} it, unless this mistake was found at this place before. */
    public static void report(Mistake mistake, Place place, String whatHappened, String whatToWrite) {
        Finding finding = new Finding(mistake, place, whatHappened + "\n" + whatToWrite + " See " + mistake.link());
        if (add(finding)) {
            System.getLogger("reatom").log(System.Logger.Level.WARNING, finding.message());
        }
    }

    /** Lists a finding and tells the listeners, but logs nothing. Returns false if it is known, or the checks are off. */
    public static boolean add(Finding finding) {
        synchronized (Checks.class) {
            if (!on || FINDINGS.putIfAbsent(new Key(finding.mistake(), finding.place()), finding) != null) {
                return false;
            }
        }
        LISTENERS.items().forEach(listener -> listener.accept(finding));
        return true;
    }

    /**
     * Tells {@code listener} of each new finding, and returns what removes it. It is called on any thread, maybe in the middle
     * of a computed, so it must not throw, wait or use an atom.
     */
    public static Runnable listen(Consumer<? super Finding> listener) {
        return LISTENERS.add(listener);
    }

    /** Returns the findings, oldest first. */
    public static synchronized List<Finding> findings() {
        return List.copyOf(FINDINGS.values());
    }

    /** Drops the findings, so that each place can be warned of again. */
    public static synchronized void forget() {
        FINDINGS.clear();
        BulkCreation.forget();
    }
}
