package reatom.demo.account;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.UUID;

/** A user. Data is filed under the id, so a later account of the same name never finds it. */
public record Account(UUID id, String name, PasswordHash password) {
    /** Refuses a stored account that lacks a part. */
    public Account {
        requireNonNull(id, "an account has no id");
        requireNonNull(name, "an account has no name");
        requireNonNull(password, "an account has no password");
    }

    boolean isCalled(String typed) {
        return normal(name).equalsIgnoreCase(normal(typed));
    }

    private static String normal(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
    }
}
