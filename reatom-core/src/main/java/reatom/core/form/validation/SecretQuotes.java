package reatom.core.form.validation;

import java.util.regex.Pattern;

/** Finds a secret in an error message, where an exception or a server may have put it. */
public final class SecretQuotes {
    /** Shorter text turns up inside ordinary words, so it counts only where it stands alone. */
    private static final int TELLING_LENGTH = 6;

    private SecretQuotes() {}

    /** Whether {@code message} quotes {@code text}, which the field with the given key holds. */
    public static boolean quotes(String message, String text, String key) {
        String secret = text.strip();
        // A message may name its field: "Wrong password" must survive the password "password".
        if (key.startsWith(secret)) {
            return false;
        }
        if (secret.length() >= TELLING_LENGTH) {
            return message.contains(secret);
        }
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(secret) + "(?![\\p{L}\\p{N}])")
                .matcher(message)
                .find();
    }
}
