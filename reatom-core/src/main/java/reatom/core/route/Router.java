package reatom.core.route;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Local;
import reatom.core.Wiring;

/**
 * Settles each navigation of one context before any effect sees it: follows the redirects, then runs the loaders of the
 * routes that are left. Its fields are guarded by the context.
 */
final class Router {
    private static final int MAX_REDIRECTS = 20;
    private static final Local<Router> CURRENT = new Local<>();

    /** The routes that redirected this navigation. Past the limit it stays full until the next one. */
    private final List<String> trail = new ArrayList<>();

    /** The route whose guard or redirect is running. */
    private @Nullable RouteNode<?> deciding;

    private boolean started;

    static Router current() {
        return CURRENT.ofContext(Router::new);
    }

    void start() {
        if (!started) {
            started = true;
            Wiring.reaction(this::settle, "router");
        }
    }

    boolean isRedirecting() {
        return deciding != null;
    }

    /** Runs {@code decision}, and counts each navigation in it as a redirect by {@code route}. */
    <T> T onBehalfOf(RouteNode<?> route, Supplier<T> decision) {
        RouteNode<?> outer = deciding;
        deciding = route;
        try {
            return decision.get();
        } finally {
            deciding = outer;
        }
    }

    /** Called before the URL changes. Returns false for a redirect in a loop. */
    boolean admitNavigation() {
        if (deciding == null) {
            trail.clear();
            return true;
        }
        return admitRedirect(deciding);
    }

    private boolean admitRedirect(RouteNode<?> route) {
        if (isStuck()) {
            return false;
        }
        trail.add(route.name());
        if (isStuck()) {
            Context.current()
                    .report(new IllegalStateException("A redirect loop was stopped after " + MAX_REDIRECTS
                            + " steps. These routes keep redirecting: "
                            + String.join(", ", new LinkedHashSet<>(trail))));
        }
        return !isStuck();
    }

    private boolean isStuck() {
        return trail.size() > MAX_REDIRECTS;
    }

    private void settle() {
        boolean moved = true;
        while (moved) {
            moved = followRedirect();
        }
        if (!isStuck()) {
            trail.clear();
        }
        KnownRoutes.all().forEach(RouteNode::settle);
    }

    /** Evaluates the routes up to the first that redirects, and returns whether they must be evaluated again. */
    private boolean followRedirect() {
        Address from = Navigation.ADDRESS.get();
        for (RouteNode<?> route : KnownRoutes.all()) {
            String link = route.match().redirect();
            if (!from.equals(Navigation.ADDRESS.get())) {
                return true;
            }
            if (link != null && !isStuck()) {
                Address to = onBehalfOf(route, () -> Navigation.visit(from.resolve(link), true));
                if (to.equals(from)) {
                    admitRedirect(route);
                }
                return true;
            }
        }
        return false;
    }
}
