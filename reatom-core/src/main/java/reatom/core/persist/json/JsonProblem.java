package reatom.core.persist.json;

import org.jspecify.annotations.Nullable;

/** A value that cannot be read or written. The message is in plain words. */
public final class JsonProblem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean classAtFault;

    JsonProblem(String message, boolean classAtFault, @Nullable Throwable cause) {
        super(message, cause);
        this.classAtFault = classAtFault;
    }

    /** Returns whether the program's class is the cause, so that the text may be sound. */
    public boolean isClassAtFault() {
        return classAtFault;
    }
}
