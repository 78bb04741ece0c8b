/**
 * Lists that are filtered, sorted or grouped from another list, and stay up to date. When one row changes, a query
 * works on that row alone, so it suits long lists.
 *
 * <pre>{@code
 * Query<Order> shown = query(orders)
 *         .filter(order -> order.name().contains(search.get()))
 *         .sortedBy(Order::euros);
 * ReadOnlyAtom<Long> total = shown.sum(Order::euros);
 * }</pre>
 *
 * <p>Start at {@link reatom.core.query.Queries#query}, which makes a {@link reatom.core.query.Query}. For several
 * hundred thousand rows, {@link reatom.core.query.Queries#inBackground} runs a query on a background thread.
 */
@NullMarked
package reatom.core.query;

import org.jspecify.annotations.NullMarked;
