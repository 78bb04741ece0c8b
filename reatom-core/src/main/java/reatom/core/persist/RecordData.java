package reatom.core.persist;

import java.lang.reflect.Type;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.json.UnreadPart;

/** The data of a record: an object that is to be saved, or text whose type only the reader knows. */
interface RecordData {

    /** Returns the data, and tells {@code unread} of what the text holds besides. */
    @Nullable
    Object as(Type type, Consumer<UnreadPart> unread);

    /** An object, and the type that it was declared as, if any. */
    record Unserialized(@Nullable Object value, @Nullable Type declared) implements RecordData {
        Type type() {
            return declared == null ? Object.class : declared;
        }

        @Override
        public @Nullable Object as(Type wanted, Consumer<UnreadPart> unread) {
            Object copy = JavaTypes.copyIfMutable(value);
            if (copy != null && !JavaTypes.boxedClassOf(wanted).isInstance(copy)) {
                throw StorageException.unreadable(
                        "the data is a " + copy.getClass().getName() + ", not a " + wanted.getTypeName(), null);
            }
            return copy;
        }
    }
}
