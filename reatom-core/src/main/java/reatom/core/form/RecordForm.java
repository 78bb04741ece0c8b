package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.core.Wiring;
import reatom.core.async.AbortStrategy;
import reatom.core.async.Async;
import reatom.core.async.AsyncAction;
import reatom.core.async.Work;
import reatom.core.async.worker.Futures;
import reatom.core.async.worker.RunFuture;
import reatom.core.form.support.ExitDelay;
import reatom.core.form.support.Polling;
import reatom.core.form.text.FormMessage;

/** The form of an editor. Its submits wait in a queue, outside the scope of whoever made them, and run one at a time. */
final class RecordForm<R> extends FormUnit<R, R> {
    private final EditedRecord<R> editor;
    private final Supplier<? extends R> build;
    private final Atom<List<RecordSave<R>>> queue = store("_saves", List::of);

    /** A new object for each load. */
    private final Atom<Object> load = store("_load", Object::new);

    /** Whether a field that has the focus was spared the value which a save has returned for it. */
    private final Atom<Boolean> spared = store("_spared", () -> false);

    /** Fails for each save that fails after a load. Nothing observes it, so the failure is logged and announced. */
    private final AsyncAction<Throwable, R> earlierSave =
            own(Async.<Throwable, R>stageAction(CompletableFuture::failedFuture, Wiring.nameOf(this, "earlierSave")));

    RecordForm(EditedRecord<R> editor, FormDefinition<R> plan, Work<? super R, ? extends R> handler) {
        super(plan, handler, AbortStrategy.MANUAL);
        this.editor = editor;
        build = plan.values;
        RecordGroup.<R>compareByIdentity(this);
        RecordGroup.<@Nullable R>compareByIdentity(submit.data());
    }

    /** Whether the running code is a save of this form, and another record has been loaded since it was submitted. */
    boolean isInEarlierSave() {
        return Scope.current()
                .owner(RecordSave.class)
                .filter(save -> queue.get().contains(save) && save.load != load.get())
                .isPresent();
    }

    /** Sends the change that {@code submitOnChange} is holding back, and then lets the saves go on by themselves. */
    void leaveRecord() {
        if (isUnsent()) {
            submitChanges();
        }
        takeValidating();
        load.set(new Object());
        spared.set(false);
    }

    /**
     * Merges {@code newer}, unless it may be news of the running save. Such news would conflict with the user's own edits,
     * and would bring each new row a second time.
     */
    void merge(R newer) {
        RecordUpdate update = editor.changesIn(newer);
        RecordSave<R> running =
                savesOf(load.get()).filter(save -> save.started).findFirst().orElse(null);
        if (running != null) {
            running.hear(newer, editor.root.isEchoed(requireNonNull(running.toSend), update));
            if (running.heldBack) {
                return;
            }
        }
        apply(update);
    }

    private void apply(RecordUpdate update) {
        editor.apply(update, Set.of());
        savesOf(load.get()).forEach(save -> save.followMerge(update));
    }

    private boolean isUnsent() {
        if (!submitsOnChange()) {
            return false;
        }
        RecordVersion last = savesOf(load.get())
                .reduce((first, second) -> second)
                .map(save -> save.unedited)
                .orElse(null);
        return last != null ? editor.root.isEdited(editor.current(), last) : dirty().get();
    }

    @Override
    void submitChanges() {
        // A merge, or the result of a save, changes the fields too.
        if (isUnsent()) {
            super.submitChanges();
        } else {
            cancelAutoSubmit();
        }
    }

    @Override
    void leftInside() {
        if (spared.get()) {
            spared.set(false);
            changedInside();
        }
    }

    @Override
    public void reset() {
        act(() -> {
            takeValidating();
            super.reset();
        });
    }

    /** The fields have taken what the save returned, so whatever is dirty now was edited during the save. */
    @Override
    boolean hasLaterEdits() {
        if (hasUnsentChange() || dirty().get()) {
            return true;
        }
        // Text that a control still holds is an edit too.
        tree().forEach(PartUnit::commitEdits);
        return dirty().get();
    }

    @Override
    void forgetSubmits() {
        if (savesOf(load.get()).findAny().isEmpty()) {
            super.forgetSubmits();
        } else {
            submit.resetData();
            submit.error().set(null);
        }
    }

    @Override
    CompletableFuture<R> launch(Work<? super R, ? extends R> handler, boolean automatic) {
        return Context.current().detached(() -> {
            RecordSave<R> save = new RecordSave<R>(this, handler, automatic, load.get());
            queue.update(saves -> Stream.concat(saves.stream(), Stream.of(save)).toList());
            Wiring.onRollback(() -> save.outcome.cancel(false));
            var watching = submit.call(save);
            // The caller hears last, when the form shows the outcome.
            CompletableFuture<Boolean> over = new CompletableFuture<>();
            Futures.<R>whenDone(watching, (stored, error) -> over.complete(true));
            CompletableFuture<R> result = over.thenCompose(shown -> save.outcome);
            if (save.hasVerdict()) {
                take(save);
            } else {
                var unused = Polling.<Boolean>until(this, () -> {
                    if (save.isValidating() && save.hasVerdict()) {
                        act(() -> take(save));
                    }
                    return (queue.get().contains(save) && save.isValidating()) ? null : true;
                });
            }
            if (!save.outcome.isDone()) {
                ExitDelay.until(save.outcome, "saving " + name());
            }
            RunFuture<R> forCaller = Futures.<R>bind(result.copy(), Scope.current());
            forCaller.standFor(watching);
            return forCaller;
        });
    }

