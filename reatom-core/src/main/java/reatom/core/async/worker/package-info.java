/**
 * Threads, timers and futures. Start with {@code Worker}, which is blocking code as a future, and {@code Futures}, which
 * ties futures to scopes. {@code WorkerRuntime} says where the workers of a context run, and {@code AsyncFailures}
 * logs the failures that nothing looks at.
 */
@NullMarked
package reatom.core.async.worker;

import org.jspecify.annotations.NullMarked;
