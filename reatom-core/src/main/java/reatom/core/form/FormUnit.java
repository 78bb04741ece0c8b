package reatom.core.form;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static reatom.core.form.FieldError.Source.SCHEMA;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.async.AbortStrategy;
import reatom.core.async.Async;
import reatom.core.async.AsyncAction;
import reatom.core.async.ErrorReset;
import reatom.core.async.Work;
import reatom.core.async.worker.AsyncFailures;
import reatom.core.async.worker.QuietHook;
import reatom.core.form.support.Debouncer;
import reatom.core.form.text.FormMessage;
import reatom.core.form.validation.PathIndex;

/** The definition of a form. */
class FormUnit<V extends @Nullable Object, R extends @Nullable Object> extends GroupPart<V> implements Form<V, R> {
    final List<AsyncRule<? super V>> lastChecks;

    private final Supplier<? extends V> values;
    private final List<Schema<? super V>> schemas;
    private final List<Function<Throwable, Map<String, String>>> errorMappers;
    private final boolean resetsOnSubmit;
    private final Work<? super V, ? extends R> usualHandler;

    /** Null unless the form submits itself. */
    private final @Nullable Debouncer autoSubmit;

    /** Whether the form was checked as a whole, so that violations with no field show. */
    private final Atom<Boolean> checked = store("_checked", () -> false);

    /** Whether a form that submits itself has a change which has not yet passed the validators of its fields. */
    final Atom<Boolean> heldBack = store("_heldBack", () -> false);

    /** Whether the submit has an error. To read that itself would count as showing it, and keep it out of the log. */
    private final Atom<Boolean> hasFailed = store("_hasFailed", () -> false);

    private final Atom<List<FieldError>> added = store("_added", List::of);
    private final Computed<List<FieldError>> violations = derive("_violations", this::runSchemas);
    private final Computed<Map<FormPart<?>, List<FieldError>>> violationsByPart =
            derive("_violationsByPart", () -> violations.get().stream().collect(groupingBy(FieldError::part)));
    private final Atom<Boolean> submitted = own(Reatom.atom(false, Wiring.nameOf(this, "submitted")));
    final AsyncAction<SubmitAttempt<V, R>, R> submit =
            own(Async.<SubmitAttempt<V, R>, R>stageAction(SubmitAttempt::start, Wiring.nameOf(this, "submit")));
    private final Computed<Boolean> submitting =
            derive("submitting", () -> !submit.ready().get());
    private final Computed<@Nullable String> ownError =
            this.<@Nullable String>derive("ownError", () -> firstMessage(ownErrors()));
    private final Computed<@Nullable Field<?>> firstInvalid =
            this.<@Nullable Field<?>>derive("firstInvalid", this::findFirstInvalid);

    FormUnit(FormDefinition<V> plan, Work<? super V, ? extends R> handler, AbortStrategy overlap) {
        super(plan.members, plan.values, plan.name);
        values = plan.values;
        schemas = List.copyOf(plan.schemas);
        lastChecks = List.copyOf(plan.lastChecks);
        errorMappers = List.copyOf(plan.errorMappers);
        resetsOnSubmit = plan.resets;
        usualHandler = handler;
        autoSubmit = plan.quiet == null
                ? null
                : new Debouncer(this, plan.quiet, () -> !submitting.get(), this::submitChanges);
        options.putAll(plan.options);
        submit.extend(Async.withAbort(overlap))
                .extend(Async.<SubmitAttempt<V, R>, R>withErrorReset(ErrorReset.ON_FULFILL))
                .extend(Async.<SubmitAttempt<V, R>, R>withFulfillHook((result, attempt) -> succeeded()))
                .extend(Async.<SubmitAttempt<V, R>, R>withRejectHook((QuietHook<SubmitAttempt<V, R>>) this::failed));
    }

    /** What the schemas say of the enabled parts. Tracked. */
    List<FieldError> violations() {
        return violations.get();
    }

    void addOwnError(FieldError.Source source, String message) {
        added.update(errors -> Stream.concat(errors.stream(), Stream.of(errorOf(source, message)))
                .toList());
    }

    private List<FieldError> runSchemas() {
        if (schemas.isEmpty()) {
            return List.of();
        }
        V current;
        try {
            current = values.get();
        } catch (RuntimeException incomplete) {
            // As while a required number is missing. If no field explains it, a submit fails with this exception.
            return List.of();
        }
        PathIndex<PartUnit<?>> paths = paths();
        List<FieldError> found = new ArrayList<>();
        try {
            for (Schema<? super V> schema : schemas) {
                for (Schema.Violation violation : schema.check(current)) {
                    PartUnit<?> part = paths.find(violation.path());
                    if (part.isEnabled()) {
                        found.add(part.errorOf(SCHEMA, violation.message()));
                    }
                }
            }
        } catch (RuntimeException error) {
            found.add(errorOf(SCHEMA, FormMessage.of(error, FormMessage.INVALID)));
        }
        return found;
    }

