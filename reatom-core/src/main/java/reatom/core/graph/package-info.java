/**
 * The engine: nodes, links, marking, refresh, scheduling and the lock. It knows none of the public types.
 *
 * <p>Read {@code Node} and {@code Link} for the data, {@code Graph} for the way in, and then an update's three steps:
 * {@code Marks}, {@code Scheduler} and {@code Refresh}.
 */
@NullMarked
package reatom.core.graph;

import org.jspecify.annotations.NullMarked;
