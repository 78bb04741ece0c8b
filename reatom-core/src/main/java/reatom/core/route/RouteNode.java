package reatom.core.route;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.core.async.Resource;
import reatom.core.async.Work;

/** The definition of a route, and its place in the tree. */
final class RouteNode<P> implements Route<P> {
    /** Leaves the parameters as text. A null value is none. */
    static final ParamsCodec<Map<String, String>> TEXT = ParamsCodec.of(values -> values, params -> {
        Map<String, String> values = new LinkedHashMap<>(params);
        values.values().removeAll(Collections.<@Nullable String>singleton(null));
        return values;
    });

    final @Nullable RouteNode<?> parent;
    final RoutePattern pattern;
    final ParamsCodec<P> codec;
    final RouteMatcher<P> matching;

    private final long order = KnownRoutes.changed();
    private final Queue<RouteNode<?>> children = new ConcurrentLinkedQueue<>();
    private final List<Resource<?, ?>> loaders = new CopyOnWriteArrayList<>();
    private final AddressBuilder destination = new AddressBuilder(this);
    private final ReadOnlyAtom<@Nullable P> params;
    private final ReadOnlyAtom<Boolean> exact;

    private RouteNode(@Nullable RouteNode<?> parent, RoutePattern pattern, ParamsCodec<P> codec, String name) {
        this.parent = parent;
        this.pattern = pattern;
        this.codec = requireNonNull(codec, "codec");
        matching = new RouteMatcher<>(this);
        params = new RoutingAtom<@Nullable P>(this, () -> match().params(), name);
        exact = new RoutingAtom<>(
                this, () -> match().params() != null && pattern.covers(Navigation.ADDRESS.get()), name + ".exact");
    }

    static <P> Route<P> define(
            @Nullable RouteNode<?> parent, String text, ParamsCodec<P> codec, @Nullable String name) {
        return add(parent, patternOf(parent).append(requireNonNull(text, "pattern")), codec, name);
    }

    static <P extends Record> Route<P> define(
            @Nullable RouteNode<?> parent, String text, Class<P> type, @Nullable String name) {
        RoutePattern pattern = patternOf(parent).append(requireNonNull(text, "pattern"));
        return add(parent, pattern, new RecordCodec<>(type, pattern, patternOf(parent)), name);
    }

    static Route<Map<String, String>> definePathless(@Nullable RouteNode<?> parent, @Nullable String name) {
        return add(parent, patternOf(parent).pathless(), TEXT, name);
    }

    static RoutePattern patternOf(@Nullable RouteNode<?> parent) {
        return parent == null ? RoutePattern.ROOT : parent.pattern;
    }

    private static <P> Route<P> add(
            @Nullable RouteNode<?> parent, RoutePattern pattern, ParamsCodec<P> codec, @Nullable String name) {
        String described = pattern + (pattern.hasPath() ? "" : " (pathless)");
        RouteNode<P> route = new RouteNode<>(parent, pattern, codec, name == null ? described : name);
        // A static parent would keep the child for good, and bring it into every context.
        if (parent != null && !KnownRoutes.isStatic(parent)) {
            parent.children.add(route);
        }
        KnownRoutes.define(route);
        return route;
    }

    @Override
    public @Nullable P get() {
        return params.get();
    }

    @Override
    public Unit origin() {
        return params.origin();
    }

    @Override
    public ReadOnlyAtom<Boolean> exact() {
        return exact;
    }

    @Override
    public @Nullable Route<?> parent() {
        return parent;
    }

    @Override
    public String path(P params) {
        return destination.addressOf(encode(params)).toString();
    }

    @Override
    public String path() {
        return destination.addressOf(Map.of()).toString();
    }

    @Override
    public boolean staysAt(URI target) {
        KnownRoutes.use(this);
        Address current = Navigation.ADDRESS.get();
        Map<String, String> now = pattern.capture(current);
        return now != null && now.equals(matching.capture(current.resolve(target.toString())));
    }

    @Override
    public URI go(P params) {
        return destination.open(encode(params), false);
    }

    @Override
    public URI go() {
        return destination.open(Map.of(), false);
    }

    @Override
    public URI goRelative(P params) {
        return destination.open(encode(params), true);
    }

