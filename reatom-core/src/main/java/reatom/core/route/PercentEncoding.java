package reatom.core.route;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Percent-encoding that every string survives. The JDK's turns an unpaired surrogate into "?" and hides broken UTF-8. */
final class PercentEncoding {
    /** Stands for the empty string in a path, where an empty segment would be ignored. */
    private static final String EMPTY_SEGMENT = "~";

    /** Replaces a stray "%" in a path. A URI cannot hold that, and this byte keeps the segment malformed: it is never UTF-8. */
    private static final String BROKEN = "%FF";

    private static final String UNRESERVED = "-._~";
    private static final String DELIMITERS = UNRESERVED + "!$&'()*+,;=:@/?%";
    private static final HexFormat HEX = HexFormat.of().withPrefix("%").withUpperCase();
    private static final Pattern STRAY = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** One character: an unpaired surrogate in group 1, else the bytes that UTF-8 would take for one. */
    private static final Pattern ESCAPED =
            Pattern.compile("(?i)(%ED%[AB]\\p{XDigit}%[89AB]\\p{XDigit})|%\\p{XDigit}{2}(?:%[89AB]\\p{XDigit}){0,3}");

    private PercentEncoding() {}

    static String encode(String text) {
        return escape(text, UNRESERVED);
    }

    static String encodeSegment(String text) {
        return switch (text) {
            case "" -> EMPTY_SEGMENT;
            case EMPTY_SEGMENT, ".", ".." -> HEX.formatHex(text.getBytes(UTF_8));
            default -> encode(text);
        };
    }

    /** Returns null for a malformed segment. */
    static @Nullable String decodeSegment(String raw) {
        return raw.equals(EMPTY_SEGMENT) ? "" : decode(raw);
    }

    /** Returns null for a malformed key or value. */
    static @Nullable String decodeQuery(String raw) {
        return decode(raw.replace('+', ' '));
    }

    /** Escapes what a URI does not allow in a path. */
    static String repairPath(String typed) {
        return escape(STRAY.matcher(typed).replaceAll(BROKEN), DELIMITERS);
    }

    /** Escapes what a URI does not allow in a query or a fragment, where a stray "%" is text. */
    static String repairQuery(String typed) {
        return escape(STRAY.matcher(typed).replaceAll("%25"), DELIMITERS);
    }

    private static String escape(String text, String allowed) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(point -> {
            if (point < 0x80 && (Character.isLetterOrDigit(point) || allowed.indexOf(point) >= 0)) {
                out.append((char) point);
            } else if (Character.getType(point) == Character.SURROGATE) {
                HEX.formatHex(out, new byte[] {
                    (byte) 0xED, (byte) (0x80 | ((point >> 6) & 0x3F)), (byte) (0x80 | (point & 0x3F))
                });
            } else {
                HEX.formatHex(out, Character.toString(point).getBytes(UTF_8));
            }
        });
        return out.toString();
    }

    private static @Nullable String decode(String raw) {
        StringBuilder out = new StringBuilder();
        Matcher escaped = ESCAPED.matcher(raw);
        int copied = 0;
        while (escaped.find()) {
            out.append(raw, copied, escaped.start());
            copied = escaped.end();
            byte[] bytes = HEX.parseHex(escaped.group());
            String character = new String(bytes, UTF_8);
            if (escaped.group(1) != null) {
                out.append((char) (0xD000 | ((bytes[1] & 0x3F) << 6) | (bytes[2] & 0x3F)));
            } else if (HEX.formatHex(character.getBytes(UTF_8)).equalsIgnoreCase(escaped.group())) {
                out.append(character);
            } else {
                return null;
            }
        }
        return out.append(raw, copied, raw.length()).toString();
    }
}
