package reatom.core.route;

import java.net.URI;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;

/**
 * Where the application is: a path, a query and a fragment, at first "/". It remembers the last 100 places.
 *
 * <p>A link is any text of up to a million characters. It is resolved against the current URL as in a browser; a scheme and a host are dropped.
 */
public interface Url extends ReadOnlyAtom<URI> {

    /** Goes to {@code link} as a new history entry, and drops the entries ahead. The current URL changes nothing. */
    void go(String link);

    /** Goes to {@code link} in place of the current history entry. Also the way to choose where the application starts. */
    void replace(String link);

    /** Goes one entry back, if there is one. */
    void back();

    /** Goes one entry forward, if there is one. */
    void forward();

    /** Forgets every entry but the current one, as when another user signs in. */
    default void clearHistory() {
        Navigation.forgetOtherEntries();
    }

    /**
     * Holds back each navigation whose target {@code when} accepts, and calls {@code ask} among the effects. The
     * navigation happens if the answer is true. A redirect is never held back. This lasts until the result is disposed or
     * the current scope ends.
     */
    default Disposable confirmLeaving(Predicate<URI> when, Supplier<? extends CompletionStage<Boolean>> ask) {
        return LeaveGuards.current().add(when, ask);
    }

    /** Whether there is an entry to go back to. */
    ReadOnlyAtom<Boolean> canGoBack();

    /** Whether there is an entry to go forward to. */
    ReadOnlyAtom<Boolean> canGoForward();

    /**
     * Returns whether the URL is at or below the path of {@code link} and has its search parameters, which is when a link
     * looks active. Nothing counts as below "/". The read is tracked.
     */
    boolean isWithin(String link);

    /**
     * Sets what mirrors this context's URL elsewhere, or with null nothing. It is told of each change when the batch ends,
     * and whether that added no history entry.
     */
    void setSync(@Nullable BiConsumer<URI, Boolean> sync);

    /** Follows a change that was made in the mirror, without telling it. */
    void syncFromSource(String link, boolean replace);
}
