package reatom.core.persist.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.io.Serial;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Date;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.util.JsonParserDelegate;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.InvalidFormatException;

/** Refuses the numbers and times that Jackson would read as something else, such as 90 for a duration or 200 for a byte. */
final class StrictScalars extends ValueDeserializerModifier {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Pattern NUMBER = Pattern.compile("[+-]?[0-9.]+([eE][+-]?[0-9]+)?");
    private static final Pattern TIME_OF_DAY = Pattern.compile("T[0:.]*+[1-9]");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(-?[0-9]+)\\.0+");
    private static final Pattern SPACE_BEFORE_TIME = Pattern.compile("([0-9]{4}-[0-9]{2}-[0-9]{2}) ([0-9]{2}:.*)");
    private static final Set<Class<?>> FRACTIONS = Set.of(BigDecimal.class, Double.class, Float.class);
    private static final Set<Class<?>> WHOLE_NUMBERS =
            Set.of(BigInteger.class, Long.class, Integer.class, Short.class, Byte.class);

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
        Class<?> type = MethodType.methodType(bean.getBeanClass()).wrap().returnType();
        if (FRACTIONS.contains(type)
                || WHOLE_NUMBERS.contains(type)
                || type == Boolean.class
                || type == Character.class) {
            return new StrictNumbers(standard, type);
        }
        return isTime(type) ? new StrictTimes(standard, type) : standard;
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(
            DeserializationConfig config, JavaType type, KeyDeserializer standard) {
        boolean hasSpellings = type.isEnumType()
                || type.isTypeOrSubTypeOf(Number.class)
                || type.hasRawClass(UUID.class)
                || isTime(type.getRawClass());
        return hasSpellings ? new DistinctKeys(standard) : standard;
    }

    /** Returns a parser that refuses an overflow where no deserializer of one number sees it, as in an array. */
    static JsonParser refusingOverflow(JsonParser json) {
        return new JsonParserDelegate(json) {
            @Override
            public double getDoubleValue() {
                return requireFits(super.getDoubleValue(), json);
            }

            @Override
            public float getFloatValue() {
                return requireFits(super.getFloatValue(), json);
            }

            @Override
            public byte getByteValue() {
                return requireFits(super.getByteValue(), json);
            }

            @Override
            public Number getNumberValue() {
                return requireFits(super.getNumberValue(), json);
            }
        };
    }

    private static <T> T requireFits(T value, JsonParser json) {
        boolean overflowed = value instanceof Byte small
                ? small < 0 && !json.getString().contains("-")
                : (value instanceof Double || value instanceof Float)
                        && Double.isInfinite(((Number) value).doubleValue())
                        && !json.getString().contains("I");
        if (overflowed) {
            throw JsonErrorMessages.at(json, JsonErrorMessages.TOO_LARGE);
        }
        return value;
    }

    /** Reads {@code usual}, the JSON that a person's spelling stands for. */
    private static @Nullable Object readInstead(
            String usual, ValueDeserializer<?> standard, DeserializationContext context) {
        try (JsonParser json = JsonData.mapper().createParser(usual)) {
            json.nextToken();
            return standard.deserialize(json, context);
        }
    }

    private static boolean isTime(Class<?> type) {
        return ClassMembers.isPlatform(type)
                && type != Year.class
                && !type.isEnum()
                && (TemporalAccessor.class.isAssignableFrom(type)
                        || TemporalAmount.class.isAssignableFrom(type)
                        || Date.class.isAssignableFrom(type)
                        || Calendar.class.isAssignableFrom(type));
    }

    /** Such a number is cheap to parse, and exhausts memory when it is shown or added to. */
    private static void requireSane(@Nullable Object value, JsonParser json) {
        if (value instanceof BigDecimal number
                && Math.abs((long) number.precision() - number.scale() - 1) > JsonData.MAX_DIGITS) {
            throw JsonErrorMessages.at(json, JsonErrorMessages.PAST_NUMBER_LIMIT);
        }
    }

    /** Refuses two spellings of one key, such as "dark" and "DARK", of which only the last would stay. */
    private static final class DistinctKeys extends KeyDeserializer {
        private final KeyDeserializer standard;

        DistinctKeys(KeyDeserializer standard) {
            this.standard = standard;
        }

