package reatom.core.form.edit;

import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.form.edit.FieldDrafts.Draft;
import reatom.core.form.support.Casts;
import reatom.core.form.support.OwnedUnits;
import reatom.core.form.text.FormMessage;

/** An editable value of a field, such as its text. It shows the user's last edit for as long as that stands for the state. */
public final class EditableValue<T extends @Nullable Object, V extends @Nullable Object> {
    public final Atom<V> value;

    private final Atom<T> field;
    private final FieldDrafts<T> drafts;
    private final Predicate<? super T> accepts;
    private final Function<? super T, ? extends V> fromState;
    private final Function<? super V, ? extends T> toState;

    public EditableValue(
            FieldDrafts<T> drafts,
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
        return draft != null && draft.editor() == this && draft.holds().getAsBoolean()
                ? Casts.<V>unchecked(draft.edited())
                : rendered;
    }

    private void write(V edited) {
        // The state's own rendering is no edit, even if parsing it would round the state.
        if (Objects.equals(edited, fromState.apply(field.get()))) {
            drafts.last.set(null);
            return;
        }
        // A computed, because what text means can change while it is on the screen, as with the locale.
        Computed<EditConversion<T>> meaning = OwnedUnits.<EditConversion<T>>derive(
                field, "_conversion", () -> EditConversion.<T>of(() -> toState.apply(edited)));
        EditConversion<T> converted = meaning.get();
        EditConversion.Refusal refusal = converted.refusal();
        if (refusal != null) {
            keepRefused(edited, refusal, meaning);
        } else if (accepts.test(converted.state())) {
            drafts.write(converted.state());
            // Where the atom clamped or refused the write, the user must see what it holds instead.
            drafts.last.set(Objects.equals(field.get(), converted.state()) ? goodDraft(edited, meaning) : null);
        }
    }

    /** The draft holds while the state is shown as it is now, and the draft still means that. */
    private Draft goodDraft(V edited, Computed<EditConversion<T>> meaning) {
        V rendered = fromState.apply(field.get());
        BooleanSupplier holds = () -> {
            EditConversion<T> now = meaning.get();
            return now.refusal() == null
                    && Objects.equals(rendered, fromState.apply(field.get()))
                    && Objects.equals(rendered, fromState.apply(now.state()));
        };
        return new Draft(this, edited, field.get(), holds, null);
    }

    /** The draft stays refused until it is edited: it was not typed to mean what it may come to mean. */
    private void keepRefused(V edited, EditConversion.Refusal refusal, Computed<EditConversion<T>> meaning) {
        Draft earlier = drafts.current();
        EditProblem known = earlier != null && earlier.editor() == this && Objects.equals(earlier.edited(), edited)
                ? earlier.problem()
                : null;
        if (known != null && known.message().get().equals(refusal.message())) {
            return;
        }
        EditProblem problem = new EditProblem(refusal.urgency(), () -> {
            EditConversion.Refusal now = meaning.get().refusal();
            return now != null ? now.message() : FormMessage.AGAIN.text();
        });
        drafts.last.set(new Draft(this, edited, field.get(), () -> true, problem));
    }
}
