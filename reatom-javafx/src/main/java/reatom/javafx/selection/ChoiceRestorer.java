package reatom.javafx.selection;

import java.util.List;
import java.util.Objects;
import javafx.beans.property.Property;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.SingleSelectionModel;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import org.jspecify.annotations.Nullable;
import reatom.javafx.collection.ListDelta;
import reatom.javafx.quirk.ComboDisplay;

/** Carries the value of a combo box or choice box across a delta. Each method returns what to run afterwards. */
final class ChoiceRestorer {
    private ChoiceRestorer() {}

    /** The list in the popup drops its selection on a permutation, so the value is cut off from it meanwhile. */
    static <T> Runnable before(ComboBox<T> box, ListDelta<?> delta) {
        SingleSelectionModel<T> model = box.getSelectionModel();
        if (model == null || box.selectionModelProperty().isBound()) {
            return () -> {};
        }
        Runnable repair = note(box.getItems(), model, box.valueProperty(), delta);
        box.setSelectionModel(null);
        return () -> {
            try {
                repair.run();
                ListView<?> popup = popupOf(box);
                if (popup != null && popup.getSelectionModel().getSelectedIndex() != model.getSelectedIndex()) {
                    popup.getSelectionModel().clearAndSelect(model.getSelectedIndex());
                }
            } finally {
                box.setSelectionModel(model);
                ComboDisplay.refresh(box);
            }
        };
    }

    /** Returns the list in the popup of a box, or null if its skin has none that shows its items. */
    @SuppressWarnings("ReferenceEquality")
    static @Nullable ListView<?> popupOf(ComboBox<?> box) {
        return box.getSkin() instanceof ComboBoxListViewSkin<?> skin
                        && skin.getPopupContent() instanceof ListView<?> list
                        && list.getItems() == box.getItems()
                        && list.getSelectionModel() != null
                ? list
                : null;
    }

    static <T> Runnable before(ChoiceBox<T> box, ListDelta<?> delta) {
        SingleSelectionModel<T> model = box.getSelectionModel();
        return model == null ? () -> {} : note(box.getItems(), model, box.valueProperty(), delta);
    }

    /** A value whose item is gone stays, as any value may that is not among the items. */
    private static <T> Runnable note(
            List<T> items, SingleSelectionModel<T> model, Property<T> value, ListDelta<?> delta) {
        @Nullable T chosen = value.getValue();
        int selected = model.getSelectedIndex();
        boolean inStep = selected >= 0 && selected < items.size() && Objects.equals(items.get(selected), chosen);
        int index = chosen == null ? -1 : inStep ? selected : items.indexOf(chosen);
        int source = index < 0 ? -1 : SelectionRestorer.toSource(items, index);
        return () -> {
            int row = source < 0 ? -1 : SelectionRestorer.toView(items, delta.follow(source));
            if (row < 0) {
                model.select(chosen);
                return;
            }
            model.select(row);
            if (!value.isBound()) {
                value.setValue(items.get(row));
            }
        };
    }
}
