package reatom.javafx.paged;

import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import reatom.javafx.view.DefaultViews;

/** Stands in for a control's placeholder while "no rows" would be untrue: before the first have come, and after a failure. */
final class Placeholder {
    private final ObjectProperty<Node> property;
    private final Runnable retry;
    private @Nullable Node usual;
    private @Nullable Node standIn;

    Placeholder(ObjectProperty<Node> property, Runnable retry) {
        this.property = property;
        this.retry = retry;
    }

    /** Shows the error, or that the rows are loading, or with neither the application's own placeholder. */
    void show(@Nullable Throwable error, boolean loading) {
        if (property.isBound()) {
            return;
        }
        if (standIn == null || property.get() != standIn) {
            usual = property.get();
        }
        standIn = error != null ? DefaultViews.error(error, retry) : loading ? new Label(RowNotice.LOADING_TEXT) : null;
        property.set(standIn != null ? standIn : usual);
    }
}
