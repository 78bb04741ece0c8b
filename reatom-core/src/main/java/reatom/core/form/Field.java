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
 * An atom that a person edits. Its state is typed; {@link #text} is the same state as it is being typed. The methods that
 * return the field add to its definition, for every context: call them where it is created.
 *
 * @param <T> the type of the state
 */
public interface Field<T extends @Nullable Object> extends Atom<T>, FormPart<T>, Validated<T, Field<T>> {

    /** Writes the state as an edit by the user: unlike {@link #set}, it passes the {@link #filter}. */
    void change(T value);

    /**
     * The state as text. A write is an edit: the text stays as typed, and the state follows if the text can be parsed. If
     * it cannot, the field has an error and blocks submit.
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
     * Makes an editable value of another type, which works like {@link #text}. {@code fromState} is tracked. If
     * {@code toState} throws, only the value changes, and the exception's message is the field's error.
     */
    <V extends @Nullable Object> Atom<V> editAs(
            Function<? super T, ? extends V> fromState, Function<? super V, ? extends T> toState);

    /** Ignores each edit that {@code accept} refuses, given the new state and the old. */
    Field<T> filter(BiPredicate<? super T, ? super T> accept);

    /** Ignores each write to {@link #text} that {@code accept} refuses. */
    Field<T> filterText(Predicate<? super String> accept);

    /** What {@link #dirty} compares with and {@link #reset()} restores. Written before first use, it is the starting state. */
    Atom<T> initial();

    /** Replaces the deep comparison behind {@link #dirty}. {@code differs} gets the state and the initial state. */
    Field<T> dirtyWhen(BiPredicate<? super T, ? super T> differs);

    /** Makes {@code value} the initial state, and resets to it. */
    void reset(T value);

    /** A disabled field shows no error and does not block submit. Enabling it validates it. */
    Atom<Boolean> disabled();

    /** Also disables this field while {@code condition}, which is tracked, holds. */
    Field<T> disabledWhen(Supplier<Boolean> condition);

    /** Tells this field that it has the focus. A bound control that lacks it takes it, at the latest when it is shown. */
    void focusIn();

    /** Tells this field that its control lost the focus. If the text is refused, the state from before the edit comes back. */
    void focusOut();

    /** Asks the bound control, which subscribes to it, to take the focus. A failed submit runs it on the first invalid field. */
    Command focusRequest();

    /**
     * Lets a control hand over an edit that it still holds: {@code commit} runs at the start of each submit in the current
     * context, on the submitting thread. Like an effect, it ends with its scope.
     */
    Disposable onCommitEdits(Runnable commit);

    /**
     * {@linkplain reatom.core.Wiring#markSecret Marks} this field as secret, and with it its derived units and the sets,
     * arrays and forms that hold it.
     */
    Field<T> secret();

    @Override
    Field<T> extend(Extension<? super Atom<T>> extension);
}
