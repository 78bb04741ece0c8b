package reatom.core.form;

import java.util.regex.Pattern;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** Finds secrets in error messages, where an exception or a server may have put them. */
final class Echoes {
    /** Shorter text turns up inside ordinary words, so it counts only where it stands alone. */
    private static final int TELLING_LENGTH = 6;

    private Echoes() {}

    /** Whether {@code message} quotes a secret field of {@code part}. */
    static boolean givesAway(Part<?> part, String message) {
        return Wiring.isSecret(part)
                && Reatom.<Boolean>peek(() -> part.tree().stream()
                        .anyMatch(inner -> inner instanceof FieldUnit<?> field
                                && Wiring.isSecret(field)
                                && quotes(message, field)));
    }

    // A message may name its field: "Wrong password" must survive the password "password".
    private static boolean quotes(String message, FieldUnit<?> field) {
        return field.texts()
                .map(String::strip)
                .anyMatch(secret -> !Members.shortKey(field).startsWith(secret) && quotes(message, secret));
    }

    private static boolean quotes(String message, String secret) {
        if (secret.length() >= TELLING_LENGTH) {
            return message.contains(secret);
        }
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(secret) + "(?![\\p{L}\\p{N}])")
                .matcher(message)
                .find();
    }
}