    private @Nullable Field<?> findFirstInvalid() {
        if (!hasFailed.get()) {
            return null;
        }
        return fields().get().stream()
                .filter(field -> field.error().get() != null)
                .findFirst()
                .orElse(null);
    }

    private void succeeded() {
        submitted.set(true);
        hasFailed.set(false);
        // What was changed during this submit is sent by the next, which then resets.
        if (resetsOnSubmit && !hasLaterEdits()) {
            super.reset();
            cancelAutoSubmit();
        }
    }

    /** Whether the reset after a submit must wait for the next submit. */
    boolean hasLaterEdits() {
        return hasUnsentChange();
    }

    private void failed(Throwable error, SubmitAttempt<V, R> attempt) {
        hasFailed.set(true);
        if (error instanceof InvalidFormException invalid) {
            attempt.show(invalid);
        } else {
            for (Function<Throwable, Map<String, String>> mapper : errorMappers) {
                Map<String, String> messages = mapper.apply(error);
                attempt.show(new InvalidFormException(messages));
                if (!messages.isEmpty()) {
                    AsyncFailures.current().seen(submit.error(), error);
                }
            }
        }
        Field<?> first = firstInvalid.get();
        if (first != null && !attempt.automatic) {
            first.focusRequest().run();
        }
    }

    @Override
    public boolean hasSchema() {
        return !schemas.isEmpty();
    }

    @Override
    List<FieldError> schemaErrors(PartUnit<?> target) {
        return violationsByPart.get().getOrDefault(target, List.of());
    }

    @Override
    void changedInside() {
        if (autoSubmit != null) {
            heldBack.set(true);
            autoSubmit.restart();
        }
    }

    @Override
    void disabledInside() {
        if (heldBack.get() && !hasUnsentChange() && !submitting.get()) {
            changedInside();
        }
    }

    @Override
    List<FieldError> ownErrors() {
        return Stream.concat(checked.get() ? schemaErrors(this).stream() : Stream.empty(), added.get().stream())
                .toList();
    }

    @Override
    void trigger() {
        checked.set(true);
    }

    @Override
    void prepareSubmit() {
        added.set(List.of());
        Wiring.invalidate(violations);
    }

    @Override
    void clearOwnErrors(List<FieldError.Source> sources) {
        checked.update(shown -> shown && !sources.contains(SCHEMA));
        added.update(errors -> errors.stream()
                .filter(error -> !sources.contains(error.source()))
                .toList());
    }

    @Override
    void forget() {
        checked.set(false);
        heldBack.set(false);
        added.set(List.of());
    }

    @Override
    public void reset() {
        act(() -> {
            super.reset();
            submitted.set(false);
            hasFailed.set(false);
            forgetSubmits();
            cancelAutoSubmit();
        });
    }

    /** What a reset does to the submits. */
    void forgetSubmits() {
        submit.reset();
    }

    final boolean submitsOnChange() {
        return autoSubmit != null;
    }

    /** Whether the form is waiting to submit a change by itself. */
    final boolean hasUnsentChange() {
        return autoSubmit != null && autoSubmit.isDue();
    }

    /** Submits because something has changed. */
    void submitChanges() {
        var unused = start(usualHandler, true);
    }

    /** Begins a submit, once the parts are prepared for it. */
    CompletableFuture<R> launch(Work<? super V, ? extends R> handler, boolean automatic) {
        return submit.call(new SubmitAttempt<V, R>(this, handler, automatic));
    }

    @Override
    public CompletableFuture<R> submit() {
        return submit(usualHandler);
    }

    @Override
    public CompletableFuture<R> submit(Work<? super V, ? extends R> handler) {
        return start(requireNonNull(handler, "handler"), false);
    }

    private CompletableFuture<R> start(Work<? super V, ? extends R> handler, boolean automatic) {
        return Reatom.batch(() -> {
            act(() -> {
                if (!automatic) {
                    tree().forEach(PartUnit::commitEdits);
                }
                catchUp();
                tree().forEach(PartUnit::rereadDefinition);
                tree().forEach(PartUnit::prepareSubmit);
                if (handler == usualHandler) {
                    cancelAutoSubmit();
                }
            });
            return launch(handler, automatic);
        });
    }

    final void cancelAutoSubmit() {
        if (autoSubmit != null) {
            autoSubmit.cancel();
        }
    }

    @Override
    public ReadOnlyAtom<Boolean> submitting() {
        return submitting;
    }

    @Override
    public ReadOnlyAtom<Boolean> submitted() {
        return submitted;
    }

    @Override
    public ReadOnlyAtom<@Nullable R> result() {
        return submit.data();
    }

    @Override
    public ReadOnlyAtom<@Nullable Throwable> submitError() {
        return submit.error();
    }

    @Override
    public ReadOnlyAtom<@Nullable String> ownError() {
        return ownError;
    }

    @Override
    public ReadOnlyAtom<@Nullable Field<?>> firstInvalid() {
        return firstInvalid;
    }
}
