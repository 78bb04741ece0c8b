package reatom.demo;

import java.util.List;
import javafx.application.Application;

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
            Flags.parse(flags);
        } catch (IllegalArgumentException mistake) {
            System.err.println(mistake.getMessage() + ". See --help.");
            System.exit(2);
        }
        Application.launch(DemoApp.class, arguments);
    }
}
