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
 * Defines routes, and gives access to the URL. Import its methods statically.
 *
 * <pre>{@code
 * Route<?> invoices = route("/invoices");
 * Route<Map<String, String>> invoice = invoices.route(":id");
 * onAction(saveButton, () -> invoice.go(Map.of("id", "7")));
 * }</pre>
 *
 * <p>Define each route once, and not for each visit. Defining a route evaluates nothing, so a guard may refer to a
 * field that is declared further down.
 *
 * <p>A route that a static initializer makes takes part in every context once its class is initialized, and is never
 * collected. Any other route takes part in the context that made it, and in each context that uses a route of the same
 * tree. It lives as long as those contexts do.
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

    /**
     * Whether the URL is unknown, which means that no route with a path is exact. It stays false while such a route
     * waits for a guard.
     */
    public static ReadOnlyAtom<Boolean> notFound() {
        return NOT_FOUND;
    }

    /** Whether any loader is pending. */
    public static ReadOnlyAtom<Boolean> anyLoaderPending() {
        return LOADING;
    }

    /**
     * Defines a route whose parameters are text. In a pattern, {@code :id} captures a segment, a final {@code :id?}
     * may be missing, and {@code ?sort&page} names search parameters. After an optional segment, write both marks, as
     * in {@code /docs/:page??lang}. The children of a route require its optional segment.
     *
     * <p>A pattern of search parameters alone, such as {@code ?help}, is pathless: going to it keeps the current path.
     * A pattern may have 10,000 characters.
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
     * Defines a route whose parameters are a record. Each component is filled by its name, from this route's pattern
     * and those of its ancestors.
     *
     * <pre>{@code
     * record Page(int id, String tab) {}
     *
     * Route<Page> details = route("/customers/:id?tab", Page.class);
     * details.go(new Page(7, "orders"));      // /customers/7?tab=orders
     * }</pre>
     *
     * <p>A component may be a string, an enum (written in lower case), an int, long, double or boolean or its wrapper,
     * a {@code BigDecimal}, a {@code UUID}, a {@code LocalDate} or an {@code Instant}. For other types, use a
     * {@link ParamsCodec}.
     *
     * <p>If a value in the path is malformed, or the record's constructor throws, the route does not match. Any other
     * value that is missing or malformed is null, zero or false, and a compact constructor can replace it with a
     * default. A double that overflows is malformed. So is a {@code BigDecimal} of over 1,000 digits, or with over
     * 1,000 zeros before or after its digits.
     *
     * <p>In a named module, the record must be public in an exported package, or its package must be opened to
     * {@code reatom.core}.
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
     * Defines a route that adds nothing to the path, for a guard or a layout that its children share. It matches at
     * the URLs of its children and at unknown URLs, but not at a URL that belongs only to other routes.
     *
     * <p>Until it has a child, a pathless route matches wherever its parent does. So initialize the classes that hold
     * its children before the first navigation.
     */
    public static Route<Map<String, String>> pathless() {
        return pathless(null);
    }

    /** Defines a named pathless route. */
    public static Route<Map<String, String>> pathless(@Nullable String name) {
        return RouteNode.definePathless(null, name);
    }

    /**
     * Keeps an atom in the URL's query, under {@code key}. While the key is missing, or {@code parse} throws, the
     * atom has its initial value. A write stores the value's text as a new history entry, and writing null removes the
     * key. The writes of one batch share one entry.
     *
     * <pre>{@code
     * Atom<Integer> page = atom(1).extend(withSearchParam("page", Integer::valueOf));
     * page.set(2);      // the URL now ends in ?page=2
     * }</pre>
     *
     * <p>When the URL changes, the atom follows without being written. So {@code withGuard} does not see those values:
     * to refuse one, throw from {@code parse}. For the same reason {@code withComputed} cannot change the URL.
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
