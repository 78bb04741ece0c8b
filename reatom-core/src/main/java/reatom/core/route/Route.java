package reatom.core.route;

import java.net.URI;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.Resource;
import reatom.core.async.Work;

/**
 * A place in the application. Its value is its parameters while its pattern is a prefix of the URL, its parent matches and
 * its guards agree; else null. See {@link Routes#route(String)} for patterns.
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
     * Returns whether the URL has this route's pattern now, and {@code target} has it with the same parameters. A visit
     * then goes on there, unless a guard ends it. The read is tracked.
     */
    default boolean staysAt(URI target) {
        return get() != null && target.equals(Routes.url().get());
    }

    /**
     * Goes to {@link #path(Object)} and returns that URL, as it is before any redirect. Parameters that the pattern does not
     * name are remembered outside the URL, until the next {@code go} or until the route no longer matches.
     */
    URI go(P params);

    /** Goes to a route that needs no parameters. */
    URI go();

    /**
     * Like {@link #go(Object)}, with the parent's current parameters, which {@code params} cannot override.
     *
     * @throws IllegalStateException if the parent does not match
     */
    URI goRelative(P params);

    /** Like {@link #goRelative(Object)}, for a route with no parameters of its own. */
    URI goRelative();

    /**
     * Adds a tracked check, and returns this route. Its result replaces the parameters; null or a throw blocks this route and
     * its descendants. A throw other than {@link IllegalArgumentException} also goes to the context's error handler.
     */
    Route<P> guard(Function<? super P, ? extends @Nullable P> guard);

    /**
     * Adds a tracked redirect, and returns this route. While {@code target} returns a link, this route is blocked and the
     * link replaces the URL, before any effect or loader runs. With null the user stays. A route with an empty
     * path, such as "/", and no children redirects only where it is exact.
     */
    Route<P> redirect(Function<? super P, ? extends @Nullable String> target);

    /**
     * Adds a loader: a resource that runs blocking {@code work} whenever this route matches, observed or not. Leaving, or a
     * change of the parameters, aborts it and what it started, and drops its data. It runs beside the loaders of the
     * ancestors, but succeeds only after them, fails if they fail, and reruns with them.
     */
    default <R extends @Nullable Object> Resource<P, R> loader(Work<P, R> work) {
        return this.<R>loader(work, (String) null);
    }

    /** Adds a named loader. Without a name, it is named after this route. */
    default <R extends @Nullable Object> Resource<P, R> loader(Work<P, R> work, @Nullable String name) {
        return this.<P, R>loader(params -> params, work, name);
    }

    /** Adds a loader that also reruns when the tracked {@code argument} differs. It keeps its data meanwhile. */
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
