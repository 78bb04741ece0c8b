package reatom.javafx.collection;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** One step of a delta, as JavaFX reads it. Each listener gets its own, since it is a cursor. */
final class ListEvent<T> extends ListChangeListener.Change<T> {
    private final Supplier<ObservableList<T>> list;
    private final List<Splices.Part<T>> parts;
    private final Permutation permutation;
    private boolean update;
    private int cursor = -1;

    ListEvent(Supplier<ObservableList<T>> list, Splices<T> splices) {
        super(list.get());
        this.list = list;
        this.parts = splices.parts;
        this.permutation = Permutation.NONE;
    }

    ListEvent(Supplier<ObservableList<T>> list, Permutation permutation, PermutationRange range) {
        super(list.get());
        this.list = list;
        this.parts = List.of(new Splices.Part<>(range.from(), range.from(), range.to(), List.of(), false));
        this.permutation = permutation;
    }

    /** An update of the items {@code from} to {@code to}. */
    ListEvent(Supplier<ObservableList<T>> list, int from, int to) {
        super(list.get());
        this.list = list;
        this.parts = List.of(new Splices.Part<>(from, from, to, List.of(), false));
        this.permutation = Permutation.NONE;
        this.update = true;
    }

    @Override
    public ObservableList<T> getList() {
        return list.get();
    }

    @Override
    public boolean wasUpdated() {
        return update;
    }

    @Override
    public boolean next() {
        boolean more = cursor + 1 < parts.size();
        cursor += more ? 1 : 0;
        return more;
    }

    @Override
    public void reset() {
        cursor = -1;
    }

    @Override
    public int getFrom() {
        return part().from();
    }

    @Override
    public int getTo() {
        return part().to();
    }

    @Override
    public List<T> getRemoved() {
        return Collections.unmodifiableList(part().removed());
    }

    @Override
    public boolean wasPermutated() {
        return !permutation.isEmpty();
    }

    /** JavaFX's own listeners also ask about indexes outside the range. */
    @Override
    public int getPermutation(int index) {
        if (!wasPermutated()) {
            throw new IllegalStateException("This change is not a permutation");
        }
        return permutation.target(index);
    }

    @Override
    protected int[] getPermutation() {
        return (wasPermutated() ? IntStream.range(getFrom(), getTo()) : IntStream.empty())
                .map(permutation::target)
                .toArray();
    }

    private Splices.Part<T> part() {
        if (cursor < 0) {
            throw new IllegalStateException("Call next() before reading a change");
        }
        return parts.get(cursor);
    }
}