        @Override
        public Object deserializeKey(String text, DeserializationContext context) {
            JsonParser json = context.getParser();
            Object key = standard.deserializeKey(text, context);
            requireSane(key, json);
            if (!SeenKeys.of(json, context).add(key)) {
                throw JsonErrorMessages.at(json, "repeats an earlier key");
            }
            return key;
        }
    }

    /** The keys so far of the object that is open at one depth of a parser. */
    private static final class SeenKeys {
        private final Set<Object> keys = new HashSet<>();
        private int lastIndex = -1;

        static SeenKeys of(JsonParser json, DeserializationContext context) {
            // A parser uses one such object again for each JSON object at that depth.
            TokenStreamContext depth = json.streamReadContext();
            SeenKeys seen = context.getAttribute(depth) instanceof SeenKeys known
                            && depth.getCurrentIndex() == known.lastIndex + 1
                    ? known
                    : new SeenKeys();
            seen.lastIndex = depth.getCurrentIndex();
            context.setAttribute(depth, seen);
            return seen;
        }

        boolean add(Object key) {
            return keys.add(key);
        }
    }

    /** Reads numbers, and the types that Jackson would make from any number. */
    private static final class StrictNumbers extends DelegatingDeserializer {
        private final Class<?> type;

        StrictNumbers(ValueDeserializer<?> standard, Class<?> type) {
            super(standard);
            this.type = type;
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
            return new StrictNumbers(standard, type);
        }

        @Override
        public @Nullable Object deserialize(JsonParser json, DeserializationContext context) {
            if (json.hasToken(JsonToken.VALUE_NUMBER_INT)
                    && (type == Character.class
                            || (type == Boolean.class && !json.getString().matches("[01]")))) {
                throw InvalidFormatException.from(json, "A number", json.getString(), type);
            }
            Matcher whole = json.hasToken(JsonToken.VALUE_NUMBER_FLOAT) && WHOLE_NUMBERS.contains(type)
                    ? WHOLE_WITH_POINT.matcher(json.getString())
                    : null;
            Object value = whole != null && whole.matches()
                    ? readInstead(whole.group(1), getDelegatee(), context)
                    : super.deserialize(json, context);
            requireSane(value, json);
            return value == null ? null : requireFits(value, json);
        }
    }

    private static final class StrictTimes extends DelegatingDeserializer {
        private final Class<?> type;

        StrictTimes(ValueDeserializer<?> standard, Class<?> type) {
            super(standard);
            this.type = type;
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
            return new StrictTimes(standard, type);
        }

        /** A member whose annotations choose another form is read in that form. */
        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            ValueDeserializer<?> made = super.createContextual(context, property);
            JsonFormat.Value format = findFormatOverrides(context, property, type);
            boolean ownForm = (format != null && (format.hasPattern() || format.hasShape()))
                    || (property != null && property.getAnnotation(JsonSerialize.class) != null);
            return ownForm ? made.getDelegatee() : made;
        }

        @Override
        public @Nullable Object deserialize(JsonParser json, DeserializationContext context) {
            boolean scalar =
                    json.hasToken(JsonToken.VALUE_STRING) || json.currentToken().isNumeric();
            String text = scalar ? json.getString().strip() : "";
            if (type == LocalDate.class
                    && text.length() == 8
                    && NUMBER.matcher(text).matches()) {
                try {
                    return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
                } catch (DateTimeParseException noDate) {
                    throw InvalidFormatException.from(json, "No date", text, type);
                }
            }
            Matcher spaced = SPACE_BEFORE_TIME.matcher(text);
            boolean hasSpace = spaced.matches();
            text = hasSpace ? spaced.replaceFirst("$1T$2") : text;
            boolean partDropped = type == LocalDate.class
                    ? TIME_OF_DAY.matcher(text).find()
                    : type == LocalTime.class ? text.contains("T") : type == LocalDateTime.class && text.endsWith("Z");
            if (partDropped || NUMBER.matcher(text).matches()) {
                throw InvalidFormatException.from(json, "Not ISO 8601", text, type);
            }
            return hasSpace
                    ? readInstead(JsonData.mapper().writeValueAsString(text), getDelegatee(), context)
                    : super.deserialize(json, context);
        }
    }
}
