/**
 * Moves between the screens of an application. The URL says where the user is, and a route is an atom that tells
 * whether the URL fits its pattern. Routes belong in the model, and {@code ReatomFx.outlet} attaches views to them.
 *
 * <pre>{@code
 * record CustomerId(long id) {}
 *
 * Route<CustomerId> details = route("/customers/:id", CustomerId.class);
 * details.go(new CustomerId(7));      // the URL is now /customers/7
 * url().back();
 * }</pre>
 *
 * <p>Start at {@link reatom.core.route.Routes}, which defines routes. {@link reatom.core.route.Route} has guards,
 * redirects and loaders, and {@link reatom.core.route.Url} has the history.
 */
@NullMarked
package reatom.core.route;

import org.jspecify.annotations.NullMarked;
