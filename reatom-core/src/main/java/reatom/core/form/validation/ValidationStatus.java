package reatom.core.form.validation;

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
 * @param hidden the origins that were cleared
 */
record ValidationStatus(
        @Nullable Object ticket,
        boolean schemaShown,
        List<String> kept,
        List<String> keptAt,
        List<String> added,
        Set<ErrorOrigin> hidden) {

    static final ValidationStatus FRESH = new ValidationStatus(null, false, List.of(), List.of(), List.of(), Set.of());

    static ValidationStatus started(boolean schemaShown, List<String> kept) {
        return new ValidationStatus(new Object(), schemaShown, kept, List.of(), List.of(), Set.of());
    }

    boolean triggered() {
        return ticket != null;
    }

    ValidationStatus changed(List<String> earlier, List<String> verdict) {
        return new ValidationStatus(
                null, schemaShown && !hidden.contains(ErrorOrigin.SCHEMA), earlier, verdict, added, Set.of());
    }

    ValidationStatus adding(String error) {
        return withAdded(Stream.concat(added.stream(), Stream.of(error)).toList(), hidden);
    }

    ValidationStatus clearing(List<ErrorOrigin> origins) {
        return withAdded(
                origins.contains(ErrorOrigin.SERVER) ? List.of() : added,
                Stream.concat(hidden.stream(), origins.stream())
                        .filter(origin -> origin != ErrorOrigin.SERVER)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private ValidationStatus withAdded(List<String> errors, Set<ErrorOrigin> cleared) {
        return new ValidationStatus(ticket, schemaShown, kept, keptAt, errors, cleared);
    }
}
