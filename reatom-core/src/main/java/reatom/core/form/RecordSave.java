package reatom.core.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import reatom.core.Wiring;
import reatom.core.async.Work;

/**
 * One submit of an editor's form. It is validated, then waits for the saves before it, and then runs. Its context guards
 * it. The form's async action only watches it, so aborting that action's run does not stop the save.
 */
final class RecordSave<R> extends SubmitAttempt<R, R> {
    /** Stands for the load that brought the record which is saved. */
    final Object load;

    /** Completes in the batch that ends this save. */
    final CompletableFuture<R> outcome = new CompletableFuture<>();

    /** What the record is built from. Null until validation has passed. */
    @Nullable
    RecordVersion toSend;

    /** What the fields would hold if the user had not edited them since. Unlike {@link #toSend}, it follows merges. */
    @Nullable
    RecordVersion unedited;

    boolean started;

    /** What was saved when this save started. */
    @Nullable
    RecordVersion base;

    /** The last record that was passed to a merge while this save ran. */
    @Nullable
    R news;

    /** Whether the {@link #news} is still to be merged. It looked like news of this very save. */
    boolean heldBack;

    private final FormUnit<R, R> form;

    /** The async validators that had not answered when the fields were reset. They run again ahead of the handler. */
    private final List<Callable<@Nullable String>> unanswered = new ArrayList<>();

    RecordSave(FormUnit<R, R> form, Work<? super R, ? extends R> handler, boolean automatic, Object load) {
        super(form, handler, automatic);
        this.form = form;
        this.load = load;
    }

    @Override
    CompletionStage<R> start() {
        return outcome.copy();
    }

    boolean isValidating() {
        return toSend == null && !outcome.isDone();
    }

    /** Takes the values that the fields of {@code editor} hold, or throws if they show an error. */
    void take(EditedRecord<R> editor) {
        requireValid();
        for (PartUnit<?> part : form.tree()) {
            Callable<@Nullable String> check =
                    part instanceof ValidatedPart<?, ?> validated ? validated.validation.unansweredCheck() : null;
            if (check != null) {
                unanswered.add(check);
            }
        }
        toSend = editor.current();
        unedited = toSend;
        Wiring.onRollback(() -> {
            toSend = null;
            unedited = null;
            unanswered.clear();
        });
    }

    /** Follows what an earlier save has returned. Each update starts at the version of that save which has the same name. */
    void followSave(RecordUpdate ofSent, RecordUpdate ofUnedited) {
        if (toSend != null && unedited != null) {
            toSend = toSend.with(ofSent);
            unedited = unedited.with(ofUnedited);
        }
    }

    /** What is sent stays as it was submitted: on top of the merged version, it would overwrite the other side unseen. */
    void followMerge(RecordUpdate update) {
        if (unedited != null) {
            unedited = unedited.with(update);
        }
    }

    void hear(R newer, boolean holdBack) {
        R earlier = news;
        boolean wasHeldBack = heldBack;
        news = newer;
        heldBack = holdBack;
        Wiring.onRollback(() -> {
            news = earlier;
            heldBack = wasHeldBack;
        });
    }

    /** Whether the {@link #news} is evidently newer than {@code answer}, which this save has returned. */
    boolean isOvertaken(RecordGroup<R, R> root, RecordVersion answer) {
        return news != null
                && new LaterVersion(root, requireNonNull(base), requireNonNull(toSend), answer, news).isEvident();
    }

    /** Stores {@code record}, and returns the record as stored. It blocks. */
    R send(R record) throws Exception {
        for (Callable<@Nullable String> check : unanswered) {
            String message = check.call();
            if (message != null) {
                throw new InvalidFormException(message);
            }
        }
        return requireNonNull(
                handle(record),
                () -> "The save of " + form.name() + " returned null. It must return the record as stored");
    }
}
