/**
 * All that the engine knows of threads: a context's lock, the reads that need none, nested event loops, and the watchdog.
 * It sees the graph only as {@code GuardedState}.
 *
 * <p>Read {@code ContextLock} for the way in and out, {@code Publication} for the read without the lock, and
 * {@code SuspendedBatches} for what a modal dialog does to a batch.
 */
@NullMarked
package reatom.core.lock;

import org.jspecify.annotations.NullMarked;
