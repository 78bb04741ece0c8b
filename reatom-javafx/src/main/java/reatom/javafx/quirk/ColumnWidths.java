package reatom.javafx.quirk;

/**
 * A table's skin fits a column to its content if the column's preferred width is the default one, even if that was set on
 * purpose. {@code ColumnLayoutTest} fails if that changes.
 */
public final class ColumnWidths {
    private static final double DEFAULT = 80;

    private ColumnWidths() {}

    /** Returns a preferred width that gives a column {@code width}, whatever its content. */
    public static double exactly(double width) {
        return width == DEFAULT ? Math.nextDown(width) : width;
    }
}
