/** One-way bindings, components, keyed children and error boundaries. */
@NullMarked
package reatom.javafx.view;

import org.jspecify.annotations.NullMarked;
