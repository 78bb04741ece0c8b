package reatom.core.route;

import java.net.URI;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.Resource;
import reatom.core.async.Work;

/**
 * A place in the application, such as one screen. A route is an atom: it holds its parameters while it matches, and
 * null otherwise. A route matches while the URL starts with its pattern, its parent matches, and its guards agree. See
 * {@link Routes#route(String)} for patterns.
 *
 * <pre>{@code
 * Route<Map<String, String>> details = route("/customers/:id");
 * details.go(Map.of("id", "7"));
 * String id = details.get().get("id");
 * }</pre>
 *
 * <p>Routes do not compete. At {@code /users/new}, both {@code /users/new} and {@code /users/:id} match, unless a type
 * or a guard refuses "new".
 *
 * <p><b>Do not implement this interface.</b> The router works only with the routes that the library makes.
 *
 * @param <P> the type of the parameters
 */
public interface Route<P> extends ReadOnlyAtom<@Nullable P> {

    /** Whether this route matches and no segment of the URL is left over. */
    ReadOnlyAtom<Boolean> exact();

    /** Returns the route that this one is nested in, or null. */
    @Nullable
    Route<?> parent();

    /**
     * Returns the link to this route. Its query holds the route's search parameters and no others. A pathless route keeps
     * the current path if that is at or below its parent's, and if it has no search parameters the query too.
     *
     * @throws IllegalArgumentException if a parameter is missing, or this route or an ancestor cannot decode it
     */
    String path(P params);

    /** Returns the link to a route that needs no parameters. */
    String path();

    /**
     * Returns whether the URL fits this route's pattern now, and {@code target} fits it with the same parameters.
     * Going to {@code target} then continues the current visit, unless a guard ends it. The read is tracked.
     */
    default boolean staysAt(URI target) {
        return get() != null && target.equals(Routes.url().get());
    }

    /**
     * Goes to this route, as a new history entry, and replaces the whole query. Returns the URL of
     * {@link #path(Object)}, as it is before any redirect. If a parameter is missing or invalid, this method throws and
     * leaves the URL alone.
     *
     * <p>A parameter that the pattern does not name is remembered outside the URL, for this route and the guards of its
     * ancestors. It lasts until the next {@code go}, or until the route no longer matches.
     */
    URI go(P params);

    /** Goes to a route that needs no parameters. */
    URI go();

    /**
     * Goes to this route, and takes the parameters of its ancestors from the current URL. Use it for a child whose
     * record leaves those parameters out. {@code params} cannot override them.
     *
     * @throws IllegalStateException if the parent does not match
     */
    URI goRelative(P params);

    /** Like {@link #goRelative(Object)}, for a route with no parameters of its own. */
    URI goRelative();

    /**
     * Adds a check of the parameters, and returns this route. The guard returns the parameters, changed or not, to
     * let the user in. If it returns null or throws, this route and its descendants do not match. The guard is tracked,
     * so it runs again when an atom that it read changes.
     *
     * <!-- given: record CustomerId(long id) {} -->
     * <pre>{@code
     * Route<CustomerId> details = route("/customers/:id", CustomerId.class).guard(to -> to.id() > 0 ? to : null);
     * }</pre>
     *
     * <p>An exception other than {@link IllegalArgumentException} also goes to the context's error handler. A guard
     * that navigates replaces the history entry.
     *
     * <p>A guard or a redirect may read a {@code suspended} resource, such as a session that is being restored. While
     * that loads, the route does not match, and {@link Routes#notFound} stays false.
     */
    Route<P> guard(Function<? super P, ? extends @Nullable P> guard);

    /**
     * Adds a redirect, and returns this route. {@code target} returns a link to send the user there, or null to let
     * the user stay. It is tracked, so it runs again when an atom that it read changes.
     *
     * <!-- given: Atom<Boolean> signedIn; -->
     * <pre>{@code
     * Route<?> account = route("/account").redirect(params -> signedIn.get() ? null : "/login");
     * }</pre>
     *
     * <p>While {@code target} returns a link, this route does not match. The link replaces the history entry before any
     * effect or loader runs, so Back never returns to a place that redirected.
     *
     * <p>A route with an empty path, such as "/", and no children redirects only where it is exact. After 20 redirects
     * in a row, routing stops where it is, and the context's error handler gets an error that names the routes.
     */
    Route<P> redirect(Function<? super P, ? extends @Nullable String> target);

    /**
     * Adds a loader, which is a resource that loads whenever this route matches, even if nothing shows it.
     * {@code work} runs on a worker, so it may block.
     *
     * <pre>{@code
     * record Search(String text) {}
     *
     * Route<Search> results = route("/search/:text", Search.class);
     * Resource<Search, List<Customer>> found = results.loader(params -> store.findCustomers(params.text()));
     * }</pre>
     *
     * <p>When the user leaves or the parameters change, the loader is aborted with the effects that it started, and
     * drops its data. Going deeper, or changing a search parameter that the pattern does not name, leaves the loader
     * alone.
     *
     * <p>A loader runs at the same time as the loaders of the route's ancestors. It succeeds only after them, fails if
     * they fail, and runs again when they do. With {@code withCache}, results are kept from visit to visit by the
     * loader's argument, and a cached result does not wait for the ancestors.
     *
     * <p>A failure that no page shows, and that nothing else looks at, is logged.
     */
    default <R extends @Nullable Object> Resource<P, R> loader(Work<P, R> work) {
        return this.<R>loader(work, (String) null);
    }

    /** Adds a named loader. Without a name, it is named after this route. */
    default <R extends @Nullable Object> Resource<P, R> loader(Work<P, R> work, @Nullable String name) {
        return this.<P, R>loader(params -> params, work, name);
    }

    /**
     * Adds a loader that also depends on atoms. {@code argument} is tracked, and {@code work} runs again when its
     * result changes. The loader keeps its data during that run.
     */
    default <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> loader(
            Function<? super P, ? extends A> argument, Work<A, R> work) {
        return this.<A, R>loader(argument, work, null);
    }

    /** Adds a named loader with a tracked argument. */
    <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> loader(
            Function<? super P, ? extends A> argument, Work<A, R> work, @Nullable String name);

    /** Runs this route's loaders again, and those of its ancestors that have failed. Does nothing while it is unmatched. */
    void reload();

    /** Defines a child, whose pattern continues this one. */
    default Route<Map<String, String>> route(String pattern) {
        return route(pattern, RouteNode.TEXT, null);
    }

    /** Defines a named child. */
    default Route<Map<String, String>> route(String pattern, @Nullable String name) {
        return route(pattern, RouteNode.TEXT, name);
    }

    /** Defines a child whose parameters are a {@linkplain Routes#route(String, Class) record}. */
    default <C extends Record> Route<C> route(String pattern, Class<C> type) {
        return route(pattern, type, null);
    }

    /** Defines a named child whose parameters are a record. */
    <C extends Record> Route<C> route(String pattern, Class<C> type, @Nullable String name);

    /** Defines a child whose parameters go through {@code codec}. */
    default <C> Route<C> route(String pattern, ParamsCodec<C> codec) {
        return route(pattern, codec, null);
    }

    /** Defines a named child whose parameters go through {@code codec}. */
    <C> Route<C> route(String pattern, ParamsCodec<C> codec, @Nullable String name);

    /** Defines a {@linkplain Routes#pathless() pathless} child. */
    default Route<Map<String, String>> pathless() {
        return pathless(null);
    }

    /** Defines a named pathless child. */
    Route<Map<String, String>> pathless(@Nullable String name);
}
