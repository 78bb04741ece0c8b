package reatom.core.route;

import static reatom.core.Reatom.computed;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import reatom.core.ReadOnlyAtom;

/** The routes that match an address exactly, or else those that it begins with. */
record MatchingRoutes(Set<RouteNode<?>> routes, Set<RouteNode<?>> ancestors) {
    /** Found once for each navigation, however many pathless routes ask. */
    private static final ReadOnlyAtom<MatchingRoutes> CURRENT = computed(() -> find(Navigation.ADDRESS.get()));

    /** The read is tracked. */
    static MatchingRoutes of(Address address) {
        return address.equals(Navigation.ADDRESS.get()) ? CURRENT.get() : find(address);
    }

    /** Returns whether there are owners, and none is above or below {@code route}. */
    boolean areAllOutside(RouteNode<?> route) {
        return !routes.isEmpty()
                && !ancestors.contains(route)
                && route.lineage().noneMatch(routes::contains);
    }

    private static MatchingRoutes find(Address address) {
        Set<RouteNode<?>> exact = known(route -> route.pattern.matchesExactly(address));
        Set<RouteNode<?>> owners = exact.isEmpty() ? known(route -> route.pattern.begins(address)) : exact;
        return new MatchingRoutes(owners, KnownRoutes.ancestorsOf(owners.stream()));
    }

    private static Set<RouteNode<?>> known(Predicate<RouteNode<?>> test) {
        return KnownRoutes.all().stream().filter(test).collect(Collectors.toSet());
    }
}
