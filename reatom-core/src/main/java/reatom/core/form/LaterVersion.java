package reatom.core.form;

import java.util.List;

/**
 * Tells whether a record that was merged during a save came after that save. An editor knows no version numbers, so it
 * goes by the fields: a later record has every edit that the save has stored, and a change of someone else's besides.
 */
final class LaterVersion {
    private final RecordVersion base;
    private final RecordVersion sent;
    private final RecordVersion answer;

    /** The merged record, in the rows of {@link #base}. */
    private final RecordVersion onBase;

    /** The merged record, in the rows of {@link #answer}. */
    private final RecordVersion onAnswer;

    /** {@code base} is what was saved when the save began. */
    <R> LaterVersion(RecordGroup<R, R> root, RecordVersion base, RecordVersion sent, RecordVersion answer, R merged) {
        this.base = base;
        this.sent = sent;
        this.answer = answer;
        onBase = RecordUpdate.of(root, base, merged, false).to();
        onAnswer = RecordUpdate.of(root, answer, merged, false).to();
    }

    boolean isEvident() {
        List<RecordSlot<?, ?, ?>> edited =
                sent.slots().stream().filter(this::hasStoredEdit).toList();
        return !edited.isEmpty()
                && edited.stream().allMatch(this::keepsEdit)
                && answer.slots().stream().anyMatch(this::hasOtherChange);
    }

    /** A row that was added shows in its fields, so an array counts only for the rows that were removed or moved. */
    private boolean hasStoredEdit(RecordSlot<?, ?, ?> slot) {
        if (!answer.has(slot)) {
            return false;
        }
        if (slot instanceof ArraySlot<?, ?, ?> array) {
            return base.has(array) && !earlierRows(array, sent).equals(base.get(array));
        }
        return slot instanceof FieldSlot<?, ?>
                && (!base.has(slot) || (slot.isEdited(sent, base) && slot.isEdited(answer, base)));
    }

    private boolean keepsEdit(RecordSlot<?, ?, ?> slot) {
        if (slot instanceof ArraySlot<?, ?, ?> array) {
            return onBase.has(array) && earlierRows(array, onBase).equals(earlierRows(array, sent));
        }
        return onAnswer.has(slot) && !slot.isEdited(onAnswer, answer);
    }

    private boolean hasOtherChange(RecordSlot<?, ?, ?> slot) {
        return onAnswer.has(slot) && differs(slot, answer) && (!sent.has(slot) || differs(slot, sent)) && isNew(slot);
    }

    private boolean differs(RecordSlot<?, ?, ?> slot, RecordVersion other) {
        if (slot instanceof ArraySlot<?, ?, ?> array) {
            return !onAnswer.get(array).equals(other.get(array));
        }
        return slot instanceof FieldSlot<?, ?> && slot.isEdited(onAnswer, other);
    }

    /** What the store itself has changed differs from the answer in an earlier record too. */
    private boolean isNew(RecordSlot<?, ?, ?> slot) {
        return !onBase.has(slot) || !base.has(slot) || slot.isEdited(onBase, base);
    }

    /** The rows of {@code version} that were there before the save. */
    private List<?> earlierRows(ArraySlot<?, ?, ?> array, RecordVersion version) {
        return version.get(array).stream().filter(base.get(array)::contains).toList();
    }
}
