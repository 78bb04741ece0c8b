package reatom.javafx.control;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.onCleanup;

import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.draft.Gestures;
import reatom.core.draft.TypedDrafts;
import reatom.core.form.Field;
import reatom.core.form.TextFormat;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.quirk.KeyClaim;

/**
 * The rules for editing a value as text, which all controls in which a user types share. Text is <em>good</em> if the
 * format can parse it, and <em>refused</em> otherwise.
 *
 * <ul>
 *   <li>An edit begins with the first change of the text, and remembers the value from before.
 *   <li>Text is parsed as it is typed. The text that the edit began with always means the value from before, even if it
 *       shows only part of that value, as a rounded number does.
 *   <li>Saving writes good text to the atom. For refused text it puts back the value from before. A submit saves, and
 *       fails on refused text. Any other {@linkplain CommandDetector command} saves too.
 *   <li>When the control loses the focus or stops showing, the edit is saved and ends. Cancelling puts back the value
 *       from before.
 *   <li>The edit belongs to one value of one record. It is dropped when other code changes the value, when a field is
 *       reset, and when a {@link RowAtom} moves to another row.
 * </ul>
 *
 * <p>This class writes at each keystroke. {@link DeferredEdit} waits until the text is saved, and {@link FieldEdit}
 * leaves refused text to a field. All state is in atoms, because a submit or a reset may come from any thread.
 *
 * @param <T> the type of the value
 */
public class TextEdit<T extends @Nullable Object> {
    final Context context = FxThread.install();
    final TextInputControl input;
    final Atom<T> value;
    final TextFormat<T> format;

    private final @Nullable Field<?> field;
    private final Atom<@Nullable TextDraft<T>> draft;

    /**
     * While refused text has to fail a submit, this holds that text and gives the field its error. Otherwise it is
     * null.
     */
    private @Nullable Atom<Optional<String>> objection;

    /**
     * Keeps {@link #save} from running inside itself. Its write may end the edit, as when it changes a table's items.
     */
    private boolean saving;

    private volatile boolean failedSubmit;

    /** {@code field} is the one that holds the value, if any: its submit and its reset reach this edit. */
    TextEdit(TextInputControl input, Atom<T> value, TextFormat<T> format, @Nullable Field<?> field) {
        this.input = requireNonNull(input, "input");
        this.value = value;
        this.format = requireNonNull(format, "format");
        this.field = field;
        draft = Reatom.<@Nullable TextDraft<T>>atom(null, Wiring.nameOf(value, "_typing"));
        Wiring.inheritSecrecy(draft, value);
    }

    /**
     * Returns the text to show, and is tracked. That is the typed text, unless it would now mean another value, as
     * after a change of the locale.
     */
    String text() {
        TextDraft<T> open = current();
        if (open == null) {
            return render(value.get());
        }
        return open.refusal() != null || stillMeans(open) ? open.text() : render(open.meant());
    }

    /** Whether the user has changed the text since the last edit ended. */
    public final boolean isOpen() {
        return context.detached(() -> current() != null);
    }

    /** Returns the value from before the open edit, or else the current one. Tracked. */
    final T before() {
        TextDraft<T> open = current();
        return open == null ? value.get() : open.before();
    }

    /** Returns whether the typed text cannot be parsed. */
    boolean isRefused() {
        TextDraft<T> open = current();
        return open != null && open.refusal() != null;
    }

    /** Takes a change of the text by the user. */
    void type(String text) {
        TextDraft<T> typed = read(text);
        if (typed.refusal() == null) {
            keepTyping(() -> apply(typed));
        } else {
            keepTyping(() -> keep(typed));
        }
    }

    /** Ends the edit with its value, or with the value from before if the text is refused. */
    public void leave() {
        Contexts.run(context, () -> {
            endTyping(this::save);
            dropOutdated();
            keep(null);
        });
    }

    /** Ends the edit with the value from before. */
    public void cancel() {
        Contexts.run(context, () -> {
            TextDraft<T> open = current();
            if (open != null) {
                endTyping(() -> writeIfDiffers(open.before()));
            }
            keep(null);
        });
    }

    /** Leaves, and shows the value in its usual form. */
    void tidy() {
        leave();
    }

    /** Makes one write of a run of typing. */
    final void keepTyping(Runnable write) {
        Gestures.extend(value, write);
        KeyClaim.setTypingInHistory(input, Gestures.isStep(value));
    }

