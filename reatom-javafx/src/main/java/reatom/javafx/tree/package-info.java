/** Keeps the rows of trees and tree tables at the items of atoms. Not exported. */
@NullMarked
package reatom.javafx.tree;

import org.jspecify.annotations.NullMarked;
