package reatom.core.persist;

/** Checks for the optional library, before any class that links against it is loaded. */
final class Jackson {
    private Jackson() {}

    static void require() {
        try {
            for (String name : new String[] {"tools.jackson.databind.ObjectMapper", "tools.jackson.core.JsonParser"}) {
                // Needed where this module is on the module path and Jackson on the class path.
                Jackson.class.getModule().addReads(Class.forName(name).getModule());
            }
        } catch (ClassNotFoundException | NoClassDefFoundError missing) {
            throw new IllegalStateException(
                    "Storing JSON needs Jackson 3: add the dependency tools.jackson.core:jackson-databind, and in a"
                            + " module also \"requires tools.jackson.databind;\"",
                    missing);
        }
    }
}
