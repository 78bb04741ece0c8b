/**
 * The development checks, which warn of a mistake at the user's line.
 *
 * <p>Read {@code Checks} for the switch and the findings, {@code Mistake} for what is looked for, and {@code Place} for how
 * the line is found. Each other class is one check.
 */
@NullMarked
package reatom.core.check;

import org.jspecify.annotations.NullMarked;
