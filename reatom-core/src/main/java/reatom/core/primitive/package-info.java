/** Atoms with ready-made edits: booleans, numbers, strings, enums, lists, sets and maps. Start at {@link reatom.core.primitive.Primitives}. */
@NullMarked
package reatom.core.primitive;

import org.jspecify.annotations.NullMarked;
