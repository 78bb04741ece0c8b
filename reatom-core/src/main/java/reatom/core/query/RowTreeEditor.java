package reatom.core.query;

import static reatom.core.collection.Alignment.NEW;
import static reatom.core.query.LeafValues.FINAL;
import static reatom.core.query.LeafValues.NARROW;
import static reatom.core.query.LeafValues.PENDING;
import static reatom.core.query.LeafValues.SHARED_ATOMS;
import static reatom.core.query.LeafValues.WIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.collection.IndexEdit;
import reatom.core.graph.Graph;
import reatom.core.graph.InnerNodes;
import reatom.core.graph.Node;

/**
 * Edits a {@link RowTree} as its source was edited, in one pass from left to right. It keeps each subtree that the edit does
 * not touch, and packs the rest into new nodes.
 */
final class RowTreeEditor {
    /** The most children of a branch. It is narrow, because an update checks them all. */
    private static final int BRANCH = 8;

    /** A node with less than this share of its width is joined with its neighbour. */
    private static final int LEAST_SHARE = 3;

    /** After a leaf proved too wide and had to run again, this many are narrow without a try. */
    private static final int BACK_OFF = 256;

    private static final Object[] ALL_FINAL = Collections.nCopies(WIDE, FINAL).toArray();

    private final Graph graph;
    private final RowFunction function;
    private final IndexEdit edit;
    private final @Nullable Object[] added;
    private final boolean tracksAlone;

    /** The rows at the vacated indexes. */
    private final Rows taken;

    /** How far the pass has come in the vacated indexes, and in the filled ones. */
    private int out;

    private int in;

    /** The rows that wait for a leaf, as an item, a value and a tracker for each. */
    private @Nullable Object[] waiting = new Object[3 * (NARROW + 2)];

    private int count;

    /** The nodes that wait for a parent, from left to right. Their heights never rise. */
    private final List<RowTree> nodes = new ArrayList<>();

    private int spoiled;
    private boolean sharing;
    private boolean wide;
    private int narrowLeaves;

    RowTreeEditor(
            Graph graph, RowFunction function, IndexEdit edit, Rows taken, @Nullable Object[] added, int newSize) {
        this.graph = graph;
        this.function = function;
        this.edit = edit;
        this.taken = taken;
        this.added = added;
        this.tracksAlone = newSize <= function.aloneUpTo();
    }

    /**
     * Returns the edited tree, in which new rows may still be pending. An empty tree is null.
     *
     * @param spoiledRow the index of a row whose leaf needs a new computed in any case, or -1
     * @param shareAll whether the rows that are tracked alone give that up, because the list has grown long
     */
    @Nullable
    RowTree apply(@Nullable RowTree tree, int spoiledRow, boolean shareAll) {
        sharing = shareAll;
        spoiled = spoiledRow;
        if (tree == null) {
            addArrivals(0);
        } else {
            visit(tree, 0);
        }
        // The right edge may be thin, so that appending leaves full nodes behind.
        while (count > 0) {
            makeLeaf(Math.min(count, leafWidth()));
        }
        while (nodes.size() > 1) {
            makeBranches(trailing(nodes.get(nodes.size() - 1).height), false);
        }
        RowTree root = nodes.isEmpty() ? null : nodes.get(0);
        while (root != null && root.height > 0 && root.slots.length == 1) {
            root = root.child(0);
        }
        return root;
    }

    private void visit(RowTree node, int start) {
        int end = start + node.size;
        boolean touched = (out < edit.vacated.length && edit.vacated[out] < end)
                || arrivesAfter(end - out)
                || isSpoiled(node, start);
        if (!touched && !sharing && packUpTo(node.height)) {
            nodes.add(node);
        } else if (node.height == 0) {
            addRows(node, start);
        } else {
            for (int slot = 0; slot < node.slots.length; slot++) {
                visit(node.child(slot), start + node.start(slot));
            }
        }
    }

    private boolean isSpoiled(RowTree node, int start) {
        return spoiled >= start && spoiled < start + node.size;
    }

    /** Whether the next arrival has at most {@code kept} of the rows that stay before it. */
    private boolean arrivesAfter(int kept) {
        return in < edit.filled.length && edit.filled[in] - in <= kept;
    }

    private void addRows(RowTree leaf, int start) {
        int sources = InnerNodes.countSources(leaf.computed, SHARED_ATOMS + 1);
        boolean isFinal = sources == 0 && leaf.computed.hasValue() && !isSpoiled(leaf, start);
        wide = sharing ? wide : narrowLeaves == 0 && areShared(sources, leaf.size);
        for (int slot = 0; slot < leaf.size; slot++) {
            addArrivals(start + slot - out);
            if (out < edit.vacated.length && edit.vacated[out] == start + slot) {
                out++;
            } else {
                add(
                        leaf.items[slot],
                        leaf.slots[slot],
                        isFinal ? FINAL : leaf.values().tracker(slot));
            }
        }
        addArrivals(start + leaf.size - out);
    }

    private static boolean areShared(int sources, int rows) {
        return sources <= SHARED_ATOMS && 2 * sources < rows;
    }

