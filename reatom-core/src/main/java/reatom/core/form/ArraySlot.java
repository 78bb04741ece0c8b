package reatom.core.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import reatom.core.Wiring;
import reatom.core.draft.Gestures;
import reatom.core.extension.Extensions;
import reatom.core.extension.History;
import reatom.core.form.ArrayRow.Initial;
import reatom.core.form.merge.Likeness;
import reatom.core.form.merge.RowMerge;
import reatom.core.form.merge.RowPairing;
import reatom.core.form.support.Casts;

/**
 * A getter whose list a field array holds. A version keeps the rows, and the slots of each row keep its values.
 *
 * <p>Without a key, a row that someone else has changed cannot be told from a new one. So if both sides have changed such
 * an array, a merge leaves it alone and calls it a conflict.
 */
final class ArraySlot<P, T, I> extends RecordSlot<P, @Nullable List<? extends T>, List<ArrayRow<T, I>>> {
    final ArrayUnit<T, I> array;

    private final History history;
    private final @Nullable Function<? super T, ?> key;

    /** {@code create} declares the slots of a row in the group that it is given. */
    ArraySlot(
            RecordGroup<?, P> group,
            Function<? super P, ? extends @Nullable List<? extends T>> getter,
            @Nullable Function<? super T, ?> key,
            Function<RecordGroup<T, T>, I> create,
            BiFunction<I, RecordGroup<T, T>, FormPart<T>> partOf,
            String name) {
        super(getter);
        this.key = key;
        EditedRecord<?> editor = group.editor;
        history = editor.history;
        Function<T, ArrayRow<T, I>> rowOf = value -> {
            RecordGroup<T, T> row = new RecordGroup<T, T>(editor, same -> same, value, name);
            I item = ArrayRow.<I>requireItem(create.apply(row), name);
            return new RecordRow<T, I>(item, partOf.apply(item, row), row);
        };
        array = new ArrayUnit<T, I>(new ArraySummary<T, I>(name, true), listIn(group.start), rowOf, name);
        RecordGroup.<List<T>>compareByIdentity(array);
        array.rows.extend(Extensions.<List<ArrayRow<T, I>>>withHistory(history));
        Wiring.<List<ArrayRow<T, I>>>aroundWrite(array.rows, (rows, next) -> {
            if (Gestures.isUndoing()) {
                array.prepareRows(rows);
            }
            next.accept(rows);
        });
        editor.<List<ArrayRow<T, I>>>watch(array.rows);
    }

    private List<T> listIn(@Nullable P record) {
        List<? extends T> values = valueIn(record);
        return values == null ? List.of() : new ArrayList<T>(values);
    }

    private RecordGroup<T, T> groupOf(ArrayRow<T, I> row) {
        return ((RecordRow<T, I>) row).group;
    }

    @Override
    PartUnit<?> part() {
        return array;
    }

    @Override
    List<ArrayRow<T, I>> current() {
        return array.rows.get();
    }

    @Override
    List<ArrayRow<T, I>> saved() {
        return array.initial.get().stream().map(Initial::row).toList();
    }

    @Override
    void setCurrent(List<ArrayRow<T, I>> rows) {
        if (!rows.equals(current())) {
            array.setRows(rows);
            array.validation.forget();
            array.recheck();
        }
    }

    /** The groups of the rows have their saved records by now. */
    @Override
    void setSaved(List<ArrayRow<T, I>> rows) {
        // The rows start from the initial ones when they are first read.
        array.remember();
        array.initial.set(rows.stream()
                .map(row -> new Initial<T, I>(row, groupOf(row).saved()))
                .toList());
    }

    @Override
    void capture(RecordVersion version, boolean asSaved) {
        super.capture(version, asSaved);
        version.get(this).forEach(row -> groupOf(row).capture(version, asSaved));
        if (!asSaved && !array.dirty().get()) {
            version.clean.add(this);
        }
    }

    @Override
    void read(@Nullable P record, RecordUpdate update) {
        List<T> values = listIn(record);
        RowPairing<ArrayRow<T, I>, T> pairing = match(values, update);
        List<ArrayRow<T, I>> rows = new ArrayList<>();
        for (T value : values) {
            ArrayRow<T, I> row = pairing.rowAt(rows.size());
            if (row != null) {
                groupOf(row).read(value, update);
            } else {
                row = array.rowOf(value);
                groupOf(row).capture(update.to(), true);
            }
            rows.add(row);
        }
        // After its rows, so that they are saved first.
        update.to().put(this, rows);
    }

    /** A save gives new rows their keys and may tidy their values, so after one a row is also known by its likeness. */
    private RowPairing<ArrayRow<T, I>, T> match(List<T> values, RecordUpdate update) {
        RecordVersion from = update.from();
        RowPairing<ArrayRow<T, I>, T> pairing = new RowPairing<>(from.has(this) ? from.get(this) : List.of(), values);
        if (key != null) {
            pairing.byKey(row -> keyOf(from.<@Nullable T>get(groupOf(row))), this::keyOf);
        }
        boolean keepsKeys = pairing.hasPairs();
        pairing.byContent((row, value) -> {
            T was = from.<@Nullable T>get(groupOf(row));
            boolean sameRow = update.ownSave() || Objects.equals(keyOf(was), keyOf(value));
            return sameRow && holds(row, value, from);
        });
        if (update.ownSave()) {
            Predicate<ArrayRow<T, I>> isNew = row -> isPlaceholder(keyOf(from.<@Nullable T>get(groupOf(row))));
            pairing.byContent((row, value) -> likeness(row, value, from) == Likeness.SAME);
            pairing.byLikeness((row, value) -> {
                double likeness = likeness(row, value, from);
                // A row whose key is gone was dropped, unless this store gives all rows new keys.
                return isNew.test(row) || (!keepsKeys && likeness > Likeness.HALF) ? likeness : 0;
            });
            pairing.byOrder(isNew);
        }
        return pairing;
    }

