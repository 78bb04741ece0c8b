package reatom.core.route;

import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.peek;

import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds the address of one route from the text of its parameters, and goes there. */
final class AddressBuilder {
    private final RouteNode<?> route;

    AddressBuilder(RouteNode<?> route) {
        this.route = route;
    }

    URI open(Map<String, String> given, boolean relative) {
        return batch(() -> peek(() -> {
            KnownRoutes.use(route);
            Map<String, String> values = new LinkedHashMap<>(given);
            if (relative && route.parent != null) {
                values.putAll(currentValues(route.parent));
            }
            Address target = Navigation.withCarriedKeys(addressOf(values));
            if (!LeaveGuards.current().admit(target, () -> open(given, relative))) {
                return target.toUri();
            }
            URI reached = Navigation.visit(target, false).toUri();
            values.keySet().removeAll(route.pattern.keys());
            route.lineage()
                    .filter(each -> each.equals(route) || !each.matching.checks.isEmpty())
                    .forEach(each -> each.matching.arguments.set(values));
            return reached;
        }));
    }

    Address addressOf(Map<String, String> values) {
        RoutePattern pattern = route.pattern;
        Address built = pattern.build(values, route.name());
        route.lineage().forEach(each -> requireDecodable(each, values));
        if (pattern.hasPath()) {
            return built;
        }
        Address current = Navigation.ADDRESS.get();
        if (!current.isAtOrBelow(built)) {
            return built;
        }
        return pattern.searchKeys().equals(RouteNode.patternOf(route.parent).searchKeys())
                ? current
                : new Address(current.path(), built.query(), "");
    }

    private Map<String, String> currentValues(RouteNode<?> parent) {
        RouteMatch<?> match = parent.match();
        if (match.params() == null) {
            throw new IllegalStateException("Route " + route.name() + " cannot be opened relative to " + parent.name()
                    + ", which does not match " + Navigation.ADDRESS.get());
        }
        return match.values();
    }

    private static void requireDecodable(RouteNode<?> route, Map<String, String> values) {
        try {
            route.codec.decode(Collections.unmodifiableMap(values));
        } catch (RuntimeException error) {
            throw new IllegalArgumentException(
                    "Route " + route.name() + " does not accept " + values + ": " + error, error);
        }
    }
}
