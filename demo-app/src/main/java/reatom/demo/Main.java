package reatom.demo;

import java.util.List;
import javafx.application.Application;
import reatom.core.debug.Debug;

/** The entry point. It is no {@link Application}, so that help and mistakes in the flags need no display. */
public final class Main {
    private Main() {}

    /** Checks the flags, and opens the window. */
    public static void main(String[] arguments) {
        List<String> flags = List.of(arguments);
        if (flags.contains("--help") || flags.contains("-h")) {
            System.out.print(Flags.HELP);
            return;
        }
        if (flags.contains("--version")) {
            System.out.println("reatom-demo " + Flags.VERSION);
            return;
        }
        try {
            if (Flags.parse(flags).checks()) {
                // Before the first atom is made, so that the inspector knows each atom by its line.
                Debug.enableChecks();
            }
        } catch (IllegalArgumentException mistake) {
            System.err.println(mistake.getMessage() + ". See --help.");
            System.exit(2);
        }
        Application.launch(DemoApp.class, arguments);
    }
}
