package reatom.core.form;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link FieldSet} and a {@link Form} share: parts under keys. A part's key is its name after the last dot, or its
 * whole name where two would be alike. Unless {@code values} says otherwise, the state is a map from keys to states.
 *
 * @param <V> the type of the state
 */
public interface FieldGroup<V extends @Nullable Object> extends FormPart<V> {

    /**
     * Writes the initial states of the given parts only. A nested set takes a map, and an array a list.
     *
     * @throws IllegalArgumentException for an unknown key or a value of the wrong kind; nothing is written
     */
    void init(Map<String, ? extends @Nullable Object> partial);

    /** Does {@link #init}, then resets every part. */
    void reset(Map<String, ? extends @Nullable Object> partial);
}
