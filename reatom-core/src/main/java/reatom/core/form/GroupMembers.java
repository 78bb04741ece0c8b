package reatom.core.form;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts of a set or a form, by key and in order. */
record GroupMembers(String owner, Map<String, PartUnit<?>> byKey) {

    static GroupMembers of(@Nullable String name, FormPart<?>... parts) {
        String owner = name != null ? name : "The field set";
        List<PartUnit<?>> all =
                List.of(parts).stream().<PartUnit<?>>map(PartUnit::of).toList();
        Map<String, Long> uses = all.stream().collect(groupingBy(GroupMembers::shortKey, counting()));
        Map<String, PartUnit<?>> byKey = new LinkedHashMap<>();
        for (PartUnit<?> part : all) {
            String key = Objects.equals(uses.get(shortKey(part)), 1L) ? shortKey(part) : part.name();
            if (byKey.put(key, part) != null) {
                throw new IllegalArgumentException(owner + " has two parts named " + key);
            }
        }
        return new GroupMembers(owner, Collections.unmodifiableMap(byKey));
    }

    static String shortKey(PartUnit<?> part) {
        return part.name().substring(part.name().lastIndexOf('.') + 1);
    }

    /** The states by key. Tracked. */
    Map<String, @Nullable Object> snapshot() {
        Map<String, @Nullable Object> states = new LinkedHashMap<>();
        byKey.forEach((key, part) -> states.put(key, part.get()));
        return Collections.<String, @Nullable Object>unmodifiableMap(states);
    }

    Runnable planInit(@Nullable Object value, boolean keepItems) {
        if (!(value instanceof Map<?, ?> partial)) {
            throw new IllegalArgumentException(owner + " takes a map with some of the keys " + byKey.keySet());
        }
        List<Runnable> steps = new ArrayList<>();
        partial.forEach((key, state) -> {
            PartUnit<?> part = byKey.get(key);
            if (part == null) {
                throw new IllegalArgumentException(owner + " has no part " + key + ", only " + byKey.keySet());
            }
            steps.add(part.planInit(state, keepItems));
        });
        return () -> steps.forEach(Runnable::run);
    }
}
