package reatom.javafx.list;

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
public abstract class Rows<T> {
    final Control control;
    final ObservableValue<ObservableList<T>> items;

    /** A selected or focused row, or a cell if it has a column. */
    record Spot<T>(int row, @Nullable TableColumn<T, ?> column) {}

    private Rows(Control control, ObservableValue<ObservableList<T>> items) {
        this.control = control;
        this.items = items;
    }

    abstract @Nullable MultipleSelectionModel<T> selection();

    abstract Spot<T> focused();

    abstract @Nullable T focusedItem();

    abstract void focus(Spot<T> spot);

    List<Spot<T>> selected(MultipleSelectionModel<T> model) {
        return model.getSelectedIndices().stream()
                .map(row -> new Spot<T>(row, null))
                .toList();
    }

    /** Selects exactly {@code spots}. The last becomes the selected item. */
    void select(MultipleSelectionModel<T> model, List<Spot<T>> spots) {
        selectRows(model, spots.stream().mapToInt(Spot::row).toArray());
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

    static <T> Rows<T> of(ListView<T> list) {
        return new Rows<>(list, list.itemsProperty()) {
            @Override
            @Nullable
            MultipleSelectionModel<T> selection() {
                return list.getSelectionModel();
            }

            @Override
            Spot<T> focused() {
                return new Spot<>(
                        list.getFocusModel() == null ? -1 : list.getFocusModel().getFocusedIndex(), null);
            }

            @Override
            @Nullable
            T focusedItem() {
                return list.getFocusModel().getFocusedItem();
            }

            @Override
            void focus(Spot<T> spot) {
                list.getFocusModel().focus(spot.row());
            }
        };
    }

    static <T> Rows<T> of(TableView<T> table) {
        return new Rows<>(table, table.itemsProperty()) {
            @Override
            @Nullable
            MultipleSelectionModel<T> selection() {
                return table.getSelectionModel();
            }

            @Override
            Spot<T> focused() {
                TablePosition<?, ?> cell = table.getFocusModel() == null
                        ? null
                        : table.getFocusModel().getFocusedCell();
                return cell == null ? new Spot<>(-1, null) : spotOf(cell);
            }

            @Override
            @Nullable
            T focusedItem() {
                return table.getFocusModel().getFocusedItem();
            }

            @Override
            void focus(Spot<T> spot) {
                table.getFocusModel().focus(spot.row(), spot.column());
            }

            @Override
            List<Spot<T>> selected(MultipleSelectionModel<T> model) {
                return table.getSelectionModel().isCellSelectionEnabled()
                        ? table.getSelectionModel().getSelectedCells().stream()
                                .map(this::spotOf)
                                .toList()
                        : super.selected(model);
            }

            @Override
            void select(MultipleSelectionModel<T> model, List<Spot<T>> spots) {
                if (table.getSelectionModel().isCellSelectionEnabled()) {
                    model.clearSelection();
                    spots.forEach(spot -> table.getSelectionModel().select(spot.row(), spot.column()));
                } else {
                    super.select(model, spots);
                }
            }

            private Spot<T> spotOf(TablePosition<?, ?> cell) {
                return new Spot<>(cell.getRow(), table.getVisibleLeafColumn(cell.getColumn()));
            }
        };
    }
}
