package reatom.core.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static reatom.core.persist.StorageException.describe;
import static reatom.core.persist.StorageException.unreadable;
import static reatom.core.persist.backend.JsonFiles.MAX_BYTES;
import static reatom.core.persist.backend.JsonFiles.TOO_LARGE;
import static reatom.core.persist.json.JsonData.mapper;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.StorageException.Kind;
import reatom.core.persist.json.JsonData;
import reatom.core.persist.json.JsonErrorMessages;
import reatom.core.persist.json.JsonProblem;
import reatom.core.persist.json.RoundTripCheck;
import reatom.core.persist.json.UnreadPart;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.ObjectReader;

/** The JSON form of a record, as docs/stored-files.md describes it. */
final class RecordFormat {
    private static final Set<String> FIELDS = Set.of("format", "key", "version", "id", "savedAt", "expiresAt", "data");
    private static final int FORMAT = 1;
    private static final int ATTEMPTS = 3;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9][0-9]{0,8}");
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final DefaultPrettyPrinter PRETTY = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator(""))
            .withObjectIndenter(INDENT)
            .withArrayIndenter(INDENT);

    private RecordFormat() {}

    static byte[] write(@Nullable String key, StoredRecord record, boolean pretty) {
        for (int attempt = 1; ; attempt++) {
            try {
                return writeOnce(key, record, pretty);
            } catch (StorageException error) {
                // An object that is changed in place meanwhile differs from its text, through no fault of its class.
                if (attempt == ATTEMPTS || !(error.getCause() instanceof JsonProblem)) {
                    throw error;
                }
            }
        }
    }

    private static byte[] writeOnce(@Nullable String key, StoredRecord record, boolean pretty) {
        ByteArrayOutputStream bytes = new BoundedBytes();
        RecordData.Unserialized data = record.payload instanceof RecordData.Unserialized live
                ? live
                : new RecordData.Unserialized(record.payload.as(JsonData.Verbatim.class, part -> {}), null);
        try (JsonGenerator json =
                (pretty ? mapper().writer().with(PRETTY) : mapper().writer()).createGenerator(bytes)) {
            json.writeStartObject();
            json.writeNumberProperty("format", FORMAT);
            if (key != null) {
                json.writeStringProperty("key", key);
            }
            if (WHOLE_NUMBER.matcher(record.version()).matches()) {
                json.writeNumberProperty("version", Integer.parseInt(record.version()));
            } else {
                json.writeStringProperty("version", record.version());
            }
            json.writeStringProperty("id", record.id());
            json.writeStringProperty("savedAt", record.savedAt().toString());
            record.expiresAt().ifPresent(end -> json.writeStringProperty("expiresAt", end.toString()));
            json.writeName("data");
            JsonData.write(json, data.value(), data.type());
            json.writeEndObject();
            json.writeRaw(pretty ? "\n" : "");
        } catch (JacksonException error) {
            throw StorageException.unstorable(
                    describe(JsonErrorMessages.ofWriting(error, mapper().constructType(data.type()))), error);
        }
        byte[] text = bytes.toByteArray();
        if (data.declared() != null) {
            requireReadBack(text, data);
        }
        return text;
    }

    /** Jackson writes some things that it reads as something else, or not at all. Better to hear of it before the restart. */
    private static void requireReadBack(byte[] text, RecordData.Unserialized data) {
        try {
            RoundTripCheck.requireSame(data.value(), JsonData.read(() -> atData(text), data.type(), part -> {}));
        } catch (JsonProblem error) {
            throw StorageException.unstorable("it could not be read back: " + describe(error), error);
        }
    }

    /** Checks the whole text, but leaves the data as it is until its type is known. Jackson detects the encoding. */
    static StoredRecord read(byte[] bytes) {
        List<UnreadPart> passedOver = new ArrayList<>();
        Map<String, HeaderField> fields;
        try {
            fields = readFields(bytes, mapper().reader().without(JsonReadFeature.ALLOW_JAVA_COMMENTS), passedOver);
        } catch (StorageException perhapsAComment) {
            // The parser cannot tell of a comment except by refusing it.
            passedOver.clear();
            fields = readFields(bytes, mapper().reader(), passedOver);
            String line = perhapsAComment.getCause() instanceof JacksonException refusal
                    ? "line " + refusal.getLocation().getLineNr() + ": "
                    : "";
            passedOver.add(new UnreadPart(line + "a comment cannot be saved again", false));
        }
        HeaderField format = HeaderField.of(fields, "format");
        checkFormat(format);
        // A tool that writes 1.0 for the format does so for every whole number. Otherwise 1.0 is a version of its own.
        String version = format.hasPoint()
                ? HeaderField.of(fields, "version").withoutPoint()
                : HeaderField.of(fields, "version").text();
        if (!fields.containsKey("data")) {
            throw unreadable("it has no \"data\"", null);
        }
        return new StoredRecord(
                (type, unread) -> {
                    passedOver.forEach(unread);
                    return readData(bytes, type, unread);
                },
                Objects.requireNonNullElseGet(HeaderField.of(fields, "id").text(), StoredRecord::newId),
                instant(HeaderField.of(fields, "savedAt").text()).orElse(Instant.EPOCH),
                expiry(HeaderField.of(fields, "expiresAt")),
                Objects.requireNonNullElse(version, StoredRecord.DEFAULT_VERSION));
    }

    private static Map<String, HeaderField> readFields(byte[] bytes, ObjectReader reader, List<UnreadPart> unread) {
        Map<String, HeaderField> fields = new HashMap<>();
        try (JsonParser json = reader.createParser(bytes)) {
            try {
                if (json.nextToken() != JsonToken.START_OBJECT) {
                    throw unreadable(json.hasCurrentToken() ? "it is not a JSON object" : "it is empty", null);
                }
                for (String name = json.nextName(); name != null; name = json.nextName()) {
                    if (!FIELDS.contains(name)) {
                        unread.add(new UnreadPart(JsonErrorMessages.place(json) + " is not a known field", false));
                    }
                    boolean isNull = json.nextToken() == JsonToken.VALUE_NULL;
                    String text = isNull ? null : name.equals("data") ? "" : json.getString();
                    fields.put(
                            name,
                            new HeaderField(
                                    text, JsonErrorMessages.place(json), json.hasToken(JsonToken.VALUE_NUMBER_FLOAT)));
                    json.skipChildren();
                }
                if (json.nextToken() != null) {
                    throw unreadable(
                            "line " + json.currentLocation().getLineNr() + ": there is text after the end", null);
                }
            } catch (JacksonException error) {
                throw unreadable(describe(JsonErrorMessages.ofReading(error, json, null)), error);
            }
        } catch (JacksonException unknownEncoding) {
            throw unreadable("the text is not UTF-8: save it in that encoding", unknownEncoding);
        }
        return fields;
    }

    /** Returns the data of a record's JSON as plain text, if it is one text, number or boolean. */
    static Optional<String> scalarOf(String record) {
        try (JsonParser json = atData(record.getBytes(UTF_8))) {
            return json.currentToken().isScalarValue() && !json.hasToken(JsonToken.VALUE_NULL)
                    ? Optional.of(json.getString())
                    : Optional.empty();
        }
    }

    /** Returns the data of a text that has no record around it: JSON, or else a value's own text. */
    static RecordData ofPlainText(String text) {
        return (type, unread) -> {
            boolean structured = type != String.class && text.strip().matches("(?s)\\{.*}|\\[.*]");
            String data = structured ? text : mapper().writeValueAsString(text);
            return read(("{\"format\":" + FORMAT + ",\"data\":" + data + "}").getBytes(UTF_8))
                    .payload
                    .as(type, unread);
        };
    }

    private static void checkFormat(HeaderField field) {
        String format = field.withoutPoint();
        if (format == null
                || format.equals("0")
                || !WHOLE_NUMBER.matcher(format).matches()) {
            throw unreadable(
                    format == null ? "it has no \"format\"" : field.place() + " is " + format + ", not " + FORMAT,
                    null);
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw unreadable(
                    "a newer version of the program wrote it in format " + format + ", and this one reads format "
                            + FORMAT,
                    null);
        }
    }

    private static @Nullable Instant expiry(HeaderField field) {
        String text = field.text();
        String problem = field.place() + " is \"" + text + "\", not a time such as 2026-01-31T09:30:00Z";
        return text == null ? null : instant(text).orElseThrow(() -> unreadable(problem, null));
    }

    private static Optional<Instant> instant(@Nullable String text) {
        try {
            return Optional.ofNullable(text)
                    .map(time -> Instant.parse(time.strip().replace(' ', 'T')));
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }

    private static @Nullable Object readData(byte[] bytes, Type type, Consumer<UnreadPart> unread) {
        if (type == JsonData.Verbatim.class) {
            return (JsonData.Verbatim) target -> copyData(bytes, target);
        }
        try {
            return JsonData.read(() -> atData(bytes), type, unread);
        } catch (JsonProblem error) {
            throw new StorageException(
                    error.isClassAtFault() ? Kind.NOT_LOADED : Kind.UNREADABLE, null, describe(error), error);
        }
    }

    private static void copyData(byte[] bytes, JsonGenerator target) {
        try (JsonParser json = atData(bytes)) {
            target.copyCurrentStructureExact(json);
        }
    }

    private static JsonParser atData(byte[] bytes) {
        JsonParser json = mapper().createParser(bytes);
        json.nextToken();
        while (!"data".equals(json.nextName())) {
            json.nextToken();
            json.skipChildren();
        }
        json.nextToken();
        return json;
    }

    /** A field beside the data, with its line and name for a message. */
    private record HeaderField(@Nullable String text, String place, boolean hasPoint) {
        static HeaderField of(Map<String, HeaderField> fields, String name) {
            return fields.getOrDefault(name, new HeaderField(null, "", false));
        }

        @Nullable
        String withoutPoint() {
            return text != null && hasPoint ? text.replaceFirst("\\.0+$", "") : text;
        }
    }

    /** Refuses to make what could not be read back. */
    private static final class BoundedBytes extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (length > MAX_BYTES - count) {
                throw StorageException.unstorable(TOO_LARGE, null);
            }
            super.write(bytes, offset, length);
        }
    }
}
