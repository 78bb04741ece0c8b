/**
 * Makes the rows of trees and tree tables from the items in atoms. Not exported.
 *
 * <p>Start with {@code TreeBinding}, which applies all changes of a batch together. Each row is a
 * {@code BoundTreeItem}, and has a {@code ChildRows} that keeps its children up to date. {@code TreeChange} finds the
 * rows that have moved to another parent.
 */
@NullMarked
package reatom.javafx.tree;

import org.jspecify.annotations.NullMarked;
