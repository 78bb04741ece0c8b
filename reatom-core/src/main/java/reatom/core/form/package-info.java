/** Fields, field sets, field arrays and forms, with validation. {@link reatom.core.form.Forms} creates them. */
@NullMarked
package reatom.core.form;

import org.jspecify.annotations.NullMarked;
