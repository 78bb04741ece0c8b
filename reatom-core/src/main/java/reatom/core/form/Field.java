package reatom.core.form;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.Disposable;
import reatom.core.Extension;

/**
 * An atom that a person edits. It holds a typed value, called its state, and knows its errors and whether it is
 * dirty. {@link #text} is the same state as the user is typing it. Keep immutable values in a field.
 *
 * <pre>{@code
 * Field<Integer> age = field(18, "age").validate(between(0, 150));
 * age.text().set(" 42 ");      // age.get() is now 42
 * age.text().set("4x");        // age.get() is still 42, and age.error() has a message
 * }</pre>
 *
 * <p>The methods that return the field change its definition in every context, so call them where you create the field.
 * A control of your own calls {@link #change}, {@link #focusIn} and {@link #focusOut}.
 *
 * <p><b>Do not implement this interface.</b> A form accepts only the fields that the library makes.
 *
 * @param <T> the type of the state
 */
public interface Field<T extends @Nullable Object> extends Atom<T>, FormPart<T>, Validated<T, Field<T>> {

    /**
     * Writes the state as an edit by the user. Unlike {@link #set}, this method ignores a value that the
     * {@link #filter} refuses.
     */
    void change(T value);

    /**
     * The state as text. Writing it counts as an edit by the user: the text stays as typed, and the state follows if
     * the text can be parsed. If the text cannot be parsed, the state stays, and the field has an error, is dirty and
     * blocks the submit. Text that is merely unfinished shows its error only after the focus has left.
     *
     * @throws IllegalStateException if the field has no {@link #textFormat}
     */
    Atom<String> text();

    /**
     * Returns the format given at creation, or else the one for the initial value: a {@code String}, {@code Integer},
     * {@code Long}, {@code Double}, {@code BigDecimal} or {@code LocalDate}.
     */
    Optional<TextFormat<T>> textFormat();

    /**
     * Returns an atom for editing the state as another type, which works as {@link #text} does. {@code fromState} is
     * tracked. If {@code toState} throws, the state stays as it was, and the exception's message becomes the field's
     * error.
     */
    <V extends @Nullable Object> Atom<V> editAs(
            Function<? super T, ? extends V> fromState, Function<? super V, ? extends T> toState);

    /** Ignores each edit that {@code accept} refuses, given the new state and the old. */
    Field<T> filter(BiPredicate<? super T, ? super T> accept);

    /** Ignores each write to {@link #text} that {@code accept} refuses. */
    Field<T> filterText(Predicate<? super String> accept);

    /**
     * The initial state, which {@link #dirty} compares with and {@link #reset()} restores. If you write it before
     * the field's first use, the field also starts with that value.
     */
    Atom<T> initial();

    /** Replaces the deep comparison behind {@link #dirty}. {@code differs} gets the state and the initial state. */
    Field<T> dirtyWhen(BiPredicate<? super T, ? super T> differs);

    /** Makes {@code value} the initial state, and resets to it. */
    void reset(T value);

    /**
     * Whether the field is disabled. A disabled field shows no error and does not block the submit, but it stays in
     * the form's values. Enabling a field validates it.
     */
    Atom<Boolean> disabled();

    /** Also disables this field while {@code condition}, which is tracked, holds. */
    Field<T> disabledWhen(Supplier<Boolean> condition);

    /**
     * Tells this field that it has the focus. If its bound control does not have the focus, the control takes it, at
     * the latest when it is shown.
     */
    void focusIn();

    /**
     * Tells this field that its control has lost the focus. If the text cannot be parsed, the state goes back to
     * what it was before the edit, and the text stays to be corrected. For example, after "12x" was typed over 7, the
     * state is 7 again.
     */
    void focusOut();

    /**
     * A command that asks the bound control to take the focus. A failed submit runs this command for the first
     * invalid field.
     */
    Command focusRequest();

    /**
     * Lets a control hand over an edit that it has not written yet. {@code commit} runs at the start of each submit
     * in the current context, on the submitting thread, until the result is disposed or the current scope ends.
     *
     * <p><b>For authors of extensions.</b> The library's own bindings do this for you.
     */
    Disposable onCommitEdits(Runnable commit);

    /**
     * Hides this field from the logger, the inspector and other tools that show state. Call it for a password. The
     * {@linkplain reatom.core.Wiring#markSecret mark} also covers the field's derived units, and the sets, arrays and
     * forms that hold the field, whenever you call this method. An error message that quotes the field's text is
     * replaced by "Not valid".
     */
    Field<T> secret();

    @Override
    Field<T> extend(Extension<? super Atom<T>> extension);
}