    private static boolean isPlaceholder(@Nullable Object key) {
        return key == null || key.equals("") || (key instanceof Number number && number.doubleValue() <= 0);
    }

    private double likeness(ArrayRow<T, I> row, @Nullable T value, RecordVersion version) {
        try {
            return groupOf(row).likeness(value, version);
        } catch (ClassCastException otherKindOfRow) {
            return 0;
        }
    }

    private @Nullable Object keyOf(@Nullable T value) {
        return key == null || value == null ? null : key.apply(value);
    }

    private boolean holds(ArrayRow<T, I> row, T value, RecordVersion version) {
        try {
            return groupOf(row).matches(value, version);
        } catch (ClassCastException otherKindOfRow) {
            return false;
        }
    }

    @Override
    boolean matches(@Nullable P record, RecordVersion version) {
        List<T> values = listIn(record);
        List<ArrayRow<T, I>> rows = version.get(this);
        return rows.size() == values.size()
                && IntStream.range(0, rows.size()).allMatch(i -> holds(rows.get(i), values.get(i), version));
    }

    @Override
    double likeness(@Nullable P record, RecordVersion version) {
        List<T> values = listIn(record);
        List<ArrayRow<T, I>> rows = version.get(this);
        double sum = IntStream.range(0, Math.min(rows.size(), values.size()))
                .mapToDouble(i -> likeness(rows.get(i), values.get(i), version))
                .sum();
        return rows.isEmpty() && values.isEmpty() ? Likeness.SAME : sum / Math.max(rows.size(), values.size());
    }

    @Override
    boolean isEchoed(RecordVersion sent, RecordUpdate update) {
        List<T> added = update.to().get(this).stream()
                .map(this::groupOf)
                .filter(group -> !update.from().has(group))
                .<T>map(group -> Casts.<T>unchecked(update.to().<@Nullable T>get(group)))
                .toList();
        for (ArrayRow<T, I> row : sent.get(this)) {
            RecordGroup<T, T> group = groupOf(row);
            boolean echoed = update.covers(group)
                    ? group.isEchoed(sent, update)
                    : (!update.from().has(group) || group.isEdited(sent, update.from()))
                            && added.stream().anyMatch(value -> likeness(row, value, sent) > Likeness.HALF);
            if (echoed) {
                return true;
            }
        }
        return false;
    }

    @Override
    boolean isEdited(RecordVersion version, RecordVersion base) {
        List<ArrayRow<T, I>> rows = version.get(this);
        return !rows.equals(base.get(this))
                || rows.stream().anyMatch(row -> groupOf(row).isEdited(version, base));
    }

    @Override
    List<ArrayRow<T, I>> merged(RecordVersion mine, RecordUpdate update) {
        if (isCleanIn(mine, update) && isEdited(update.to(), update.from())) {
            return update.to().get(this);
        }
        if (staysMine(mine, update)) {
            return mine.get(this);
        }
        return sides(mine.get(this), update).merged(row -> groupOf(row).isEdited(mine, update.from()));
    }

    @Override
    boolean hasConflict(RecordVersion mine, RecordUpdate update) {
        if (isCleanIn(mine, update) || !isEdited(update.to(), update.from())) {
            return false;
        }
        return staysMine(mine, update)
                || !disputedRows(mine, update).isEmpty()
                || sides(mine.get(this), update).isOrderDisputed();
    }

    /** With a key, the user's edits of the other rows stay. */
    @Override
    Runnable takingTheirs(RecordVersion mine, RecordUpdate update) {
        if (key == null) {
            return super.takingTheirs(mine, update);
        }
        Set<ArrayRow<T, I>> disputed = disputedRows(mine, update);
        boolean order = sides(mine.get(this), update).isOrderDisputed();
        return () -> {
            setCurrent(RowMerge.conceded(current(), saved(), disputed, order));
            current().stream().filter(disputed::contains).forEach(row -> row.part.reset());
        };
    }

    private Set<ArrayRow<T, I>> disputedRows(RecordVersion mine, RecordUpdate update) {
        return sides(mine.get(this), update)
                .disputedRows(
                        row -> groupOf(row).isEdited(mine, update.from()),
                        row -> groupOf(row).isEdited(update.to(), update.from()));
    }

    @Override
    void rewriteHistory(RecordVersion mine, RecordUpdate update) {
        if (update.from().get(this).equals(update.to().get(this))) {
            return;
        }
        boolean whole = staysMine(mine, update);
        history.<List<ArrayRow<T, I>>>rewrite(array.rows, rows -> {
            if (whole) {
                return rows.equals(update.from().get(this)) && !rows.equals(mine.get(this))
                        ? update.to().get(this)
                        : rows;
            }
            return sides(rows, update)
                    .merged(row -> mine.has(groupOf(row)) && groupOf(row).isEdited(mine, update.from()));
        });
    }

    private boolean isCleanIn(RecordVersion mine, RecordUpdate update) {
        return !update.ownSave() && mine.clean.contains(this);
    }

    private boolean staysMine(RecordVersion mine, RecordUpdate update) {
        return key == null && !update.ownSave() && !isCleanIn(mine, update) && isEdited(mine, update.from());
    }

    private RowMerge<ArrayRow<T, I>> sides(List<ArrayRow<T, I>> mine, RecordUpdate update) {
        return new RowMerge<>(update.from().get(this), mine, update.to().get(this));
    }
}