    /**
     * Makes the last write of a run of typing. If the value is back where the run began, a history keeps no step for
     * the run.
     */
    final void endTyping(Runnable write) {
        Gestures.extend(value, write);
        Gestures.end(value);
    }

    /** Returns whether saving now would change the atom. Tracked. */
    boolean holdsBack() {
        TextDraft<T> open = current();
        return open != null && open.refusal() != null && !Objects.equals(open.held(), open.before());
    }

    /** Takes back what the first keystrokes of refused text have written. */
    void takeBack(TextDraft<T> refused) {
        writeIfDiffers(refused.before());
    }

    void beforeCommand() {
        save();
    }

    /** Runs at the start of each submit of the field's form, and before a guard decides whether the user may leave. */
    void submit() {
        if (!saveOrObject()) {
            failedSubmit = true;
        }
    }

    /** Returns whether the last attempt to save the text was that of a submit or a guard, and failed. */
    public final boolean hasFailedSubmit() {
        return failedSubmit;
    }

    /** Like {@link #save}, but a refusal also becomes the error of the field, until the text changes or is dropped. */
    final boolean saveOrObject() {
        if (save()) {
            return true;
        }
        TextDraft<T> open = current();
        Field<?> holder = open == null ? null : field();
        if (open != null && holder != null) {
            Atom<Optional<String>> text = refusing(holder, requireNonNull(open.refusal()));
            objection = text;
            // A history does not record this. Its undo would bring back an error whose text no control shows.
            Reatom.batch(() -> Gestures.undoing(() -> text.set(Optional.of(open.text()))));
        }
        return false;
    }

    /** Like {@link #follow}, and also ends the edit when the focus leaves, or enters after a program has set the text. */
    final void followFocus(Node owner, BindingCleanup cleanup) {
        follow(owner, this::leave, cleanup);
        cleanup.onChange(owner.focusedProperty(), this::leave);
    }

    /** Makes the edit follow its record, its form and its window while {@code owner} is showing. {@code hiding} must end it. */
    final void follow(Node owner, Runnable hiding, BindingCleanup cleanup) {
        Lifetime lifetime = Lifetime.of(owner);
        cleanup.add(lifetime.<Boolean>track(() -> draft.get() != null && current() == null, outdated -> {
            if (outdated) {
                dropOutdated();
            }
        }));
        cleanup.add(lifetime.whileShowing(() -> {
            onCleanup(this::leave);
            Computed<Boolean> watching = Reatom.computed(this::holdsBack);
            Reatom.effect(() -> {
                if (watching.get()) {
                    onCleanup(
                            CommandDetector.watch(owner, () -> Contexts.run(context, this::beforeCommand), hiding)
                                    ::dispose);
                }
            });
            TypedDrafts.add(this::submit);

            if (field != null) {
                joinForm(field, owner);
            } else if (value instanceof RowAtom<?, ?>) {
                Computed<Optional<Field<?>>> holder = Reatom.computed(() -> Optional.ofNullable(field()));
                Reatom.effect(() -> holder.get().ifPresent(part -> joinForm(part, owner)));
            }
        }));
        if (value instanceof RowAtom<?, ?> part) {
            // Two rows may have the same text, and undoing into that of the last would write it to this one.
            cleanup.add(lifetime.<Optional<Object>>track(part::record, record -> {
                Contexts.run(context, () -> Gestures.end(value));
                clearHistory();
            }));
            cleanup.add(lifetime.<Optional<Object>>track(() -> Optional.ofNullable(row()), row -> {
                // While the user types, a new row may be the same immutable one, edited.
                if (!owner.isFocused()) {
                    clearHistory();
                }
            }));
        }
    }

    /** Writes good text, which from then on is the value from before. Returns false if the text is refused. */
    final boolean save() {
        TextDraft<T> open = current();
        if (open == null || saving) {
            return true;
        }
        RuntimeException refusal = open.refusal();
        if (refusal == null) {
            saving = true;
            try {
                apply(open);
                TextDraft<T> applied = current();
                keep(applied == null ? null : applied.saved());
                return true;
            } catch (RuntimeException error) {
                context.report(error);
                refusal = error;
            } finally {
                saving = false;
            }
        }
        takeBack(open);
        keep(open.reporting(refusal));
        return false;
    }

