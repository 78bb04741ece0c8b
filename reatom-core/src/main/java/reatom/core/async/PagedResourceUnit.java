package reatom.core.async;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.async.paged.PageReader;
import reatom.core.async.paged.PageRequest;
import reatom.core.async.paged.PagedRows;
import reatom.core.async.paged.Pages;
import reatom.core.async.worker.AsyncFailures;
import reatom.core.async.worker.QuietHook;

/**
 * The definition of a paged resource, made of two ordinary units. Each run of the resource {@code head} lasts until the count
 * and the rows in view have come, and each request to the source is a call of the action {@code load}.
 */
final class PagedResourceUnit<A extends @Nullable Object, R> extends PagedRows<A, R> implements PagedResource<A, R> {
    private final ResourceUnit<A, Integer> head;
    private final AsyncActionUnit<PageRequest<A>, PageReader.Answer<R>> load;
    private final ReadOnlyAtom<Pages<R>> pages;
    private final ReadOnlyAtom<List<@Nullable R>> rows;
    private final ReadOnlyAtom<Integer> count;
    private final ReadOnlyAtom<Boolean> hasMore;
    private final ReadOnlyAtom<Boolean> loading;
    private final ReadOnlyAtom<@Nullable Throwable> error;

    /** {@code counter} is null for a source with no count. */
    @SuppressWarnings("ReferenceEquality") // Comparing two lists would read a million rows.
    PagedResourceUnit(
            Supplier<? extends A> argument,
            @Nullable Work<A, ? extends Number> counter,
            PageWork<A, R> page,
            @Nullable String name) {
        super(counter != null);
        requireNonNull(page, "page");
        head = new ResourceUnit<A, Integer>(argument, this::begin, name);
        PageReader<A, R> reader = new PageReader<A, R>(head) {
            @Override
            protected @Nullable Number count(A of) throws Exception {
                return requireNonNull(counter).apply(of);
            }

            @Override
            protected @Nullable List<? extends R> page(A of, int offset, int limit) throws Exception {
                return page.apply(of, offset, limit);
            }
        };
        load = new AsyncActionUnit<PageRequest<A>, PageReader.Answer<R>>(
                AbstractAsyncUnit.<PageRequest<A>, PageReader.Answer<R>>blocking(reader::read),
                Wiring.nameOf(head, "load"));
        load.settings.retriesGiveWay = false;
        load.extend(Async.<PageRequest<A>, PageReader.Answer<R>>withFinallyHook(this::requestStopped));

        pages = Reatom.computed(() -> keepsRows() ? shown() : Pages.<R>none());
        rows = Reatom.<List<@Nullable R>>computed(() -> pages.get().asList(), Wiring.nameOf(head, "rows"));
        Reatom.<List<@Nullable R>>withEquality((is, was) -> is == was).applyTo(rows);
        count = Reatom.computed(() -> pages.get().count(), Wiring.nameOf(head, "count"));
        hasMore = Reatom.computed(() -> pages.get().hasMore(), Wiring.nameOf(head, "hasMore"));
        loading = Reatom.computed(() -> !head.ready().get() || lacksPages(), Wiring.nameOf(head, "loading"));
        error = Reatom.<@Nullable Throwable>computed(this::firstError, Wiring.nameOf(head, "firstError"));
        List.of(load, pages, rows, error).forEach(unit -> Wiring.inheritSecrecy(unit, head));
        showFailuresOfPages();
        followViewports();
    }

    @Override
    public ReadOnlyAtom<Pages<R>> pages() {
        return pages;
    }

    @Override
    public ReadOnlyAtom<List<@Nullable R>> rows() {
        return rows;
    }

    @Override
    public ReadOnlyAtom<Integer> count() {
        return count;
    }

    @Override
    public ReadOnlyAtom<Boolean> hasMore() {
        return hasMore;
    }

    @Override
    public ReadOnlyAtom<Boolean> loading() {
        return loading;
    }

    @Override
    public ReadOnlyAtom<@Nullable Throwable> error() {
        return error;
    }

    @Override
    public void retry() {
        Reatom.batch(() -> Reatom.peek(() -> {
            boolean onlyPagesFailed = head.error().get() == null && error.get() != null;
            retryPages();
            if (!onlyPagesFailed || !pages.isConnected()) {
                var unused = head.retry();
            }
        }));
    }

    @Override
    public PagedResource<A, R> pageSize(int rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("The page size of " + name() + " must be at least 1, but is " + rows);
        }
        setPageSize(rows);
        return this;
    }

    @Override
    public PagedResource<A, R> extend(AsyncExtension<A, Integer> extension) {
        head.extend(extension);
        return extended();
    }

    @Override
    public PagedResource<A, R> extend(Extension<? super Resource<A, Integer>> extension) {
        head.extend(extension);
        return extended();
    }

    @Override
    public Unit origin() {
        return head.origin();
    }

    @Override
    public String toString() {
        return name();
    }

    @Override
    protected CompletableFuture<PageReader.Answer<R>> send(PageRequest<A> request) {
        return load.call(request);
    }

    @Override
    protected int runningRequests() {
        return load.running().get();
    }

    /** The rows of an old argument stay while the new one is loading, but not once that has failed. */
    @Override
    protected boolean keepsRows() {
        return head.loaded().get() || (head.outdated().get() && !head.ready().get());
    }

    @Override
    protected boolean isOutdated() {
        return head.outdated().get();
    }

    /** Moves the settings that are about one request to the action that makes the requests. */
    private PagedResource<A, R> extended() {
        AsyncUnitSettings<A, Integer> settings = head.settings;
        if (settings.cache != null) {
            settings.cache = null;
            throw new IllegalArgumentException(name() + " keeps its pages itself, and cannot be given withCache()");
        }
        if (settings.retry != null) {
            load.settings.retry = settings.retry;
            settings.retry = null;
        }
        if (settings.timeout != null) {
            load.settings.timeout = settings.timeout;
            settings.timeout = null;
        }
        return this;
    }

    /** Nobody can reach the error of {@link #load}. Its failures are seen in a control's rows, or in {@link #error}. */
    private void showFailuresOfPages() {
        Wiring.<@Nullable Throwable>aroundRead(error, next -> load.seen(next.get()));
        QuietHook<PageRequest<A>> hook = (failure, request) -> {
            if (isInAControl() || AsyncFailures.isFollowed(error)) {
                load.seen(failure);
            }
        };
        load.settings.rejectHooks.add(hook);
    }

    private @Nullable Throwable firstError() {
        Throwable ofHead = head.error().get();
        return ofHead != null ? ofHead : pages.get().firstFailure();
    }
}
