package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.route.Routes.*;

import java.lang.ref.WeakReference;
import java.util.Map;
import org.junit.jupiter.api.Test;
import reatom.core.Context;

class RouteLifetimeTest extends RouteTestBase {
    private static final class Definitions {
        static final Route<Map<String, String>> OLD = route("/lifetime-old").redirect(params -> Definitions.NEW.path());
        static final Route<Map<String, String>> NEW = route("/lifetime-new");
    }

    private static String arriveInAFreshContext(Runnable navigation) {
        try (Context fresh = Context.create()) {
            fresh.run(navigation);
            return fresh.call(RouteTestBase::here);
        }
    }

    @Test
    void staticRoutesWorkUnusedInEveryLaterContext() {
        assertThat(arriveInAFreshContext(() -> Definitions.OLD.go())).isEqualTo("/lifetime-new");
        assertThat(arriveInAFreshContext(() -> url().go("/lifetime-old"))).isEqualTo("/lifetime-new");
        assertThat(here()).isEqualTo("/");
    }

    @Test
    void otherRoutesStayOutOfAContextUntilItUsesOneOfTheirFamily() {
        Route<Map<String, String>> shop = route("/shop");
        shop.route("old").redirect(params -> "/shop/new");
        assertThat(arriveInAFreshContext(() -> url().go("/shop/old"))).isEqualTo("/shop/old");
        assertThat(arriveInAFreshContext(() -> {
                    shop.go();
                    url().go("/shop/old");
                }))
                .isEqualTo("/shop/new");
    }

    @Test
    void aRouteGoesWithItsContextEvenUnderAStaticParent() {
        WeakReference<Route<?>> child;
        try (Context fresh = Context.create()) {
            child = fresh.call(() -> {
                Route<?> route = Definitions.NEW.route("child");
                route.go();
                return new WeakReference<>(route);
            });
        }
        assertCollected(child);
    }

    @Test
    void aRouteDefinedLateTakesPartFromTheNextUse() {
        Route<Map<String, String>> page = route("/page");
        page.go();
        page.redirect(params -> "/moved");
        assertThat(here()).isEqualTo("/moved");
    }
}
