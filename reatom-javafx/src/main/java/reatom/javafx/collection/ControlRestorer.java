package reatom.javafx.collection;

import java.util.List;
import javafx.scene.control.Control;

/** Carries the state of the controls that show a list, such as their selection, across a change of that list. */
public interface ControlRestorer {
    /** Notes the state of the controls, and returns what restores it once the delta is applied. */
    Runnable before(List<Control> controls, ListDelta<?> delta);
}
