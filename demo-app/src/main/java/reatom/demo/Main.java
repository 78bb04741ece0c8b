package reatom.demo;

import java.util.List;
import javafx.application.Application;

/** The entry point. It is no {@link Application}, so that help and mistakes in the flags need no display. */
public final class Main {
    private Main() {}

    /** Checks the flags, and opens the window. */
    public static void main(String[] arguments) {
        if (List.of(arguments).contains("--help")) {
            System.out.print(Flags.HELP);
            return;
        }
        try {
            Flags.parse(List.of(arguments));
        } catch (IllegalArgumentException mistake) {
            System.err.println(mistake.getMessage() + ". See --help.");
            System.exit(2);
        }
        Application.launch(DemoApp.class, arguments);
    }
}
