package reatom.demo;

import static reatom.core.persist.Persist.dataFolder;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command line. */
record Flags(Path dataDir, String open, @Nullable URI issuesUrl, boolean checks) {
    static final String VERSION = "0.1.0";

    static final String HELP = """
            Usage: reatom-demo [FLAG]...

              --data-dir=DIR    Keep all data in DIR, not in the usual data folder
              --open=LINK       Start at LINK, such as /todos?filter=active
              --issues-url=URL  Search this endpoint, which answers like GitHub's /search/issues,
                                not the embedded server
              --no-checks       Leave the library's development checks off
              --version         Show the version
              -h, --help        Show this text

            A value may also follow its flag after a space.
            """;

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    static Flags parse(List<String> arguments) {
        Path dataDir = null;
        String open = "/";
        URI issuesUrl = null;
        boolean checks = true;
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String argument = rest.next();
            if (argument.equals("--no-checks")) {
                checks = false;
                continue;
            }
            String[] flag = argument.split("=", 2);
            switch (flag[0]) {
                case "--data-dir" -> dataDir = Path.of(valueOf(flag, rest));
                case "--open" -> open = valueOf(flag, rest);
                case "--issues-url" -> issuesUrl = webAddress(valueOf(flag, rest));
                default -> throw new IllegalArgumentException("Unknown flag " + argument);
            }
        }
        return new Flags(dataDir == null ? dataFolder("reatom-demo") : dataDir, open, issuesUrl, checks);
    }

    private static String valueOf(String[] flag, Iterator<String> rest) {
        boolean joined = flag.length == 2;
        String value = joined ? flag[1] : rest.hasNext() ? rest.next() : "";
        if (value.isBlank() || (!joined && value.startsWith("--"))) {
            throw new IllegalArgumentException(flag[0] + " needs a value");
        }
        return value;
    }

    private static URI webAddress(String text) {
        String problem = "--issues-url needs an http or https URL, not " + text;
        try {
            URI url = new URI(text);
            if (url.getHost() == null
                    || url.getPort() > 65_535
                    || !String.valueOf(url.getScheme()).matches("(?i)https?")) {
                throw new IllegalArgumentException(problem);
            }
            return url;
        } catch (URISyntaxException malformed) {
            throw new IllegalArgumentException(problem, malformed);
        }
    }
}
