package reatom.core.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.form.merge.Likeness;
import reatom.core.form.support.Casts;

/** The slots of one record: of the whole record that is edited, of a nested one, or of a row. It keeps the saved record. */
final class RecordGroup<P, R> extends RecordSlot<P, @Nullable R, @Nullable R> {
    final EditedRecord<?> editor;
    final @Nullable R start;
    final Atom<R> record;

    private final @Nullable String name;
    private final List<RecordSlot<R, ?, ?>> slots = new ArrayList<>();

    /** Null while slots may still be added. */
    private volatile @Nullable GroupMembers members;

    /** The set that stands for a nested record in its form. */
    private @Nullable PartUnit<?> set;

    RecordGroup(
            EditedRecord<?> editor,
            Function<? super P, ? extends @Nullable R> getter,
            @Nullable P around,
            @Nullable String name) {
        super(getter);
        this.editor = editor;
        this.name = name;
        start = valueIn(around);
        record = Reatom.<R>atom(Casts.<R>unchecked(start), name == null ? null : name + ".saved");
        compareByIdentity(record);
    }

    /** Entities are often equal by their id, and yet a newer one must replace the older. */
    static <T extends @Nullable Object> void compareByIdentity(ReadOnlyAtom<T> atom) {
        Reatom.<T>withEquality((now, before) -> now == before).applyTo(atom);
    }

    /** Adds the slot that {@code create} makes, given its full name. */
    synchronized <S extends RecordSlot<R, ?, ?>> S add(String key, Function<String, S> create) {
        String full = name == null ? key : name + "." + key;
        if (members != null) {
            throw new IllegalStateException(
                    "It is too late to add " + full + ", which would never be saved. Declare all"
                            + " fields before the editor's form, load or merge, and those of a row while the row is made");
        }
        S slot = create.apply(full);
        slots.add(slot);
        return slot;
    }

    /** Returns the parts. From then on no slot can be added. */
    synchronized GroupMembers members() {
        GroupMembers known = members;
        if (known == null) {
            known = GroupMembers.of(name, slots.stream().map(RecordSlot::part).toArray(FormPart<?>[]::new));
            known.byKey().values().forEach(part -> Wiring.inheritSecrecy(record, part));
            members = known;
        }
        return known;
    }

    /** Makes the part of a row, whose state is what {@code build} gives. */
    SetUnit<R> setOf(Supplier<R> build) {
        SetUnit<R> row = new SetUnit<R>(members(), build, name);
        compareByIdentity(row);
        return row;
    }

    @Override
    synchronized PartUnit<?> part() {
        if (set == null) {
            set = new SetUnit<Object>(members(), members()::snapshot, name);
        }
        return set;
    }

    @Override
    @Nullable
    R current() {
        return record.get();
    }

    @Override
    @Nullable
    R saved() {
        return record.get();
    }

    @Override
    void setCurrent(@Nullable R value) {
        record.set(Casts.<R>unchecked(value));
    }

    @Override
    void setSaved(@Nullable R value) {
        if (value != null && value == saved() && isBean(value)) {
            // The store may have changed the bean that it was given, as by raising its version.
            record.mutate(same -> {});
        }
        setCurrent(value);
    }

    private boolean isBean(R value) {
        return !(value instanceof Record) && !slots.isEmpty();
    }

    @Override
    void capture(RecordVersion version, boolean asSaved) {
        super.capture(version, asSaved);
        slots.forEach(slot -> slot.capture(version, asSaved));
    }

    @Override
    void read(@Nullable P around, RecordUpdate update) {
        R value = valueIn(around);
        update.to().<@Nullable R>put(this, value);
        slots.forEach(slot -> slot.read(value, update));
    }

    @Override
    boolean matches(@Nullable P around, RecordVersion version) {
        R value = valueIn(around);
        return slots.stream().allMatch(slot -> slot.matches(value, version));
    }

    @Override
    double likeness(@Nullable P around, RecordVersion version) {
        R value = valueIn(around);
        return slots.stream()
                .mapToDouble(slot -> slot.likeness(value, version))
                .average()
                .orElse(Likeness.SAME);
    }

    @Override
    boolean isEchoed(RecordVersion sent, RecordUpdate update) {
        return slots.stream().anyMatch(slot -> slot.isEchoed(sent, update));
    }

    @Override
    boolean isEdited(RecordVersion version, RecordVersion base) {
        return slots.stream().anyMatch(slot -> slot.isEdited(version, base));
    }

    @Override
    @Nullable
    R merged(RecordVersion mine, RecordUpdate update) {
        return update.to().<@Nullable R>get(this);
    }

    @Override
    boolean hasConflict(RecordVersion mine, RecordUpdate update) {
        return false;
    }

    @Override
    void rewriteHistory(RecordVersion mine, RecordUpdate update) {
        // The saved record is no part of any step.
    }
}
