/** Threads, timers, and futures that end with a scope. Not exported. */
@NullMarked
package reatom.core.async.worker;

import org.jspecify.annotations.NullMarked;
