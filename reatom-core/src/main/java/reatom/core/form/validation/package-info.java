/** Decides when validators run and which of their messages show. Start at {@code Validation}. Not exported. */
@NullMarked
package reatom.core.form.validation;

import org.jspecify.annotations.NullMarked;
