/**
 * Facts about JavaFX that are no part of its API, such as the style classes of skins and the names of internal classes.
 * Each class holds the facts of one subject and can be read alone. Each has a test that fails when JavaFX changes.
 */
@NullMarked
package reatom.javafx.quirk;

import org.jspecify.annotations.NullMarked;
