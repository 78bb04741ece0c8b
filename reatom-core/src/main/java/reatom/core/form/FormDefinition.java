package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.async.AbortStrategy;
import reatom.core.async.VoidWork;
import reatom.core.async.Work;
import reatom.core.form.validation.ValidationOption;

/** Collects what a form is made of. */
final class FormDefinition<V extends @Nullable Object> implements FormBuilder<V>, Configurable<FormBuilder<V>> {
    final @Nullable String name;
    final GroupMembers members;
    final Supplier<? extends V> values;
    final Map<ValidationOption, Supplier<Boolean>> options = new EnumMap<>(ValidationOption.class);
    final List<Schema<? super V>> schemas = new ArrayList<>();
    final List<AsyncRule<? super V>> lastChecks = new ArrayList<>();
    final List<Function<Throwable, Map<String, String>>> errorMappers = new ArrayList<>();
    boolean resets;

    /** Whether this only collects the options of a record editor's form, which has its values and its handler. */
    boolean optionsOnly;

    /** Null unless the form submits itself. */
    @Nullable
    Duration quiet;

    FormDefinition(@Nullable String name, GroupMembers members, Supplier<? extends V> values) {
        this.name = name;
        this.members = members;
        this.values = values;
    }

    @Override
    public FormBuilder<V> configure(ValidationOption option, Supplier<Boolean> when) {
        options.put(option, when);
        return this;
    }

    @Override
    public <W extends @Nullable Object> FormBuilder<W> values(Supplier<? extends W> values) {
        requireOwnForm("values");
        if (!schemas.isEmpty() || !lastChecks.isEmpty()) {
            throw new IllegalStateException(
                    members.owner() + ": call values before schema and validateBeforeSubmit, which check the values");
        }
        FormDefinition<W> typed = new FormDefinition<W>(name, members, requireNonNull(values, "values"));
        typed.options.putAll(options);
        typed.errorMappers.addAll(errorMappers);
        typed.resets = resets;
        typed.quiet = quiet;
        return typed;
    }

    @Override
    public FormBuilder<V> schema(Schema<? super V> schema) {
        schemas.add(requireNonNull(schema, "schema"));
        return this;
    }

    @Override
    public FormBuilder<V> validateBeforeSubmit(AsyncRule<? super V> rule) {
        lastChecks.add(requireNonNull(rule, "rule"));
        return this;
    }

    @Override
    public <E extends Throwable> FormBuilder<V> serverErrors(
            Class<E> type, Function<? super E, Map<String, String>> messages) {
        requireNonNull(type, "type");
        requireNonNull(messages, "messages");
        errorMappers.add(error -> type.isInstance(error) ? messages.apply(type.cast(error)) : Map.of());
        return this;
    }

    @Override
    public FormBuilder<V> resetOnSubmit() {
        resets = true;
        return this;
    }

    @Override
    public FormBuilder<V> submitOnChange(Duration quiet) {
        if (requireNonNull(quiet, "quiet").isNegative()) {
            throw new IllegalArgumentException(members.owner() + " cannot wait for a negative time: " + quiet);
        }
        this.quiet = quiet;
        return this;
    }

    @Override
    public <R extends @Nullable Object> Form<V, R> onSubmit(Work<? super V, R> handler) {
        requireOwnForm("onSubmit");
        return new FormUnit<V, R>(this, requireNonNull(handler, "handler"), AbortStrategy.LAST_IN_WIN);
    }

    private void requireOwnForm(String method) {
        if (optionsOnly) {
            throw new IllegalStateException(members.owner() + " gets its values and its handler from the arguments of"
                    + " editor.form, so its options cannot call " + method);
        }
    }

    @Override
    public Form<V, @Nullable Void> onSubmitVoid(VoidWork<? super V> handler) {
        requireNonNull(handler, "handler");
        return this.<@Nullable Void>onSubmit(submitted -> {
            handler.accept(submitted);
            return null;
        });
    }
}
