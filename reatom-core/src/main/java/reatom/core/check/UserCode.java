package reatom.core.check;

import java.util.List;
import java.util.Objects;

/** Tells the user's classes from those of this library, the JDK and JavaFX. */
public final class UserCode {
    static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private static final String CORE = "reatom.core.";
    private static final String FX = "reatom.javafx.";
    private static final List<String> PLATFORM =
            List.of("java.", "javax.", "jdk.", "sun.", "com.sun.", "javafx.", "kotlin.");

    /** A test may share a package with the library, so a class must also come from the same jar or folder. */
    private static final ClassValue<Boolean> IS_LIBRARY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            try {
                return type.getName().startsWith(FX)
                        ? haveOneSource(type, Class.forName(FX + "ReatomFx", false, type.getClassLoader()))
                        : type.getName().startsWith(CORE) && haveOneSource(type, UserCode.class);
            } catch (ClassNotFoundException renamed) {
                return true;
            }
        }
    };

    private UserCode() {}

    /** Returns whether a method of {@code caller} is on the calling thread's stack. */
    public static boolean isCalledBy(Class<?> caller) {
        return STACK.walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == caller));
    }

    static boolean isUsers(Class<?> type) {
        return !isLibrary(type) && !isPlatform(type.getName());
    }

    static boolean isUsers(StackTraceElement frame) {
        return !isLibrary(frame) && !isPlatform(frame.getClassName());
    }

    static boolean isLibrary(Class<?> type) {
        return IS_LIBRARY.get(type);
    }

    static boolean isLibrary(StackTraceElement frame) {
        String name = frame.getClassName();
        try {
            return (name.startsWith(CORE) || name.startsWith(FX))
                    && isLibrary(Class.forName(name, false, UserCode.class.getClassLoader()));
        } catch (ClassNotFoundException lambda) {
            return true;
        }
    }

    static boolean isJavaFx(String className) {
        return className.startsWith("javafx.")
                || className.startsWith("com.sun.javafx.")
                || className.startsWith("com.sun.glass.");
    }

    private static boolean isPlatform(String className) {
        for (String prefix : PLATFORM) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private static boolean haveOneSource(Class<?> one, Class<?> other) {
        return Objects.equals(
                one.getProtectionDomain().getCodeSource(),
                other.getProtectionDomain().getCodeSource());
    }
}
