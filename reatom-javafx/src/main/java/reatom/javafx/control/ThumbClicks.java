package reatom.javafx.control;

import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.quirk.SkinParts;

/** Tells when the thumb of a slider is being let go where it was pressed. JavaFX snaps it to a tick then, which is no edit. */
final class ThumbClicks {
    private boolean dragged;
    private boolean underWay;

    ThumbClicks(Slider slider, BindingCleanup cleanup) {
        cleanup.filter(slider, MouseEvent.MOUSE_PRESSED, event -> dragged = false);
        cleanup.filter(slider, MouseEvent.MOUSE_DRAGGED, event -> dragged = true);
        cleanup.filter(slider, MouseEvent.MOUSE_RELEASED, event -> {
            if (!dragged && SkinParts.isThumb(event.getTarget())) {
                underWay = true;
                FxThread.later(() -> underWay = false);
            }
        });
    }

    boolean isUnderWay() {
        return underWay;
    }
}
