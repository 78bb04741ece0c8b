package reatom.core.async.paged;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows that have come for one argument, and the pages that have failed. It is immutable.
 *
 * <p>A new argument starts a new <em>series</em>, in which a position means nothing that it meant before. A refresh starts a new
 * <em>edition</em> of the same series, in which a row is probably near its old position. Within an edition no row moves.
 *
 * @param <R> the type of the rows
 */
public final class Pages<R> {
    private static final Pages<?> NONE = new Pages<>(0, 0, 1, 0, false, Map.of(), Map.of());

    private final long series;
    private final long edition;
    private final int pageSize;
    private final int count;
    private final boolean hasMore;

    /** By page number, oldest first. A page may lack its last rows. */
    private final Map<Integer, List<R>> rows;

    private final Map<Integer, Throwable> failures;

    private Pages(
            long series,
            long edition,
            int pageSize,
            int count,
            boolean hasMore,
            Map<Integer, List<R>> rows,
            Map<Integer, Throwable> failures) {
        this.series = series;
        this.edition = edition;
        this.pageSize = pageSize;
        this.count = count;
        this.hasMore = hasMore;
        this.rows = rows;
        this.failures = failures;
    }

    /** Returns what there is before the first rows. */
    @SuppressWarnings("unchecked") // It has no rows.
    public static <R> Pages<R> none() {
        return (Pages<R>) NONE;
    }

    /** Returns an edition with no rows yet, which is thought to have at least {@code count}. */
    static <R> Pages<R> begin(long series, long edition, int pageSize, int count) {
        return new Pages<>(series, edition, pageSize, count, true, Map.of(), Map.of());
    }

    /** Returns a number that changes with the argument. It is 0 for {@link #none}. */
    public long series() {
        return series;
    }

    /** Returns a number that changes with the argument and with each refresh. */
    public long edition() {
        return edition;
    }

    /** Returns the number of rows that are known to exist. */
    public int count() {
        return count;
    }

    /** Returns whether the end of the rows is still unknown. */
    public boolean hasMore() {
        return hasMore;
    }

    /** Returns the number of rows to show. One more than the count stands for the rest, if there may be more. */
    public int size() {
        return hasMore && count < Integer.MAX_VALUE ? count + 1 : count;
    }

    /** Returns a row, or null if it has not come or there is no such row. */
    public @Nullable R get(int index) {
        List<R> page = index < 0 || index >= count ? null : rows.get(index / pageSize);
        return page != null && index % pageSize < page.size() ? page.get(index % pageSize) : null;
    }

    /** Returns why a row has not come, or null if it has or still may. */
    public @Nullable Throwable failure(int index) {
        return index < 0 || index >= size() || get(index) != null ? null : failures.get(index / pageSize);
    }

    /** Returns the error of the first page that has failed, or null. */
    public @Nullable Throwable firstFailure() {
        return failures.isEmpty() ? null : failures.get(Collections.min(failures.keySet()));
    }

    /** Gives {@code action} each row that has come and its index, from the top. */
    public void forEachRow(ObjIntConsumer<R> action) {
        rows.keySet().stream().sorted().forEach(page -> {
            for (int index = start(page); index - start(page) < filled(page) && index < count; index++) {
                action.accept(Objects.requireNonNull(get(index)), index);
            }
        });
    }

    /** Returns how far a refresh looks for a row that has shifted, and how many rows load before the user scrolls to them. */
    public int margin() {
        return pageSize / 2;
    }

    /** Returns whether the rows within the {@link #margin} of {@code index} have come or failed. */
    public boolean hasRowsAround(int index) {
        return size() == 0 || Viewport.pagesAround(index, index, this).noneMatch(this::lacks);
    }

    /** Returns a view of all rows, with null for those that have not come. */
    public List<@Nullable R> asList() {
        return new AsList();
    }

    int pageSize() {
        return pageSize;
    }

    int start(int page) {
        return page * pageSize;
    }

    /** Returns how many rows of a page have come. */
    int filled(int page) {
        return rows.getOrDefault(page, List.of()).size();
    }

    /** Returns whether a page is missing or short, and has not failed. */
    boolean lacks(int page) {
        return filled(page) < Math.min(pageSize, size() - start(page)) && !failures.containsKey(page);
    }

    /** Returns how many rows the pages up to {@code page} prove to exist. */
    int seenUpTo(int page) {
        return rows.keySet().stream()
                .filter(other -> other <= page)
                .mapToInt(other -> start(other) + filled(other))
                .max()
                .orElse(0);
    }

    /** Adds rows to the end of a page. */
    Pages<R> withRows(int page, List<R> more) {
        List<R> longer = new ArrayList<>(rows.getOrDefault(page, List.of()));
        longer.addAll(more.subList(0, Math.min(more.size(), pageSize - longer.size())));
        Map<Integer, List<R>> next = new LinkedHashMap<>(rows);
        next.put(page, longer);
        int known = hasMore ? Math.max(count, start(page) + longer.size()) : count;
        return new Pages<>(series, edition, pageSize, known, hasMore, next, failures);
    }

    /** Of two ends that were found, the earlier one holds. */
    Pages<R> withEnd(int end) {
        return new Pages<>(series, edition, pageSize, hasMore ? end : Math.min(count, end), false, rows, failures);
    }

    Pages<R> withFailure(int page, Throwable error) {
        Map<Integer, Throwable> next = new HashMap<>(failures);
        next.put(page, error);
        return new Pages<>(series, edition, pageSize, count, hasMore, rows, next);
    }

    Pages<R> withoutFailures() {
        return failures.isEmpty() ? this : new Pages<>(series, edition, pageSize, count, hasMore, rows, Map.of());
    }

    /** Keeps the {@code wanted} pages and the newest {@code spare} others. A failed page that is not wanted is forgotten. */
    Pages<R> keeping(Set<Integer> wanted, int spare) {
        long excess =
                rows.keySet().stream().filter(page -> !wanted.contains(page)).count() - spare;
        if (excess <= 0 && wanted.containsAll(failures.keySet())) {
            return this;
        }
        Map<Integer, List<R>> kept = new LinkedHashMap<>(rows);
        for (Iterator<Integer> oldest = kept.keySet().iterator(); excess > 0; ) {
            if (!wanted.contains(oldest.next())) {
                oldest.remove();
                excess--;
            }
        }
        Map<Integer, Throwable> failed = new HashMap<>(failures);
        failed.keySet().retainAll(wanted);
        return new Pages<>(series, edition, pageSize, count, hasMore, kept, failed);
    }

    @Override
    public String toString() {
        return rows.size() + " pages of " + count + (hasMore ? " or more rows" : " rows");
    }

    private final class AsList extends AbstractList<@Nullable R> implements RandomAccess {
        @Override
        public @Nullable R get(int index) {
            return Pages.this.get(Objects.checkIndex(index, size()));
        }

        @Override
        public int size() {
            return Pages.this.size();
        }
    }
}
