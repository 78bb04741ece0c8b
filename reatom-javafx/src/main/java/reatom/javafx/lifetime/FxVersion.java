package reatom.javafx.lifetime;

import javafx.beans.Observable;

/** Refuses a JavaFX that is too old, which would otherwise fail later on some missing method. */
public final class FxVersion {
    private static final boolean SUPPORTED = hasSubscriptions();

    private FxVersion() {}

    /** Throws an {@link IllegalStateException} that names the version needed, unless this is JavaFX 21 or later. */
    public static void require() {
        if (!SUPPORTED) {
            throw new IllegalStateException("Reatom needs JavaFX 21 or later, but this is "
                    + System.getProperty("javafx.version", "an older one")
                    + ". JavaFX 21 runs on JDK 17: raise the version of the org.openjfx dependencies");
        }
    }

    /** The version property is set only once the toolkit loads, so this looks for a class that came with 21. */
    private static boolean hasSubscriptions() {
        return Class.forName(Observable.class.getModule(), "javafx.util.Subscription") != null;
    }
}
