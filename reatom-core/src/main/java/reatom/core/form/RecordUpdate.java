package reatom.core.form;

/**
 * The step from one version of a record to another, which came from the store.
 *
 * @param from the version that the user's edits are measured against: the saved one, or the one that a save has sent
 * @param to the version from the store. A row that both versions have is the same object in both.
 * @param ownSave whether {@code to} is what a save of {@code from} has returned, and so no one else's change
 */
record RecordUpdate(RecordVersion from, RecordVersion to, boolean ownSave) {

    /** Reads {@code record} into a new version. With an empty {@code from}, all rows are new. */
    static <R> RecordUpdate of(RecordGroup<R, R> root, RecordVersion from, R record, boolean ownSave) {
        RecordUpdate update = new RecordUpdate(from, new RecordVersion(), ownSave);
        root.read(record, update);
        return update;
    }

    /** Whether both versions have {@code slot}. The slots of a row that was added or removed are in one version only. */
    boolean covers(RecordSlot<?, ?, ?> slot) {
        return from.has(slot) && to.has(slot);
    }

    /** Returns the step from another version to the same new one. */
    RecordUpdate startingAt(RecordVersion other) {
        return new RecordUpdate(other, to, ownSave);
    }
}
