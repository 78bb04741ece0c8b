package reatom.core.form.edit;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.core.draft.Gestures;
import reatom.core.extension.Extensions;
import reatom.core.extension.History;
import reatom.core.form.support.OwnedUnits;

/**
 * What the user last typed into a field, and the state from before that edit. All of the field's editable values share it.
 *
 * <p>An edit begins with its first keystroke. It ends when it is {@linkplain #accept accepted} or {@linkplain #leave left},
 * and at any other write of the state.
 */
public final class FieldDrafts<T extends @Nullable Object> {
    public final Atom<@Nullable Draft> last;

    final Atom<T> field;

    /** Null unless an edit that is still going on has written the state. */
    private final Atom<@Nullable OpenEdit<T>> open;

    /** Follows the writes to {@code state}, of which {@code field} is a view. */
    public FieldDrafts(Atom<T> field, Atom<T> state) {
        this.field = field;
        last = OwnedUnits.<@Nullable Draft>store(field, "_draft", () -> null);
        open = OwnedUnits.<@Nullable OpenEdit<T>>store(field, "_edit", () -> null);
        // Any write replaces text that stands for no state, even a write that changes nothing.
        Wiring.<T>aroundWrite(state, (value, next) -> {
            next.accept(value);
            open.set(null);
            if (problem() != null) {
                last.set(null);
            }
        });
        Wiring.<T>afterChange(state, (value, previous) -> last.set(current()));
    }

    /** The last draft, if it was made for the current state. Tracked. */
    @Nullable
    Draft current() {
        Draft draft = last.get();
        return draft != null && Objects.equals(draft.state(), field.get()) ? draft : null;
    }

    /** Why the last draft stands for no state, or null. Tracked. */
    public @Nullable EditProblem problem() {
        Draft draft = current();
        return draft == null ? null : draft.problem();
    }

    /** Lets {@code history} record refused text, which changes no state and yet is an edit that the user may undo. */
    public void recordRefusalsIn(History history) {
        Atom<@Nullable Draft> refused = OwnedUnits.<@Nullable Draft>store(field, "_refused", () -> null);
        refused.extend(Extensions.<@Nullable Draft>withHistory(history));
        Wiring.<@Nullable Draft>aroundWrite(last, (draft, next) -> {
            next.accept(draft);
            if (!Gestures.isUndoing()) {
                refused.set(draft != null && draft.problem() != null ? draft : null);
            }
        });
        Wiring.<@Nullable Draft>afterChange(refused, (changed, previous) -> {
            // The writes below change it twice, and following each of those changes in turn would never end.
            Draft draft = refused.get();
            if (!Objects.equals(draft, problem() == null ? null : last.get())) {
                history.skip(() -> {
                    // The write tells the controls that their edit is over.
                    field.set(field.get());
                    last.set(draft);
                });
            }
        });
    }

    /** Writes the state as one step of an edit. */
    void write(T value) {
        T before = stateBeforeEdit();
        field.set(value);
        open.set(new OpenEdit<T>(before, field.get()));
    }

    /** Ends the edit, unless its draft is refused. */
    public void accept() {
        if (problem() == null) {
            open.set(null);
        }
    }

    /** Ends the edit. A refused draft stays to be corrected, but what its first keystrokes wrote is taken back. */
    public void leave() {
        Draft draft = current();
        if (draft != null && draft.problem() != null && !Objects.equals(stateBeforeEdit(), field.get())) {
            field.set(stateBeforeEdit());
            last.set(new Draft(draft.editor(), draft.edited(), field.get(), draft.holds(), draft.problem()));
        }
        open.set(null);
    }

    private T stateBeforeEdit() {
        OpenEdit<T> edit = open.get();
        // A derived state may have changed with no write.
        return edit != null && Objects.equals(edit.written(), field.get()) ? edit.before() : field.get();
    }

    /**
     * What the user typed.
     *
     * @param state the field's state afterwards; the draft ends when that changes
     * @param holds whether it is still to be shown, which a change of locale may end; tracked
     */
    public record Draft(
            EditableValue<?, ?> editor,
            @Nullable Object edited,
            @Nullable Object state,
            BooleanSupplier holds,
            @Nullable EditProblem problem) {}

    private record OpenEdit<T extends @Nullable Object>(T before, T written) {}
}
