package reatom.core.graph;

import org.jspecify.annotations.Nullable;

/**
 * An edge from a source to a target that read it. It sits in up to two lists:
 *
 * <pre>
 * target.firstSource -> link -nextSource-> link          always, in the order read
 * source.firstTarget -> link -nextTarget-> link          only while the target is connected
 *                        '---previousTarget--^           the first link's previous is the last
 * </pre>
 */
final class Link {
    Node source;
    Node target;

    @Nullable
    Link nextSource;

    @Nullable
    Link nextTarget;

    /** Not null exactly while this link is in its source's list. */
    @Nullable
    Link previousTarget;

    /** The value that the target read. Comparing values, not only versions, makes a change and its reversal cancel out. */
    @Nullable
    Object seen;

    /** The source's version when {@link #seen} was read. */
    int version;

    Link(Node source, Node target) {
        this.source = source;
        this.target = target;
    }

    /** Whether the source now holds another value than the target read. The source must be up to date. */
    boolean differs() {
        int changes = source.version - version;
        if (changes == 0 && seen == source.value) {
            return false;
        }
        // One change cannot have come back to the same value, so the usual case calls no equals.
        return changes == 1 || differsByValue();
    }

    private boolean differsByValue() {
        if (source.is(Node.MUTABLE) || seen == Cycles.UNREAD || !source.holds(seen)) {
            return true;
        }
        seen = source.value;
        version = source.version;
        return false;
    }
}
