package reatom.core.persist;

import java.util.List;
import reatom.core.async.CacheEntry;

/** Checks for the optional library, before any class that links against it is loaded. */
final class JacksonCheck {
    private static final String ANNOTATIONS = "com.fasterxml.jackson.annotation.";

    private static volatile boolean checked;

    private JacksonCheck() {}

    static void require() {
        if (checked) {
            return;
        }
        try {
            for (String name : List.of(
                    "tools.jackson.databind.ObjectMapper",
                    "tools.jackson.core.JsonParser",
                    ANNOTATIONS + "JsonFormat")) {
                // Needed where this module is on the module path and Jackson on the class path.
                JacksonCheck.class.getModule().addReads(load(name).getModule());
            }
        } catch (ClassNotFoundException | NoClassDefFoundError missing) {
            throw new IllegalStateException(
                    "Storing JSON needs Jackson 3: add the dependency tools.jackson.core:jackson-databind, and in a"
                            + " module also \"requires tools.jackson.databind;\"",
                    missing);
        }
        requireAnnotations();
        checked = true;
    }

    /** Jackson 2 and 3 share one jar of annotations, and a build that has both may pick the older. */
    private static void requireAnnotations() {
        try {
            load(ANNOTATIONS + "JsonApplyView");
        } catch (ClassNotFoundException older) {
            try {
                // An earlier Jackson 3 needs less, so only a trial can tell.
                RecordFormat.write(null, StoredRecord.of(new CacheEntry<>("", "", 0)), false);
            } catch (LinkageError tooOld) {
                throw new IllegalStateException(
                        "Storing JSON needs com.fasterxml.jackson.core:jackson-annotations 2.22 or later, but another"
                                + " dependency, such as Jackson 2, has brought an older one. Declare that dependency"
                                + " yourself, with version 2.23: Jackson 2 works with it too",
                        tooOld);
            }
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, JacksonCheck.class.getClassLoader());
    }
}
