package reatom.core.debug.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Unit;

/** The values that can be edited as text. The type of an atom is erased, so its present value stands for it. */
final class SimpleValues {
    private static final int MAX_TEXT = 10_000;
    private static final Map<Class<?>, Function<String, Object>> NUMBERS = Map.of(
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            Short.class, Short::valueOf,
            Byte.class, Byte::valueOf,
            Double.class, Double::valueOf,
            Float.class, Float::valueOf,
            BigInteger.class, BigInteger::new,
            BigDecimal.class, BigDecimal::new);

    private SimpleValues() {}

    /** Returns the whole text of a simple value; null for any other, and for text that one line cannot hold. */
    static @Nullable String textOf(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length() <= MAX_TEXT && text.chars().noneMatch(Character::isISOControl) ? text : null;
        }
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof Boolean || (value != null && NUMBERS.containsKey(value.getClass()))
                ? value.toString()
                : null;
    }

    /** Reads {@code text} as a value of the same type as {@code like}, for the atom called {@code name}. */
    static Object parse(String text, Object like, String name) {
        if (like instanceof String) {
            return text;
        }
        Function<String, Object> number = NUMBERS.get(like.getClass());
        if (number != null) {
            try {
                return number.apply(text.strip());
            } catch (NumberFormatException error) {
                throw new IllegalArgumentException(
                        name + " takes a number of type " + like.getClass().getSimpleName(), error);
            }
        }
        List<Object> choices = like instanceof Enum<?> constant
                ? List.<Object>of((Object[]) constant.getDeclaringClass().getEnumConstants())
                : List.<Object>of(true, false);
        return Stream.concat(
                        choices.stream().filter(choice -> text.strip().equals(textOf(choice))),
                        choices.stream().filter(choice -> text.strip().equalsIgnoreCase(textOf(choice))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " takes one of "
                        + choices.stream()
                                .map(choice -> String.valueOf(textOf(choice)))
                                .toList()));
    }

    @SuppressWarnings("unchecked") // The value is one that the atom held, or of the same class.
    static void write(Unit atom, @Nullable Object value) {
        ((Atom<@Nullable Object>) atom).set(value);
    }
}
