/**
 * Compares versions of a list of rows, knowing nothing of forms. Start with {@link reatom.core.form.merge.RowMerge}, which
 * joins two people's changes. Not exported.
 */
@NullMarked
package reatom.core.form.merge;

import org.jspecify.annotations.NullMarked;
