/**
 * The engine, which keeps computeds and effects up to date. It knows none of the public types. Read it as if there
 * were only one thread, because {@code reatom.core.lock} lets in one thread at a time.
 *
 * <p>Start with {@code Node} and {@code Link}, which are the data, and {@code Graph}, where every call enters. Then
 * follow the three steps of an update. {@code Marks} marks what a write may have changed, {@code Scheduler} ends the
 * batch and runs the effects, and {@code Refresh} reruns the computeds that those effects read.
 *
 * <p>The comments use these terms. A <i>source</i> is a node that was read, and its <i>target</i> or <i>dependant</i>
 * is the node that read it. A node is <i>connected</i> while an effect depends on it, and <i>stale</i> while a source
 * may have changed. To <i>settle</i> is to end the outermost batch. To <i>publish</i> a value is to show it to the
 * threads that do not hold the lock.
 */
@NullMarked
package reatom.core.graph;

import org.jspecify.annotations.NullMarked;
