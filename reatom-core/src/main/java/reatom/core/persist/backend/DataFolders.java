package reatom.core.persist.backend;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Each platform's convention for where an application keeps its data. */
public final class DataFolders {
    private static final Pattern UNSAFE = Pattern.compile("[\\\\/:*?\"<>|\\p{Cntrl}]|^[. ]|[. ]$|^$");

    private DataFolders() {}

    public static Path of(String application, String system, Path home, Map<String, String> environment) {
        if (UNSAFE.matcher(application).find()) {
            throw new IllegalArgumentException("\"" + application + "\" cannot be the name of a data folder");
        }
        String name = system.toLowerCase(Locale.ROOT);
        if (name.startsWith("mac")) {
            return home.resolve("Library/Application Support").resolve(application);
        }
        boolean windows = name.startsWith("windows");
        Path chosen = Path.of(environment.getOrDefault(windows ? "APPDATA" : "XDG_DATA_HOME", ""));
        Path usual = home.resolve(windows ? "AppData/Roaming" : ".local/share");
        return (chosen.isAbsolute() ? chosen : usual).resolve(application);
    }
}
