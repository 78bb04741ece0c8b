package reatom.core.async.paged;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;

/**
 * A paged resource as a control and a {@link PageLoader} see it. A control tells it what is on the screen, and shows its pages.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the rows
 */
public abstract class PagedRows<A extends @Nullable Object, R> implements Unit {
    final boolean counted;
    final Atom<Pages<R>> shown = Reatom.atom(Pages.<R>none());
    final Atom<Map<Object, Viewport>> viewports = Reatom.atom(Map.of());
    final Atom<Boolean> lacking = Reatom.atom(false);
    volatile int pageSize = 100;

    private final Local<PageLoader<A, R>> loader = new Local<>();

    /** Makes the rows of a source that has a count, or that has none. */
    protected PagedRows(boolean counted) {
        this.counted = counted;
    }

    /** Returns the inside of a paged resource. */
    @SuppressWarnings("unchecked") // Its rows are those of the resource.
    public static <R> PagedRows<?, R> of(Unit resource) {
        return (PagedRows<?, R>) resource;
    }

    /** Returns what a control shows. Reading it starts the resource. */
    public abstract ReadOnlyAtom<Pages<R>> pages();

    /** Says what a control needs from now on, or with null that it no longer shows. */
    public final void setViewport(Object control, @Nullable Viewport viewport) {
        viewports.update(before -> {
            Map<Object, Viewport> after = new LinkedHashMap<>(before);
            after.compute(control, (same, was) -> viewport);
            return after;
        });
    }

    /** Starts a request in the current scope. */
    protected abstract CompletableFuture<PageReader.Answer<R>> send(PageRequest<A> request);

    /** Returns how many requests are running, with those that were aborted but have not stopped. */
    protected abstract int runningRequests();

    /** Returns, tracked, whether the rows that came last may still be shown. */
    protected abstract boolean keepsRows();

    /** Returns, tracked, whether those rows are left from another argument. */
    protected abstract boolean isOutdated();

    /** Loads a new edition. The future gives the count once that is shown, and cancelling it gives the edition up. */
    protected final CompletableFuture<Integer> begin(A argument) {
        return loader().begin(argument);
    }

    /** Whether a table or a list is showing the rows. */
    protected final boolean isInAControl() {
        return !viewports.get().isEmpty();
    }

    /** Makes the loader follow the controls for as long as anything observes the {@link #pages}. */
    protected final void followViewports() {
        Wiring.inheritSecrecy(shown, this);
        Wiring.whileConnected(pages(), () -> {
            Wiring.reaction(this::review, Wiring.nameOf(this, "pager"));
            Reatom.onCleanup(() -> loader().planLater());
        });
    }

    /** Lets a waiting request take the place of one that has stopped. */
    protected final void requestStopped() {
        loader().planLater();
    }

    /** Makes the failed pages load again. */
    protected final void retryPages() {
        Wiring.later(() -> loader().retryPages());
    }

    /** Returns, tracked, the edition that came last. */
    protected final Pages<R> shown() {
        return shown.get();
    }

    /** Returns, tracked, whether a page that a control needs is still to come. */
    protected final boolean lacksPages() {
        return lacking.get();
    }

    /** Sets the size of the pages of later editions. */
    protected final void setPageSize(int rows) {
        pageSize = rows;
    }

    private void review() {
        viewports.get();
        loader().setState(keepsRows(), isOutdated());
    }

    private PageLoader<A, R> loader() {
        return loader.ofUnit(this, () -> new PageLoader<A, R>(this));
    }
}
