package reatom.core.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a route makes of the URL.
 *
 * @param params null if it is unmatched or blocked
 * @param values the text that its children inherit
 * @param redirect the link that it sends the user to instead
 * @param waiting whether a guard has met a pending value, and will decide when that is there
 */
record RouteMatch<P>(
        @Nullable P params,
        Map<String, String> values,
        @Nullable String redirect,
        boolean waiting) {

    RouteMatch(@Nullable P params, Map<String, String> values, @Nullable String redirect) {
        this(params, values, redirect, false);
    }

    static <P> RouteMatch<P> undecided() {
        return new RouteMatch<>(null, Map.of(), null, true);
    }

    static <P> RouteMatch<P> none() {
        return new RouteMatch<>(null, Map.of(), null);
    }
}