    @Override
    public URI goRelative() {
        return destination.open(Map.of(), true);
    }

    @Override
    public Route<P> guard(Function<? super P, ? extends @Nullable P> guard) {
        requireNonNull(guard, "guard");
        return check(given -> new RouteMatch<>(guard.apply(given), Map.of(), null));
    }

    @Override
    public Route<P> redirect(Function<? super P, ? extends @Nullable String> target) {
        requireNonNull(target, "target");
        return check(given -> {
            String link = isIndex() && !pattern.covers(Navigation.ADDRESS.get()) ? null : target.apply(given);
            return new RouteMatch<>(link == null ? given : null, Map.of(), link);
        });
    }

    @Override
    public <A extends @Nullable Object, R extends @Nullable Object> Resource<A, R> loader(
            Function<? super P, ? extends A> argument, Work<A, R> work, @Nullable String name) {
        Resource<A, R> loader =
                new RouteLoader<P, A, R>(this, argument, work, name == null ? name() + ".loader" : name).resource;
        loaders.add(loader);
        KnownRoutes.extended(this);
        return loader;
    }

    @Override
    public void reload() {
        batch(() -> peek(() -> {
            if (get() != null) {
                Stream<Resource<?, ?>> failed =
                        loadersAbove().filter(loader -> loader.error().get() != null);
                Stream.concat(failed, loaders()).forEachOrdered(loader -> {
                    var unused = loader.retry();
                });
            }
        }));
    }

    @Override
    public <C extends Record> Route<C> route(String pattern, Class<C> type, @Nullable String name) {
        return define(this, pattern, type, name);
    }

    @Override
    public <C> Route<C> route(String pattern, ParamsCodec<C> codec, @Nullable String name) {
        return define(this, pattern, codec, name);
    }

    @Override
    public Route<Map<String, String>> pathless(@Nullable String name) {
        return definePathless(this, name);
    }

    @Override
    public String toString() {
        return name();
    }

    RouteMatch<P> match() {
        return matching.result.get();
    }

    /** Whether the URL is this route's own, and a guard on the way is waiting. */
    boolean mayBecomeExact() {
        return match().waiting() && pattern.covers(Navigation.ADDRESS.get());
    }

    long order() {
        return order;
    }

    /** Counts what was added since the definition. */
    int additions() {
        return matching.checks.size() + loaders.size();
    }

    Stream<Resource<?, ?>> loaders() {
        return loaders.stream();
    }

    /** Returns the loaders of the ancestors, the outermost first. */
    Stream<Resource<?, ?>> loadersAbove() {
        return parent == null ? Stream.empty() : Stream.concat(parent.loadersAbove(), parent.loaders());
    }

    /** Returns this route, its ancestors and all their descendants. */
    Stream<RouteNode<?>> family() {
        return lineage().flatMap(RouteNode::subtree);
    }

    /** Called by the router, tracked, when no redirect is left. */
    void settle() {
        if (match().params() == null
                && !match().waiting()
                && !matching.arguments.get().isEmpty()) {
            matching.arguments.set(Map.of());
        }
        for (Resource<?, ?> loader : loaders) {
            var unused = loader.data().get();
            // A status that nobody reads would keep the last visit's data. It is refreshed only while it has no failure
            // to tell, since a read counts as looking at that.
            if (match().params() == null || peek(loader.pending()) > 0) {
                var unusedStatus = peek(loader.status());
            }
        }
    }

    /** Whether this stands for its parent's own path and nothing below that, like a home screen. */
    private boolean isIndex() {
        return pattern.hasPath()
                && pattern.segments().equals(patternOf(parent).segments())
                && !KnownRoutes.hasChildren(this);
    }

    /** Returns this route and its ancestors. */
    Stream<RouteNode<?>> lineage() {
        return Stream.concat(Stream.of(this), parent == null ? Stream.empty() : parent.lineage());
    }

    private Stream<RouteNode<?>> subtree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(RouteNode::subtree));
    }

    private Route<P> check(Function<P, RouteMatch<P>> check) {
        matching.checks.add(check);
        KnownRoutes.extended(this);
        return this;
    }

    private Map<String, String> encode(P params) {
        return codec.encode(requireNonNull(params, () -> "The parameters of route " + name() + " are null"));
    }
}
