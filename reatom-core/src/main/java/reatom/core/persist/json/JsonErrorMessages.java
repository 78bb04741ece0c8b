package reatom.core.persist.json;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import java.io.CharConversionException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Turns Jackson's errors into messages that name the line and the field, or the class and the member. */
public final class JsonErrorMessages {
    static final String TOO_LARGE = "is too large a number for this field";
    static final String PAST_NUMBER_LIMIT =
            "is past the limit for a number, " + JsonData.MAX_DIGITS + " digits and an exponent as large";

    private static final Pattern QUOTED = Pattern.compile("['\"]([^'\"]+)['\"]");

    /** By a phrase of Jackson's message; the first match counts. */
    private static final List<Map.Entry<String, String>> SYNTAX = List.of(
            entry("Invalid UTF-8", "the text is not UTF-8: save it in that encoding"),
            entry("end-of-input", "the text ends too early: a closing bracket or quote is missing"),
            entry("Duplicate", "the field appears twice"),
            entry("close marker", "a closing bracket does not match its opening one"),
            entry("character escape", "a backslash in text must be doubled"),
            entry(
                    "unquoted character",
                    "a closing quote is missing, or a line break or tab is not written as \\n or \\t"),
            entry("expecting comma", "a comma is missing, or a value that is no number lacks its double quotes"),
            entry("colon", "a colon is missing after the field's name"),
            entry("double-quote to start", "a field's name needs straight double quotes, and a decimal number a point"),
            entry("Leading zeroes", "a number must not start with 0"),
            entry("umeric value", "a number is not written as 12, -0.5 or 1e6"));

    /** By a supertype; the first match counts. */
    private static final List<Map.Entry<Class<?>, String>> EXPECTED = List.of(
            entry(Boolean.class, "true or false"),
            entry(Character.class, "one character"),
            entry(Integer.class, "a whole number"),
            entry(Long.class, "a whole number"),
            entry(Short.class, "a whole number"),
            entry(Byte.class, "a whole number"),
            entry(BigInteger.class, "a whole number"),
            entry(Number.class, "a number such as 1.5"),
            entry(CharSequence.class, "text in double quotes"),
            entry(Path.class, "a path in double quotes"),
            entry(LocalDate.class, "a date such as \"2026-01-31\""),
            entry(LocalTime.class, "a time such as \"09:30\""),
            entry(OffsetTime.class, "a time such as \"09:30+01:00\""),
            entry(LocalDateTime.class, "a date and time such as \"2026-01-31T09:30\""),
            entry(Year.class, "a year such as 2026"),
            entry(YearMonth.class, "a month such as \"2026-01\""),
            entry(MonthDay.class, "a day such as \"--01-31\""),
            entry(ZoneId.class, "a time zone such as \"Europe/Paris\""),
            entry(Duration.class, "a duration such as \"PT1H30M\""),
            entry(Period.class, "a period such as \"P1Y2M3D\""),
            entry(TemporalAccessor.class, "a date and time such as \"2026-01-31T09:30:00Z\""),
            entry(Date.class, "a date and time such as \"2026-01-31T09:30:00Z\""),
            entry(Collection.class, "a list in [ ]"),
            entry(Map.class, "a group of fields in { }"));

    private JsonErrorMessages() {}

    /** Returns the line and the field at which the parser stands, as in {@code line 7: "tasks[2].due"}. */
    public static String place(JsonParser json) {
        String field = fieldAt(json);
        return line(json) + (field.isEmpty() ? "the value" : "\"" + field + "\"");
    }

    static JsonProblem at(JsonParser json, String problem) {
        return new JsonProblem(place(json) + " " + problem, false, null);
    }

    /** Explains an error of reading a {@code root}, or null for the text around it. The parser stands where it failed. */
    public static JsonProblem ofReading(JacksonException error, JsonParser json, @Nullable JavaType root) {
        if (error.getCause() instanceof JsonProblem plain) {
            return plain;
        }
        String classProblem = classProblem(error, root);
        return new JsonProblem(
                classProblem != null ? classProblem : textProblem(error, json), classProblem != null, error);
    }

    /** Explains an error of writing a {@code root}. */
    public static JsonProblem ofWriting(JacksonException error, JavaType root) {
        String problem = classProblem(error, root);
        if (problem == null) {
            String member = lastMember(error);
            problem = (member == null ? "" : member + ": ")
                    + (error instanceof StreamConstraintsException ? tooDeep() : causeOf(error));
        }
        return new JsonProblem(problem, true, error);
    }

    private static String textProblem(JacksonException error, JsonParser json) {
        String message = error.getOriginalMessage();
        if (error instanceof StreamConstraintsException) {
            return message.contains("nesting depth") ? tooDeep() : place(json) + " " + PAST_NUMBER_LIMIT;
        } else if (message.contains("exceeds limits")) {
            return place(json) + " " + PAST_NUMBER_LIMIT;
        } else if (error instanceof InputCoercionException || message.contains("out of range")) {
            return place(json) + " " + TOO_LARGE;
        } else if (error instanceof StreamReadException || error.getCause() instanceof CharConversionException) {
            return syntaxProblem(error, json);
        } else if (error instanceof InvalidTypeIdException kind) {
            return place(json)
                    + (kind.getTypeId() == null
                            ? " does not say which kind it is"
                            : " is of the unknown kind " + quote(kind.getTypeId()));
        } else if (error instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            Matcher name = QUOTED.matcher(message);
            return message.startsWith("Missing") && name.find()
                    ? place(json) + " lacks the field \"" + name.group(1) + "\""
                    : place(json) + " is " + found(error, json) + ", not " + expected(mismatch.getTargetType());
        }
        return place(json) + " was refused: " + causeOf(error);
    }

