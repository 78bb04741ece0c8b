package reatom.core.draft;

import org.jspecify.annotations.Nullable;

/** Refuses text that is being searched for. A field shows that only once it is left or submitted, even if it validates on change. */
public final class SearchTextException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** With no {@code message}, the field shows its general one. */
    public SearchTextException(@Nullable String message) {
        super(message);
    }
}
