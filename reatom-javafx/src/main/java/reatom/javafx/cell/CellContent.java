package reatom.javafx.cell;

import java.util.Objects;
import java.util.function.Function;
import javafx.scene.control.IndexedCell;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.javafx.lifetime.Lifetime;

/** What a cell shows of its item. One is made for each cell, and shows one item after another. */
public interface CellContent<T> {

    /** Shows {@code item}, and follows what that reads. */
    void show(T item);

    /** Shows nothing, and lets go of all atoms. */
    void clear();

    /** A text, tracked for as long as the cell has the item. */
    final class Text<T> implements CellContent<T> {
        private final IndexedCell<?> cell;
        private final Function<? super T, ?> text;
        private @Nullable Disposable tracking;

        public Text(IndexedCell<?> cell, Function<? super T, ?> text) {
            this.cell = cell;
            this.text = text;
            var unused = RowIdentity.of(cell);
        }

        @Override
        public void show(T item) {
            // Track the new item before dropping the old, so that an atom of both stays connected.
            Disposable previous = tracking;
            tracking = Lifetime.of(cell).track(Reatom.computed(() -> textOf(item)), cell::setText);
            if (previous != null) {
                previous.dispose();
            }
        }

        @Override
        public void clear() {
            if (tracking != null) {
                tracking.dispose();
                tracking = null;
            }
            cell.setText(null);
        }

        private String textOf(T item) {
            try {
                Object value = text.apply(item);
                if (value instanceof ReadOnlyAtom<?> atom) {
                    throw new IllegalArgumentException("A cell was given the atom " + atom.name() + ": call its get()");
                }
                return Objects.toString(value, "");
            } catch (Throwable error) {
                if (!(error instanceof ControlFlow)) {
                    Context.current().report(error);
                }
                return "";
            }
        }
    }
}