    /** The fields are about to lose their values, so a save cannot wait for their validators any longer. */
    private void takeValidating() {
        savesOf(load.get()).filter(RecordSave::isValidating).toList().forEach(save -> {
            var unused = save.hasVerdict();
            take(save);
        });
    }

    private void take(RecordSave<R> save) {
        try {
            if (save.automatic && !editor.conflicts.get().isEmpty()) {
                throw new InvalidFormException(FormMessage.CONFLICT.text());
            }
            save.take(editor);
        } catch (RuntimeException | Error refusal) {
            fail(save, refusal);
            return;
        }
        startNext(save);
    }

    /** Starts the first save if it is ready. The fields are known to hold the values of {@code showing}. */
    private void startNext(@Nullable RecordSave<R> showing) {
        RecordSave<R> save = queue.get().stream().findFirst().orElse(null);
        if (save == null || save.started || save.toSend == null) {
            return;
        }
        R record;
        try {
            record = save == showing ? build.get() : editor.buildFrom(save.toSend, build::get);
        } catch (RuntimeException | Error error) {
            fail(save, error);
            return;
        }
        save.base = editor.saved();
        save.started = true;
        Wiring.onRollback(() -> save.started = false);
        Context context = Context.current();
        Callable<R> work = () -> save.send(record);
        var unused = context.detached(() -> context.scope()
                .child(name() + ".save", save)
                .call(() -> Async.<R>fork(work))
                .whenComplete((stored, error) -> ended(context, save, stored, error)));
    }

    private void ended(Context context, RecordSave<R> save, R stored, @Nullable Throwable error) {
        if (context.isClosed() || save.outcome.isDone()) {
            return;
        }
        context.scope()
                .run(() -> act(() -> {
                    if (error != null) {
                        fail(
                                save,
                                error instanceof CompletionException && error.getCause() != null
                                        ? error.getCause()
                                        : error);
                        return;
                    }
                    try {
                        accept(save, stored);
                    } catch (RuntimeException | Error unreadable) {
                        fail(save, unreadable);
                        return;
                    }
                    remove(save);
                    save.outcome.complete(stored);
                    startNext(null);
                }));
    }

    private void accept(RecordSave<R> save, R stored) {
        // The answer may have rows that were merged meanwhile, which only the unedited version knows.
        RecordUpdate ofUnedited = RecordUpdate.of(editor.root, requireNonNull(save.unedited), stored, true);
        RecordUpdate ofSent = ofUnedited.startingAt(requireNonNull(save.toSend));
        boolean overtaken = save.load == load.get() && save.isOvertaken(editor.root, ofUnedited.to());
        // A later version that was merged at once may have left nothing for the answer to bring.
        boolean outdated = overtaken && !save.heldBack && !editor.root.isEdited(save.unedited, editor.saved());
        RecordUpdate shown = outdated ? ofUnedited.startingAt(new RecordVersion()) : ofUnedited;
        savesOf(save.load).filter(later -> later != save).forEach(later -> later.followSave(ofSent, shown));
        if (save.load == load.get()) {
            Set<RecordSlot<?, ?, ?>> typing = save.automatic ? beingTyped(shown) : Set.of();
            spared.set(!typing.isEmpty());
            if (!outdated) {
                editor.apply(ofUnedited, typing);
            }
            if (overtaken && save.heldBack) {
                apply(editor.changesIn(requireNonNull(save.news)));
            }
            if (typing.isEmpty() && dirty().get() && !hasUnsentChange()) {
                // As after a reset during the save.
                changedInside();
            }
        }
    }

    /** A store that trims text must not take the space that the user has just typed between two words. */
    private static Set<RecordSlot<?, ?, ?>> beingTyped(RecordUpdate update) {
        return update.to().slots().stream()
                .filter(slot -> slot instanceof FieldSlot<?, ?> field
                        && update.covers(slot)
                        && field.isReachedBy(update)
                        && field.field.isActive())
                .collect(Collectors.toSet());
    }

    private void fail(RecordSave<R> save, Throwable error) {
        remove(save);
        if (save.heldBack && save.load == load.get()) {
            try {
                merge(requireNonNull(save.news));
            } catch (RuntimeException unreadable) {
                error.addSuppressed(unreadable);
            }
        }
        save.outcome.completeExceptionally(error);
        // Later, because a load in this very batch ends the run that would show the failure.
        Wiring.later(() -> {
            if (save.load != load.get()) {
                // No field can show a refusal any more, so it is a failure like any other: an edit is lost.
                var unused = earlierSave.call(
                        error instanceof InvalidFormException
                                ? new IllegalStateException(error.getMessage(), error)
                                : error);
            }
        });
        startNext(null);
    }

    private void remove(RecordSave<R> save) {
        queue.update(saves -> saves.stream().filter(other -> other != save).toList());
    }

    private Stream<RecordSave<R>> savesOf(Object record) {
        return queue.get().stream().filter(save -> save.load == record);
    }
}
