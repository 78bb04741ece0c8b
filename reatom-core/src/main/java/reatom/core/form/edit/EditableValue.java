package reatom.core.form.edit;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ControlFlow;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.form.edit.Drafts.Draft;
import reatom.core.form.support.Casts;
import reatom.core.form.support.OwnedUnits;
import reatom.core.form.text.Message;
import reatom.core.form.text.UnfinishedTextException;

/** An editable value of a field, such as its text. It shows the user's last edit for as long as that stands for the state. */
public final class EditableValue<T extends @Nullable Object, V extends @Nullable Object> {
    public final Atom<V> value;

    private final Atom<T> field;
    private final Drafts<T> drafts;
    private final Predicate<? super T> accepts;
    private final Function<? super T, ? extends V> fromState;
    private final Function<? super V, ? extends T> toState;

    public EditableValue(
            Drafts<T> drafts,
            Predicate<? super T> accepts,
            String key,
            Function<? super T, ? extends V> fromState,
            Function<? super V, ? extends T> toState) {
        field = drafts.field;
        this.drafts = drafts;
        this.accepts = accepts;
        this.fromState = fromState;
        this.toState = toState;
        value = OwnedUnits.own(field, Reatom.<V>writableComputed(this::read, this::write, Wiring.nameOf(field, key)));
        // A password control may know only the value that it is bound to.
        Wiring.inheritSecrecy(field, value);
    }

    private V read() {
        V rendered = fromState.apply(field.get());
        Draft draft = drafts.current();
        if (draft == null
                || draft.editor() != this
                || (draft.problem() == null && !Objects.equals(rendered, draft.rendered()))) {
            return rendered;
        }
        return Casts.<V>unchecked(draft.edited());
    }

    private void write(V edited) {
        // The state's own rendering is no edit, even if parsing it would round the state.
        if (Objects.equals(edited, fromState.apply(field.get()))) {
            drafts.last.set(null);
            return;
        }
        T parsed;
        try {
            parsed = toState.apply(edited);
        } catch (RuntimeException error) {
            drafts.last.set(new Draft(this, edited, field.get(), null, problemOf(edited, error)));
            return;
        }
        if (accepts.test(parsed)) {
            field.set(parsed);
            T state = field.get();
            // Where the atom clamped or refused the write, the user must see what it holds instead.
            drafts.last.set(
                    Objects.equals(state, parsed)
                            ? new Draft(this, edited, state, fromState.apply(state), null)
                            : null);
        }
    }

    private static EditProblem problemOf(@Nullable Object edited, RuntimeException error) {
        if (error instanceof ControlFlow) {
            return new EditProblem(edited, EditProblem.Urgency.WHEN_TRIGGERED, Message.INVALID.text());
        }
        return new EditProblem(
                edited,
                error instanceof UnfinishedTextException ? EditProblem.Urgency.WHEN_LEFT : EditProblem.Urgency.AT_ONCE,
                Message.of(error, Message.INVALID));
    }
}
