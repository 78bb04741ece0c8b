package reatom.core.extension;

import org.jspecify.annotations.Nullable;

/** A value that is present, even if it is null. It does not print the value, which may be secret. */
record PresentValue<T extends @Nullable Object>(T value) {
    @Override
    public String toString() {
        return "a value";
    }
}
