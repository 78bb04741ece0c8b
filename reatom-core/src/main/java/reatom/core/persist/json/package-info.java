/**
 * Maps values to JSON and back with Jackson, and says in plain words what was lost or not understood. Start at
 * {@code JsonData}. Not exported.
 */
@NullMarked
package reatom.core.persist.json;

import org.jspecify.annotations.NullMarked;
