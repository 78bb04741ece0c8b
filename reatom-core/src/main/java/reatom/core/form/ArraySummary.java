package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.Primitives;
import reatom.core.query.Queries;
import reatom.core.query.Query;

/** The rows of a field array, and what they say together. While that is observed, an edit costs O(log n). */
final class ArraySummary<T extends @Nullable Object, I> {
    final ListAtom<ArrayRow<T, I>> rows;

    private final Query<T> states;
    private final Query<ArrayRow<T, I>> invalid;
    private final Query<ArrayRow<T, I>> dirty;
    private final Map<PartFlag, ReadOnlyAtom<Long>> raised = new EnumMap<>(PartFlag.class);

    private final boolean ofEntities;

    /** With {@code ofEntities}, a state that equals the last one may still be news, and gathering them costs O(n). */
    ArraySummary(@Nullable String name, boolean ofEntities) {
        this.ofEntities = ofEntities;
        rows = Primitives.<ArrayRow<T, I>>listAtom(name == null ? null : name + "._rows");
        Query<ArrayRow<T, I>> all = Queries.<ArrayRow<T, I>>query(rows);
        states = all.<T>mapItems(row -> row.state.get());
        Wiring.inheritSecrecy(states, rows);
        invalid = all.filter(
                row -> row.part.isEnabled() && !row.part.errors().get().isEmpty());
        dirty = all.filter(row -> PartFlag.DIRTY.isRaisedBy(row.part));
        for (PartFlag flag : PartFlag.values()) {
            raised.put(flag, all.sum(row -> flag.isRaisedBy(row.part) ? 1 : 0));
        }
    }

    /** The states of the rows. Tracked, like the others. */
    List<T> states() {
        List<ArrayRow<T, I>> now = rows.get();
        if (!ofEntities && !Wiring.isSecret(rows)) {
            return states.get();
        }
        // A query would copy each state into a unit that is not secret, and that drops an equal state.
        List<T> plain = new ArrayList<>();
        now.forEach(row -> plain.add(row.state.get()));
        return Collections.<T>unmodifiableList(plain);
    }

    boolean any(PartFlag flag) {
        return requireNonNull(raised.get(flag)).get() > 0;
    }

    Stream<ArrayRow<T, I>> dirtyRows() {
        return dirty.get().stream();
    }

    Stream<PartUnit<?>> partsWithErrors() {
        return invalid.get().stream().<PartUnit<?>>map(row -> row.part);
    }
}
