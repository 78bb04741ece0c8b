package reatom.demo.account;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Base64;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A salted PBKDF2-HMAC-SHA256 hash, in Base64. It is slow on purpose: make and check one on a worker. */
public record PasswordHash(int iterations, String salt, String hash) {
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Refuses a stored hash that could never be checked. */
    public PasswordHash {
        if (iterations < 1 || salt == null || hash == null || decode(salt).length == 0 || decode(hash).length == 0) {
            throw new IllegalArgumentException("a password needs iterations, a salt and a hash");
        }
    }

    static PasswordHash of(String password, int iterations) throws GeneralSecurityException {
        byte[] salt = new byte[16];
        RANDOM.nextBytes(salt);
        Base64.Encoder base64 = Base64.getEncoder();
        return new PasswordHash(
                iterations, base64.encodeToString(salt), base64.encodeToString(derive(password, salt, iterations)));
    }

    boolean matches(String password) throws GeneralSecurityException {
        return MessageDigest.isEqual(decode(hash), derive(password, decode(salt), iterations));
    }

    @Override
    public String toString() {
        return "PasswordHash";
    }

    private static byte[] derive(String password, byte[] salt, int iterations) throws GeneralSecurityException {
        // Keyboards differ in how they compose an accent.
        char[] text = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                .generateSecret(new PBEKeySpec(text, salt, iterations, 256))
                .getEncoded();
    }

    private static byte[] decode(String base64) {
        return Base64.getDecoder().decode(base64);
    }
}
