package reatom.core.form;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far the validation of a part has come.
 *
 * @param ticket stands for the current validation; null while untriggered
 * @param schemaShown whether the schema's errors show although the part is untriggered
 * @param kept the validators' errors from before the last change or trigger
 * @param keptAt what the quick validators said just after that change; once they say otherwise, {@code kept} is out of date
 * @param added errors from outside
 * @param hidden the sources that were cleared
 */
record Status(
        @Nullable Object ticket,
        boolean schemaShown,
        List<FieldError> kept,
        List<FieldError> keptAt,
        List<FieldError> added,
        Set<FieldError.Source> hidden) {

    static final Status FRESH = new Status(null, false, List.of(), List.of(), List.of(), Set.of());

    static Status started(boolean schemaShown, List<FieldError> kept) {
        return new Status(new Object(), schemaShown, kept, List.of(), List.of(), Set.of());
    }

    boolean triggered() {
        return ticket != null;
    }

    Status changed(List<FieldError> earlier, List<FieldError> verdict) {
        return new Status(
                null, schemaShown && !hidden.contains(FieldError.Source.SCHEMA), earlier, verdict, added, Set.of());
    }

    Status adding(FieldError error) {
        return withAdded(Stream.concat(added.stream(), Stream.of(error)).toList(), hidden);
    }

    Status clearing(List<FieldError.Source> sources) {
        return withAdded(
                sources.contains(FieldError.Source.SERVER) ? List.of() : added,
                Stream.concat(hidden.stream(), sources.stream())
                        .filter(source -> source != FieldError.Source.SERVER)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private Status withAdded(List<FieldError> errors, Set<FieldError.Source> cleared) {
        return new Status(ticket, schemaShown, kept, keptAt, errors, cleared);
    }
}
