package reatom.demo.account;

import java.security.GeneralSecurityException;
import java.util.UUID;

/** Spares the tests of other screens the typing. */
public final class TestAccounts {
    private TestAccounts() {}

    public static void signUp(String name, String password) {
        try {
            Account account = new Account(UUID.randomUUID(), name, PasswordHash.of(password, 10));
            AccountModel.accounts.add(account);
            AccountModel.session.set(account);
        } catch (GeneralSecurityException missing) {
            throw new AssertionError(missing);
        }
    }
}
