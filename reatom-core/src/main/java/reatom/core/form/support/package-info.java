/** Small helpers that the other packages of forms share. Each class can be read alone. Not exported. */
@NullMarked
package reatom.core.form.support;

import org.jspecify.annotations.NullMarked;
