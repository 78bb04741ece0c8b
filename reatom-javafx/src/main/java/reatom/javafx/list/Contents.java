package reatom.javafx.list;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Poses as a property whose value is a copy of an observable collection, for an atom to be fed from. */
final class Contents<C> extends SimpleObjectProperty<C> {
    private final Observable collection;
    private final Supplier<C> copy;
    private final Consumer<C> patch;

    /** The value that is being written. The atom must not see the steps on the way. */
    private @Nullable C target;

    Contents(Observable collection, Supplier<C> copy, Consumer<C> patch) {
        this.collection = requireNonNull(collection, "collection");
        this.copy = copy;
        this.patch = patch;
    }

    @Override
    public C get() {
        return target != null ? target : copy.get();
    }

    @Override
    public void set(C value) {
        target = requireNonNull(value, "The atom of an observable collection cannot hold null");
        try {
            patch.accept(value);
        } finally {
            target = null;
        }
    }

    @Override
    public void addListener(InvalidationListener listener) {
        collection.addListener(listener);
    }

    @Override
    public void removeListener(InvalidationListener listener) {
        collection.removeListener(listener);
    }
}
