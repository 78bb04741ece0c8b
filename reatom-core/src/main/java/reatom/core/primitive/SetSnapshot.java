package reatom.core.primitive;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An immutable set in insertion order. Its type tells a set atom that it need not be copied again. */
final class SetSnapshot<T> extends AbstractSet<T> {
    private final Set<T> items;

    private SetSnapshot(Set<T> items) {
        this.items = Collections.unmodifiableSet(items);
    }

    static <T> Set<T> of(Set<T> items) {
        return items instanceof SetSnapshot ? items : new SetSnapshot<>(new LinkedHashSet<>(items));
    }

    static <T> Set<T> edited(Set<T> items, Consumer<? super Set<T>> change) {
        Set<T> copy = new LinkedHashSet<>(items);
        change.accept(copy);
        return new SetSnapshot<>(copy);
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return items.contains(item);
    }

    @Override
    public Iterator<T> iterator() {
        return items.iterator();
    }

    @Override
    public int size() {
        return items.size();
    }
}
