package reatom.core.persist;

import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.Unit;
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
import tools.jackson.databind.JavaType;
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
final class JsonData {
    static final int MAX_DEPTH = 200;

    static final JsonMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxStringLength(Integer.MAX_VALUE)
                            .maxNameLength(Integer.MAX_VALUE)
                            .maxNumberLength(10_000)
                            .build())
                    .streamWriteConstraints(StreamWriteConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(EnumFeature.READ_ENUMS_USING_TO_STRING, EnumFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
            .disable(
                    DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS,
                    DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS,
                    DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .disable(
                    DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .withCoercionConfig(LogicalType.Integer, JsonData::refuseEmptyText)
            .withCoercionConfig(LogicalType.Float, JsonData::refuseEmptyText)
            .withCoercionConfig(LogicalType.Boolean, JsonData::refuseEmptyText)
            .withCoercionConfig(LogicalType.DateTime, JsonData::refuseEmptyText)
            .addModule(new SimpleModule()
                    .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                    // Jackson's own form is a URI, which makes a relative path absolute.
                    .addSerializer(Path.class, ToStringSerializer.instance)
                    .addDeserializer(Path.class, new PathFromText())
                    .addSerializer(Unit.class, new RefuseUnits()))
            .build();

    private JsonData() {}

    static void write(JsonGenerator json, Payload payload) {
        Payload.Live data = payload instanceof Payload.Live live
                ? live
                : new Payload.Live(payload.as(Verbatim.class), Object.class);
        JavaType type = MAPPER.constructType(data.type());
        if (data.value() instanceof Verbatim verbatim) {
            verbatim.copyTo(json);
        } else if (data.value() instanceof Map<?, ?> map) {
            ObjectWriter keys = MAPPER.writerFor(type.getKeyType());
            ObjectWriter values = MAPPER.writerFor(type.getContentType());
            json.writeStartArray();
            map.forEach((key, value) -> {
                json.writeStartArray();
                keys.writeValue(json, key);
                values.writeValue(json, value);
                json.writeEndArray();
            });
            json.writeEndArray();
        } else {
            MAPPER.writerFor(type).writeValue(json, data.value());
        }
    }

    /** Reads the value that {@code json} stands at. */
    static @Nullable Object read(JsonParser json, Type wanted) {
        JavaType type = MAPPER.constructType(wanted);
        if (!type.isMapLikeType() || json.hasToken(JsonToken.VALUE_NULL)) {
            return MAPPER.readerFor(type).readValue(json);
        }
        ObjectReader keys = MAPPER.readerFor(type.getKeyType());
        ObjectReader values = MAPPER.readerFor(type.getContentType());
        Map<@Nullable Object, @Nullable Object> map = type.hasRawClass(Map.class)
                ? new LinkedHashMap<>()
                : MAPPER.readerFor(type).readValue("{}");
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
            throw StorageException.unreadable(
                    "line " + json.currentLocation().getLineNr()
                            + ": a map must be a list of [key, value] pairs with distinct keys",
                    null);
        }
    }

    /** What stored text gives when asked for this type: a way to write it again with nothing lost. */
    interface Verbatim {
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
