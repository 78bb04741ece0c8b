package reatom.core.form;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.form.merge.Likeness;
import reatom.core.form.support.Casts;

/**
 * One getter of a record, and the part of an editor that holds its value: a field, an array or a nested record.
 *
 * @param <P> the type of the record that has the getter
 * @param <G> the type of what the getter returns
 * @param <V> the type of what a {@link RecordVersion} keeps for this slot
 */
abstract class RecordSlot<P, G extends @Nullable Object, V extends @Nullable Object> {
    private final Function<? super P, ? extends G> getter;

    RecordSlot(Function<? super P, ? extends G> getter) {
        this.getter = getter;
    }

    /** Everything inside a nested record that is null is null too. */
    final G valueIn(@Nullable P record) {
        return record == null ? Casts.<G>unchecked(null) : getter.apply(record);
    }

    abstract PartUnit<?> part();

    /** What the user sees. */
    abstract V current();

    /** What the saved record has. */
    abstract V saved();

    abstract void setCurrent(V value);

    abstract void setSaved(V value);

    /** Adds this slot and those inside it to {@code version}, as they are saved or else as they are now. */
    void capture(RecordVersion version, boolean asSaved) {
        version.<V>put(this, asSaved ? saved() : current());
    }

    /** Adds what {@code record} has for this slot, and for those inside it, to the new version of {@code update}. */
    abstract void read(@Nullable P record, RecordUpdate update);

    /** Whether {@code version} has the same for this slot as {@code record}. */
    abstract boolean matches(@Nullable P record, RecordVersion version);

    /** How much {@code version} resembles {@code record} in this slot, on the scale of {@link Likeness}. */
    abstract double likeness(@Nullable P record, RecordVersion version);

    /** Whether {@code update} brings an edit that {@code sent} has in this slot or inside it, perhaps tidied. */
    abstract boolean isEchoed(RecordVersion sent, RecordUpdate update);

    /** Whether this slot, or one inside it, has been edited in {@code version} since {@code base}. */
    abstract boolean isEdited(RecordVersion version, RecordVersion base);

    /** Returns what this slot has once {@code update} is applied to {@code mine}. All three versions have the slot. */
    abstract V merged(RecordVersion mine, RecordUpdate update);

    /** Whether {@code mine} and {@code update} change this very slot in ways that exclude each other. */
    abstract boolean hasConflict(RecordVersion mine, RecordUpdate update);

    /** Returns the step that settles the conflict between {@code mine} and {@code update} for the other side. */
    Runnable takingTheirs(RecordVersion mine, RecordUpdate update) {
        return part()::reset;
    }

    /** Applies {@code update} to the values that undo and redo would bring back. */
    abstract void rewriteHistory(RecordVersion mine, RecordUpdate update);
}
