/**
 * The engine: nodes, links, marking, refresh and scheduling. It knows none of the public types. Read it as if there
 * were one thread: {@code reatom.core.lock} makes that so.
 *
 * <p>Read {@code Node} and {@code Link} for the data, {@code Graph} for the way in, and then an update's three steps:
 * {@code Marks}, {@code Scheduler} and {@code Refresh}.
 */
@NullMarked
package reatom.core.graph;

import org.jspecify.annotations.NullMarked;
