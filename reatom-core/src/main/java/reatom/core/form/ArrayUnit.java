package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.form.ArrayRow.Initial;
import reatom.core.form.support.Casts;
import reatom.core.form.validation.FieldInput;
import reatom.core.form.validation.ValidationOption;
import reatom.core.primitive.ListAtom;

/** The definition of a field array. Each context makes its own items. */
final class ArrayUnit<T extends @Nullable Object, I> extends ValidatedPart<List<T>, FieldArray<T, I>>
        implements FieldArray<T, I> {
    /** Whether the rows have been used. Until then, new initial rows are the starting ones. */
    private static final Local<AtomicBoolean> STARTED = new Local<>();

    final Atom<List<Initial<T, I>>> initial;
    final ListAtom<ArrayRow<T, I>> rows;

    private final Function<T, ? extends ArrayRow<T, I>> create;
    private final ArraySummary<T, I> summary;
    private final Computed<List<I>> items;
    private final Computed<Map<ArrayRow<T, I>, Initial<T, I>>> displaced = derive("_displaced", this::findDisplaced);
    private final Computed<@Nullable String> ownError =
            this.<@Nullable String>derive("ownError", () -> firstMessage(ownErrors()));

    ArrayUnit(
            List<? extends T> values,
            Function<? super T, ? extends I> create,
            Function<? super I, ? extends FormPart<T>> partOf,
            @Nullable String name) {
        this(new ArraySummary<T, I>(name, false), values, ArrayRow.<T, I>factory(create, partOf, name), name);
    }

    ArrayUnit(
            ArraySummary<T, I> summary,
            List<? extends T> values,
            Function<T, ? extends ArrayRow<T, I>> create,
            @Nullable String name) {
        super(Reatom.<List<T>>computed(summary::states, name));
        this.create = create;
        this.summary = summary;
        rows = own(summary.rows);
        List<T> start = new ArrayList<T>(values);
        initial = store("_initial", () -> initialRowsFor(start, List.of()));
        items = derive("items", own(rows.<I>mapItems(row -> row.item)));
        Wiring.<List<ArrayRow<T, I>>>aroundInit(rows, (empty, next) -> {
            STARTED.ofUnit(rows, AtomicBoolean::new).set(true);
            return next.apply(initialRows());
        });
        watch(rows);
        // The values may be made of other atoms too, and change with no edit.
        Wiring.<List<T>>afterChange(this, (now, previous) -> validation.catchUp());
        Wiring.whileConnected(rows, () -> validation.triggerIf(ValidationOption.ON_CONNECT));
    }

    /** The rows that stand in the place of another initial row, each with that one. */
    private Map<ArrayRow<T, I>, Initial<T, I>> findDisplaced() {
        Map<ArrayRow<T, I>, Initial<T, I>> found = new LinkedHashMap<>();
        Iterator<ArrayRow<T, I>> now = rows.get().iterator();
        for (Initial<T, I> first : initial.get()) {
            ArrayRow<T, I> row = now.hasNext() ? now.next() : first.row();
            if (row != first.row()) {
                found.put(row, first);
            }
        }
        return found;
    }

    private List<ArrayRow<T, I>> initialRows() {
        return initial.get().stream().map(Initial::row).toList();
    }

    /** Takes the row of {@code candidates} in the same place if it holds the value, and else makes one. */
    private List<Initial<T, I>> initialRowsFor(List<? extends T> values, List<ArrayRow<T, I>> candidates) {
        List<Initial<T, I>> made = new ArrayList<>();
        Iterator<ArrayRow<T, I>> others = candidates.iterator();
        for (T value : values) {
            ArrayRow<T, I> other = others.hasNext() ? others.next() : null;
            boolean fits = other != null && Objects.deepEquals(other.value(), value);
            made.add(new Initial<T, I>(fits ? requireNonNull(other) : rowOf(value), value));
        }
        return List.copyOf(made);
    }

    /** Makes a row that is not in the array yet. */
    ArrayRow<T, I> rowOf(T value) {
        ArrayRow<T, I> row = create.apply(value);
        adopt(row.part, row.removed);
        return row;
    }

    void setRows(List<ArrayRow<T, I>> next) {
        prepareRows(next);
        rows.set(next);
    }

    /** Lets go of the rows that {@code next} lacks, and takes back those that it has. */
    void prepareRows(List<ArrayRow<T, I>> next) {
        Set<ArrayRow<T, I>> staying = new HashSet<>(next);
        rows.get().stream().filter(row -> !staying.contains(row)).forEach(this::letGo);
        next.forEach(row -> row.removed.set(false));
    }

    private void letGo(ArrayRow<T, I> row) {
        row.removed.set(true);
        row.part.tree().forEach(PartUnit::abortValidation);
    }

    private void requireIndex(int index, int last) {
        if (index < 0 || index > last) {
            throw new IndexOutOfBoundsException(name() + " has no place " + index + ": use 0 to " + last);
        }
    }

    @Override
    FieldArray<T, I> self() {
        return this;
    }

    @Override
    public FieldInput<List<T>> input() {
        return FieldInput.<List<T>>ofArray(rows.get(), this);
    }

    @Override
    Map<String, PartUnit<?>> children() {
        Map<String, PartUnit<?>> byIndex = new LinkedHashMap<>();
        rows.get().forEach(row -> byIndex.put(String.valueOf(byIndex.size()), row.part));
        return byIndex;
    }

    @Override
    Runnable planInit(@Nullable Object value, boolean keepItems) {
        if (!(value instanceof List<?>)) {
            throw new IllegalArgumentException("The field array " + name() + " takes a list");
        }
        boolean started = STARTED.ofUnit(rows, AtomicBoolean::new).get();
        List<ArrayRow<T, I>> candidates = keepItems && started ? rows.get() : List.of();
        List<Initial<T, I>> planned = initialRowsFor(Casts.<List<T>>unchecked(value), candidates);
        return () -> {
            initial.set(planned);
            for (int i = 0; i < Math.min(planned.size(), candidates.size()); i++) {
                if (planned.get(i).row() == candidates.get(i)) {
                    candidates.get(i).part.markClean();
                }
            }
        };
    }

    @Override
    Stream<PartUnit<?>> childrenWithErrors() {
        return summary.partsWithErrors();
    }

    @Override
    boolean anyChild(PartFlag flag) {
        return summary.any(flag);
    }

    @Override
    boolean isDirty() {
        if (rows.get().size() != initial.get().size()) {
            return true;
        }
        Map<ArrayRow<T, I>, Initial<T, I>> others = displaced.get();
        return others.entrySet().stream().anyMatch(place -> place.getKey().differsFrom(place.getValue()))
                || summary.dirtyRows().anyMatch(row -> !others.containsKey(row));
    }

    @Override
    void restore() {
        setRows(initialRows());
    }

    @Override
    void keepAsInitial() {
        initial.set(rows.get().stream()
                .map(row -> new Initial<T, I>(row, row.value()))
                .toList());
    }

    @Override
    public ReadOnlyAtom<List<I>> items() {
        return items;
    }

    @Override
    public I add(T value) {
        return Reatom.<I>batch(() -> add(Reatom.peek(rows).size(), value));
    }

    @Override
    public I add(int index, T value) {
        ArrayRow<T, I> row = Reatom.<ArrayRow<T, I>>peek(() -> rowOf(value));
        act(() -> {
            requireIndex(index, rows.get().size());
            rows.add(index, row);
        });
        return row.item;
    }

    @Override
    public boolean remove(I item) {
        return Reatom.<Boolean>batch(() -> {
            int index = Reatom.peek(items).indexOf(item);
            if (index >= 0) {
                act(() -> letGo(rows.removeAt(index)));
            }
            return index >= 0;
        });
    }

    @Override
    public void move(I item, int index) {
        act(() -> {
            int from = items.get().indexOf(item);
            if (from < 0) {
                throw new IllegalArgumentException("The item to move is not in " + name());
            }
            requireIndex(index, rows.get().size() - 1);
            rows.move(from, index);
        });
    }

    @Override
    public void clear() {
        act(() -> setRows(List.of()));
    }

    @Override
    public void reset(List<? extends T> values) {
        act(() -> {
            planInit(values, false).run();
            reset();
        });
    }

    @Override
    public ReadOnlyAtom<@Nullable String> ownError() {
        return ownError;
    }
}
