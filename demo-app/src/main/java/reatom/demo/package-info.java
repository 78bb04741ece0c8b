/** Starts the demo. Each screen is a package, with a model that knows nothing of JavaFX and a view. */
@NullMarked
package reatom.demo;

import org.jspecify.annotations.NullMarked;