    private static String syntaxProblem(JacksonException error, JsonParser json) {
        String problem = SYNTAX.stream()
                .filter(known -> error.getOriginalMessage().contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("this is no value: text needs straight double quotes, and true, false and null lower case");
        String field = fieldAt(json);
        Matcher repeated = QUOTED.matcher(error.getOriginalMessage());
        if (error.getOriginalMessage().startsWith("Duplicate") && repeated.find()) {
            field = repeated.group(1);
        }
        return "line " + json.currentLocation().getLineNr() + ": " + problem
                + (field.isEmpty() ? "" : " (near \"" + field + "\")");
    }

    private static @Nullable String classProblem(JacksonException error, @Nullable JavaType root) {
        if (isAccessDenied(error)) {
            return "Jackson may not see the class: its module needs \"opens the.package to tools.jackson.databind;\" ("
                    + error.getOriginalMessage() + ")";
        }
        Class<?> type = error instanceof InvalidDefinitionException invalid && invalid.getType() != null
                ? invalid.getType().getRawClass()
                : null;
        String message = error.getOriginalMessage();
        // Jackson blames the text if the class's only constructor takes a single value.
        if (error instanceof MismatchedInputException mismatch && message.contains("from Object value")) {
            type = mismatch.getTargetType();
            type = type == null || ClassMembers.isPlatform(type) ? null : type;
        }
        if (type == null) {
            return error instanceof InvalidDefinitionException ? message : null;
        }
        String holder = lastMember(error);
        if (holder == null && root != null) {
            holder = ClassMembers.holderOf(type, root).orElse(null);
        }
        return (holder == null ? "" : holder + ": ") + type.getName() + " " + whyNotStorable(type, message);
    }

    private static String whyNotStorable(Class<?> type, String message) {
        String fields = ClassMembers.fieldsOf(type).stream().map(Field::getName).collect(joining(", "));
        String members = fields.isEmpty() ? "its content" : "its members (" + fields + ")";
        if (message.contains("Key deserializer")) {
            return "cannot be the key of a map inside a value: use a list of records, or DataType.snapshot";
        } else if (message.contains("No serializer")) {
            return "has no getters for " + members + ": make it a record, or use DataType.snapshot";
        } else if (Modifier.isAbstract(type.getModifiers())) {
            return "is abstract, and the data does not say which class to make: use @JsonTypeInfo or DataType.snapshot";
        } else if (message.contains("Cannot construct") || message.contains("onstructor")) {
            return "has no constructor that restores " + members
                    + ": make it a record, add a constructor with no parameters, or use DataType.snapshot";
        }
        return "cannot be stored: " + message;
    }

    private static @Nullable String lastMember(JacksonException error) {
        String member = null;
        for (JacksonException.Reference step : error.getPath()) {
            Object from = step.from();
            Class<?> owner = from instanceof Class<?> named ? named : from == null ? null : from.getClass();
            if (owner != null && step.getPropertyName() != null && !ClassMembers.isPlatform(owner)) {
                member = owner.getName() + "." + step.getPropertyName();
            }
        }
        return member;
    }

    private static String found(JacksonException error, JsonParser json) {
        JsonToken token = json.currentToken();
        if (token != null && token.isScalarValue()) {
            return token == JsonToken.VALUE_STRING ? quote(json.getString()) : shorten(json.getString());
        } else if (error instanceof InvalidFormatException invalid && invalid.getValue() != null) {
            return quote(invalid.getValue().toString());
        }
        return token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY ? "a list" : "a group of fields";
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .collect(joining(", ", "one of ", ""));
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return EXPECTED.stream()
                .filter(known -> known.getKey().isAssignableFrom(boxed))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(
                        type.isArray()
                                ? "a list in [ ]"
                                : ClassMembers.isPlatform(type)
                                        ? "a valid " + type.getSimpleName()
                                        : "a group of fields in { }");
    }

    private static String line(JsonParser json) {
        int line = json.currentTokenLocation().getLineNr();
        return line < 1 ? "" : "line " + line + ": ";
    }

    private static String fieldAt(JsonParser json) {
        StringBuilder path = new StringBuilder();
        for (TokenStreamContext step = json.streamReadContext(); step != null; step = step.getParent()) {
            if (step.inObject() && step.currentName() != null) {
                path.insert(0, "." + shorten(step.currentName()));
            } else if (step.inArray() && step.hasCurrentIndex()) {
                path.insert(0, "[" + step.getCurrentIndex() + "]");
            }
        }
        return path.toString().replaceFirst("^\\.(data\\.)?", "");
    }

    private static String causeOf(JacksonException error) {
        Throwable cause = error.getCause();
        if (cause == null || cause instanceof JacksonException) {
            return error.getOriginalMessage();
        }
        return cause.getMessage() != null
                ? cause.getMessage()
                : cause instanceof NullPointerException ? "a part of it is missing or null" : cause.toString();
    }

    private static String tooDeep() {
        return "it is nested deeper than the limit of " + JsonData.MAX_DEPTH + " levels";
    }

    private static String quote(String text) {
        return "\"" + shorten(text) + "\"";
    }

    private static String shorten(String text) {
        return (text.length() > 60 ? text.substring(0, 60) + "..." : text).replaceAll("\\p{Cntrl}", " ");
    }

    private static boolean isAccessDenied(@Nullable Throwable error) {
        return error instanceof IllegalAccessException
                || error instanceof InaccessibleObjectException
                || (error != null && isAccessDenied(error.getCause()));
    }
}
