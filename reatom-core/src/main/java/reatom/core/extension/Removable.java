package reatom.core.extension;

import reatom.core.Disposable;
import reatom.core.Extension;

/**
 * An extension that can be taken off again, if it is added with {@link Extensions#attach}.
 *
 * <p><b>For authors of extensions.</b> Return this type from an extension that can undo what it adds to a unit.
 *
 * @param <U> the kind of unit that it applies to
 */
@FunctionalInterface
public interface Removable<U> extends Extension<U> {

    /** Changes {@code unit}, for every context, until the result is disposed. */
    Disposable attachTo(U unit);

    @Override
    default void applyTo(U unit) {
        attachTo(unit);
    }
}
