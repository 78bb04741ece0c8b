package reatom.core.form;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ControlFlow;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.form.Drafts.Draft;

/** An editable value of a field, such as its text. It shows the user's last edit for as long as that stands for the state. */
final class Editor<T extends @Nullable Object, V extends @Nullable Object> {
    final Atom<V> value;

    private final FieldUnit<T> field;
    private final Function<? super T, ? extends V> fromState;
    private final Function<? super V, ? extends T> toState;

    Editor(
            FieldUnit<T> field,
            String key,
            Function<? super T, ? extends V> fromState,
            Function<? super V, ? extends T> toState) {
        this.field = field;
        this.fromState = fromState;
        this.toState = toState;
        value = field.own(Reatom.<V>writableComputed(this::read, this::write, Wiring.nameOf(field, key)));
        // A password control may know only the value that it is bound to.
        Wiring.inheritSecrecy(field, value);
    }

    private V read() {
        V rendered = fromState.apply(field.get());
        Draft draft = field.drafts.current();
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
            field.drafts.last.set(null);
            return;
        }
        T parsed;
        try {
            parsed = toState.apply(edited);
        } catch (RuntimeException error) {
            field.drafts.last.set(new Draft(this, edited, field.get(), null, problemOf(edited, error)));
            return;
        }
        if (field.accepts(parsed)) {
            field.set(parsed);
            T state = field.get();
            // Where the atom clamped or refused the write, the user must see what it holds instead.
            field.drafts.last.set(
                    Objects.equals(state, parsed)
                            ? new Draft(this, edited, state, fromState.apply(state), null)
                            : null);
        }
    }

    private static Input.Problem problemOf(@Nullable Object edited, RuntimeException error) {
        if (error instanceof ControlFlow) {
            return new Input.Problem(edited, Input.Urgency.WHEN_TRIGGERED, Message.INVALID.text());
        }
        return new Input.Problem(
                edited,
                error instanceof UnfinishedText ? Input.Urgency.WHEN_LEFT : Input.Urgency.AT_ONCE,
                Message.of(error, Message.INVALID));
    }
}
