package reatom.core.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import reatom.core.ReadOnlyAtom;

/**
 * A list of items that the user adds, removes and reorders, such as the lines of an invoice. Its state is the list
 * of the items' states.
 *
 * <pre>{@code
 * FieldArray<String, Field<String>> phones = fieldArray(List.of("555 0100"), "phones");
 * phones.validate(minItems(1));
 *
 * Field<String> second = phones.add("");
 * second.set("555 0199");
 * List<String> numbers = phones.get();
 * }</pre>
 *
 * <p>An array behaves as a field of that list would, at any depth of nesting. Its own validators get the list, and it
 * is dirty while its values differ from the initial ones. An edit of an item or of the sequence counts as a change of
 * the array, and leaving an item counts as leaving the array.
 *
 * <p>Adding or editing an item costs O(log n), also while the array's values, flags and errors are observed.
 * {@link #remove} and {@link #move} search for their item. {@link #fields}, a schema, and each validation that keeps
 * its errors or is async go through all items.
 *
 * <p><b>Do not implement this interface.</b> A form accepts only the arrays that the library makes.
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

    /** Replaces all items with new ones that are made from {@code values}, and makes those the initial items. */
    void reset(List<? extends T> values);

    /** The first error of the array itself, leaving out those of its items, or null. */
    ReadOnlyAtom<@Nullable String> ownError();
}
