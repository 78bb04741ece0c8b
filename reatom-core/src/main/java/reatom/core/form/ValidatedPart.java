package reatom.core.form;

import static java.util.Objects.requireNonNull;
import static reatom.core.form.FieldError.Source.PARSE;
import static reatom.core.form.FieldError.Source.SERVER;
import static reatom.core.form.FieldError.Source.VALIDATION;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;

/**
 * A part with validators. Its errors are derived, from the input that it has {@linkplain #notice noticed} and its
 * {@link Status}. So validators rerun for the atoms that they read, and yet subscribe to nothing.
 */
abstract class ValidatedPart<T extends @Nullable Object, S> extends Part<T>
        implements Validated<T, S>, Configurable<S> {
    final Atom<Boolean> edited = store("_touched", () -> false);

    private final List<Schema<? super T>> rules = new CopyOnWriteArrayList<>();
    private final Atom<Input<T>> seen = store("_seen", this::input);
    private final Atom<Status> status = store("_status", () -> Status.FRESH);
    private final Computed<List<FieldError>> verdict = derive("_verdict", this::runRules);
    private final AsyncChecks async = new AsyncChecks(this, this::asyncTicket);

    ValidatedPart(ReadOnlyAtom<T> state) {
        super(state);
    }

    abstract S self();

    /** What this part holds now. Tracked. */
    abstract Input<T> input();

    /** Makes each change of {@code source}, which {@link #input} reads, a change of this part. */
    final <V extends @Nullable Object> void watch(Atom<V> source) {
        Wiring.<V>aroundWrite(source, (value, next) -> {
            remember();
            next.accept(value);
        });
        Wiring.<V>afterChange(source, (value, previous) -> notice(value != null && value == previous));
    }

    /** Fixes the lazy starting points, which must come before the first change. */
    void remember() {
        Reatom.peek(seen);
    }

    /** Handles a change, if there was one. Whatever depends on being up to date calls it without waiting for the hook. */
    final void notice(boolean changedInPlace) {
        Input<T> now = input();
        if (!changedInPlace && now.isLike(seen.get())) {
            return;
        }
        boolean keep = isEnabled() && option(Option.KEEP_ON_CHANGE);
        List<FieldError> earlier = keep ? shownByValidators() : List.of();
        seen.set(now);
        edited.set(true);
        setStatus(keep ? status.get().changed(earlier, earlier.isEmpty() ? earlier : verdict.get()) : Status.FRESH);
        triggerIf(Option.ON_CHANGE);
    }

    /** The value that the validators get. Tracked. */
    final T noticedValue() {
        return seen.get().value.get();
    }

    final void triggerIf(Option option) {
        if (option(option)) {
            trigger();
        }
    }

    @Override
    final void trigger() {
        notice(false);
        Status now = status.get();
        if (isEnabled() && (!now.triggered() || !now.hidden().isEmpty())) {
            setStatus(Status.started(!schemaErrors(this).isEmpty(), shownByValidators()));
        }
    }

    @Override
    final void prepareSubmit() {
        notice(false);
        Wiring.invalidate(verdict);
        clearOwnErrors(List.of(SERVER));
        async.prepareSubmit();
    }

    @Override
    final void abortValidation() {
        setStatus(Status.FRESH);
    }

    private void setStatus(Status next) {
        status.set(next);
        async.review();
    }

    private List<FieldError> runRules() {
        Input<T> input = seen.get();
        if (!input.hasValue()) {
            return List.of();
        }
        try {
            for (Schema<? super T> rule : rules) {
                List<Schema.Violation> found = rule.check(input.value.get());
                if (!found.isEmpty()) {
                    return found.stream()
                            .map(violation -> errorOf(VALIDATION, violation.message()))
                            .toList();
                }
            }
            return List.of();
        } catch (RuntimeException error) {
            return List.of(errorOf(VALIDATION, Message.of(error, Message.INVALID)));
        }
    }

    /** The ticket of the current validation, if it has come as far as the async validators. */
    private @Nullable Object asyncTicket() {
        Object ticket = status.get().ticket();
        boolean due = ticket != null
                && isEnabled()
                && seen.get().hasValue()
                && verdict.get().isEmpty();
        return due ? ticket : null;
    }

    private List<FieldError> shownByValidators() {
        Status now = status.get();
        if (now.hidden().contains(VALIDATION) || (!now.triggered() && now.kept().isEmpty())) {
            return List.of();
        }
        List<FieldError> quick = verdict.get();
        if (!now.triggered()) {
            return quick.equals(now.keptAt()) ? now.kept() : quick;
        }
        if (async.isRunning()) {
            return option(Option.KEEP_WHILE_VALIDATING) ? now.kept() : List.of();
        }
        return quick.isEmpty() ? async.errors() : quick;
    }

    @Override
    final List<FieldError> ownErrors() {
        // A derived state announces its change only when it is read.
        input();
        Status now = status.get();
        Input.Problem problem = seen.get().problem;
        List<FieldError> errors = new ArrayList<>();
        if (!isEnabled()) {
            return errors;
        }
        if (problem == null) {
            errors.addAll(now.triggered() || now.schemaShown() ? schemaErrors(this) : List.of());
            errors.addAll(shownByValidators());
        } else if (now.triggered() || showsUntriggered(problem.urgency())) {
            errors.add(errorOf(PARSE, problem.text()));
        }
        errors.addAll(now.added());
        errors.removeIf(error -> now.hidden().contains(error.source()));
        return errors;
    }

    private boolean showsUntriggered(Input.Urgency urgency) {
        return urgency == Input.Urgency.AT_ONCE || (urgency == Input.Urgency.WHEN_LEFT && !isActive());
    }

    @Override
    final boolean isTouched() {
        return edited.get();
    }

    @Override
    final boolean isValidating() {
        return async.isRunning();
    }

    @Override
    final boolean isTriggered() {
        if (status.get().triggered()) {
            return isEnabled();
        }
        return rules.isEmpty() && async.isEmpty() && !hasSchema() && seen.get().problem == null;
    }

    @Override
    final void clearOwnErrors(List<FieldError.Source> sources) {
        notice(false);
        setStatus(status.get().clearing(sources));
    }

    @Override
    void forget() {
        seen.set(input());
        edited.set(false);
        abortValidation();
    }

    @Override
    public final S configure(Option option, Supplier<Boolean> when) {
        options.put(option, when);
        return self();
    }

    @Override
    public final S validate(Rule<? super T> rule) {
        requireNonNull(rule, "rule");
        return validateAll(value -> {
            String message = rule.check(value);
            return message == null ? List.of() : List.of(new Schema.Violation("", message));
        });
    }

    @Override
    public final S validateAll(Schema<? super T> schema) {
        rules.add(requireNonNull(schema, "schema"));
        return self();
    }

    @Override
    public final S validateAsync(AsyncRule<? super T> rule) {
        return this.<T>validateAsync(this::noticedValue, rule);
    }

    @Override
    public final <A extends @Nullable Object> S validateAsync(Supplier<? extends A> input, AsyncRule<? super A> rule) {
        async.<A>add(requireNonNull(input, "input"), requireNonNull(rule, "rule"));
        return self();
    }

    @Override
    public final void addError(String message) {
        requireNonNull(message, "message");
        act(() -> {
            notice(false);
            setStatus(status.get().adding(errorOf(SERVER, message)));
        });
    }
}
