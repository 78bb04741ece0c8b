/** Atoms, computeds, actions and effects, with their contexts and scopes. Start at {@link reatom.core.Reatom}. */
@NullMarked
package reatom.core;

import org.jspecify.annotations.NullMarked;
