package reatom.javafx;

import static java.util.Objects.requireNonNull;

import java.util.List;
import reatom.core.query.SortKey;

/**
 * How the user has arranged a table's columns, as {@link ReatomFx#rememberColumns} keeps it. Store it as it is:
 *
 * <pre>{@code
 * Atom<ColumnLayout> layout = atom(null);
 * layout.extend(withPersist(storage, "invoice-columns", ColumnLayout.class));
 * rememberColumns(table, layout);
 * }</pre>
 *
 * @param columns the columns from first to last, each followed by those nested in it
 * @param sort the columns that sort the rows, with the most important first
 */
public record ColumnLayout(List<Column> columns, List<SortKey> sort) {

    /** Copies the lists. A list that is missing from a stored value is empty. */
    public ColumnLayout {
        columns = columns == null ? List.of() : List.copyOf(columns);
        sort = sort == null ? List.of() : List.copyOf(sort);
    }

    /**
     * The state of one column.
     *
     * @param name its id, or its title if it has no id. The second column of one name is known as {@code name#2}, and so on
     * @param width its width in pixels; one that is not positive is ignored
     * @param visible whether it is shown
     */
    public record Column(String name, int width, boolean visible) {

        /** Refuses a null name. */
        public Column {
            requireNonNull(name, "name");
        }
    }
}
