/**
 * The development checks, which warn of a mistake at the user's line.
 *
 * <p>Read {@code Checks} for the switch and the findings, {@code Mistake} for what is looked for, and {@code Place} for how
 * the line is found. The engine tells {@code CheckedUnit} and {@code CheckedRuns} what happens. The checks of forms and of
 * controls lie beside those.
 */
@NullMarked
package reatom.core.check;

import org.jspecify.annotations.NullMarked;
