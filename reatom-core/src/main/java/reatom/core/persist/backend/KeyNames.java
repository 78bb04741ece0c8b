package reatom.core.persist.backend;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Turns any key into a name that is short, safe and distinct on every file system. It is part of the file format. */
public final class KeyNames {
    private static final Pattern PLAIN = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?");

    private KeyNames() {}

    public static String requireKey(String key) {
        if (key.isEmpty()) {
            throw new IllegalArgumentException("A storage key must not be empty");
        }
        return key;
    }

    static String of(String key) {
        if (PLAIN.matcher(requireKey(key)).matches()
                && !WINDOWS_DEVICE.matcher(key).matches()) {
            return key;
        }
        String hint = key.substring(0, Math.min(key.length(), 32)).replaceAll("[^A-Za-z0-9]", "_");
        return hint.toLowerCase(Locale.ROOT) + "+" + hash(key);
    }

    /** Returns the first free name for a record that is set aside. No key has such a name. */
    public static String aside(String name, Predicate<String> taken) {
        int number = 1;
        while (taken.test(name + "+aside" + number)) {
            number++;
        }
        return name + "+aside" + number;
    }

    private static String hash(String key) {
        // The chars themselves: a charset would turn every lone surrogate into the same byte.
        ByteBuffer chars = ByteBuffer.allocate(key.length() * 2);
        chars.asCharBuffer().put(key);
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(chars);
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException error) {
            throw new IllegalStateException("Every JDK has SHA-256", error);
        }
    }
}
