package reatom.javafx.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Runs of a list that are replaced by others, by rising index. */
public final class Splices<T> {
    /** The runs. */
    public final List<Part<T>> parts = new ArrayList<>();

    /**
     * The items {@code from} to {@code to} of the new list stand where {@code removed} stood, at {@code oldFrom}. If
     * {@code sameRow}, that is a new value of one row.
     */
    public record Part<T>(int oldFrom, int from, int to, List<T> removed, boolean sameRow) {
        int oldTo() {
            return oldFrom + removed.size();
        }

        /** How far the items after this part move. */
        int shift() {
            return to - oldTo();
        }
    }

    void add(int from, int to, List<T> removed, boolean sameRow) {
        int shift = parts.isEmpty() ? 0 : parts.get(parts.size() - 1).shift();
        parts.add(new Part<>(from - shift, from, to, removed, sameRow));
    }

    /** Returns the new index of a row, or -1 if it is gone. */
    int follow(int index) {
        Part<T> part = lastAt(index, Part::oldFrom);
        return part != null && index < part.oldTo() && !part.sameRow() ? -1 : place(index);
    }

    /** Returns the new index of a row, or of what stands in its place. */
    int place(int index) {
        Part<T> part = lastAt(index, Part::oldFrom);
        if (part == null) {
            return index;
        }
        return index < part.oldTo() ? part.from() : index + part.shift();
    }

    /** Returns the old index of a row that no part brought. */
    int origin(int index) {
        Part<T> part = lastAt(index, Part::from);
        return part == null ? index : index - part.shift();
    }

    int growth() {
        return parts.isEmpty() ? 0 : parts.get(parts.size() - 1).shift();
    }

    private @Nullable Part<T> lastAt(int index, ToIntFunction<Part<T>> start) {
        int low = 0;
        int high = parts.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start.applyAsInt(parts.get(middle)) <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : parts.get(low - 1);
    }
}
