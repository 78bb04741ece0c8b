package reatom.core.persist;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The data of a record: an object on its way out, or text whose type only the reader knows. */
interface Payload {

    @Nullable
    Object as(Type type);

    /** An object, and the type that it was declared as. */
    record Live(@Nullable Object value, Type type) implements Payload {
        @Override
        public @Nullable Object as(Type wanted) {
            Object copy = Types.copyIfMutable(value);
            if (copy != null && !Types.boxedClassOf(wanted).isInstance(copy)) {
                throw StorageException.unreadable(
                        "the data is a " + copy.getClass().getName() + ", not a " + wanted.getTypeName(), null);
            }
            return copy;
        }
    }
}
