package reatom.core.collection;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list whose edits share structure with it, and which knows the latest edits that led to it.
 *
 * @param <T> the type of the items
 */
public final class TreeList<T> extends AbstractList<T> {
    private final BTree<Object> tree;

    /** Gives the item for what the tree holds. Null if it holds the items themselves. */
    private final @Nullable Function<Object, T> view;

    private final EditLog log;

    private final @Nullable Lookahead lookahead;

    private TreeList(BTree<?> tree, @Nullable Function<Object, T> view, EditLog log) {
        this(tree, view, log, null);
    }

    private TreeList(BTree<?> tree, @Nullable Function<Object, T> view, EditLog log, @Nullable Lookahead lookahead) {
        this.lookahead = lookahead;
        this.tree = BTree.cast(tree);
        this.view = view;
        this.log = log;
    }

    /** Returns {@code items} if that is such a list, or else a copy. */
    public static <T> TreeList<T> of(Collection<? extends T> items) {
        return items instanceof TreeList<?> list
                ? BTree.cast(list)
                : new TreeList<>(BTree.of(items), null, new EditLog());
    }

    /** Returns a list that shows each element of a tree as {@code view} makes it. That must be as cheap as reading a field. */
    public static <E, T> TreeList<T> viewOf(BTree<E> tree, Function<E, T> view) {
        return new TreeList<T>(tree, BTree.<Function<Object, T>>cast(view), new EditLog());
    }

    /** Returns how {@code to} was made of {@code from}, or null if that is not known. */
    public static @Nullable Alignment recorded(List<?> from, List<?> to) {
        return from instanceof TreeList<?> first && to instanceof TreeList<?> second
                ? first.log.to(second.log, first.size())
                : null;
    }

    /** Returns how {@code next} was made of this list. If that is not known, compares their items by identity. */
    public Alignment alignWith(TreeList<?> next) {
        Alignment known = recorded(this, next);
        return known != null
                ? known
                : IndexEdit.between(
                                Arrays.asList(toArray()), Arrays.asList(next.toArray()), (was, is) -> was == is, null)
                        .align(size(), place -> false);
    }

    /** Returns a list of the items of {@code next}, which is recorded as made of this one by {@code edit}. */
    public TreeList<T> followedBy(TreeList<T> next, Alignment edit) {
        return new TreeList<>(next.tree, next.view, logOf(edit));
    }

    /** Returns a list like this one over another tree, which {@code edit} made of this one's. */
    public TreeList<T> edited(BTree<?> result, Alignment edit) {
        return new TreeList<>(result, view, logOf(edit));
    }

    /** Returns this list as a value that a worker publishes, which shows its next ones to {@code lookahead} first. */
    public TreeList<T> withLookahead(Lookahead lookahead) {
        return new TreeList<>(tree, view, log, lookahead);
    }

    /** Returns where the values after this one can be seen ahead, or null if no worker published it. */
    public @Nullable Lookahead lookahead() {
        return lookahead;
    }

    private EditLog logOf(Alignment edit) {
        return edit.changesNothing() ? log : log.then(edit);
    }

    /** Returns this list with {@code items} inserted at {@code index}. */
    public TreeList<T> inserted(int index, Collection<? extends T> items) {
        return spliced(index, 0, items.toArray());
    }

    /** Returns this list without the {@code count} items from {@code index} on. */
    public TreeList<T> removed(int index, int count) {
        return spliced(index, count);
    }

    private TreeList<T> spliced(int index, int removed, Object... added) {
        return removed == 0 && added.length == 0
                ? this
                : withItems(
                        items().splice(index, removed, added), Alignment.splice(size(), index, removed, added.length));
    }

    /** Returns this list with {@code item} in the place of the one at {@code index}. */
    public TreeList<T> replaced(int index, T item) {
        return withItems(items().splice(index, 1, new Object[] {item}), Alignment.replace(size(), index));
    }

    /** Returns this list with the item at {@code from} moved so that its index is {@code to}. */
    public TreeList<T> moved(int from, int to) {
        return withItems(
                items().splice(from, 1).splice(to, 0, new Object[] {get(from)}), Alignment.move(size(), from, to));
    }

    /** Returns this list without the items that pass {@code test}. */
    public TreeList<T> without(Predicate<? super T> test) {
        IntStream.Builder passing = IntStream.builder();
        int index = 0;
        for (T item : this) {
            if (test.test(item)) {
                passing.add(index);
            }
            index++;
        }
        int[] vacated = passing.build().toArray();
        return vacated.length == 0 ? this : with(new IndexEdit(vacated, new int[0], new int[0]), new Object[0]);
    }

    /** Returns this list after an edit that puts in {@code added}. */
    public TreeList<T> with(IndexEdit edit, Object[] added) {
        if (edit.vacated.length == 0 && added.length == 0) {
            return this;
        }
        BTree<Object> before = items();
        return withItems(
                before.edited(edit, added),
                edit.align(size(), in -> before.get(edit.vacated[edit.sources[in]]) != added[in]));
    }

    /** Returns the items at {@code indexes}, which rise. */
    public Object[] itemsAt(int[] indexes) {
        return itemsOf(tree.itemsAt(indexes));
    }

    private Object[] itemsOf(Object[] items) {
        for (int i = 0; view != null && i < items.length; i++) {
            items[i] = view.apply(items[i]);
        }
        return items;
    }

    private BTree<Object> items() {
        return view == null ? tree : BTree.ofArray(toArray());
    }

    private TreeList<T> withItems(BTree<Object> items, Alignment edit) {
        return new TreeList<>(items, null, logOf(edit));
    }

    private T itemOf(Object element) {
        return view == null ? BTree.cast(element) : view.apply(element);
    }

    @Override
    public T get(int index) {
        return itemOf(tree.get(Objects.checkIndex(index, size())));
    }

    @Override
    public int size() {
        return tree.size();
    }

    @Override
    public Object[] toArray() {
        return itemsOf(tree.toArray());
    }

    @Override
    public Iterator<T> iterator() {
        Iterator<Object> elements = tree.iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return elements.hasNext();
            }

            @Override
            public T next() {
                return itemOf(elements.next());
            }

            @Override
            public void remove() {
                throw ReadOnlyErrors.ofList();
            }
        };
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
        Alignment known = recorded(this, list);
        return known != null ? known.equal(this, list) : super.equals(list);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    @Override
    public void add(int index, T item) {
        throw ReadOnlyErrors.ofList();
    }

    @Override
    public T set(int index, T item) {
        throw ReadOnlyErrors.ofList();
    }

    @Override
    public T remove(int index) {
        throw ReadOnlyErrors.ofList();
    }
}
