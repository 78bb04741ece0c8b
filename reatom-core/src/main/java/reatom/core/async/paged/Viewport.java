package reatom.core.async.paged;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The rows that one control needs.
 *
 * @param series the {@linkplain Pages#series series} that the indexes belong to; in any other the control starts at the top
 * @param first the first row on the screen
 * @param last the last row on the screen
 * @param held rows that must not be forgotten although they may be off the screen, such as the selected ones
 */
public record Viewport(long series, int first, int last, List<Integer> held) {
    /** What a control needs before it has laid out its rows. */
    public static final Viewport TOP = new Viewport(0, 0, 0, List.of());

    /** Returns the pages that the viewports need, the most urgent first: on the screen, next to the screen, and held. A refresh also looks around the held rows. */
    static Set<Integer> wanted(Collection<Viewport> viewports, Pages<?> pages, boolean refreshing) {
        Set<Integer> wanted = new LinkedHashSet<>();
        if (pages.size() > 0) {
            List<Viewport> all = viewports.stream().map(each -> each.in(pages)).toList();
            all.forEach(each -> pagesOf(each.first, each.last, pages).forEach(wanted::add));
            all.forEach(each -> pagesAround(each.first, each.last, pages).forEach(wanted::add));
            for (Viewport each : all) {
                each.held.forEach(row ->
                        (refreshing ? pagesAround(row, row, pages) : pagesOf(row, row, pages)).forEach(wanted::add));
            }
        }
        return wanted;
    }

    static IntStream pagesAround(int first, int last, Pages<?> pages) {
        long margin = pages.margin();
        return pagesOf(first - margin, last + margin, pages);
    }

    private static IntStream pagesOf(long first, long last, Pages<?> pages) {
        return IntStream.rangeClosed(pageOf(first, pages), pageOf(last, pages));
    }

    private static int pageOf(long row, Pages<?> pages) {
        return (int) Math.max(0, Math.min(row, pages.size() - 1)) / pages.pageSize();
    }

    /** Returns where the control will be once it shows {@code pages}. */
    private Viewport in(Pages<?> pages) {
        if (series != pages.series()) {
            return new Viewport(pages.series(), 0, last - first, List.of());
        }
        int beyond = Math.max(0, last - (pages.size() - 1));
        return new Viewport(series, first - beyond, last - beyond, held);
    }
}
