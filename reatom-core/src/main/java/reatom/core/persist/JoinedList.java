package reatom.core.persist;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable, non-empty lists seen as one, without copying them. */
final class JoinedList<E> extends AbstractList<E> {
    private final List<List<E>> parts;

    /** The index of each part's first element, and then the size. */
    private final int[] starts;

    JoinedList(List<List<E>> parts) {
        this.parts = parts;
        this.starts = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            starts[i + 1] = starts[i] + parts.get(i).size();
        }
    }

    @Override
    public E get(int index) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
        int part = found >= 0 ? found : -found - 2;
        return parts.get(part).get(index - starts[part]);
    }

    @Override
    public int size() {
        return starts[parts.size()];
    }

    /** Skips the leading parts that two such lists share. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof JoinedList<?> joined)) {
            return super.equals(other);
        }
        if (size() != joined.size()) {
            return false;
        }
        int shared = 0;
        while (shared < parts.size() && Objects.equals(parts.get(shared), joined.parts.get(shared))) {
            shared++;
        }
        return subList(starts[shared], size()).equals(joined.subList(starts[shared], size()));
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }
}