    private void addArrivals(int kept) {
        for (; arrivesAfter(kept); in++) {
            Object item = added[in];
            int source = edit.sources[in];
            if (source != NEW && taken.items[source] == item) {
                add(item, taken.values[source], taken.trackers[source]);
            } else if (tracksAlone) {
                addAlone(item);
            } else {
                add(item, PENDING, null);
            }
        }
    }

    /** Tracks the function for one item. If it reads no atom, its result is final, and needs no computed. */
    private void addAlone(@Nullable Object item) {
        RowFunction run = function;
        Computed<@Nullable Object> computed =
                Reatom.<@Nullable Object>computed(() -> run.code().apply(item));
        Node node = OperatorState.nodeOf(computed, graph);
        // A mapper may start work that belongs to its computed.
        if (!function.isExact() && InnerNodes.evaluate(node) && InnerNodes.countSources(node, 1) == 0) {
            add(item, node.lastGoodValue(), FINAL);
        } else {
            Object first = node.hasValue() ? node.lastGoodValue() : null;
            // Keys such as numbers and texts are spared the memory for an equality of their own.
            if (run.isKey() && (first == null || RowFunction.isMutable(first))) {
                Reatom.<@Nullable Object>withEquality(run::keeps).applyTo(computed);
            }
            add(item, PENDING, computed);
        }
    }

    private void add(@Nullable Object item, @Nullable Object value, @Nullable Object tracker) {
        while (count >= 2 * leafWidth()) {
            makeLeaf(leafWidth());
        }
        if (3 * count == waiting.length) {
            waiting = Arrays.copyOf(waiting, 4 * waiting.length);
        }
        waiting[3 * count] = item;
        waiting[3 * count + 1] = value;
        waiting[3 * count + 2] = sharing && tracker != FINAL ? null : tracker;
        count++;
    }

    private int leafWidth() {
        return wide ? WIDE : NARROW;
    }

    /** Packs all that waits into nodes of {@code height}. Returns false where too little waits to make a proper node. */
    private boolean packUpTo(int height) {
        if (count > 0 && count * LEAST_SHARE < leafWidth()) {
            return false;
        }
        while (count > 0) {
            makeLeaf(evenShare(count, leafWidth()));
        }
        while (!nodes.isEmpty() && nodes.get(nodes.size() - 1).height < height) {
            int lowest = trailing(nodes.get(nodes.size() - 1).height);
            if (lowest * LEAST_SHARE < BRANCH) {
                return false;
            }
            makeBranches(lowest, true);
        }
        return true;
    }

    /** Returns how many of {@code total} things the first node gets, if as few nodes as possible share them evenly. */
    private static int evenShare(int total, int width) {
        int parts = (total + width - 1) / width;
        return (total + parts - 1) / parts;
    }

    private int trailing(int height) {
        int first = nodes.size();
        while (first > 0 && nodes.get(first - 1).height == height) {
            first--;
        }
        return nodes.size() - first;
    }

    /** Puts parents in the place of the last {@code children} nodes. */
    private void makeBranches(int children, boolean evenly) {
        int end = nodes.size();
        int made = end - children;
        for (int from = made; from < end; ) {
            Object[] slots = new Object[evenly ? evenShare(end - from, BRANCH) : Math.min(end - from, BRANCH)];
            for (int slot = 0; slot < slots.length; slot++) {
                slots[slot] = nodes.get(from++);
            }
            nodes.set(made++, RowTree.branch(slots));
        }
        while (nodes.size() > made) {
            nodes.remove(nodes.size() - 1);
        }
    }

    /** Makes a leaf of the first waiting rows, unless they turn out to need narrower ones. */
    private void makeLeaf(int rows) {
        @Nullable Object[] items = new Object[rows];
        @Nullable Object[] values = new Object[rows];
        @Nullable Object[] trackers = new Object[rows];
        int shared = 0;
        int finals = 0;
        for (int i = 0; i < rows; i++) {
            items[i] = waiting[3 * i];
            values[i] = waiting[3 * i + 1];
            trackers[i] = waiting[3 * i + 2];
            shared += trackers[i] == null ? 1 : 0;
            finals += trackers[i] == FINAL ? 1 : 0;
        }
        RowTree leaf = RowTree.leaf(
                graph, function, items, values, shared == rows ? null : finals == rows ? ALL_FINAL : trackers);
        narrowLeaves = Math.max(0, narrowLeaves - 1);
        if (narrowLeaves > 0 || shared + finals < rows) {
            wide = false;
        } else {
            boolean ran = InnerNodes.evaluate(leaf.computed);
            wide = ran && areShared(InnerNodes.countSources(leaf.computed, SHARED_ATOMS + 1), rows);
            // After a throw the operator fails, so the other rows need not run.
            narrowLeaves = !ran ? Integer.MAX_VALUE : !wide && rows > NARROW ? BACK_OFF : 0;
        }
        if (wide || rows <= NARROW) {
            nodes.add(leaf);
            count -= rows;
            System.arraycopy(waiting, 3 * rows, waiting, 0, 3 * count);
        }
    }
}
