package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The action calls that somebody may still ask for: this batch's, and older ones whose subscribers await the dispatcher. */
public final class CallLog {
    private static final int POOLED = 64;

    /** The calls are the first {@link #size} entries, oldest first. The rest are blank, for reuse. */
    private final ArrayList<Entry> entries = new ArrayList<>();

    int size;

    /** Where this batch's calls begin. */
    private int batchStart;

    private long serial;

    void add(Node action, @Nullable Object argument, @Nullable Object result) {
        action.announce();
        if (size == entries.size()) {
            entries.add(new Entry());
        }
        Entry entry = entries.get(size++);
        entry.action = action;
        entry.argument = argument;
        entry.result = result;
        entry.serial = ++serial;
    }

    /** Returns the calls that the running node has not seen in an earlier run, and makes it depend on the action. */
    public <C> List<C> read(Node action, BiFunction<@Nullable Object, @Nullable Object, C> toCall) {
        Graph graph = action.graph;
        long after = batchStart < size ? entries.get(batchStart).serial - 1 : serial;
        if (graph.run != 0) {
            Map<Object, Object> locals = requireNonNull(graph.running).extras().locals();
            if (locals.get(action) instanceof Position last) {
                after = last.run == graph.run ? last.after : last.upTo;
            }
            locals.put(action, new Position(graph.run, after, serial));
        }
        action.read();
        List<C> calls = new ArrayList<>();
        for (int i = size - 1; i >= 0 && entries.get(i).serial > after; i--) {
            Entry entry = entries.get(i);
            if (entry.action == action) {
                calls.add(toCall.apply(entry.argument, entry.result));
            }
        }
        Collections.reverse(calls);
        return Collections.unmodifiableList(calls);
    }

    /** Forgets the calls, except those of connected actions while effects are still waiting. */
    void endBatch(boolean effectsWait) {
        int kept = effectsWait ? batchStart : 0;
        for (int i = kept; effectsWait && i < size; i++) {
            if (requireNonNull(entries.get(i).action).firstTarget != null) {
                Collections.swap(entries, kept++, i);
            }
        }
        truncate(kept);
        batchStart = kept;
    }

    void truncate(int newSize) {
        while (size > newSize) {
            Entry entry = entries.get(--size);
            entry.action = null;
            entry.argument = null;
            entry.result = null;
        }
        if (size == 0 && entries.size() > POOLED) {
            entries.clear();
            entries.trimToSize();
        }
    }

    private static final class Entry {
        @Nullable
        Node action;

        @Nullable
        Object argument;

        @Nullable
        Object result;

        long serial;
    }

    /** The range of serials that a reader's latest run was given. */
    private record Position(long run, long after, long upTo) {}
}
