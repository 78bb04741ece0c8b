/** Support for JUnit and TestFX tests. */
@NullMarked
package reatom.javafx.testing;

import org.jspecify.annotations.NullMarked;
