package reatom.core.primitive;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable list whose edits share structure with it, and which knows the latest edits that led to it. */
final class ListSnapshot<T> extends AbstractList<T> {
    private final @Nullable Tree<T> tree;
    private final Lineage lineage;

    private ListSnapshot(@Nullable Tree<T> tree, Lineage lineage) {
        this.tree = tree;
        this.lineage = lineage;
    }

    @SuppressWarnings("unchecked") // An immutable list of a subtype is a list of T.
    static <T> ListSnapshot<T> of(Collection<? extends T> items) {
        return items instanceof ListSnapshot<?> snapshot
                ? (ListSnapshot<T>) snapshot
                : new ListSnapshot<>(Tree.<T>of(items), new Lineage());
    }

    /** Returns how {@code to} was made of {@code from}, if that is known. */
    static Optional<Alignment> align(List<?> from, List<?> to) {
        return from instanceof ListSnapshot<?> first && to instanceof ListSnapshot<?> second
                ? first.lineage.editsTo(second.lineage).map(edits -> new Alignment(from.size(), edits))
                : Optional.empty();
    }

    ListSnapshot<T> inserted(int index, Collection<? extends T> items) {
        return spliced(index, 0, Tree.<T>of(items));
    }

    ListSnapshot<T> removed(int index, int count) {
        return spliced(index, count, null);
    }

    private ListSnapshot<T> spliced(int index, int removed, @Nullable Tree<T> added) {
        return removed == 0 && added == null
                ? this
                : edited(Tree.splice(tree, index, removed, added), new Edit.Splice(index, removed, Tree.size(added)));
    }

    ListSnapshot<T> replaced(int index, T item) {
        return edited(Tree.splice(tree, index, 1, single(item)), new Edit.Replace(index));
    }

    ListSnapshot<T> moved(int from, int to) {
        Tree<T> without = Tree.splice(tree, from, 1, null);
        return edited(Tree.splice(without, to, 0, single(get(from))), new Edit.Move(from, to));
    }

    ListSnapshot<T> without(Predicate<? super T> test) {
        List<T> kept = new ArrayList<>();
        BitSet doomed = new BitSet();
        int index = 0;
        for (T item : this) {
            if (test.test(item)) {
                doomed.set(index);
            } else {
                kept.add(item);
            }
            index++;
        }
        ListSnapshot<T> rest = this;
        int runs = 0;
        for (int start = doomed.nextSetBit(0); start >= 0; ) {
            if (++runs > Lineage.KEPT_EDITS) {
                // These edits would not be remembered anyway, and building anew is quicker.
                return of(kept);
            }
            int end = doomed.nextClearBit(start);
            rest = rest.removed(start - (size() - rest.size()), end - start);
            start = doomed.nextSetBit(end);
        }
        return rest;
    }

    private @Nullable Tree<T> single(T item) {
        return Tree.<T>of(Collections.singletonList(item));
    }

    private ListSnapshot<T> edited(@Nullable Tree<T> result, Edit edit) {
        return new ListSnapshot<>(result, lineage.then(edit));
    }

    @Override
    public T get(int index) {
        Objects.checkIndex(index, size());
        return requireNonNull(tree).get(index);
    }

    @Override
    public int size() {
        return Tree.size(tree);
    }

    @Override
    public Iterator<T> iterator() {
        return new Tree.Walk<>(tree);
    }

    @Override
    public int indexOf(@Nullable Object wanted) {
        int index = 0;
        for (T item : this) {
            if (Objects.equals(wanted, item)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof List<?> list) || list.size() != size()) {
            return false;
        }
        return align(this, list).map(alignment -> alignment.equal(this, list)).orElseGet(() -> super.equals(list));
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
