package reatom.core.route;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A route's pattern, joined with those of its ancestors.
 *
 * @param segments literals, and ":name" for a parameter
 * @param optional whether the last segment may be missing
 * @param hasPath false for a pathless route, whose segments are its parent's
 * @param searchKeys the keys of the query that it reads
 */
record RoutePattern(List<String> segments, boolean optional, boolean hasPath, List<String> searchKeys) {
    static final RoutePattern ROOT = new RoutePattern(List.of(), false, false, List.of());

    private static final int MAX_LENGTH = 10_000;
    private static final Pattern SEGMENT = Pattern.compile(":[^:?#*]+|[^:?#*][^?#*]*");
    private static final Pattern KEY = Pattern.compile("[^=/?#]+");

    RoutePattern pathless() {
        return new RoutePattern(segments, optional, false, searchKeys);
    }

    /** Appends a pattern such as "users/:id?tab&amp;page". */
    RoutePattern append(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "A route pattern may have " + MAX_LENGTH + " characters, and this one has " + text.length());
        }
        int mark = text.endsWith("?") ? -1 : text.lastIndexOf('?');
        String path = mark < 0 ? text : text.substring(0, mark);
        List<String> ownKeys = mark < 0 ? List.of() : Address.split(text.substring(mark + 1), "&");
        boolean endsOptional = path.endsWith("?");
        List<String> own = Address.split(endsOptional ? path.substring(0, path.length() - 1) : path, "/");
        if (!own.stream().allMatch(SEGMENT.asMatchPredicate())
                || !ownKeys.stream().allMatch(KEY.asMatchPredicate())
                || (endsOptional && (own.isEmpty() || !isParam(own.get(own.size() - 1))))) {
            throw new IllegalArgumentException("Bad route pattern \"" + text
                    + "\": write it like \"/users/:id\", \"/users/:id?\" (last segment only) or \"/users?sort&page\"");
        }
        RoutePattern joined = new RoutePattern(
                concat(segments, own), mark == 0 ? optional : endsOptional, mark != 0, concat(searchKeys, ownKeys));
        Set<String> seen = new HashSet<>();
        for (String key : joined.keys()) {
            if (!seen.add(key)) {
                throw new IllegalArgumentException("Route " + joined + " has two parameters named \"" + key + "\"");
            }
        }
        return joined;
    }

    List<String> pathKeys() {
        return segments.stream()
                .filter(RoutePattern::isParam)
                .map(segment -> segment.substring(1))
                .toList();
    }

    List<String> keys() {
        return concat(pathKeys(), searchKeys);
    }

    /** Returns the values of the parameters, or null unless this is a prefix of the address. */
    @Nullable
    Map<String, String> capture(Address address) {
        List<@Nullable String> actual = address.segments();
        if (actual.size() < segments.size() - (optional ? 1 : 0)) {
            return null;
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < Math.min(segments.size(), actual.size()); i++) {
            String expected = segments.get(i);
            String found = actual.get(i);
            if (found != null && isParam(expected)) {
                values.put(expected.substring(1), found);
            } else if (!expected.equals(found)) {
                return null;
            }
        }
        address.params().forEach((key, value) -> {
            if (searchKeys.contains(key)) {
                values.put(key, value);
            }
        });
        return values;
    }

    /** Returns whether a matching address has no segments left. A pathless route at the top covers any. */
    boolean covers(Address address) {
        return (!hasPath && segments.isEmpty()) || address.segments().size() <= segments.size();
    }

    boolean matchesExactly(Address address) {
        return hasPath && covers(address) && capture(address) != null;
    }

    /** Returns whether this has a path, other than "/", that the address begins with. */
    boolean begins(Address address) {
        return hasPath && !segments.isEmpty() && capture(address) != null;
    }

    /** Fills in the parameters. {@code route} is named if one is missing. */
    Address build(Map<String, String> values, String route) {
        List<String> parts = new ArrayList<>();
        for (String segment : segments) {
            String value = isParam(segment) ? values.get(segment.substring(1)) : segment;
            if (value != null) {
                parts.add(PercentEncoding.encodeSegment(value));
            } else if (!optional || parts.size() < segments.size() - 1) {
                throw new IllegalArgumentException("Route " + route + " needs a value for " + segment);
            }
        }
        Address address = new Address("/" + String.join("/", parts), "", "");
        for (String key : searchKeys) {
            address = address.with(key, values.get(key));
        }
        return address;
    }

    private static boolean isParam(String segment) {
        return segment.startsWith(":");
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    @Override
    public String toString() {
        return "/" + String.join("/", segments) + (optional ? "?" : "")
                + (searchKeys.isEmpty() ? "" : "?" + String.join("&", searchKeys));
    }
}
