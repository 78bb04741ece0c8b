package reatom.core.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.extension.Extensions;
import reatom.core.extension.History;
import reatom.core.form.support.Casts;

/**
 * The state of a {@link RecordEditor}, and the place to start reading how one works.
 *
 * <p>Each getter of the record has a {@link RecordSlot}. A {@link RecordVersion} is a copy of what all slots hold. A merge
 * and the end of a save are the same operation: a {@link RecordUpdate} leads from an earlier version to the record that the
 * store has now, and each slot that the user has not edited since that version follows it. The update is applied to the
 * fields, to the undo history, and to the saves that wait in the {@link RecordForm}.
 *
 * <p>The methods need an open batch, and must not be tracked.
 */
final class EditedRecord<R> {
    private static final int UNDO_STEPS = 100;

    final @Nullable String name;
    final History history;
    final RecordGroup<R, R> root;
    final Computed<List<FormPart<?>>> conflicts;

    /** The parts in conflict, each with the step that takes the other side. */
    private final Atom<Map<PartUnit<?>, Runnable>> unresolved;

    EditedRecord(R record, @Nullable String name) {
        this.name = name;
        history = Extensions.history(UNDO_STEPS, nameOf("history")).groupTypingAndDrags();
        unresolved = Reatom.atom(Map.of(), nameOf("_unresolved"));
        conflicts = Reatom.computed(this::findConflicts, nameOf("conflicts"));
        root = new RecordGroup<R, R>(this, same -> same, record, name);
    }

    @Nullable
    String nameOf(String key) {
        return name == null ? null : name + "." + key;
    }

    /** Ends a conflict for good once a write to {@code atom} has made both sides agree. */
    <T extends @Nullable Object> void watch(Atom<T> atom) {
        Wiring.<T>aroundWrite(atom, (value, next) -> {
            next.accept(value);
            if (!unresolved.get().isEmpty()) {
                Wiring.later(() -> keepConflicts(part -> part.dirty().get()));
            }
        });
    }

    /** The parts that are directly in the record. */
    List<PartUnit<?>> parts() {
        return List.copyOf(root.members().byKey().values());
    }

    RecordVersion current() {
        RecordVersion version = new RecordVersion();
        root.capture(version, false);
        return version;
    }

    RecordVersion saved() {
        RecordVersion version = new RecordVersion();
        root.capture(version, true);
        return version;
    }

    /** Reads another record, and returns the step that makes it the saved one. The fields need a reset afterwards. */
    Runnable planLoad(R record) {
        RecordVersion loaded =
                RecordUpdate.of(root, new RecordVersion(), record, false).to();
        return () -> {
            loaded.slots().forEach(slot -> save(slot, loaded));
            unresolved.set(Map.of());
        };
    }

    /** Returns the changes that someone else has made to the saved record. */
    RecordUpdate changesIn(R newer) {
        return RecordUpdate.of(root, saved(), newer, false);
    }

    /** Makes the new version of {@code update} the saved one. The fields in {@code spared} keep what they hold. */
    void apply(RecordUpdate update, Set<? extends RecordSlot<?, ?, ?>> spared) {
        // Text that a control still holds is an edit too, and a write to its field would drop it.
        for (RecordSlot<?, ?, ?> slot : update.from().slots()) {
            if (slot instanceof FieldSlot<?, ?> field && field.isReachedBy(update) && !spared.contains(slot)) {
                field.field.commitEdits();
            }
        }
        parts().forEach(PartUnit::catchUp);
        RecordVersion mine = current();
        mine.typing.addAll(spared);
        // An undo may bring back a row that the user has removed, with the edits that it had.
        for (RecordSlot<?, ?, ?> slot : update.to().slots()) {
            if (!mine.has(slot)) {
                slot.capture(mine, false);
            }
        }
        RecordVersion next = mine.with(update);
        Map<PartUnit<?>, Runnable> found = new HashMap<>(unresolved.get());
        for (RecordSlot<?, ?, ?> slot : update.to().slots()) {
            if (update.covers(slot)) {
                slot.rewriteHistory(mine, update);
                if (slot.hasConflict(mine, update)) {
                    found.merge(slot.part(), slot.takingTheirs(mine, update), (earlier, later) -> () -> {
                        earlier.run();
                        later.run();
                    });
                }
            }
        }
        history.skip(() -> {
            update.to().slots().forEach(slot -> save(slot, update.to()));
            show(next);
        });
        unresolved.set(update.ownSave() ? Map.of() : found);
        keepConflicts(part -> part.dirty().get());
    }

    /**
     * Returns what {@code build} gives while the fields hold {@code version}. The function reads the fields themselves,
     * which may show later edits or another record by now. So they are written in a transaction that is then rolled back.
     */
    R buildFrom(RecordVersion version, Supplier<R> build) {
        Built built = new Built();
        try {
            Runnable pretend = () -> {
                history.skip(() -> show(version));
                built.record = build.get();
                throw built;
            };
            Reatom.transaction(pretend);
        } catch (Built expected) {
            // Throwing is how a transaction is rolled back.
        }
        return Casts.<R>unchecked(built.record);
    }

    /** Ends the conflicts in {@code around} for one side, and returns whether there were any. */
    boolean resolve(PartUnit<?> around, boolean forTheirs) {
        List<PartUnit<?>> ended =
                around.tree().stream().filter(conflicts.get()::contains).toList();
        if (forTheirs) {
            ended.stream().map(unresolved.get()::get).forEach(Runnable::run);
        }
        keepConflicts(part -> !ended.contains(part));
        return !ended.isEmpty();
    }

    private void keepConflicts(Predicate<PartUnit<?>> stays) {
        unresolved.update(parts -> parts.entrySet().stream()
                .filter(entry -> stays.test(entry.getKey()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private List<FormPart<?>> findConflicts() {
        Set<PartUnit<?>> open = unresolved.get().keySet();
        if (open.isEmpty()) {
            return List.of();
        }
        return parts().stream()
                .flatMap(part -> part.tree().stream())
                .filter(part -> open.contains(part) && part.dirty().get())
                .<FormPart<?>>map(part -> part)
                .toList();
    }

    private static void show(RecordVersion version) {
        version.slots().forEach(slot -> show(slot, version));
    }

    private static <V extends @Nullable Object> void show(RecordSlot<?, ?, V> slot, RecordVersion version) {
        slot.setCurrent(version.<V>get(slot));
    }

    private static <V extends @Nullable Object> void save(RecordSlot<?, ?, V> slot, RecordVersion version) {
        slot.setSaved(version.<V>get(slot));
    }

    /** Carries a record out of a transaction that it rolls back. */
    private static final class Built extends RuntimeException {
        private static final long serialVersionUID = 1L;

        transient @Nullable Object record;

        Built() {
            super(null, null, false, false);
        }
    }
}
