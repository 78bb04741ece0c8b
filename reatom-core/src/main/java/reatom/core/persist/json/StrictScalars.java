package reatom.core.persist.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.io.Serial;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Date;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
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
    private static final Set<Class<?>> NUMBERS =
            Set.of(BigDecimal.class, Double.class, double.class, Float.class, float.class, Byte.class, byte.class);

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
        Class<?> type = bean.getBeanClass();
        return NUMBERS.contains(type) ? new Numbers(standard) : isTime(type) ? new Times(standard, type) : standard;
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(
            DeserializationConfig config, JavaType type, KeyDeserializer standard) {
        return !type.hasRawClass(BigDecimal.class)
                ? standard
                : new KeyDeserializer() {
                    @Override
                    public Object deserializeKey(String key, DeserializationContext context) {
                        Object number = standard.deserializeKey(key, context);
                        requireSane(number, context.getParser());
                        return number;
                    }
                };
    }

    private static boolean isTime(Class<?> type) {
        return Members.isPlatform(type)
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
            throw PlainWords.at(json, PlainWords.PAST_NUMBER_LIMIT);
        }
    }

    private static final class Numbers extends DelegatingDeserializer {
        Numbers(ValueDeserializer<?> standard) {
            super(standard);
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
            return new Numbers(standard);
        }

        @Override
        public @Nullable Object deserialize(JsonParser json, DeserializationContext context) {
            Object value = super.deserialize(json, context);
            requireSane(value, json);
            boolean overflowed = value instanceof Byte small
                    ? small < 0 && !json.getString().contains("-")
                    : (value instanceof Double || value instanceof Float)
                            && Double.isInfinite(((Number) value).doubleValue())
                            && !json.getString().contains("I");
            if (overflowed) {
                throw PlainWords.at(json, PlainWords.TOO_LARGE);
            }
            return value;
        }
    }

    private static final class Times extends DelegatingDeserializer {
        private final Class<?> type;

        Times(ValueDeserializer<?> standard, Class<?> type) {
            super(standard);
            this.type = type;
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
            return new Times(standard, type);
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
            boolean partDropped = type == LocalDate.class
                    ? TIME_OF_DAY.matcher(text).find()
                    : type == LocalDateTime.class && text.endsWith("Z");
            if (partDropped || NUMBER.matcher(text).matches()) {
                throw InvalidFormatException.from(json, "Not ISO 8601", text, type);
            }
            return super.deserialize(json, context);
        }
    }
}
