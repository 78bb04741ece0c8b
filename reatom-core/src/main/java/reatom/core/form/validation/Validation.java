package reatom.core.form.validation;

import static reatom.core.form.validation.ErrorOrigin.PARSE;
import static reatom.core.form.validation.ErrorOrigin.SCHEMA;
import static reatom.core.form.validation.ErrorOrigin.SERVER;
import static reatom.core.form.validation.ErrorOrigin.VALIDATION;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Unit;
import reatom.core.Wiring;
import reatom.core.form.edit.EditProblem;
import reatom.core.form.support.OwnedUnits;
import reatom.core.form.text.FormMessage;

/**
 * The validation of one field or array. Its errors are derived, from the input that it has {@linkplain #notice noticed} and
 * its {@link ValidationStatus}. So validators rerun for the atoms that they read, and yet subscribe to nothing.
 */
public final class Validation<T extends @Nullable Object> {
    private final ValidationSubject<T> subject;
    private final List<Function<T, List<String>>> rules = new CopyOnWriteArrayList<>();
    private final Atom<Boolean> touched;
    private final Atom<FieldInput<T>> seen;
    private final Atom<ValidationStatus> status;
    private final Computed<List<String>> verdict;
    private final AsyncValidation async;

    /** Asks {@code subject} nothing yet. The units that it makes belong to {@code owner}. */
    public Validation(Unit owner, ValidationSubject<T> subject) {
        this.subject = subject;
        touched = OwnedUnits.store(owner, "_touched", () -> false);
        seen = OwnedUnits.<FieldInput<T>>store(owner, "_seen", subject::input);
        status = OwnedUnits.store(owner, "_status", () -> ValidationStatus.FRESH);
        verdict = OwnedUnits.derive(owner, "_verdict", this::runRules);
        async = new AsyncValidation(owner, this::asyncTicket, subject::withoutSecrets);
    }

    /** Adds a quick validator, which returns its messages. */
    public void addRule(Function<T, List<String>> rule) {
        rules.add(rule);
    }

    /** Adds a validator that may block, of what {@code input} gives. */
    public <A extends @Nullable Object> void addAsyncRule(Supplier<? extends A> input, AsyncValidation.Check<A> rule) {
        async.<A>add(input, rule);
    }

    /** Makes each change of {@code source}, which the input is made of, a change of the subject. */
    public <V extends @Nullable Object> void watch(Atom<V> source, Runnable beforeWrite) {
        Wiring.<V>aroundWrite(source, (value, next) -> {
            beforeWrite.run();
            next.accept(value);
        });
        Wiring.<V>afterChange(source, (value, previous) -> notice(value != null && value == previous));
    }

    /** Fixes the lazy starting point, which must come before the first change. */
    public void remember() {
        Reatom.peek(seen);
    }

    /** Handles a change that no hook has told of yet. Whatever depends on being up to date calls it. */
    public void catchUp() {
        notice(false);
    }

    private void notice(boolean changedInPlace) {
        if (changedInPlace || isBehind()) {
            touched.set(true);
            handleChange();
            subject.changed();
        }
    }

    /** Ends the validation of the earlier input, and starts the next if changes validate. */
    public void handleChange() {
        boolean keep = subject.isEnabled() && subject.option(ValidationOption.KEEP_ON_CHANGE);
        List<String> earlier = keep ? shownByValidators() : List.of();
        seen.set(earlier.isEmpty() ? subject.input() : subject.input().frozen());
        setStatus(
                keep
                        ? status.get().changed(earlier, earlier.isEmpty() ? earlier : verdict.get())
                        : ValidationStatus.FRESH);
        EditProblem problem = seen.get().problem;
        if (problem == null || problem.urgency() != EditProblem.Urgency.AFTER_SEARCH) {
            triggerIf(ValidationOption.ON_CHANGE);
        }
    }

    /** The value that the validators get. Tracked. */
    public T noticedValue() {
        return seen.get().value.get();
    }

    /** Handles the focus leaving. */
    public void left() {
        touched.set(true);
        Wiring.later(() -> {
            // A reset later in the batch, as by a Cancel button that took the focus, takes the blur back.
            if (touched.get()) {
                subject.left();
            }
        });
    }

    /** Triggers if the option is on. */
    public void triggerIf(ValidationOption option) {
        if (subject.option(option)) {
            trigger();
        }
    }

    /** Starts validation, unless it has started. */
    public void trigger() {
        notice(false);
        ValidationStatus now = status.get();
        if (subject.isEnabled() && (!now.triggered() || !now.hidden().isEmpty())) {
            // These need the value that was validated even after the next change.
            if (!async.isEmpty() || (!rules.isEmpty() && subject.option(ValidationOption.KEEP_ON_CHANGE))) {
                seen.set(seen.get().frozen());
            }
            setStatus(ValidationStatus.started(!subject.schemaMessages().isEmpty(), shownByValidators()));
        }
    }

