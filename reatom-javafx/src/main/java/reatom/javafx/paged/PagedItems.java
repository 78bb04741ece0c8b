package reatom.javafx.paged;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import org.jspecify.annotations.Nullable;
import reatom.core.async.paged.Pages;
import reatom.javafx.selection.KeyedItems;

/**
 * The items of a control that shows pages: all rows, with null for each that has not come. Reading one loads nothing.
 *
 * <p>Only a new argument is reported as a replacement. A row that comes, goes or is refreshed is an update of its place, because
 * at each replacement JavaFX's selection models clear the selection and select again, which every listener would see.
 */
final class PagedItems<T> extends CopyableList<T> implements KeyedItems<T>, RandomAccess {
    private final String name;
    private final Function<? super T, ?> key;
    private Pages<T> pages = Pages.none();

    PagedItems(String name, Function<? super T, ?> key) {
        this.name = name;
        this.key = key;
    }

    Pages<T> pages() {
        return pages;
    }

    /** Returns, from the top, the places at which {@code next} has a row that these items lack, or lacks one that they have. */
    @SuppressWarnings("ReferenceEquality") // An equal row may be another object, with other fields to show.
    int[] differences(Pages<T> next) {
        IntStream.Builder filled = IntStream.builder();
        pages.forEachRow((row, index) -> filled.add(index));
        next.forEachRow((row, index) -> filled.add(index));
        return filled.build()
                .filter(index -> index < next.size() && pages.get(index) != next.get(index))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Takes the rows of {@code next}, which has these {@link #differences}. */
    void show(Pages<T> next, int[] differences) {
        Pages<T> before = pages;
        pages = next;
        int kept = before.series() == next.series() ? Math.min(before.size(), next.size()) : 0;
        if (kept < before.size() || kept < next.size()) {
            modCount++;
            Run rest = new Run(kept, next.size(), before.asList().subList(kept, before.size()), false);
            fire(rest, rest);
        }
        for (int start = 0, end = 1; start < differences.length && differences[start] < kept; start = end++) {
            while (end < differences.length && differences[end] == differences[end - 1] + 1) {
                end++;
            }
            int from = differences[start];
            int to = Math.min(kept, differences[end - 1] + 1);
            fire(new Run(from, to, before.asList().subList(from, to), false), new Run(from, to, List.of(), true));
        }
    }

    @Override
    public Function<? super T, ?> key() {
        return key;
    }

    @Override
    @SuppressWarnings("NullAway") // JavaFX's controls take null for an item.
    public T get(int index) {
        return pages.get(Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
        return pages.size();
    }

    /** JavaFX's models search for their item at each replacement, so this looks only at the rows that have come. */
    @Override
    public int indexOf(@Nullable Object item) {
        if (item == null) {
            return super.indexOf(null);
        }
        List<Integer> found = new ArrayList<>();
        pages.forEachRow((row, index) -> {
            if (item.equals(row)) {
                found.add(index);
            }
        });
        return found.isEmpty() ? -1 : found.get(0);
    }

    @Override
    public void add(int index, T item) {
        throw readOnly();
    }

    @Override
    public T set(int index, T item) {
        throw readOnly();
    }

    @Override
    public T remove(int index) {
        throw readOnly();
    }

    @Override
    public boolean setAll(Collection<? extends T> all) {
        throw readOnly();
    }

    private UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException(
                "The rows of " + name + " are read-only: change them at their source, and refresh with withRefreshOn");
    }

    /** A change of one run of rows. */
    private final class Run extends ListChangeListener.Change<T> {
        private final int from;
        private final int to;
        private final List<? extends @Nullable T> removed;
        private final boolean update;
        private boolean read;

        Run(int from, int to, List<? extends @Nullable T> removed, boolean update) {
            super(PagedItems.this);
            this.from = from;
            this.to = to;
            this.removed = removed;
            this.update = update;
        }

        @Override
        public boolean next() {
            boolean first = !read;
            read = true;
            return first;
        }

        @Override
        public void reset() {
            read = false;
        }

        @Override
        public int getFrom() {
            return from;
        }

        @Override
        public int getTo() {
            return to;
        }

        @Override
        public List<T> getRemoved() {
            return Collections.unmodifiableList(removed);
        }

        @Override
        public boolean wasUpdated() {
            return update;
        }

        @Override
        protected int[] getPermutation() {
            return new int[0];
        }
    }
}
