package reatom.javafx.cell;

import java.util.function.Function;
import javafx.scene.control.IndexedCell;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.form.Field;
import reatom.javafx.control.ErrorDisplay;
import reatom.javafx.lifetime.Lifetime;

/** Other content, in a cell that also shows the error of its atom if that is a form's field. */
public final class FieldContent<T> implements CellContent<T> {
    private final IndexedCell<?> cell;
    private final CellContent<T> content;
    private final Function<? super T, ? extends Atom<?>> atom;
    private @Nullable Disposable tracking;

    public FieldContent(IndexedCell<?> cell, CellContent<T> content, Function<? super T, ? extends Atom<?>> atom) {
        this.cell = cell;
        this.content = content;
        this.atom = atom;
    }

    /** Returns the atom of {@code row} if it is a field. If the function fails, the cell's own content reports that. */
    public static <T> @Nullable Field<?> fieldOf(T row, Function<? super T, ? extends Atom<?>> atom) {
        try {
            return atom.apply(row) instanceof Field<?> field ? field : null;
        } catch (RuntimeException reportedByItsCell) {
            return null;
        }
    }

    @Override
    public void show(T item) {
        content.show(item);
        stopTracking();
        Field<?> field = fieldOf(item, atom);
        if (field != null) {
            tracking =
                    Lifetime.of(cell).<@Nullable String>track(field.error(), text -> ErrorDisplay.explain(cell, text));
        }
    }

    @Override
    public void clear() {
        content.clear();
        stopTracking();
    }

    private void stopTracking() {
        if (tracking != null) {
            tracking.dispose();
            tracking = null;
            ErrorDisplay.explain(cell, null);
        }
    }
}