    /** Validates again if errors are shown, so that those about an earlier value go. */
    public void recheck() {
        notice(false);
        if (!errors().isEmpty()) {
            trigger();
        }
    }

    /** Returns the async validators that have not answered yet, as work that gives a message or null; else null. */
    public @Nullable Callable<@Nullable String> unansweredCheck() {
        return async.unanswered();
    }

    /** Forgets what must not decide a new submit: errors from outside, a check that broke down, a cached verdict. */
    public void prepareSubmit() {
        notice(false);
        Wiring.invalidate(verdict);
        clear(List.of(SERVER));
        async.prepareSubmit();
    }

    /** Ends validation, and drops the errors. */
    public void abort() {
        setStatus(ValidationStatus.FRESH);
    }

    /** Hides the errors of the given origins until the next validation. */
    public void clear(List<ErrorOrigin> origins) {
        notice(false);
        setStatus(status.get().clearing(origins));
    }

    /** Clears flags and errors, and takes the input as seen. */
    public void forget() {
        seen.set(subject.input());
        touched.set(false);
        abort();
    }

    /** Shows an error from outside. */
    public void addError(String message) {
        notice(false);
        setStatus(status.get().adding(subject.withoutSecrets(message)));
    }

    /** The errors to show. Tracked, like the flags below. */
    public List<Found> errors() {
        // A derived state announces its change only when it is read.
        FieldInput<T> input = subject.input();
        if (!seen.get().live) {
            var unused = input.hasValue();
        }
        ValidationStatus now = status.get();
        EditProblem problem = seen.get().problem;
        List<Found> errors = new ArrayList<>();
        if (!subject.isEnabled()) {
            return errors;
        }
        if (problem == null) {
            if (now.triggered() || now.schemaShown()) {
                subject.schemaMessages().forEach(message -> errors.add(new Found(SCHEMA, message)));
            }
            shownByValidators().forEach(message -> errors.add(new Found(VALIDATION, message)));
        } else if (now.triggered() || showsUntriggered(problem.urgency())) {
            errors.add(new Found(PARSE, subject.withoutSecrets(problem.message().get())));
        }
        now.added().forEach(message -> errors.add(new Found(SERVER, message)));
        errors.removeIf(error -> now.hidden().contains(error.origin()));
        return errors;
    }

    /** Whether the input differs from the one that was last noticed. */
    public boolean isBehind() {
        return seen.get().isChangedIn(subject.input());
    }

    /** Whether the subject was changed or left. */
    public boolean isTouched() {
        return touched.get();
    }

    /** Whether an async validator is running. */
    public boolean isRunning() {
        return async.isRunning();
    }

    /** Whether validation has started, or there is nothing to validate. */
    public boolean isTriggered() {
        if (status.get().triggered()) {
            return subject.isEnabled();
        }
        return rules.isEmpty() && async.isEmpty() && !subject.hasSchema() && seen.get().problem == null;
    }

    private void setStatus(ValidationStatus next) {
        status.set(next);
        async.review();
    }

    private List<String> runRules() {
        FieldInput<T> input = seen.get();
        if (rules.isEmpty() || !input.hasValue()) {
            return List.of();
        }
        try {
            for (Function<T, List<String>> rule : rules) {
                List<String> found = rule.apply(input.value.get());
                if (!found.isEmpty()) {
                    return found.stream().map(subject::withoutSecrets).toList();
                }
            }
            return List.of();
        } catch (RuntimeException error) {
            return List.of(subject.withoutSecrets(FormMessage.of(error, FormMessage.INVALID)));
        }
    }

    /** The ticket of the current validation, if it has come as far as the async validators. */
    private @Nullable Object asyncTicket() {
        Object ticket = status.get().ticket();
        boolean due = ticket != null
                && subject.isEnabled()
                && !async.isEmpty()
                && seen.get().hasValue()
                && verdict.get().isEmpty();
        return due ? ticket : null;
    }

    private List<String> shownByValidators() {
        ValidationStatus now = status.get();
        if (now.hidden().contains(VALIDATION) || (!now.triggered() && now.kept().isEmpty())) {
            return List.of();
        }
        List<String> quick = verdict.get();
        if (!now.triggered()) {
            return quick.equals(now.keptAt()) ? now.kept() : quick;
        }
        if (async.isRunning()) {
            return subject.option(ValidationOption.KEEP_WHILE_VALIDATING) ? now.kept() : List.of();
        }
        return quick.isEmpty() ? async.messages() : quick;
    }

    private boolean showsUntriggered(EditProblem.Urgency urgency) {
        return urgency == EditProblem.Urgency.AT_ONCE
                || (urgency != EditProblem.Urgency.WHEN_TRIGGERED && !subject.isActive());
    }

    /** An error that is shown. */
    public record Found(ErrorOrigin origin, String message) {}
}
