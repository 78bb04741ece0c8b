package reatom.core.form;

import static java.util.Objects.requireNonNull;
import static reatom.core.form.FieldError.Source.SCHEMA;
import static reatom.core.form.FieldError.Source.SERVER;
import static reatom.core.form.FieldError.Source.VALIDATION;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Reatom;
import reatom.core.async.Async;
import reatom.core.async.Work;
import reatom.core.form.support.Polling;
import reatom.core.form.validation.FieldInput;
import reatom.core.form.validation.PathIndex;

/**
 * One submit. It waits until every part has a verdict on what it holds, and takes the values in the very step that finds
 * no error. The handler gets those, whatever the fields hold by then.
 */
class SubmitAttempt<V extends @Nullable Object, R extends @Nullable Object> {
    private final FormUnit<V, R> form;
    private final Work<? super V, ? extends R> handler;

    /** Whether the form made this submit itself, while the user may be typing. */
    final boolean automatic;

    /** Null until the fields and the schema have passed. */
    private volatile @Nullable Snapshot snapshot;

    private volatile FieldError.Source stage = VALIDATION;

    SubmitAttempt(FormUnit<V, R> form, Work<? super V, ? extends R> handler, boolean automatic) {
        this.automatic = automatic;
        this.form = form;
        this.handler = handler;
    }

    CompletionStage<R> start() {
        Function<Callable<R>, CompletionStage<R>> proceed =
                Async.<Callable<R>, CompletionStage<R>>wrapFunction(work -> Async.<R>fork(work));
        return Polling.<Callable<R>>until(form, () -> hasVerdict() ? Reatom.<Callable<R>>peek(this::takeValues) : null)
                .<R>thenCompose(proceed);
    }

    /** Validates what is not yet validated, and returns whether every validator has answered. Tracked. */
    final boolean hasVerdict() {
        // A part that is added meanwhile needs validating too.
        var unused = form.tree();
        PartUnit.act(form::triggerTree);
        return !form.validating().get();
    }

    private Callable<R> takeValues() {
        requireValid();
        V values = form.get();
        return () -> handle(values);
    }

    /** Throws if the form shows an error, and otherwise notes what its parts hold. */
    final void requireValid() {
        List<FieldError> errors = new ArrayList<>(form.errors().get());
        errors.removeIf(error -> error.source() == SCHEMA);
        errors.addAll(form.violations());
        if (!errors.isEmpty()) {
            throw new InvalidFormException(errors.get(0).message());
        }
        Map<PartUnit<?>, FieldInput<?>> inputs = new HashMap<>();
        for (PartUnit<?> part : form.tree()) {
            if (part instanceof ValidatedPart<?, ?> validated) {
                // Throws for an array whose validators had no value to check.
                var unused = validated.get();
                inputs.put(part, validated.input().frozen());
            }
        }
        StrayFieldCheck.beforeSending(form);
        form.heldBack.set(false);
        snapshot = new Snapshot(form.paths(), inputs);
    }

    /** Runs the last checks and the handler, which may block. */
    final R handle(V values) throws Exception {
        for (AsyncRule<? super V> rule : form.lastChecks) {
            String message = rule.check(values);
            if (message != null) {
                throw new InvalidFormException(message);
            }
        }
        stage = SERVER;
        return handler.apply(values);
    }

    /** Puts the errors of a failure where they belong, by the paths that the parts had when the values were taken. */
    void show(InvalidFormException failure) {
        Snapshot taken = snapshot;
        if (taken == null) {
            return;
        }
        form.catchUp();
        Map<PartUnit<?>, Boolean> unchanged = new HashMap<>();
        for (Schema.Violation violation : failure.violations) {
            FormPart<?> target =
                    failure.part != null ? failure.part : taken.paths().find(violation.path());
            if (target instanceof ValidatedPart<?, ?> part && taken.inputs().containsKey(part) && part.isEnabled()) {
                // Otherwise the error is about a value that the user has already replaced.
                if (unchanged.computeIfAbsent(
                        part, key -> requireNonNull(taken.inputs().get(key)).hasValueOf(part.input()))) {
                    part.validation.addError(violation.message());
                }
            } else {
                form.addOwnError(stage, violation.message());
            }
        }
    }

    @Override
    public String toString() {
        return "a submit of " + form.name();
    }

    private record Snapshot(PathIndex<PartUnit<?>> paths, Map<PartUnit<?>, FieldInput<?>> inputs) {}
}
