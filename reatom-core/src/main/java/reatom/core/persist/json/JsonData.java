package reatom.core.persist.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Unit;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MutableCoercionConfig;
import tools.jackson.databind.deser.std.FromStringDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.LogicalType;

/** Maps a record's data to JSON and back. The settings are part of the file format, so none is left to a default. */
public final class JsonData {
    /** The deepest nesting that is written or read. */
    public static final int MAX_DEPTH = 200;

    /** The most digits of a number, and its largest exponent. */
    static final int MAX_DIGITS = 10_000;

    /** The mapper before any application's module is added. */
    private static final JsonMapper STANDARD = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNameLength(Integer.MAX_VALUE)
                            .maxNumberLength(MAX_DIGITS)
                            .build())
                    .streamWriteConstraints(StreamWriteConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(MapperFeature.ALLOW_FINAL_FIELDS_AS_MUTATORS)
            // These two go to the handler, which notes them and reads on.
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .addHandler(UnreadParts.HANDLER)
            .annotationIntrospector(new UnreadParts.IgnoreUnknownOverride())
            .withConfigOverride(
                    Month.class, month -> month.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING)))
            // Or February 30 would be read as a day in March.
            .withConfigOverride(Date.class, date -> date.setFormat(JsonFormat.Value.forLeniency(false)))
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
            .disable(
                    DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS,
                    DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                    DateTimeFeature.NORMALIZE_DESERIALIZED_ZONE_ID,
                    DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .withCoercionConfig(LogicalType.Integer, JsonData::refuseEmptyText)
            .withCoercionConfig(LogicalType.Float, JsonData::refuseEmptyText)
            .withCoercionConfig(LogicalType.Boolean, JsonData::refuseEmptyText)
            .withCoercionConfig(LogicalType.DateTime, JsonData::refuseEmptyText)
            .addModule(new SimpleModule("final fields").setDeserializerModifier(new FinalFields()))
            .addModule(new SimpleModule("values")
                    .setDeserializerModifier(new StrictScalars())
                    .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                    // Jackson's own form is a URI, which makes a relative path absolute.
                    .addSerializer(Path.class, ToStringSerializer.instance)
                    .addDeserializer(Path.class, new PathFromText())
                    .addSerializer(Unit.class, new RefuseUnits()))
            .addModule(OlderAnnotations.module())
            .build();

    /** Guarded by the class. */
    private static final List<JacksonModule> MODULES = new ArrayList<>();

    private static volatile JsonMapper mapper = STANDARD;

    private JsonData() {}

    /** Returns the one mapper, with the modules that the application has added so far. */
    public static JsonMapper mapper() {
        return mapper;
    }

    /** Adds a module, or takes it out again. */
    public static synchronized void setModule(JacksonModule module, boolean used) {
        List<JacksonModule> next = new ArrayList<>(MODULES);
        var unused = used ? next.add(module) : next.remove(module);
        mapper = STANDARD.rebuild().addModules(next).build();
        MODULES.clear();
        MODULES.addAll(next);
        ClassMembers.forgetAll();
    }

    /** Writes a value that was declared as a {@code declared}. A map that is the whole value becomes a list of pairs. */
    public static void write(JsonGenerator json, @Nullable Object data, Type declared) {
        JavaType type = mapper.constructType(declared);
        if (data instanceof Verbatim verbatim) {
            verbatim.copyTo(json);
        } else if (data instanceof Map<?, ?> map) {
            ObjectWriter keys = mapper.writerFor(type.getKeyType());
            ObjectWriter values = mapper.writerFor(type.getContentType());
            json.writeStartArray();
            map.forEach((key, value) -> {
                json.writeStartArray();
                keys.writeValue(json, key);
                values.writeValue(json, value);
                json.writeEndArray();
            });
            json.writeEndArray();
        } else {
            mapper.writerFor(type).writeValue(json, data);
        }
    }

    /**
     * Reads the value at which each parser of {@code atData} stands, and tells {@code unread} what it passed over.
     *
     * @throws JsonProblem if the text is no such value, or the class cannot be made
     */
    public static @Nullable Object read(Supplier<JsonParser> atData, Type wanted, Consumer<UnreadPart> unread) {
        JavaType type = mapper.constructType(wanted);
        UnreadParts parts = new UnreadParts();
        try (JsonParser json = atData.get()) {
            try {
                Object value = read(
                        StrictScalars.refusingOverflow(json),
                        type,
                        mapper.reader().withAttribute(UnreadParts.class, parts));
                parts.reportTo(unread, atData);
                return value;
            } catch (JacksonException error) {
                throw JsonErrorMessages.ofReading(error, json, type);
            }
        }
    }

    private static @Nullable Object read(JsonParser json, JavaType type, ObjectReader reader) {
        if (!type.isMapLikeType() || json.hasToken(JsonToken.VALUE_NULL)) {
            return reader.forType(type).readValue(json);
        }
        ObjectReader keys = reader.forType(type.getKeyType());
        ObjectReader values = reader.forType(type.getContentType());
        Map<@Nullable Object, @Nullable Object> map = type.hasRawClass(Map.class)
                ? new LinkedHashMap<>()
                : mapper.readerFor(type).readValue("{}");
        requirePairs(json, json.hasToken(JsonToken.START_ARRAY));
        while (json.nextToken() != JsonToken.END_ARRAY) {
            requirePairs(json, json.hasToken(JsonToken.START_ARRAY) && json.nextToken() != JsonToken.END_ARRAY);
            Object key = keys.readValue(json);
            requirePairs(json, !map.containsKey(key) && json.nextToken() != JsonToken.END_ARRAY);
            map.put(key, values.readValue(json));
            requirePairs(json, json.nextToken() == JsonToken.END_ARRAY);
        }
        return map;
    }

    private static void refuseEmptyText(MutableCoercionConfig config) {
        config.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail);
    }

    private static void requirePairs(JsonParser json, boolean holds) {
        if (!holds) {
            throw JsonErrorMessages.at(
                    json, "is in a map, which must be a list of [key, value] pairs with distinct keys");
        }
    }

    /** What stored text gives when asked for this type: a way to write it again with nothing lost. */
    public interface Verbatim {
        /** Writes the data as it was read. */
        void copyTo(JsonGenerator json);
    }

    private static final class PathFromText extends FromStringDeserializer<Path> {
        PathFromText() {
            super(Path.class);
        }

        @Override
        protected boolean _shouldTrim() {
            return false;
        }

        @Override
        protected Path _deserialize(String text, DeserializationContext context) {
            return Path.of(text);
        }

        @Override
        protected Path _deserializeFromEmptyString(DeserializationContext context) {
            return Path.of("");
        }
    }

    private static final class RefuseUnits extends ValueSerializer<Unit> {
        @Override
        public void serialize(Unit unit, JsonGenerator json, SerializationContext context) {
            throw new IllegalArgumentException("the value holds " + unit.name()
                    + ", and atoms cannot be stored: use DataType.snapshot or DataType.rows");
        }
    }
}
