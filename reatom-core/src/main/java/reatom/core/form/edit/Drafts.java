package reatom.core.form.edit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Wiring;
import reatom.core.form.support.OwnedUnits;

/** The last edit of a field, kept for as long as it stands for the state. All of the field's editable values share it. */
public final class Drafts<T extends @Nullable Object> {
    public final Atom<@Nullable Draft> last;

    final Atom<T> field;

    /** Follows the writes to {@code state}, of which {@code field} is a view. */
    public Drafts(Atom<T> field, Atom<T> state) {
        this.field = field;
        last = OwnedUnits.<@Nullable Draft>store(field, "_draft", () -> null);
        // Any write replaces text that stands for no state, even a write that changes nothing.
        Wiring.<T>aroundWrite(state, (value, next) -> {
            next.accept(value);
            if (problem() != null) {
                last.set(null);
            }
        });
        Wiring.<T>afterChange(state, (value, previous) -> last.set(current()));
    }

    /** The last edit, if it was made for the current state. Tracked. */
    @Nullable
    Draft current() {
        Draft draft = last.get();
        return draft != null && Objects.equals(draft.state(), field.get()) ? draft : null;
    }

    /** Why the last edit stands for no state, or null. Tracked. */
    public @Nullable EditProblem problem() {
        Draft draft = current();
        return draft == null ? null : draft.problem();
    }

    /**
     * An edit as the user made it.
     *
     * @param state the field's state after the edit; the draft ends when that changes
     * @param rendered how the editor showed that state then; a good draft ends when that changes, as with the locale
     */
    public record Draft(
            EditableValue<?, ?> editor,
            @Nullable Object edited,
            @Nullable Object state,
            @Nullable Object rendered,
            @Nullable EditProblem problem) {}
}
