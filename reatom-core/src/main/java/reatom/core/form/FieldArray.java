package reatom.core.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/**
 * A list of items that the user adds, removes and reorders. Its state is the list of their states. Its own validators get
 * that list, and it behaves as a field of that list would: an edit of the sequence or of an item is a change, and leaving an
 * item is a blur.
 *
 * @param <T> the type of an item's state
 * @param <I> the type of an item: a field, or any object that holds fields
 */
public interface FieldArray<T extends @Nullable Object, I>
        extends FormPart<List<T>>, Validated<List<T>, FieldArray<T, I>> {

    /** The items in order. Each stays the same object while it is in the array, so it can be its own key in a view. */
    ReadOnlyAtom<List<I>> items();

    /** Appends an item made from {@code value}, and returns it. */
    I add(T value);

    /** Inserts an item made from {@code value} at {@code index}, and returns it. */
    I add(int index, T value);

    /** Removes {@code item}, aborts its validation, and returns whether it was there. */
    boolean remove(I item);

    /** Moves {@code item} so that it is at {@code index}. */
    void move(I item, int index);

    /** Removes all items. */
    void clear();

    /** Makes fresh items from {@code values} the initial ones, and resets to them. */
    void reset(List<? extends T> values);

    /** The first error of the array itself, leaving out those of its items, or null. */
    ReadOnlyAtom<@Nullable String> ownError();
}
