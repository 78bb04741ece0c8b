package reatom.core.persist;

import static reatom.core.Reatom.atom;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Wiring;
import reatom.core.persist.StorageException.Kind;

/** The failures that still stand in the current context: for each key, at most one of loading and one of saving. */
final class StorageErrors {
    static final Atom<List<StorageException>> ERRORS = atom(List.of(), "storageErrors");

    private StorageErrors() {}

    static void fail(StorageException error) {
        show(error);
        Context.current().report(error);
    }

    /** Lists something that the user should know and that is no fault of the program. */
    static void show(StorageException error) {
        // Later, because a load may happen inside a computed that shows the status.
        Runnable list = () -> ERRORS.update(errors -> Stream.concat(
                        without(errors, error.key(), error.kind() == Kind.NOT_SAVED), Stream.of(error))
                .toList());
        Wiring.later(list, list);
    }

    static void saved(String key) {
        Wiring.later(() -> ERRORS.update(errors -> without(errors, key, true).toList()));
    }

    private static Stream<StorageException> without(
            List<StorageException> errors, @Nullable String key, boolean saving) {
        return errors.stream()
                .filter(error -> !Objects.equals(error.key(), key) || (error.kind() == Kind.NOT_SAVED) != saving);
    }
}
