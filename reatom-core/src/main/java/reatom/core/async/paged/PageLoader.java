package reatom.core.async.paged;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.worker.DetachedBatch;
import reatom.core.async.worker.Futures;

/**
 * The requests of one paged resource in one context. Everything here needs the context held.
 *
 * <p>Requests serve one edition at a time: the one that is <em>coming</em> if there is one, and else the one that is shown. A
 * coming edition is filled out of sight, and replaces the shown one in a single write. That is why rows of two arguments never
 * mix. Whatever happens leads to {@link #plan}, which compares the pages that are wanted with the requests that are running.
 */
final class PageLoader<A extends @Nullable Object, R> {
    private static final int MOST_REQUESTS = 4;
    private static final int SPARE_PAGES = 20;

    /** Stands for the count among the page numbers. */
    private static final int COUNT = -1;

    private final Context context = Context.current();
    private final PagedRows<A, R> unit;

    /** The scope of each running request, by its page. */
    private final Map<Integer, Scope> requests = new HashMap<>();

    private @Nullable Edition shown;
    private @Nullable Edition coming;
    private long editions;
    private boolean outdated;
    private boolean planned;

    private final class Edition {
        final A argument;
        final CompletableFuture<Integer> done = new CompletableFuture<>();
        boolean counting = unit.counted;
        Pages<R> pages;

        Edition(A argument, Pages<R> pages) {
            this.argument = argument;
            this.pages = pages;
        }
    }

    PageLoader(PagedRows<A, R> unit) {
        this.unit = unit;
    }

    CompletableFuture<Integer> begin(A argument) {
        Pages<R> before = shown != null && Objects.equals(shown.argument, argument) ? shown.pages : null;
        editions++;
        Edition next = new Edition(
                argument,
                before == null
                        ? Pages.<R>begin(editions, editions, unit.pageSize, 0)
                        : Pages.<R>begin(before.series(), editions, unit.pageSize, before.count()));
        setComing(next);
        Futures.<Integer>whenDone(
                next.done,
                (count, error) -> DetachedBatch.run(context, () -> {
                    if (coming == next) {
                        setComing(null);
                    }
                }));
        return next.done;
    }

    void setState(boolean keepsRows, boolean isOutdated) {
        outdated = isOutdated;
        if (!keepsRows) {
            shown = null;
        }
        planLater();
    }

    /** Makes the failed pages load again. */
    void retryPages() {
        if (shown != null) {
            shown.pages = shown.pages.withoutFailures();
        }
        planLater();
    }

    /** Plans once, when the batch ends. */
    void planLater() {
        if (!planned) {
            planned = true;
            Wiring.later(this::plan, this::plan);
        }
    }

    private void setComing(@Nullable Edition next) {
        coming = next;
        abortAllBut(List.of());
        planLater();
    }

    private void plan() {
        planned = false;
        Collection<Viewport> viewports = unit.viewports.get().values();
        Edition edition = coming != null ? coming : outdated || !unit.pages().isConnected() ? null : shown;
        List<Integer> needed = new ArrayList<>();
        if (edition != null) {
            Set<Integer> wanted = Viewport.wanted(
                    viewports.isEmpty() ? List.of(Viewport.TOP) : viewports, edition.pages, edition == coming);
            edition.pages = edition.pages.keeping(wanted, SPARE_PAGES);
            if (edition.counting) {
                needed.add(COUNT);
            }
            wanted.stream().filter(page -> needs(edition, page)).forEach(needed::add);
        }
        // A page that comes on the screen takes the place of a less urgent one.
        List<Integer> urgent = needed.subList(0, Math.min(needed.size(), MOST_REQUESTS));
        abortAllBut(urgent);
        boolean complete = edition != null && edition == coming && needed.isEmpty();
        if (complete) {
            shown = edition;
            coming = null;
            outdated = false;
        }
        unit.shown.set(shown == null ? Pages.<R>none() : shown.pages);
        unit.lacking.set(!needed.isEmpty());
        if (edition != null && complete) {
            edition.done.complete(edition.pages.count());
        }
        for (int page : urgent) {
            if (edition != null && !requests.containsKey(page) && unit.runningRequests() < MOST_REQUESTS) {
                request(edition, page);
            }
        }
    }

    /** Until the count has come, a short page is probably the last one, and the row that stands for more rows is none. */
    private boolean needs(Edition edition, int page) {
        Pages<R> pages = edition.pages;
        boolean mayWait = pages.filled(page) > 0 || (page > 0 && pages.start(page) >= pages.count());
        return pages.lacks(page) && !(edition.counting && mayWait);
    }

    private void request(Edition edition, int page) {
        Pages<R> pages = edition.pages;
        PageRequest<A> request = page == COUNT
                ? new PageRequest<A>(edition.argument, 0, 0, 0)
                : new PageRequest<A>(
                        edition.argument,
                        pages.start(page) + pages.filled(page),
                        pages.pageSize(),
                        pages.seenUpTo(page));
        Scope scope = context.scope().child(unit.name());
        requests.put(page, scope);
        Futures.<PageReader.Answer<R>>whenDone(
                scope.call(() -> unit.send(request)),
                (answer, error) -> DetachedBatch.run(context, () -> {
                    if (requests.remove(page, scope)) {
                        planLater();
                        if (error == null) {
                            arrived(edition, page, answer);
                        } else {
                            failed(edition, page, error);
                        }
                    }
                }));
    }

    private void arrived(Edition edition, int page, PageReader.Answer<R> answer) {
        edition.counting &= page != COUNT;
        edition.pages = answer.rows().isEmpty()
                ? edition.pages.withEnd(answer.count())
                : edition.pages.withRows(page, answer.rows());
    }

    /** A refresh that fails must not put errors in the place of rows. */
    private void failed(Edition edition, int page, Throwable error) {
        boolean wouldHideRows = edition == coming
                && shown != null
                && shown.pages.series() == edition.pages.series()
                && shown.pages.get(edition.pages.start(page)) != null;
        if (page == COUNT || wouldHideRows) {
            edition.done.completeExceptionally(error);
        } else {
            edition.pages = edition.pages.withFailure(page, error);
        }
    }

    private void abortAllBut(List<Integer> pages) {
        for (Map.Entry<Integer, Scope> request : Map.copyOf(requests).entrySet()) {
            if (!pages.contains(request.getKey())) {
                requests.remove(request.getKey());
                request.getValue().abort("its rows are no longer needed");
            }
        }
    }
}
