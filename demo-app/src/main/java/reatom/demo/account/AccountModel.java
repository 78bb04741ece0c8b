package reatom.demo.account;

import static java.util.Objects.requireNonNullElse;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.route.Routes.pathless;
import static reatom.core.route.Routes.route;
import static reatom.core.route.Routes.url;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.persist.DataType;
import reatom.core.primitive.ListAtom;
import reatom.core.route.Route;
import reatom.demo.common.Disk;

/** The accounts, who is signed in, and the guard that follows from it. */
public final class AccountModel {
    /** The account that is signed in, or null. */
    public static final Atom<@Nullable Account> session = atom(null, "session");

    /** What a new password's hash costs. Tests lower it. */
    public static final Atom<Integer> hashIterations = atom(600_000, "hashIterations");

    static final ListAtom<Account> accounts = listAtom("accounts");

    static {
        accounts.extend(
                withPersist(Disk.storage, "accounts", DataType.listOf(Account.class), c -> c.check(List::copyOf)));
    }

    /** The screen for logging in. */
    public static final Route<Next> login = route("/login?next", Next.class).redirect(AccountModel::onceSignedIn);

    /** The screen for signing up. */
    public static final Route<Next> signUp = route("/signup?next", Next.class).redirect(AccountModel::onceSignedIn);

    /** The parent of the screens that need an account. Without one, the user logs in or signs up, and then comes back. */
    public static final Route<?> signedIn = pathless("signedIn").redirect(params -> untilSignedIn());

    /** Signs out, and forgets where the user has been. It navigates first, so a screen with unsaved changes can ask. */
    public static final Command logOut = action(
            () -> url().goThen("/login", () -> {
                session.set(null);
                url().clearHistory();
            }),
            "logOut");

    private AccountModel() {}

    static Optional<Account> find(String name) {
        return accounts.get().stream().filter(account -> account.isCalled(name)).findFirst();
    }

    private static @Nullable String untilSignedIn() {
        if (session.get() != null) {
            return null;
        }
        return (accounts.get().isEmpty() ? signUp : login)
                .path(new Next(url().get().toString()));
    }

    private static @Nullable String onceSignedIn(Next to) {
        return session.get() == null ? null : requireNonNullElse(to.next(), "/");
    }

    /** Where the user was going. */
    public record Next(@Nullable String next) {}
}
