package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.form.support.Casts;
import reatom.core.form.validation.FieldInput;
import reatom.core.form.validation.ValidationOption;

/** The definition of a field array. Each context makes its own items. */
final class ArrayUnit<T extends @Nullable Object, I> extends ValidatedPart<List<T>, FieldArray<T, I>>
        implements FieldArray<T, I> {
    private final Function<? super T, ? extends I> create;
    private final Function<? super I, ? extends FormPart<T>> partOf;
    private final Atom<List<Row<T, I>>> initialRows;
    private final Atom<List<Row<T, I>>> rows;
    private final Computed<List<I>> items;
    private final Computed<@Nullable String> ownError =
            this.<@Nullable String>derive("ownError", () -> firstMessage(ownErrors()));

    ArrayUnit(
            List<? extends T> initial,
            Function<? super T, ? extends I> create,
            Function<? super I, ? extends FormPart<T>> partOf,
            @Nullable String name) {
        this(
                Reatom.<List<Row<T, I>>>atom(List.of(), name == null ? null : name + "._rows"),
                initial,
                create,
                partOf,
                name);
    }

    private ArrayUnit(
            Atom<List<Row<T, I>>> rows,
            List<? extends T> initial,
            Function<? super T, ? extends I> create,
            Function<? super I, ? extends FormPart<T>> partOf,
            @Nullable String name) {
        super(Reatom.<List<T>>computed(() -> statesOf(rows.get()), name));
        this.create = requireNonNull(create, "create");
        this.partOf = requireNonNull(partOf, "partOf");
        this.rows = own(rows);
        List<T> values = new ArrayList<T>(initial);
        initialRows = store("_initialRows", () -> rowsOf(values));
        items = derive("items", () -> rows.get().stream().map(Row::item).toList());
        Wiring.<List<Row<T, I>>>aroundInit(rows, (empty, next) -> next.apply(initialRows.get()));
        watch(rows);
        Wiring.whileConnected(rows, () -> validation.triggerIf(ValidationOption.ON_CONNECT));
    }

    private static <T extends @Nullable Object, I> List<T> statesOf(List<Row<T, I>> rows) {
        List<T> states = new ArrayList<>();
        rows.forEach(row -> states.add(row.part().get()));
        return Collections.<T>unmodifiableList(states);
    }

    private List<Row<T, I>> rowsOf(List<? extends T> values) {
        List<Row<T, I>> made = new ArrayList<>();
        for (T value : values) {
            made.add(rowOf(value));
        }
        return List.copyOf(made);
    }

    private Row<T, I> rowOf(T value) {
        I item = requireNonNull(create.apply(value), () -> "The factory of " + name() + " returned null");
        FormPart<T> part = partOf.apply(item);
        adopt(Part.of(part));
        return new Row<T, I>(item, part);
    }

    private void edit(Consumer<List<Row<T, I>>> change) {
        act(() -> {
            List<Row<T, I>> copy = new ArrayList<>(rows.get());
            change.accept(copy);
            setRows(List.copyOf(copy));
        });
    }

    private void setRows(List<Row<T, I>> next) {
        Set<Row<T, I>> removed = new HashSet<>(rows.get());
        next.forEach(removed::remove);
        rows.set(next);
        removed.forEach(row -> Part.of(row.part()).tree().forEach(Part::abortValidation));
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
        List<Row<T, I>> now = rows.get();
        return new FieldInput<List<T>>(now, () -> statesOf(now), null);
    }

    @Override
    Map<String, Part<?>> children() {
        Map<String, Part<?>> byIndex = new LinkedHashMap<>();
        rows.get().forEach(row -> byIndex.put(String.valueOf(byIndex.size()), Part.of(row.part())));
        return byIndex;
    }

    @Override
    Runnable planInit(@Nullable Object value) {
        if (!(value instanceof List<?>)) {
            throw new IllegalArgumentException("The field array " + name() + " takes a list");
        }
        List<Row<T, I>> fresh = rowsOf(Casts.<List<T>>unchecked(value));
        return () -> initialRows.set(fresh);
    }

    @Override
    boolean isDirty() {
        return !rows.get().equals(initialRows.get());
    }

    @Override
    void restore() {
        setRows(initialRows.get());
    }

    @Override
    void keepAsInitial() {
        initialRows.set(rows.get());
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
        Row<T, I> row = Reatom.<Row<T, I>>peek(() -> rowOf(value));
        edit(list -> {
            requireIndex(index, list.size());
            list.add(index, row);
        });
        return row.item();
    }

    @Override
    public boolean remove(I item) {
        return Reatom.<Boolean>batch(() -> {
            int index = Reatom.peek(items).indexOf(item);
            if (index >= 0) {
                edit(list -> list.remove(index));
            }
            return index >= 0;
        });
    }

    @Override
    public void move(I item, int index) {
        edit(list -> {
            int from = items.get().indexOf(item);
            if (from < 0) {
                throw new IllegalArgumentException("The item to move is not in " + name());
            }
            requireIndex(index, list.size() - 1);
            list.add(index, list.remove(from));
        });
    }

    @Override
    public void clear() {
        edit(List::clear);
    }

    @Override
    public void reset(List<? extends T> values) {
        act(() -> {
            planInit(values).run();
            reset();
        });
    }

    @Override
    public ReadOnlyAtom<@Nullable String> ownError() {
        return ownError;
    }

    /** Parts compare by identity, and so rows do. */
    private record Row<T extends @Nullable Object, I>(I item, FormPart<T> part) {}
}
