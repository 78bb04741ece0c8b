package reatom.core.form;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.form.support.Casts;

/**
 * What each slot of an editor holds at one moment. It keeps the values themselves and not the record that they came from,
 * because a bean can change afterwards.
 */
final class RecordVersion {
    /** The fields that count as edited whatever their value is, such as those with text that cannot be parsed. */
    final Set<RecordSlot<?, ?, ?>> typing = new HashSet<>();

    /** The arrays that have the saved values, though perhaps in other rows. */
    final Set<RecordSlot<?, ?, ?>> clean = new HashSet<>();

    private final Map<RecordSlot<?, ?, ?>, @Nullable Object> values = new LinkedHashMap<>();

    Set<RecordSlot<?, ?, ?>> slots() {
        return values.keySet();
    }

    boolean has(RecordSlot<?, ?, ?> slot) {
        return values.containsKey(slot);
    }

    <V extends @Nullable Object> V get(RecordSlot<?, ?, V> slot) {
        return Casts.<V>unchecked(values.get(slot));
    }

    <V extends @Nullable Object> void put(RecordSlot<?, ?, V> slot, V value) {
        values.put(slot, value);
    }

    /** Returns this version with the changes of {@code update}, wherever they do not replace an edit. */
    RecordVersion with(RecordUpdate update) {
        RecordVersion next = new RecordVersion();
        next.values.putAll(update.to().values);
        next.values.putAll(values);
        for (RecordSlot<?, ?, ?> slot : slots()) {
            if (update.covers(slot)) {
                next.values.put(slot, slot.merged(this, update));
            }
        }
        return next;
    }
}
