package reatom.core.form;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;

/** A part with fixed members: a set or a form. */
abstract class GroupPart<V extends @Nullable Object> extends PartUnit<V> implements FieldGroup<V> {
    final GroupMembers members;

    GroupPart(GroupMembers members, Supplier<? extends V> values, @Nullable String name) {
        super(Reatom.<V>computed(values, name));
        this.members = members;
        members.byKey().values().forEach(member -> adopt(member, () -> false));
    }

    @Override
    final Map<String, PartUnit<?>> children() {
        return members.byKey();
    }

    @Override
    final Runnable planInit(@Nullable Object value, boolean keepItems) {
        return members.planInit(value, keepItems);
    }

    @Override
    public final void init(Map<String, ? extends @Nullable Object> partial) {
        act(() -> planInit(partial, true).run());
    }

    @Override
    public final void reset(Map<String, ? extends @Nullable Object> partial) {
        act(() -> {
            planInit(partial, false).run();
            reset();
        });
    }
}