    /** Returns the draft that {@code text} makes, as part of the open edit or as the start of one. */
    final TextDraft<T> read(String text) {
        T held = value.get();
        T before = before();
        try {
            T meant = isUnchanged(text, before) ? before : format.parse(text);
            return new TextDraft<T>(row(), held, before, text, meant, null, false);
        } catch (RuntimeException refusal) {
            return new TextDraft<T>(row(), held, before, text, before, refusal, false);
        }
    }

    /** Returns the open edit's draft, unless its record has changed. Tracked. */
    final @Nullable TextDraft<T> current() {
        TextDraft<T> last = draft.get();
        return last != null && last.belongsTo(row(), value.get()) ? last : null;
    }

    final void keep(@Nullable TextDraft<T> next) {
        Atom<Optional<String>> withdrawn = objection;
        objection = null;
        failedSubmit = false;
        if (withdrawn != null) {
            withdrawn.set(Optional.empty());
        }
        if (next != null || draft.get() != null) {
            draft.set(next);
        }
    }

    /** Goes on with the edit of {@code typed} from the value that the atom holds now. */
    final void keepAtValue(TextDraft<T> typed) {
        T held = value.get();
        keep(new TextDraft<T>(row(), held, typed.before(), render(held), held, null, false));
    }

    final void writeIfDiffers(T next) {
        if (!Objects.equals(value.get(), next)) {
            value.set(next);
        }
    }

    final boolean isUnchanged(String text, T before) {
        return text.equals(TextInputAdapter.asShown(input, render(before)));
    }

    final String render(T shown) {
        return Objects.toString(format.format(shown), "");
    }

    /** Writes what {@code typed} means. If the atom refuses or rewrites that, the user must see what it holds instead. */
    private void apply(TextDraft<T> typed) {
        writeIfDiffers(typed.meant());
        if (Objects.equals(value.get(), typed.meant())) {
            keep(typed.written(row()));
        } else {
            keepAtValue(typed);
        }
    }

    /** Compares texts, since a format may make values that have no {@code equals}. */
    private boolean stillMeans(TextDraft<T> good) {
        try {
            return render(format.parse(good.text())).equals(render(good.meant()));
        } catch (RuntimeException refusal) {
            return false;
        }
    }

    /** Lets the submit and the reset of {@code holder} reach this edit, until the current scope ends. */
    private void joinForm(Field<?> holder, Node owner) {
        holder.onCommitEdits(this::submit);
        holder.focusRequest().subscribe(call -> revealIfAtFault(owner));
        dropOnEachWrite(holder);
    }

    /** Ends an edit whose record has changed. A row that was left with refused text gets back its value from before. */
    private void dropOutdated() {
        TextDraft<T> last = draft.get();
        if (last == null || current() != null) {
            return;
        }
        keep(null);
        Object left = last.row();
        if (last.refusal() != null && left != null && !left.equals(row()) && value instanceof RowAtom<?, T> part) {
            part.replaceIn(left, last.held(), last.before());
        }
    }

    private void clearHistory() {
        if (input.isUndoable() || input.isRedoable()) {
            int anchor = input.getAnchor();
            int caret = input.getCaretPosition();
            input.setText(input.getText());
            input.selectRange(anchor, caret);
        }
    }

    /** Only a control that is bound as a field answers other requests for the focus. */
    private void revealIfAtFault(Node owner) {
        if (objection != null) {
            FxThread.later(() -> {
                if (owner.getScene() != null) {
                    NodeRevealer.open(owner);
                    owner.requestFocus();
                    NodeRevealer.settleOn(owner);
                }
            });
        }
    }

    private @Nullable Field<?> field() {
        return value instanceof RowAtom<?, ?> part ? part.field() : field;
    }

    private @Nullable Object row() {
        return value instanceof RowAtom<?, ?> part ? part.row() : null;
    }

    /**
     * Drops the draft at each write of the field, because a reset may leave the value as it is and must still drop the
     * typed text. After a write of its own, the edit makes a new draft.
     */
    private <F extends @Nullable Object> void dropOnEachWrite(Field<F> holder) {
        onCleanup(Wiring.<F>aroundWrite(holder, (written, next) -> {
            next.accept(written);
            if (Context.current() == context) {
                keep(null);
            }
        })::dispose);
    }

    private static <F extends @Nullable Object> Atom<Optional<String>> refusing(
            Field<F> holder, RuntimeException refusal) {
        return holder.<Optional<String>>editAs(state -> Optional.empty(), text -> {
            throw refusal;
        });
    }
}
