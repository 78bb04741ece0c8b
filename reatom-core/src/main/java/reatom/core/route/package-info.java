/** Routing: a URL with history, nested routes, guards, loaders and search parameters. Start at {@link reatom.core.route.Routes}. */
@NullMarked
package reatom.core.route;

import org.jspecify.annotations.NullMarked;
