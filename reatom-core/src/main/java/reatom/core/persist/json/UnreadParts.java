package reatom.core.persist.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;

/** Collects what one read passes over: unknown fields, and nulls where there must be a value. */
final class UnreadParts {
    /** Finds the collector among the attributes of the read. It also reads an enum's name in any case. */
    static final DeserializationProblemHandler HANDLER = new UnreadPartHandler();

    /** Enough for a message, however many rows have the same fault. */
    private static final int MOST = 20;

    private final List<UnreadPart> nulls = new ArrayList<>();

    /** For each unknown name, the names that its class does have. */
    private final Map<String, Set<String>> unknown = new LinkedHashMap<>();

    /** Jackson may tell of an unknown field long after passing it, so its place comes from a second pass over the data. */
    void reportTo(Consumer<UnreadPart> listener, Supplier<JsonParser> atData) {
        nulls.forEach(listener);
        if (!unknown.isEmpty()) {
            try (JsonParser json = atData.get()) {
                locateUnknown(json).forEach(listener);
            }
        }
    }

    private Collection<UnreadPart> locateUnknown(JsonParser json) {
        Map<String, UnreadPart> found = new LinkedHashMap<>();
        Map<String, Integer> fits = new HashMap<>();
        Deque<Map<String, String>> objects = new ArrayDeque<>();
        int depth = 0;
        do {
            JsonToken token = json.currentToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token == JsonToken.START_OBJECT) {
                objects.push(new LinkedHashMap<>());
            } else if (token == JsonToken.PROPERTY_NAME) {
                String name = json.currentName();
                objects.element().put(name, unknown.containsKey(name) ? JsonErrorMessages.place(json) : "");
            } else if (token == JsonToken.END_OBJECT) {
                Map<String, String> places = objects.pop();
                places.forEach((name, place) -> {
                    Set<String> known = unknown.get(name);
                    // Another class may have this name: the object most like the class at fault is meant.
                    int fit = known == null ? Integer.MIN_VALUE : fit(places.keySet(), known);
                    if (known != null && fit > fits.getOrDefault(name, Integer.MIN_VALUE)) {
                        fits.put(name, fit);
                        found.put(name, describe(name, place, known));
                    }
                });
            }
        } while (depth > 0 && json.nextToken() != null);
        return found.values();
    }

    private static int fit(Set<String> present, Set<String> known) {
        return present.stream().mapToInt(name -> known.contains(name) ? 2 : -1).sum();
    }

    private static UnreadPart describe(String name, String place, Set<String> known) {
        return known.stream()
                .filter(candidate -> isMisspelling(name, candidate))
                .findFirst()
                .map(meant ->
                        new UnreadPart(place + " is not a known field: perhaps \"" + meant + "\" was meant", true))
                .orElseGet(() -> new UnreadPart(place + " is not a known field", false));
    }

    /** Returns whether the two differ only in case and separators, in one letter, or in the order of two neighbours. */
    private static boolean isMisspelling(String typed, String known) {
        String a = typed.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        String b = known.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
        int shorter = Math.min(a.length(), b.length());
        int head = 0;
        while (head < shorter && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        String left = a.substring(head, a.length() - tail);
        String right = b.substring(head, b.length() - tail);
        boolean swapped = left.length() == 2
                && new StringBuilder(left).reverse().toString().equals(right);
        return a.equals(b) || (b.length() >= 4 && (swapped || (left.length() <= 1 && right.length() <= 1)));
    }

    /** Unknown fields never fail a read, so a class's {@code ignoreUnknown} would only hide a misspelt one. */
    static final class IgnoreUnknownOverride extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public JsonIgnoreProperties.Value findPropertyIgnoralByName(MapperConfig<?> config, Annotated annotated) {
            return super.findPropertyIgnoralByName(config, annotated).withoutIgnoreUnknown();
        }
    }

    private static final class UnreadPartHandler extends DeserializationProblemHandler {
        @Override
        public boolean handleUnknownProperty(
                DeserializationContext context,
                JsonParser json,
                @Nullable ValueDeserializer<?> deserializer,
                Object beanOrClass,
                String name) {
            Class<?> type = beanOrClass instanceof Class<?> named ? named : beanOrClass.getClass();
            // What a getter derives is written, and there is nothing to read it into.
            if (context.getAttribute(UnreadParts.class) instanceof UnreadParts parts
                    && !parts.unknown.containsKey(name)
                    && parts.unknown.size() < MOST
                    && !ClassMembers.of(type).writtenNames().contains(name)) {
                parts.unknown.put(name, new TreeSet<>(ClassMembers.of(type).writtenNames()));
            }
            json.skipChildren();
            return true;
        }

        @Override
        public Object handleNullForPrimitives(
                DeserializationContext context,
                Class<?> type,
                JsonParser json,
                ValueDeserializer<?> deserializer,
                String message) {
            if (type.isArray()) {
                throw JsonErrorMessages.at(json, "is null, which this list cannot hold");
            }
            Object zero = Array.get(Array.newInstance(type, 1), 0);
            if (context.getAttribute(UnreadParts.class) instanceof UnreadParts parts && parts.nulls.size() < MOST) {
                String shown = zero instanceof Boolean ? "false" : "0";
                parts.nulls.add(
                        new UnreadPart(JsonErrorMessages.place(json) + " is null, and was read as " + shown, true));
            }
            return zero;
        }

        @Override
        public Object handleWeirdStringValue(
                DeserializationContext context, Class<?> type, String text, String message) {
            return constantOf(type, text);
        }

        @Override
        public Object handleWeirdKey(DeserializationContext context, Class<?> type, String text, String message) {
            return constantOf(type, text);
        }

        private static Object constantOf(Class<?> type, String text) {
            String wanted = text.strip().replace(' ', '_').replace('-', '_');
            List<?> matches = !type.isEnum()
                    ? List.of()
                    : Arrays.stream(type.getEnumConstants())
                            .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(wanted))
                            .toList();
            return matches.size() == 1 ? matches.get(0) : NOT_HANDLED;
        }
    }
}
