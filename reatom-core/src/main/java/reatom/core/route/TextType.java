package reatom.core.route;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import reatom.core.number.DecimalLimits;

/** How values of a simple type are written in a URL. Parsing throws on malformed text. */
record TextType(Function<String, Object> parse, Function<Object, String> format) {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.of(
            String.class, text -> text,
            Integer.class, Integer::valueOf,
            Long.class, Long::valueOf,
            Double.class, TextType::parseDouble,
            Boolean.class, text -> oneOf(List.of(true, false), String::valueOf, text),
            BigDecimal.class, DecimalLimits::parse,
            UUID.class, UUID::fromString,
            LocalDate.class, LocalDate::parse,
            Instant.class, Instant::parse);

    /** Returns the conversions of {@code type}. {@code user} is named if there are none. */
    static TextType of(Class<?> type, String user) {
        if (type.isEnum()) {
            return ofEnum(Arrays.asList((Object[]) type.getEnumConstants()));
        }
        Function<String, Object> parser = PARSERS.get(boxed(type));
        if (parser == null) {
            throw new IllegalArgumentException(user + " is a " + type.getSimpleName()
                    + ", which has no standard form in a URL: convert it with functions of your own");
        }
        return new TextType(parser, String::valueOf);
    }

    @SuppressWarnings("unchecked") // The class of a primitive is typed by its wrapper.
    static <T> Class<T> boxed(Class<T> type) {
        return (Class<T>) MethodType.methodType(type).wrap().returnType();
    }

    private static Double parseDouble(String text) {
        Double number = Double.valueOf(text);
        if (number.isInfinite() && !text.endsWith("Infinity")) {
            throw new NumberFormatException("The number is too large for a double");
        }
        return number;
    }

    // Lower case, unless that would make two constants alike.
    private static TextType ofEnum(List<Object> constants) {
        Function<Object, String> name = constant -> ((Enum<?>) constant).name();
        Function<Object, String> lower = name.andThen(text -> text.toLowerCase(Locale.ROOT));
        Function<Object, String> format =
                constants.stream().map(lower).distinct().count() == constants.size() ? lower : name;
        return new TextType(text -> oneOf(constants, format, text), format);
    }

    private static Object oneOf(List<Object> values, Function<Object, String> format, String text) {
        return values.stream()
                .filter(value -> format.apply(value).equals(text))
                .findFirst()
                .or(() -> values.stream()
                        .filter(value -> format.apply(value).equalsIgnoreCase(text))
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException("\"" + text + "\" is not one of " + values));
    }
}
