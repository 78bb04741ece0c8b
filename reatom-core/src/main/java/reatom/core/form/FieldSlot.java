package reatom.core.form;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.core.extension.Extensions;
import reatom.core.extension.History;
import reatom.core.form.merge.Likeness;

/** A getter whose value one field holds. */
final class FieldSlot<P, T extends @Nullable Object> extends RecordSlot<P, T, T> {
    final FieldUnit<T> field;

    private final History history;

    /** {@code inferred} is the format of the getter's type, which serves if none is {@code given}. */
    FieldSlot(
            RecordGroup<?, P> group,
            Function<? super P, ? extends T> getter,
            @Nullable TextFormat<T> given,
            @Nullable TextFormat<T> inferred,
            String name) {
        super(getter);
        history = group.editor.history;
        T start = valueIn(group.start);
        TextFormat<T> usual = inferred != null ? inferred : InferredFormats.<T>of(start);
        TextFormat<T> format =
                given != null || usual == null ? given : new SavedNullFormat<T>(usual, () -> saved() == null);
        field = FieldUnit.<T>create(start, format, name);
        field.alwaysCounts = true;
        field.extend(Reatom.<T>withEquality(FieldSlot::isSame));
        field.initial().extend(Reatom.<T>withEquality(FieldSlot::isSame));
        field.extend(Extensions.<T>withHistory(history));
        field.drafts.recordRefusalsIn(history);
        group.editor.<T>watch(field);
    }

    /** Only records and the JDK's own values are trusted with {@code equals}: an entity may be equal to its older self. */
    private static boolean isSame(@Nullable Object first, @Nullable Object second) {
        if (first == null || first == second) {
            return first == second;
        }
        if (first instanceof List<?> items && second instanceof List<?> others) {
            Iterator<?> other = others.iterator();
            return items.size() == others.size() && items.stream().allMatch(item -> isSame(item, other.next()));
        }
        return (first instanceof Record || first.getClass().getName().startsWith("java.")) && first.equals(second);
    }

    /** Whether {@code update} would write to this field if it were unedited, or would remove its row. */
    boolean isReachedBy(RecordUpdate update) {
        return !update.covers(this)
                || !isSame(update.from().<T>get(this), update.to().<T>get(this));
    }

    @Override
    PartUnit<?> part() {
        return field;
    }

    @Override
    T current() {
        return field.get();
    }

    @Override
    T saved() {
        return field.initial().get();
    }

    /** A write that changes nothing would still end the edit that a control has open. */
    @Override
    void setCurrent(T value) {
        if (!isSame(value, current())) {
            field.set(value);
            field.validation.forget();
            field.recheck();
        }
    }

    @Override
    void setSaved(T value) {
        // The state starts from the initial one when it is first read.
        field.remember();
        field.initial().set(value);
    }

    @Override
    void capture(RecordVersion version, boolean asSaved) {
        super.capture(version, asSaved);
        if (!asSaved && field.hasRefusedText()) {
            version.typing.add(this);
        }
    }

    @Override
    void read(@Nullable P record, RecordUpdate update) {
        update.to().<T>put(this, valueIn(record));
    }

    @Override
    boolean matches(@Nullable P record, RecordVersion version) {
        return !field.differ(version.<T>get(this), valueIn(record));
    }

    @Override
    double likeness(@Nullable P record, RecordVersion version) {
        return compare(version.<T>get(this), valueIn(record));
    }

    private double compare(T value, T other) {
        return field.differ(value, other) ? Likeness.of(value, other) : Likeness.SAME;
    }

    @Override
    boolean isEchoed(RecordVersion sent, RecordUpdate update) {
        return isEdited(sent, update.from())
                && isEdited(update.to(), update.from())
                && compare(sent.<T>get(this), update.to().<T>get(this)) == Likeness.SAME;
    }

    @Override
    boolean isEdited(RecordVersion version, RecordVersion base) {
        return version.typing.contains(this) || field.differ(version.<T>get(this), base.<T>get(this));
    }

    @Override
    T merged(RecordVersion mine, RecordUpdate update) {
        return isReachedBy(update) && !isEdited(mine, update.from())
                ? update.to().<T>get(this)
                : mine.<T>get(this);
    }

    @Override
    boolean hasConflict(RecordVersion mine, RecordUpdate update) {
        return isEdited(mine, update.from()) && isEdited(update.to(), update.from()) && isEdited(mine, update.to());
    }

    @Override
    void rewriteHistory(RecordVersion mine, RecordUpdate update) {
        if (isReachedBy(update)) {
            T from = update.from().<T>get(this);
            history.<T>rewrite(
                    field,
                    value -> field.differ(value, from) ? value : update.to().<T>get(this));
        }
    }
}
