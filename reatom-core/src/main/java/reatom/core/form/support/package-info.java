/** Small helpers that the other packages of forms share. Not exported. */
@NullMarked
package reatom.core.form.support;

import org.jspecify.annotations.NullMarked;
