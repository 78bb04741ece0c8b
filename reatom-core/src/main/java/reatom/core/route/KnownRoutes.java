package reatom.core.route;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.peek;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.check.Place;

/**
 * The routes that take part in a context. Those made while a class is initialized last as long as the application, and
 * take part in every context. Any other belongs to the context that it was made in and to those that use it, and goes with
 * them, so that one test never meets the routes of another.
 *
 * <p>Defining evaluates nothing, since a guard may read a field that is not assigned yet. The next use catches up.
 */
final class KnownRoutes {
    private static final Set<RouteNode<?>> STATIC = ConcurrentHashMap.newKeySet();
    private static final Local<Set<RouteNode<?>>> OWN = new Local<>();

    /** Counts the changes to any route or set of routes. */
    private static final AtomicLong REVISION = new AtomicLong();

    private static final Atom<Long> SEEN_REVISION = atom(-1L);
    private static final Atom<RouteSet> SNAPSHOT = atom(new RouteSet(List.of(), 0));
    private static final ReadOnlyAtom<Set<RouteNode<?>>> PARENTS = computed(() -> ancestorsOf(all().stream()));
    private static final ReadOnlyAtom<Set<RouteNode<?>>> ABOVE_A_PATH =
            computed(() -> ancestorsOf(all().stream().filter(route -> route.pattern.hasPath())));

    private KnownRoutes() {}

    /** Returns the routes in the order of their definition. The reader reruns when one is added, or gains a guard or loader. */
    static List<RouteNode<?>> all() {
        return SNAPSHOT.get().routes();
    }

    /** Returns whether a known route is below {@code route}. The read is tracked. */
    static boolean hasChildren(RouteNode<?> route) {
        return PARENTS.get().contains(route);
    }

    /** Returns whether a known route that has a path is below {@code route}. The read is tracked. */
    static boolean hasPathBelow(RouteNode<?> route) {
        return ABOVE_A_PATH.get().contains(route);
    }

    static Set<RouteNode<?>> ancestorsOf(Stream<RouteNode<?>> routes) {
        return routes.flatMap(route -> route.lineage().skip(1)).collect(Collectors.toSet());
    }

    static boolean isStatic(RouteNode<?> route) {
        return STATIC.contains(route);
    }

    static void define(RouteNode<?> route) {
        if (Place.isInStaticInitializer()) {
            STATIC.add(route);
        } else if (route.parent != null && own().contains(route.parent)) {
            // Its family is here already.
            own().add(route);
        }
        extended(route);
    }

    /** Called when a route is new, or has gained a guard or a loader. */
    static void extended(RouteNode<?> route) {
        join(route);
        changed();
    }

    /** Returns a number greater than any before it. */
    static long changed() {
        return REVISION.incrementAndGet();
    }

    /** Adds the family of {@code route}, if there is one, and brings this context up to date. */
    static void use(@Nullable RouteNode<?> route) {
        if (route != null) {
            join(route);
        }
        if (peek(SEEN_REVISION) != REVISION.get()) {
            Context.current().detached(() -> batch(KnownRoutes::catchUp));
        }
    }

    private static void join(RouteNode<?> route) {
        if (!isStatic(route) && !own().contains(route)) {
            route.family().forEach(own()::add);
            changed();
        }
    }

    private static RouteSet catchUp() {
        SEEN_REVISION.set(REVISION.get());
        List<RouteNode<?>> routes = Stream.concat(STATIC.stream(), own().stream())
                .distinct()
                .sorted(Comparator.comparingLong(RouteNode::order))
                .toList();
        RouteSet snapshot = new RouteSet(
                routes, routes.stream().mapToInt(RouteNode::additions).sum());
        SNAPSHOT.set(snapshot);
        Wiring.later(Router.current()::start);
        return snapshot;
    }

    private static Set<RouteNode<?>> own() {
        return OWN.ofContextUnlocked(ConcurrentHashMap::newKeySet);
    }

    private record RouteSet(List<RouteNode<?>> routes, int additions) {}
}
