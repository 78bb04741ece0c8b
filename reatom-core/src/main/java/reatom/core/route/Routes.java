package reatom.core.route;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;

/**
 * Defines routes, and gives access to the URL. Meant for a static import.
 *
 * <p>A route made by a static initializer takes part in every context. Any other takes part, with its ancestors and their
 * descendants, in the context that it was made in and in each that uses it, and lives as long as they do.
 */
public final class Routes {
    private static final ReadOnlyAtom<Boolean> NOT_FOUND = new RoutingAtom<>(
            null,
            () -> KnownRoutes.all().stream()
                    .noneMatch(
                            route -> route.pattern.hasPath() && (route.exact().get() || route.mayBecomeExact())),
            "routes.notFound");

    private static final ReadOnlyAtom<Boolean> LOADING = new RoutingAtom<>(
            null,
            () -> KnownRoutes.all().stream()
                    .flatMap(RouteNode::loaders)
                    .anyMatch(loader -> !loader.ready().get()),
            "routes.anyLoaderPending");

    private Routes() {}

    /** Returns the URL and its history. */
    public static Url url() {
        return Navigation.URL;
    }

    /** Returns the URL's query as a map. */
    public static SearchParams searchParams() {
        return SearchParamsAtom.INSTANCE;
    }

    /** Whether no route that has a path is exact, or waits for a guard in order to be. */
    public static ReadOnlyAtom<Boolean> notFound() {
        return NOT_FOUND;
    }

    /** Whether any loader is pending. */
    public static ReadOnlyAtom<Boolean> anyLoaderPending() {
        return LOADING;
    }

    /**
     * Defines a route whose parameters are text. In a pattern {@code :id} captures a segment, a final {@code :id?} may be
     * missing, and {@code ?sort&page} names search parameters. A pattern of search parameters alone is pathless.
     *
     * @throws IllegalArgumentException if the pattern is malformed or names a parameter twice
     */
    public static Route<Map<String, String>> route(String pattern) {
        return route(pattern, RouteNode.TEXT, null);
    }

    /** Defines a named route. Without a name, it is named after its pattern. */
    public static Route<Map<String, String>> route(String pattern, @Nullable String name) {
        return route(pattern, RouteNode.TEXT, name);
    }

    /**
     * Defines a route whose parameters are the components of a record, by name. They may be strings, enums, int, long,
     * double, boolean, their wrappers, BigDecimal, UUID, LocalDate and Instant. A malformed path value, or a throw from the
     * constructor, is no match. Any other value that is missing or malformed is null, zero or false.
     */
    public static <P extends Record> Route<P> route(String pattern, Class<P> type) {
        return route(pattern, type, null);
    }

    /** Defines a named route whose parameters are a record. */
    public static <P extends Record> Route<P> route(String pattern, Class<P> type, @Nullable String name) {
        return RouteNode.define(null, pattern, type, name);
    }

    /** Defines a route whose parameters go through {@code codec}. */
    public static <P> Route<P> route(String pattern, ParamsCodec<P> codec) {
        return route(pattern, codec, null);
    }

    /** Defines a named route whose parameters go through {@code codec}. */
    public static <P> Route<P> route(String pattern, ParamsCodec<P> codec, @Nullable String name) {
        return RouteNode.define(null, pattern, codec, name);
    }

    /**
     * Defines a route that adds nothing to the path, for a guard or a layout that its children share. It matches wherever
     * its parent does, except that one with children leaves alone the URLs that only routes outside it have.
     */
    public static Route<Map<String, String>> pathless() {
        return pathless(null);
    }

    /** Defines a named pathless route. */
    public static Route<Map<String, String>> pathless(@Nullable String name) {
        return RouteNode.definePathless(null, name);
    }

    /**
     * Keeps an atom in the URL under {@code key}. While the key is missing, or {@code parse} throws, the atom has its initial
     * value. A write stores the value's text as a new history entry, and null removes the key.
     */
    public static <T extends @Nullable Object> Extension<Atom<T>> withSearchParam(
            String key, Function<String, ? extends T> parse) {
        return Routes.<T>withSearchParam(key, parse, options -> {});
    }

    /** Like {@link #withSearchParam(String, Function)}, with options. */
    public static <T extends @Nullable Object> Extension<Atom<T>> withSearchParam(
            String key, Function<String, ? extends T> parse, Consumer<SearchParamOptions<T>> options) {
        requireNonNull(parse, "parse");
        SearchParamOptions<T> chosen = new SearchParamOptions<>(key, String::valueOf);
        options.accept(chosen);
        return atom -> new SearchParamBinding<T>(atom, parse, chosen).install();
    }

    /** Keeps an atom of a {@linkplain #route(String, Class) simple type} in the URL. An enum is written in lower case. */
    public static <T> Extension<Atom<T>> withSearchParam(String key, Class<T> type) {
        return withSearchParam(key, type, options -> {});
    }

    /** Like {@link #withSearchParam(String, Class)}, with options. */
    public static <T> Extension<Atom<T>> withSearchParam(
            String key, Class<T> type, Consumer<SearchParamOptions<T>> options) {
        TextType text = TextType.of(type, "Search parameter \"" + key + "\"");
        return Routes.<T>withSearchParam(
                key,
                text.parse().andThen(TextType.boxed(type)::cast),
                chosen -> options.accept(chosen.format(text.format())));
    }
}
