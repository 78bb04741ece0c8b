package reatom.javafx.quirk;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyCode;

/** Recognizes the parts that the stock skins build, by their style classes and types. */
public final class SkinParts {
    private SkinParts() {}

    /** Whether {@code target} is the thumb of a slider. */
    public static boolean isThumb(EventTarget target) {
        return hasStyleEnding(target, "thumb");
    }

    /** Whether {@code target} is one of the two buttons of a spinner. */
    public static boolean isSpinnerArrow(EventTarget target) {
        return hasStyleEnding(target, "crement-arrow-button");
    }

    /** Whether {@code key} steps {@code spinner}, which depends on where its arrows point. */
    public static boolean isStepKey(Spinner<?> spinner, KeyCode key) {
        return hasStyleEnding(spinner, "-horizontal")
                ? !spinner.isEditable() && (key == KeyCode.LEFT || key == KeyCode.RIGHT)
                : key == KeyCode.UP || key == KeyCode.DOWN;
    }

    /** Returns the list in the popup of a combo box, once that has its skin. */
    public static Optional<ListView<?>> popupList(Control control) {
        return control.getSkin() instanceof ComboBoxListViewSkin<?> skin
                        && skin.getPopupContent() instanceof ListView<?> list
                ? Optional.of(list)
                : Optional.empty();
    }

    /** Returns the list cell that {@code target} is, or is drawn in. */
    public static Optional<ListCell<?>> cellAt(EventTarget target) {
        return Stream.<Node>iterate(target instanceof Node node ? node : null, Objects::nonNull, Node::getParent)
                .filter(ListCell.class::isInstance)
                .<ListCell<?>>map(node -> (ListCell<?>) node)
                .findFirst();
    }

    private static boolean hasStyleEnding(EventTarget target, String ending) {
        return target instanceof Node node && node.getStyleClass().stream().anyMatch(name -> name.endsWith(ending));
    }
}
