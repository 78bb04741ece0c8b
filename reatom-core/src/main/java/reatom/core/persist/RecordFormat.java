package reatom.core.persist;

import static reatom.core.persist.JsonData.MAPPER;
import static reatom.core.persist.StorageException.unreadable;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Type;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.StorageException.Kind;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.exc.InvalidDefinitionException;

/** The JSON form of a record, as docs/persistence.md describes it. */
final class RecordFormat {
    static final int MAX_BYTES = 128 << 20;
    static final String TOO_LARGE = "it is larger than the limit of " + (MAX_BYTES >> 20) + " MiB";

    private static final int MAX_CHECKED_BYTES = 1 << 20;
    private static final int FORMAT = 1;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9][0-9]{0,8}");
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final ObjectWriter PRETTY = MAPPER.writer()
            .with(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(INDENT)
                    .withArrayIndenter(INDENT));

    private RecordFormat() {}

    static byte[] write(@Nullable String key, StoredRecord record, boolean pretty) {
        ByteArrayOutputStream bytes = new BoundedBytes();
        try (JsonGenerator json = (pretty ? PRETTY : MAPPER.writer()).createGenerator(bytes)) {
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
            JsonData.write(json, record.payload);
            json.writeEndObject();
            json.writeRaw(pretty ? "\n" : "");
        } catch (JacksonException error) {
            throw new StorageException(Kind.NOT_SAVED, null, explain(error), error);
        }
        byte[] text = bytes.toByteArray();
        if (text.length <= MAX_CHECKED_BYTES && record.payload instanceof Payload.Live live) {
            requireReadable(text, live.type());
        }
        return text;
    }

    /** Jackson writes some things that it cannot read, such as an interface. Better to hear of it before the restart. */
    private static void requireReadable(byte[] text, Type type) {
        try {
            readData(text, type);
        } catch (StorageException error) {
            throw new StorageException(Kind.NOT_SAVED, null, "it could not be read back: " + error.getMessage(), error);
        }
    }

    /** Checks the whole text, but leaves the data as it is until its type is known. Jackson detects the encoding. */
    static StoredRecord read(byte[] bytes) {
        Map<String, @Nullable String> fields = new HashMap<>();
        try (JsonParser json = MAPPER.createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw unreadable(json.hasCurrentToken() ? "it is not a JSON object" : "it is empty", null);
            }
            for (String name = json.nextName(); name != null; name = json.nextName()) {
                boolean isNull = json.nextToken() == JsonToken.VALUE_NULL;
                fields.put(name, isNull ? null : name.equals("data") ? "" : json.getString());
                json.skipChildren();
            }
            if (json.nextToken() != null) {
                throw unreadable("line " + json.currentLocation().getLineNr() + ": there is text after the end", null);
            }
        } catch (JacksonException error) {
            throw unreadable(explain(error), error);
        }
        checkFormat(fields.get("format"));
        if (!fields.containsKey("data")) {
            throw unreadable("it has no \"data\"", null);
        }
        return new StoredRecord(
                type -> readData(bytes, type),
                Objects.requireNonNullElseGet(fields.get("id"), StoredRecord::newId),
                instant(fields.get("savedAt")).orElse(Instant.EPOCH),
                expiry(fields.get("expiresAt")),
                Objects.requireNonNullElse(fields.get("version"), StoredRecord.DEFAULT_VERSION));
    }

    private static void checkFormat(@Nullable String format) {
        if (format == null
                || format.equals("0")
                || !WHOLE_NUMBER.matcher(format).matches()) {
            throw unreadable(
                    format == null ? "it has no \"format\"" : "\"format\" is " + format + ", not " + FORMAT, null);
        }
        if (Integer.parseInt(format) > FORMAT) {
            throw unreadable(
                    "a newer version of the program wrote it in format " + format + ", and this one reads format "
                            + FORMAT,
                    null);
        }
    }

    private static @Nullable Instant expiry(@Nullable String text) {
        String problem = "\"expiresAt\" is \"" + text + "\", not a time such as 2026-01-31T09:30:00Z";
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

    private static @Nullable Object readData(byte[] bytes, Type type) {
        if (type == JsonData.Verbatim.class) {
            return (JsonData.Verbatim) target -> copyData(bytes, target);
        }
        try (JsonParser json = atData(bytes)) {
            return JsonData.read(json, type);
        } catch (JacksonException error) {
            boolean classAtFault = error instanceof InvalidDefinitionException || isAccessDenied(error);
            throw new StorageException(classAtFault ? Kind.NOT_LOADED : Kind.UNREADABLE, null, explain(error), error);
        }
    }

    private static void copyData(byte[] bytes, JsonGenerator target) {
        try (JsonParser json = atData(bytes)) {
            target.copyCurrentStructureExact(json);
        }
    }

    private static JsonParser atData(byte[] bytes) {
        JsonParser json = MAPPER.createParser(bytes);
        json.nextToken();
        while (!"data".equals(json.nextName())) {
            json.nextToken();
            json.skipChildren();
        }
        json.nextToken();
        return json;
    }

    private static String explain(JacksonException error) {
        String message = error.getOriginalMessage();
        if (error instanceof StreamConstraintsException && message.contains("nesting depth")) {
            return "it is nested deeper than the limit of " + JsonData.MAX_DEPTH + " levels";
        }
        if (isAccessDenied(error)) {
            return "Jackson may not see the class: its module needs \"opens the.package to tools.jackson.databind;\" ("
                    + message + ")";
        }
        if (message.startsWith("Invalid UTF-8")) {
            message = "the text is not UTF-8: save it in that encoding (" + message + ")";
        }
        TokenStreamLocation place = error.getLocation();
        return place == null || place.getLineNr() < 1 ? message : "line " + place.getLineNr() + ": " + message;
    }

    private static boolean isAccessDenied(@Nullable Throwable error) {
        return error instanceof IllegalAccessException
                || error instanceof InaccessibleObjectException
                || (error != null && isAccessDenied(error.getCause()));
    }

    /** Refuses to make what could not be read back. */
    private static final class BoundedBytes extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (length > MAX_BYTES - count) {
                throw new StorageException(Kind.NOT_SAVED, null, TOO_LARGE, null);
            }
            super.write(bytes, offset, length);
        }
    }
}
