package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.draft.Gestures;
import reatom.core.form.validation.ErrorOrigin;
import reatom.core.form.validation.Validation;
import reatom.core.form.validation.ValidationOption;
import reatom.core.form.validation.ValidationSubject;

/** A part with validators: a field or an array. A {@link Validation} does the work. */
abstract class ValidatedPart<T extends @Nullable Object, S> extends PartUnit<T>
        implements Validated<T, S>, Configurable<S>, ValidationSubject<T> {
    final Validation<T> validation = new Validation<T>(this, this);

    ValidatedPart(ReadOnlyAtom<T> state) {
        super(state);
    }

    abstract S self();

    /** Makes each change of {@code source}, which {@link #input} reads, a change of this part. */
    final <V extends @Nullable Object> void watch(Atom<V> source) {
        validation.<V>watch(source, () -> {
            remember();
            if (Gestures.isUndoing()) {
                Wiring.later(this::recheck);
            }
        });
    }

    /** Drops the errors, here and in the arrays around, that the current value no longer deserves. */
    final void recheck() {
        validation.recheck();
        for (PartUnit<?> around : enclosing()) {
            if (around instanceof ValidatedPart<?, ?> array) {
                array.validation.recheck();
            }
        }
    }

    /** Fixes the lazy starting points, which must come before the first change. */
    void remember() {
        validation.remember();
    }

    @Override
    public final List<String> schemaMessages() {
        return schemaErrors(this).stream().map(FieldError::message).toList();
    }

    @Override
    public final void changed() {
        enclosing().forEach(PartUnit::changedInside);
    }

    @Override
    public final void left() {
        leftInside();
        enclosing().forEach(PartUnit::leftInside);
    }

    @Override
    final void changedInside() {
        validation.handleChange();
    }

    @Override
    final void leftInside() {
        if (option(ValidationOption.ON_BLUR)) {
            catchUp();
            trigger();
        }
    }

    @Override
    final void trigger() {
        validation.trigger();
    }

    @Override
    final void prepareSubmit() {
        validation.prepareSubmit();
    }

    @Override
    final void abortValidation() {
        validation.abort();
    }

    @Override
    final List<FieldError> ownErrors() {
        return validation.errors().stream()
                .map(found -> new FieldError(
                        this, FieldError.Source.valueOf(found.origin().name()), found.message()))
                .toList();
    }

    @Override
    final boolean isTouched() {
        return validation.isTouched();
    }

    @Override
    final boolean isValidating() {
        return validation.isRunning();
    }

    @Override
    final boolean isTriggered() {
        return validation.isTriggered();
    }

    @Override
    final void clearOwnErrors(List<FieldError.Source> sources) {
        validation.clear(sources.stream()
                .map(source -> ErrorOrigin.valueOf(source.name()))
                .toList());
    }

    @Override
    void forget() {
        validation.forget();
    }

    @Override
    public final S configure(ValidationOption option, Supplier<Boolean> when) {
        options.put(option, when);
        return self();
    }

    @Override
    public final S validate(Rule<? super T> rule) {
        requireNonNull(rule, "rule");
        StrayFieldCheck.gotValidator(this);
        validation.addRule(value -> {
            String message = rule.check(value);
            return message == null ? List.of() : List.of(message);
        });
        return self();
    }

    @Override
    public final S validateAll(Schema<? super T> schema) {
        requireNonNull(schema, "schema");
        StrayFieldCheck.gotValidator(this);
        validation.addRule(value ->
                schema.check(value).stream().map(Schema.Violation::message).toList());
        return self();
    }

    @Override
    public final S validateAsync(AsyncRule<? super T> rule) {
        return this.<T>validateAsync(validation::noticedValue, rule);
    }

    @Override
    public final <A extends @Nullable Object> S validateAsync(Supplier<? extends A> input, AsyncRule<? super A> rule) {
        StrayFieldCheck.gotValidator(this);
        validation.<A>addAsyncRule(requireNonNull(input, "input"), requireNonNull(rule, "rule")::check);
        return self();
    }

    @Override
    public final void addError(String message) {
        requireNonNull(message, "message");
        act(() -> {
            catchUp();
            validation.addError(message);
        });
    }
}
