package reatom.javafx.selection;

import java.util.Arrays;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** What a ListView and a TableView share, although JavaFX gives them no common type. */
public abstract class ItemsControl<T> {
    final Control control;
    final ObservableValue<ObservableList<T>> items;

    /** A selected or focused row, or a cell if it has a column. */
    record RowPosition<T>(int row, @Nullable TableColumn<T, ?> column) {}

    private ItemsControl(Control control, ObservableValue<ObservableList<T>> items) {
        this.control = control;
        this.items = items;
    }

    abstract @Nullable MultipleSelectionModel<T> selection();

    abstract RowPosition<T> focused();

    abstract @Nullable T focusedItem();

    abstract void focus(RowPosition<T> position);

    List<RowPosition<T>> selected(MultipleSelectionModel<T> model) {
        return model.getSelectedIndices().stream()
                .map(row -> new RowPosition<T>(row, null))
                .toList();
    }

    /** Selects exactly {@code positions}. The last becomes the selected item. */
    void select(MultipleSelectionModel<T> model, List<RowPosition<T>> positions) {
        selectRows(model, positions.stream().mapToInt(RowPosition::row).toArray());
    }

    /** Selects exactly {@code rows}. The last becomes the selected item. */
    public static void selectRows(MultipleSelectionModel<?> model, int[] rows) {
        if (rows.length == 1 && model.getSelectedIndex() != rows[0]) {
            model.clearAndSelect(rows[0]);
            return;
        }
        model.clearSelection();
        if (rows.length > 0) {
            model.selectIndices(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
        }
    }

    static <T> ItemsControl<T> of(ListView<T> list) {
        return new ItemsControl<>(list, list.itemsProperty()) {
            @Override
            @Nullable
            MultipleSelectionModel<T> selection() {
                return list.getSelectionModel();
            }

            @Override
            RowPosition<T> focused() {
                return new RowPosition<>(
                        list.getFocusModel() == null ? -1 : list.getFocusModel().getFocusedIndex(), null);
            }

            @Override
            @Nullable
            T focusedItem() {
                return list.getFocusModel().getFocusedItem();
            }

            @Override
            void focus(RowPosition<T> position) {
                list.getFocusModel().focus(position.row());
            }
        };
    }

    static <T> ItemsControl<T> of(TableView<T> table) {
        return new ItemsControl<>(table, table.itemsProperty()) {
            @Override
            @Nullable
            MultipleSelectionModel<T> selection() {
                return table.getSelectionModel();
            }

            @Override
            RowPosition<T> focused() {
                TablePosition<?, ?> cell = table.getFocusModel() == null
                        ? null
                        : table.getFocusModel().getFocusedCell();
                return cell == null ? new RowPosition<>(-1, null) : positionOf(cell);
            }

            @Override
            @Nullable
            T focusedItem() {
                return table.getFocusModel().getFocusedItem();
            }

            @Override
            void focus(RowPosition<T> position) {
                table.getFocusModel().focus(position.row(), position.column());
            }

            @Override
            List<RowPosition<T>> selected(MultipleSelectionModel<T> model) {
                return table.getSelectionModel().isCellSelectionEnabled()
                        ? table.getSelectionModel().getSelectedCells().stream()
                                .map(this::positionOf)
                                .toList()
                        : super.selected(model);
            }

            @Override
            void select(MultipleSelectionModel<T> model, List<RowPosition<T>> positions) {
                if (table.getSelectionModel().isCellSelectionEnabled()) {
                    model.clearSelection();
                    positions.forEach(position -> table.getSelectionModel().select(position.row(), position.column()));
                } else {
                    super.select(model, positions);
                }
            }

            private RowPosition<T> positionOf(TablePosition<?, ?> cell) {
                return new RowPosition<>(cell.getRow(), table.getVisibleLeafColumn(cell.getColumn()));
            }
        };
    }
}
