package reatom.javafx.paged;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.SkinBase;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.async.paged.Pages;

/**
 * Says in one row of a control that its item is loading, or why it has failed. It is a label that lies across the row, so it
 * works with cells of any kind, and an error has the table's whole width.
 */
final class RowNotice implements InvalidationListener, Disposable {
    static final String LOADING_TEXT = "Loading\u2026";

    private static final PseudoClass LOADING = PseudoClass.getPseudoClass("loading");
    private static final PseudoClass FAILED = PseudoClass.getPseudoClass("failed");

    private final IndexedCell<?> row;
    private final Supplier<Pages<?>> pages;
    private final Runnable retry;
    private final Runnable moved;
    private final Subscription item;
    private @Nullable Label label;

    /** {@code moved} hears when the row gets another index, item, size or visibility. */
    RowNotice(IndexedCell<?> row, Supplier<Pages<?>> pages, Runnable retry, Runnable moved) {
        this.row = row;
        this.pages = pages;
        this.retry = retry;
        this.moved = moved;
        watched().forEach(property -> property.addListener(this));
        // A change comes after the invalidations. A new label makes the cells look at the row, so they must know its
        // item first.
        item = row.itemProperty().subscribe((was, is) -> invalidated(row.itemProperty()));
        invalidated(row.indexProperty());
    }

    private List<Observable> watched() {
        return List.of(row.indexProperty(), row.visibleProperty(), row.layoutBoundsProperty());
    }

    @Override
    public void invalidated(Observable property) {
        update();
        moved.run();
    }

    /** Returns whether the row is on the screen, and is no filler below the last one. */
    private boolean isInUse() {
        int index = row.getIndex();
        return row.isVisible() && index >= 0 && index < pages.get().size();
    }

    void update() {
        double width = row.getLayoutBounds().getWidth();
        boolean missing = isInUse() && pages.get().get(row.getIndex()) == null;
        Throwable failure = missing ? pages.get().failure(row.getIndex()) : null;
        row.pseudoClassStateChanged(LOADING, missing && failure == null);
        row.pseudoClassStateChanged(FAILED, failure != null);
        if (missing && row.getSkin() instanceof SkinBase<?> skin) {
            Label notice = label != null ? label : newLabel();
            label = notice;
            describe(notice, failure);
            // A skin drops what it does not know whenever it renews its children.
            if (notice.getParent() == null) {
                skin.getChildren().add(notice);
                notice.applyCss();
            }
            notice.resize(width, row.getHeight());
        }
        if (label != null) {
            label.setVisible(missing);
        }
    }

    @Override
    public void dispose() {
        watched().forEach(property -> property.removeListener(this));
        item.unsubscribe();
        row.pseudoClassStateChanged(LOADING, false);
        row.pseudoClassStateChanged(FAILED, false);
        if (label != null && row.getSkin() instanceof SkinBase<?> skin) {
            skin.getChildren().remove(label);
        }
    }

    private void describe(Label notice, @Nullable Throwable failure) {
        notice.setOpacity(failure == null ? 0.55 : 1);
        notice.setMouseTransparent(failure == null);
        if (failure == null) {
            notice.setText(LOADING_TEXT);
            notice.setGraphic(null);
            return;
        }
        String message = failure.getMessage() != null ? failure.getMessage() : failure.toString();
        notice.setText(message.lines().findFirst().orElse(""));
        if (notice.getGraphic() == null) {
            Hyperlink link = new Hyperlink("Retry");
            link.setPadding(new Insets(3, 6, 3, 0));
            link.setFocusTraversable(false);
            link.setOnAction(event -> retry.run());
            notice.setGraphic(link);
        }
    }

    private static Label newLabel() {
        Label notice = new Label();
        notice.getStyleClass().add("row-notice");
        notice.setManaged(false);
        notice.setPadding(new Insets(0, 8, 0, 8));
        return notice;
    }
}
