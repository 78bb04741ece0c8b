package reatom.javafx.lifetime;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SubScene;
import javafx.scene.control.Control;
import javafx.scene.control.Tab;
import org.jspecify.annotations.Nullable;

/**
 * Counts the content of a control as showing until that control has a skin. A new scroll pane or tab pane gives its content a
 * scene only at the next pulse. Work that passes into that content would otherwise stop for a moment, and restart its loads.
 */
public final class SkinlessContent implements InvalidationListener {
    private final Control control;
    private final List<Lifetime> held = new ArrayList<>();

    private SkinlessContent(Control control) {
        this.control = control;
    }

    /** Does so for each such control at or below {@code element}, if that is a node or a tab on the screen. */
    public static void showBelow(@Nullable Object element) {
        if (element instanceof Control control && control.getSkin() == null) {
            if (control.getScene() != null && Lifetime.of(control.getScene()).isShowing()) {
                new SkinlessContent(control).begin();
            }
        } else if (element instanceof Parent parent) {
            // By index, since work that starts may edit the children.
            List<Node> children = parent.getChildrenUnmodifiable();
            for (int i = 0; i < children.size(); i++) {
                showBelow(children.get(i));
            }
        } else if (element instanceof SubScene subScene) {
            showBelow(subScene.getRoot());
        } else if (element instanceof Tab tab) {
            showBelow(tab.getContent());
        }
    }

    private void begin() {
        holdPartsOf(control);
        if (!held.isEmpty()) {
            control.skinProperty().addListener(this);
            Lifetime.of(control).onLeaving(this::end);
        }
    }

    /** A host starts before its parts are listed, as it may replace them. */
    private void holdPartsOf(Object owner) {
        for (Object part : OwnerTree.partsOf(owner)) {
            Lifetime lifetime = part instanceof Node ? OwnerLifetimes.existing(part) : null;
            if (lifetime != null && lifetime.isWaiting()) {
                held.add(lifetime);
                lifetime.countMount(1);
                PendingChanges.startNow();
            }
            if (part instanceof Node || part instanceof Tab) {
                holdPartsOf(part);
            }
        }
    }

    /** The controls further down get their skins later in the same pulse. */
    @Override
    public void invalidated(Observable skin) {
        FxThread.later(this::end);
    }

    private void end() {
        control.skinProperty().removeListener(this);
        List<Lifetime> ended = List.copyOf(held);
        held.clear();
        ended.forEach(lifetime -> lifetime.countMount(-1));
    }
}
