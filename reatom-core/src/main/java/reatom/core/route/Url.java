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
 * Where the application is: a path, a query and a fragment. The URL starts as "/", and its history remembers the
 * last 100 places.
 *
 * <pre>{@code
 * url().go("/invoices/7");
 * url().go("?tab=lines");      // /invoices/7?tab=lines
 * url().back();
 * }</pre>
 *
 * <p>A link is any text of up to a million characters, escapes included. A longer one is an
 * {@link IllegalArgumentException}. A link is resolved against the current URL as in a browser (RFC 3986). Surrounding
 * white space, empty segments, a scheme and a host are then dropped, so {@code myapp://open/todos} and
 * {@code //open/todos} both go to {@code /todos}.
 *
 * <p>Any string survives as a value in the path or the query, because values are percent-encoded as UTF-8. In a path,
 * "." and ".." are escaped too, and the empty string is written as "~". A malformed escape in a path matches no route,
 * and a stray "%" there becomes "%FF". In a query, a stray "%" is text, "+" is a space, and a pair that is not UTF-8 is
 * ignored.
 *
 * <p><b>Do not implement this interface.</b> Get the only instance from {@link Routes#url}.
 */
public interface Url extends ReadOnlyAtom<URI> {

    /**
     * Goes to {@code link} as a new history entry, and drops the entries ahead. Going to the current URL does
     * nothing.
     */
    void go(String link);

    /**
     * Like {@link #go(String)}, and then runs {@code andThen} in the same batch, before any redirect. If the user is
     * {@linkplain #confirmLeaving asked} and chooses to stay, neither happens. Sign out in this way, because the redirect
     * that follows a sign-out asks nobody about unsaved changes.
     *
     * <!-- given: Atom<Boolean> signedIn; -->
     * <pre>{@code
     * url().goThen("/login", () -> signedIn.set(false));
     * }</pre>
     */
    default void goThen(String link, Runnable andThen) {
        Navigation.follow(link, false, andThen);
    }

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
     * Asks before each navigation whose target {@code when} accepts. The call that navigates returns at once,
     * {@code ask} runs when the batch ends, on the thread of the effects, and the URL changes if the answer is true. A
     * redirect never asks. This lasts until the result is disposed or the current scope ends.
     *
     * <p>A view uses {@code ReatomFx.confirmLeaving} instead. That asks before {@code go}, {@code replace},
     * {@code back}, {@code forward}, a link or a search parameter would remove the node's page or layout, or change
     * that route's parameters. For a node outside an outlet, it asks before any change of the path.
     */
    default Disposable confirmLeaving(Predicate<URI> when, Supplier<? extends CompletionStage<Boolean>> ask) {
        return LeaveGuards.current().add(when, ask);
    }

    /** Whether there is an entry to go back to. */
    ReadOnlyAtom<Boolean> canGoBack();

    /** Whether there is an entry to go forward to. */
    ReadOnlyAtom<Boolean> canGoForward();

    /**
     * Returns whether the URL is at or below the path of {@code link}, and has the link's search parameters. That is
     * when a link should look active. The link "/" is active only at "/" itself. The read is tracked.
     */
    boolean isWithin(String link);

    /**
     * Mirrors this context's URL elsewhere, such as in an address bar. When a batch has changed the URL,
     * {@code sync} gets the new URL, and true if no history entry was added. Pass null to stop.
     */
    void setSync(@Nullable BiConsumer<URI, Boolean> sync);

    /**
     * Goes to a link that came from the mirror of {@link #setSync}, and does not report that change back to the
     * mirror.
     */
    void syncFromSource(String link, boolean replace);
}
