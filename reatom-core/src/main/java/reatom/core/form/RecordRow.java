package reatom.core.form;

import reatom.core.form.support.Casts;

/** A row of an editor's array, with the slots that its value is read into. */
final class RecordRow<T, I> extends ArrayRow<T, I> {
    final RecordGroup<T, T> group;

    RecordRow(I item, FormPart<T> state, RecordGroup<T, T> group) {
        super(item, state);
        this.group = group;
    }

    /** Entities that are equal by their id may still differ, so this also compares the fields. */
    @Override
    boolean differsFrom(Initial<T, I> initial) {
        if (super.differsFrom(initial)) {
            return true;
        }
        RecordVersion now = new RecordVersion();
        group.capture(now, false);
        return !group.matches(Casts.<T>unchecked(initial.value()), now);
    }
}
