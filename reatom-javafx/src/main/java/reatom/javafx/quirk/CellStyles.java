package reatom.javafx.quirk;

/** The style classes by which themes know JavaFX's stock cells. {@code FlowPartsTest} compares them with those cells. */
public final class CellStyles {
    /** AtlantaFX frames such a cell while it has {@code :focus-within}, which can outlast an editor that was left. */
    public static final String TEXT_FIELD = "text-field-table-cell";

    /** Centres the check box of a table's cell. */
    public static final String CHECK_BOX = "check-box-table-cell";

    /** Centres the check box of a tree table's cell. */
    public static final String TREE_CHECK_BOX = "check-box-tree-table-cell";

    private CellStyles() {}
}
