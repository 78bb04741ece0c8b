package reatom.core.primitive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable AVL tree ordered by position, where null is the empty tree. Edits cut and join, and so copy O(log n) nodes.
 */
final class Tree<T> {
    final @Nullable Tree<T> left;
    final T item;
    final @Nullable Tree<T> right;
    private final int size;
    private final int height;

    private Tree(@Nullable Tree<T> left, T item, @Nullable Tree<T> right) {
        this.left = left;
        this.item = item;
        this.right = right;
        this.size = size(left) + 1 + size(right);
        this.height = Math.max(height(left), height(right)) + 1;
    }

    static <T> @Nullable Tree<T> of(Collection<? extends T> items) {
        List<T> copy = new ArrayList<>(items);
        return build(copy, 0, copy.size());
    }

    private static <T> @Nullable Tree<T> build(List<T> items, int from, int to) {
        if (from == to) {
            return null;
        }
        int middle = (from + to) >>> 1;
        return new Tree<>(build(items, from, middle), items.get(middle), build(items, middle + 1, to));
    }

    static int size(@Nullable Tree<?> tree) {
        return tree == null ? 0 : tree.size;
    }

    static int height(@Nullable Tree<?> tree) {
        return tree == null ? 0 : tree.height;
    }

    T get(int index) {
        int before = size(left);
        if (index == before) {
            return item;
        }
        return index < before
                ? requireNonNull(left).get(index)
                : requireNonNull(right).get(index - before - 1);
    }

    /** Puts {@code added} in the place of the {@code removed} items from {@code index} on. */
    static <T> @Nullable Tree<T> splice(@Nullable Tree<T> tree, int index, int removed, @Nullable Tree<T> added) {
        return concat(concat(take(tree, index), added), drop(tree, index + removed));
    }

    private static <T> @Nullable Tree<T> take(@Nullable Tree<T> tree, int count) {
        if (tree == null || count == tree.size) {
            return tree;
        }
        int before = size(tree.left);
        return count <= before
                ? take(tree.left, count)
                : join(tree.left, tree.item, take(tree.right, count - before - 1));
    }

    private static <T> @Nullable Tree<T> drop(@Nullable Tree<T> tree, int count) {
        if (tree == null || count == 0) {
            return tree;
        }
        int before = size(tree.left);
        return count > before
                ? drop(tree.right, count - before - 1)
                : join(drop(tree.left, count), tree.item, tree.right);
    }

    private static <T> @Nullable Tree<T> concat(@Nullable Tree<T> first, @Nullable Tree<T> second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return join(first, second.get(0), drop(second, 1));
    }

    /** Joins trees of any heights, by descending the taller one to a subtree that the other can stand beside. */
    private static <T> Tree<T> join(@Nullable Tree<T> left, T item, @Nullable Tree<T> right) {
        if (left != null && left.height > height(right) + 1) {
            return balance(left.left, left.item, join(left.right, item, right));
        }
        if (right != null && right.height > height(left) + 1) {
            return balance(join(left, item, right.left), right.item, right.right);
        }
        return new Tree<>(left, item, right);
    }

    /** Joins trees whose heights differ by two at most. */
    private static <T> Tree<T> balance(@Nullable Tree<T> left, T item, @Nullable Tree<T> right) {
        if (left != null && left.height > height(right) + 1) {
            Tree<T> inner = left.right;
            return inner == null || inner.height <= height(left.left)
                    ? new Tree<>(left.left, left.item, new Tree<>(inner, item, right))
                    : new Tree<>(
                            new Tree<>(left.left, left.item, inner.left),
                            inner.item,
                            new Tree<>(inner.right, item, right));
        }
        if (right != null && right.height > height(left) + 1) {
            Tree<T> inner = right.left;
            return inner == null || inner.height <= height(right.right)
                    ? new Tree<>(new Tree<>(left, item, inner), right.item, right.right)
                    : new Tree<>(
                            new Tree<>(left, item, inner.left),
                            inner.item,
                            new Tree<>(inner.right, right.item, right.right));
        }
        return new Tree<>(left, item, right);
    }

    /** Walks a tree in order, in amortised constant time per item. */
    static final class Walk<T> implements Iterator<T> {
        private final Deque<Tree<T>> path = new ArrayDeque<>();

        Walk(@Nullable Tree<T> tree) {
            descend(tree);
        }

        private void descend(@Nullable Tree<T> from) {
            for (Tree<T> tree = from; tree != null; tree = tree.left) {
                path.push(tree);
            }
        }

        @Override
        public boolean hasNext() {
            return !path.isEmpty();
        }

        @Override
        public T next() {
            Tree<T> tree = path.pop();
            descend(tree.right);
            return tree.item;
        }
    }
}
