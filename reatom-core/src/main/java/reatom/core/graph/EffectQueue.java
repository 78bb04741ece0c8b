package reatom.core.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Effects that wait for their turn. They are taken in rounds: a round is all that was queued when it began, oldest effect
 * first. All its state is in fields, so that a nested event loop can go on with a round that was suspended.
 */
public final class EffectQueue {
    private static final int SMALL = 16;
    private static final int LARGE = 16_384;

    /** The waiting effects lie from {@link #start} to {@link #end}; all other slots are null. */
    @Nullable
    Effect[] items = new Effect[SMALL];

    int end;
    private int start;
    private int roundEnd;

    boolean isEmpty() {
        return end == 0;
    }

    void add(Effect effect) {
        (end < items.length ? items : grow())[end++] = effect;
    }

    @Nullable
    Effect[] grow() {
        items = Arrays.copyOf(items, items.length * 2);
        return items;
    }

    /** Starts a round if the last one is over, and returns whether it did. */
    boolean startRound() {
        if (start < roundEnd) {
            return false;
        }
        roundEnd = end;
        for (int i = start + 1; i < end; i++) {
            if (at(i - 1).order > at(i).order) {
                sort();
                break;
            }
        }
        return true;
    }

    Effect take() {
        Effect next = at(start);
        items[start++] = null;
        if (start == end) {
            start = 0;
            end = 0;
            roundEnd = 0;
            if (items.length > LARGE) {
                items = new Effect[SMALL];
            }
        }
        return next;
    }

    List<Effect> waiting() {
        List<Effect> waiting = new ArrayList<>();
        for (int i = start; i < end; i++) {
            waiting.add(at(i));
        }
        return waiting;
    }

    private Effect at(int index) {
        return requireNonNull(items[index]);
    }

    /** A Shell sort, because the JDK's sort of objects allocates. */
    private void sort() {
        for (int gap = end - start; gap > 1; ) {
            gap = Math.max(1, (int) (gap / 2.3));
            for (int i = start + gap; i < end; i++) {
                Effect moved = at(i);
                int to = i;
                for (; to - gap >= start && at(to - gap).order > moved.order; to -= gap) {
                    items[to] = items[to - gap];
                }
                items[to] = moved;
            }
        }
    }
}
