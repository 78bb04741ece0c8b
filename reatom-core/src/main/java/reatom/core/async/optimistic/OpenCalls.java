package reatom.core.async.optimistic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import reatom.core.async.worker.AsyncErrors;

/**
 * The optimistic calls of one family that have not ended, in one context. It numbers calls and writes, and lets the
 * ledgers drop what no open call can change any more. Changing it needs the context held.
 */
public final class OpenCalls {
    private static final int FIRST_SWEEP = 64;

    /** How many logs are open for each order: a call, and those inside it. */
    private final NavigableMap<Long, Integer> open = new TreeMap<>();

    private final Set<UndoableWrites<?>> ledgers = new HashSet<>();

    /** The aborted calls that are not undone yet, each with what says whether it should be. */
    private final Map<UndoLog, BooleanSupplier> aborted = new LinkedHashMap<>();

    private long calls;
    private volatile long writes;
    private long nextSweep = FIRST_SWEEP;

    /** Begins the log of a call, which {@code caller} has made if it is not null. */
    public UndoLog begin(@Nullable UndoLog caller) {
        UndoLog log = new UndoLog(this, caller, ++calls);
        open.merge(log.order, 1, Integer::sum);
        return log;
    }

    /** Notes an abort, for {@link #undoAborted}. */
    public void noteAbort(UndoLog log, BooleanSupplier shouldUndo) {
        aborted.put(log, shouldUndo);
    }

    /** Undoes the aborted calls in one pass. One by one, each would replay the writes of those that follow it. */
    public void undoAborted() {
        Map<UndoLog, BooleanSupplier> noted = new LinkedHashMap<>(aborted);
        aborted.clear();
        List<UndoLog> due = new ArrayList<>();
        noted.forEach((log, shouldUndo) -> AsyncErrors.reporting(() -> {
            if (shouldUndo.getAsBoolean()) {
                due.add(log);
            }
        }));
        due.sort(Comparator.comparingLong(log -> -log.order));
        UndoLog.rewind(due);
        due.forEach(UndoLog::close);
    }

    void end(UndoLog log) {
        open.computeIfPresent(log.order, (order, count) -> count == 1 ? null : count - 1);
        if (open.isEmpty() || writes >= nextSweep) {
            long oldest = open.isEmpty() ? Long.MAX_VALUE : open.firstKey();
            long kept = 0;
            for (UndoableWrites<?> ledger : List.copyOf(ledgers)) {
                int size = ledger.dropBefore(oldest);
                kept += size;
                if (size == 0) {
                    ledgers.remove(ledger);
                }
            }
            nextSweep = writes + Math.max(FIRST_SWEEP, kept);
        }
    }

    /** Returns whether a call with this place among the others is still open. */
    boolean isOpen(long order) {
        return open.containsKey(order);
    }

    /** Returns the number of a new write to {@code ledger}. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the holder of the context counts.
    long count(UndoableWrites<?> ledger) {
        ledgers.add(ledger);
        return ++writes;
    }

    /** Returns the number of the latest write. Any thread may ask. */
    long lastWrite() {
        return writes;
    }
}
