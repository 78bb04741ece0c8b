package reatom.demo.settings;

import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;
import static reatom.demo.account.AccountModel.signedIn;

import java.util.Objects;
import reatom.core.Atom;
import reatom.core.Command;
import reatom.core.ReadOnlyAtom;
import reatom.core.route.Route;
import reatom.demo.common.Disk;
import reatom.demo.search.IssueServer;

/** How the application looks. */
public final class SettingsModel {
    /** The screen. */
    public static final Route<?> route = signedIn.route("/settings");

    static final int SMALLEST = 11;
    static final int LARGEST = 20;
    private static final int NORMAL = 14;
    private static final String BLUE = "#0969da";

    static final Atom<Theme> theme = atom(Theme.LIGHT, "theme")
            .extend(withPersist(Disk.storage, "theme", Theme.class, c -> c.check(Objects::requireNonNull)));
    static final Atom<String> accent = atom(BLUE, "accent")
            .extend(withPersist(Disk.storage, "accent", String.class, c -> c.check(SettingsModel::colour)));
    static final Atom<Integer> fontSize = atom(NORMAL, "fontSize")
            .extend(withPersist(
                    Disk.storage,
                    "font-size",
                    Integer.class,
                    c -> c.check(n -> Math.max(SMALLEST, Math.min(n, LARGEST)))));

    /** How much more room the text needs than at its normal size: 1 or more. */
    public static final ReadOnlyAtom<Double> zoom = fontSize.map(size -> Math.max(1, (double) size / NORMAL));

    static final Command reset = action(
            () -> {
                theme.set(Theme.LIGHT);
                accent.set(BLUE);
                fontSize.set(NORMAL);
                IssueServer.reset.run();
            },
            "settings.reset");

    private SettingsModel() {}

    /** The colour goes into a stylesheet, so a file may hold nothing else. */
    private static String colour(String text) {
        if (!text.matches("#\\p{XDigit}{6}")) {
            throw new IllegalArgumentException(text + " is no colour such as #0969da");
        }
        return text;
    }

    enum Theme {
        LIGHT,
        DARK
    }
}
