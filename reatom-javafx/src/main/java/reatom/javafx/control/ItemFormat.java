package reatom.javafx.control;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.form.TextFormat;

/**
 * Reads text as the name of an item, and blank text as null. The exact spelling wins, and otherwise case does not count. Text
 * that names several items is refused, except that the current value keeps its own name.
 */
record ItemFormat<T extends @Nullable Object>(
        Supplier<? extends @Nullable List<T>> items, Supplier<T> current, Function<? super T, String> name)
        implements TextFormat<T> {
    private static final Pattern UNTYPABLE = Pattern.compile("\\p{Cntrl}");

    @Override
    public String format(@Nullable T item) {
        return item == null ? "" : Objects.toString(name.apply(item), "");
    }

    @Override
    @SuppressWarnings("NullAway") // No choice is null, as in the control.
    public T parse(String text) {
        String typed = text.strip();
        T chosen = current.get();
        if (chosen != null && typedName(chosen).equals(typed)) {
            return chosen;
        }
        if (typed.isEmpty()) {
            return null;
        }
        List<T> found = named(typed::equals);
        if (found.isEmpty()) {
            found = named(typed::equalsIgnoreCase);
        }
        if (found.size() != 1) {
            throw ControlFormats.notValid();
        }
        return found.get(0);
    }

    /** The current value and the items, without null. */
    Stream<T> known() {
        List<T> listed = items.get();
        return Stream.<T>concat(
                        Stream.<T>ofNullable(current.get()), listed == null ? Stream.<T>empty() : listed.stream())
                .filter(Objects::nonNull);
    }

    private List<T> named(Predicate<String> matches) {
        return known().filter(item -> matches.test(typedName(item))).distinct().toList();
    }

    private String typedName(T item) {
        return UNTYPABLE.matcher(format(item)).replaceAll("").strip();
    }
}
