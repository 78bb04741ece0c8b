/**
 * All that the engine knows of threads: the lock of a context, the reads that need no lock, nested event loops, and
 * the watchdog. This package sees the graph only through {@code GuardedState} and {@code Publishable}.
 *
 * <p>Start with {@code ContextLock}, which every call takes and releases. {@code Publication} lets other threads read
 * without the lock, and {@code SuspendedBatches} releases the lock while a modal dialog is open.
 *
 * <p>The comments use these terms. The <i>holder</i> is the thread that has the lock, and a <i>hold</i> lasts from
 * taking the lock to releasing it. The <i>event thread</i> is the toolkit's thread, such as the FX thread. A <i>nested
 * loop</i> is an event loop that runs inside user code, as in {@code showAndWait}. To <i>commit</i> a batch is to end
 * it early, so that its writes show and its effects run.
 */
@NullMarked
package reatom.core.lock;

import org.jspecify.annotations.NullMarked;
