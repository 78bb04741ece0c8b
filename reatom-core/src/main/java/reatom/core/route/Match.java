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
record Match<P>(
        @Nullable P params,
        Map<String, String> values,
        @Nullable String redirect,
        boolean waiting) {

    Match(@Nullable P params, Map<String, String> values, @Nullable String redirect) {
        this(params, values, redirect, false);
    }

    static <P> Match<P> undecided() {
        return new Match<>(null, Map.of(), null, true);
    }

    static <P> Match<P> none() {
        return new Match<>(null, Map.of(), null);
    }
}
