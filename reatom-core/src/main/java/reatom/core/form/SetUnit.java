package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.form.validation.ValidationOption;

/** The definition of a field set. */
final class SetUnit<V extends @Nullable Object> extends GroupPart<V> implements FieldSet<V>, Configurable<FieldSet<V>> {
    private final @Nullable String givenName;

    SetUnit(GroupMembers members, Supplier<? extends V> values, @Nullable String name) {
        super(members, values, name);
        givenName = name;
    }

    @Override
    List<FieldError> ownErrors() {
        return List.of();
    }

    @Override
    public FieldSet<V> configure(ValidationOption option, Supplier<Boolean> when) {
        options.put(option, when);
        return this;
    }

    @Override
    public <W extends @Nullable Object> FieldSet<W> values(Supplier<? extends W> values) {
        SetUnit<W> typed = new SetUnit<W>(members, requireNonNull(values, "values"), givenName);
        typed.options.putAll(options);
        return typed;
    }
}
