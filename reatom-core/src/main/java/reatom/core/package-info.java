/** The four primitives and the engine behind them. Start at {@link reatom.core.Reatom}. */
@NullMarked
package reatom.core;

import org.jspecify.annotations.NullMarked;
