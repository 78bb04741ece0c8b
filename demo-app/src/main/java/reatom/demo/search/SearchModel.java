package reatom.demo.search;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.withCache;
import static reatom.core.async.Async.withDebounce;
import static reatom.core.async.Async.withRetry;
import static reatom.core.route.Routes.withSearchParam;
import static reatom.demo.account.AccountModel.signedIn;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.async.Resource;
import reatom.core.route.Route;

/** Search as you type. A newer search aborts the one before, wherever that is: in its debounce, on the wire or in a pause. */
public final class SearchModel {
    /** The screen. */
    public static final Route<?> route = signedIn.route("/search");

    /** The endpoint, or null for the embedded server. */
    public static final Atom<@Nullable URI> issuesUrl = atom(null, "search.issuesUrl");

    static final Atom<String> query = atom("", "search.query")
            .extend(withSearchParam(
                    "q", String.class, c -> c.path("/search").replace().omitInitial()));
    static final Atom<Integer> page = atom(1, "search.page")
            .extend(withSearchParam(
                    "page",
                    text -> Math.max(1, Integer.parseInt(text)),
                    c -> c.path("/search").omitInitial()));

    /** Typing starts at the first page. A link or the Back button sets the query itself, and keeps its page. */
    static final Atom<String> typed = writableComputed(query, SearchModel::startOver, "search.typed");

    static final Resource<Search, Results> results = resource(
                    SearchModel::wanted, IssueClient::search, "search.results")
            .extend(withDebounce(Duration.ofMillis(350)))
            .extend(withCache(c -> c.length(50)))
            .extend(withRetry(RateLimit::retry));

    private SearchModel() {}

    private static void startOver(String text) {
        query.set(text);
        page.set(1);
    }

    private static Search wanted() {
        if (query.get().isBlank()) {
            throw new AbortException("search", "there is no query");
        }
        return new Search(issuesUrl.get(), query.get().strip(), page.get());
    }
}
