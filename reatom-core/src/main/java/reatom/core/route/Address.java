package reatom.core.route;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in the application. The parts are encoded, the path starts with one "/", and a missing part is empty. */
record Address(String path, String query, String fragment) {
    static final Address ROOT = new Address("/", "", "");

    private static final int MAX_LENGTH = 1_000_000;

    /** A scheme, a host or both, and the slash that starts the path. */
    private static final Pattern ORIGIN = Pattern.compile("^(?:[a-zA-Z][a-zA-Z0-9+.-]*:|(?=//))(?://[^/?#]*)?/?");

    Address {
        requireShort(path.length() + query.length() + fragment.length());
    }

    /** Resolves any text as RFC 3986 resolves a reference. Surrounding white space, a scheme and a host are dropped. */
    Address resolve(String link) {
        requireShort(link.length());
        String[] beforeFragment = ORIGIN.matcher(link.trim()).replaceFirst("/").split("#", 2);
        String[] beforeQuery = beforeFragment[0].split("\\?", 2);
        String newFragment = beforeFragment.length > 1 ? PercentEncoding.repairQuery(beforeFragment[1]) : "";
        String newQuery = beforeQuery.length > 1 ? PercentEncoding.repairQuery(beforeQuery[1]) : "";
        String newPath = PercentEncoding.repairPath(beforeQuery[0]);
        if (newPath.isEmpty()) {
            return new Address(path, beforeQuery.length > 1 ? newQuery : query, newFragment);
        }
        String folder = newPath.startsWith("/") ? "" : path.substring(0, path.lastIndexOf('/') + 1);
        return new Address(normalize(folder + newPath), newQuery, newFragment);
    }

    private static void requireShort(int length) {
        if (length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "A link may have " + MAX_LENGTH + " characters, escapes included, and this one has " + length);
        }
    }

    /** Removes the dot segments, and after that the empty ones, each of which uses up a "..". */
    private static String normalize(String path) {
        List<String> kept = new ArrayList<>();
        for (String segment : path.substring(1).split("/", -1)) {
            if (!segment.equals(".") && !segment.equals("..")) {
                kept.add(segment);
            } else if (segment.equals("..") && !kept.isEmpty()) {
                kept.remove(kept.size() - 1);
            }
        }
        kept.removeIf(String::isEmpty);
        boolean folder = path.endsWith("/") || path.endsWith("/.") || path.endsWith("/..");
        return "/" + String.join("/", kept) + (folder && !kept.isEmpty() ? "/" : "");
    }

    /** Splits at a character that means nothing in a regular expression, and leaves out the empty parts. */
    static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>(List.of(text.split(separator, -1)));
        parts.removeIf(String::isEmpty);
        return parts;
    }

    /** Returns the decoded segments, with null for a malformed one. */
    List<@Nullable String> segments() {
        List<@Nullable String> decoded = new ArrayList<>();
        split(path, "/").forEach(raw -> decoded.add(PercentEncoding.decodeSegment(raw)));
        return decoded;
    }

    boolean isAtOrBelow(Address base) {
        List<@Nullable String> own = segments();
        List<@Nullable String> prefix = base.segments();
        return own.size() >= prefix.size() && own.subList(0, prefix.size()).equals(prefix);
    }

    /** Returns the decoded query. The last duplicate wins, and a malformed pair is left out. */
    Map<String, String> params() {
        Map<String, String> params = new LinkedHashMap<>();
        for (String pair : split(query, "&")) {
            int equals = pair.indexOf('=');
            String key = keyOf(pair);
            String value = equals < 0 ? "" : PercentEncoding.decodeQuery(pair.substring(equals + 1));
            if (key != null && value != null) {
                params.put(key, value);
            }
        }
        return Collections.unmodifiableMap(params);
    }

    /** Sets a key in its place, or with null removes it. The other pairs stay as they are written. */
    Address with(String key, @Nullable String value) {
        List<String> pairs = split(query, "&");
        int place = 0;
        while (place < pairs.size() && !Objects.equals(key, keyOf(pairs.get(place)))) {
            place++;
        }
        pairs.removeIf(pair -> key.equals(keyOf(pair)));
        if (value != null) {
            pairs.add(place, PercentEncoding.encode(key) + "=" + PercentEncoding.encode(value));
        }
        return new Address(path, String.join("&", pairs), fragment);
    }

    private static @Nullable String keyOf(String pair) {
        return PercentEncoding.decodeQuery(pair.split("=", 2)[0]);
    }

    URI toUri() {
        return URI.create(toString());
    }

    @Override
    public String toString() {
        return path + (query.isEmpty() ? "" : "?" + query) + (fragment.isEmpty() ? "" : "#" + fragment);
    }
}
