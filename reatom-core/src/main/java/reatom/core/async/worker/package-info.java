/**
 * The threads, timers and futures below resources and async actions. Not exported. Start with {@code Worker}, which
 * runs blocking code and is the future of its result. {@code Futures} makes a future end when its scope is aborted.
 * {@code WorkerRuntime} says where the workers of a context run, and {@code AsyncFailures} logs the failures that
 * nothing looks at.
 *
 * <p>The comments here use two terms. A thread <em>holds the context</em> while it has the context's lock, as it does
 * inside any batch. A <em>frame</em> is a {@code ScopeAndCause}, which says on whose behalf code runs.
 */
@NullMarked
package reatom.core.async.worker;

import org.jspecify.annotations.NullMarked;
