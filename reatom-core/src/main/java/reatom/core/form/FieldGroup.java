package reatom.core.form;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FieldSet} and a {@link Form} have in common: both hold parts, each under a key. A part's key is its
 * name after the last dot, or its whole name if two keys would be alike. The state is a map from keys to states, unless
 * you have called {@code values}.
 *
 * <p>A field that joins a second form takes its options and its schema errors from that form, and its changes submit
 * only that form.
 *
 * <p><b>Do not implement this interface.</b> A form accepts only the parts that the library makes.
 *
 * @param <V> the type of the state
 */
public interface FieldGroup<V extends @Nullable Object> extends FormPart<V> {

    /**
     * Sets the initial states of the given parts, and leaves their current states alone, as after a save. A nested
     * set takes a map, and an array takes a list. An array's item that already holds its new initial value stays, and
     * is not dirty.
     *
     * @throws IllegalArgumentException for an unknown key or a value of the wrong kind; nothing is written
     */
    void init(Map<String, ? extends @Nullable Object> partial);

    /** Does {@link #init}, then resets every part. */
    void reset(Map<String, ? extends @Nullable Object> partial);
}
