/** The window around the screens. */
@NullMarked
package reatom.demo.shell;

import org.jspecify.annotations.NullMarked;
