/** Keeps what the user typed beside the state that it stands for. Not exported. */
@NullMarked
package reatom.core.form.edit;

import org.jspecify.annotations.NullMarked;
