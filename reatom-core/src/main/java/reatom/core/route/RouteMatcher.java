package reatom.core.route;

import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.peek;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.PendingException;

/** Decides whether one route matches: by its parent, its pattern, its codec and then its guards. */
final class RouteMatcher<P> {
    /** What {@code go} was given that has no place in the URL. */
    final Atom<Map<String, String>> arguments = Reatom.atom(Map.of());

    /** The guards and redirects, in the order of their addition. */
    final List<Function<P, RouteMatch<P>>> checks = new CopyOnWriteArrayList<>();

    final ReadOnlyAtom<RouteMatch<P>> result = computed(this::evaluate);

    private final RouteNode<P> route;

    // A step of its own, so that guards rerun only for the parts of the URL that are theirs.
    private final ReadOnlyAtom<@Nullable Map<String, String>> captured =
            Reatom.<@Nullable Map<String, String>>computed(() -> capture(Navigation.ADDRESS.get()));

    RouteMatcher(RouteNode<P> route) {
        this.route = route;
    }

    /** Returns the values that the pattern takes from {@code address}, or null if that is no place of this route. */
    @Nullable
    Map<String, String> capture(Address address) {
        // A pathless parent leaves alone the URLs that only routes outside it have, such as that of a log-in screen.
        boolean stepsAside = !route.pattern.hasPath()
                && KnownRoutes.hasPathBelow(route)
                && MatchingRoutes.of(address).areAllOutside(route);
        return stepsAside ? null : route.pattern.capture(address);
    }

    private RouteMatch<P> evaluate() {
        KnownRoutes.all();
        while (true) {
            Address before = peek(Navigation.ADDRESS);
            RouteMatch<P> match = attempt();
            if (before.equals(peek(Navigation.ADDRESS))) {
                return match;
            }
            // A guard navigated. This run has read two URLs, so its result may not be cached for the first.
            Wiring.invalidate(result);
        }
    }

    private RouteMatch<P> attempt() {
        Map<String, String> own = captured.get();
        if (own == null) {
            return RouteMatch.none();
        }
        Map<String, String> inherited = new LinkedHashMap<>(own);
        if (route.parent != null) {
            RouteMatch<?> above = route.parent.match();
            if (above.params() == null) {
                return above.waiting() ? RouteMatch.undecided() : RouteMatch.none();
            }
            inherited.putAll(above.values());
        }
        Map<String, String> values = new LinkedHashMap<>(arguments.get());
        values.putAll(inherited);
        P decoded;
        try {
            decoded = route.codec.decode(Collections.unmodifiableMap(values));
        } catch (RuntimeException malformed) {
            return RouteMatch.none();
        }
        return Router.current().onBehalfOf(route, () -> guard(decoded, inherited));
    }

    private RouteMatch<P> guard(P decoded, Map<String, String> inherited) {
        try {
            P params = decoded;
            for (Function<P, RouteMatch<P>> check : checks) {
                RouteMatch<P> verdict = check.apply(params);
                P passed = verdict.params();
                if (passed == null) {
                    return verdict;
                }
                params = passed;
            }
            if (!checks.isEmpty() && !params.equals(decoded)) {
                inherited.putAll(route.codec.encode(params));
            }
            return new RouteMatch<>(params, inherited, null);
        } catch (PendingException pending) {
            return RouteMatch.undecided();
        } catch (IllegalArgumentException refused) {
            return RouteMatch.none();
        } catch (RuntimeException bug) {
            Context.current().report(bug);
            return RouteMatch.none();
        }
    }
}
