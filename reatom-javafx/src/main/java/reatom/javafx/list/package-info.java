/** Observable collections, cells, columns and selection. */
@NullMarked
package reatom.javafx.list;

import org.jspecify.annotations.NullMarked;
