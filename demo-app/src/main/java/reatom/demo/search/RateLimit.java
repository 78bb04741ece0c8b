package reatom.demo.search;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.reportMessage;
import static reatom.core.async.Async.sleep;

import java.io.IOException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import reatom.core.Atom;
import reatom.core.async.AsyncRuntime;

/**
 * The pause that the server has asked for, by GitHub's rules. It holds for every search, also one that is typed meanwhile.
 *
 * <p>The pause lasts as long as the header {@code retry-after} says. Without that header, {@code x-ratelimit-remaining: 0} makes
 * it last until {@code x-ratelimit-reset}, by the reply's {@code Date}. With neither, the status 403 or 429 asks for a minute,
 * which is doubled on each repeat.
 */
final class RateLimit {
    /** Beyond this, an error serves the user better than a countdown. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private static final int MOST_RETRIES = 5;
    private static final Pause NONE = new Pause(Instant.EPOCH, 0, 0, "");
    private static final Atom<Pause> pause = atom(NONE, "search.pause");

    /** {@code refusals} counts those in a row that named no time. */
    private record Pause(Instant start, long seconds, int refusals, String reason) {}

    /** The server has refused a request, and has to be left alone for a while. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1L;

        private Refused(String reason) {
            super(reason + " Try again later.");
        }
    }

    private RateLimit() {}

    /** Repeats a refused search at once, because each attempt begins with {@link #awaitEnd}. */
    static Optional<Duration> retry(Throwable error, int retries) {
        return error instanceof Refused && retries < MOST_RETRIES ? Optional.of(Duration.ZERO) : Optional.empty();
    }

    /** Waits out the pause, with a countdown as the run's message. Throws if that would take long. */
    static void awaitEnd() throws IOException {
        Pause asked = pause.get();
        long passed = Math.max(0, now().toEpochMilli() - asked.start.toEpochMilli());
        long left = asked.seconds * 1000 - passed;
        if (left > PATIENCE.toMillis()) {
            throw new IOException("%s Try again in %,d minutes.".formatted(asked.reason, (left + 59_999) / 60_000));
        }
        for (; left > 0; left -= 1000) {
            reportMessage("%s Trying again in %d s.".formatted(asked.reason, (left + 999) / 1000));
            sleep(Duration.ofMillis(Math.min(left, 1000)));
        }
        reportMessage("");
    }

    /** Notes the pause that a reply asks for, and throws if it is a refusal. {@code explanation} is the server's own. */
    static void note(int status, HttpHeaders headers, String explanation) throws Refused {
        boolean refused = status == 403 || status == 429;
        String reason = !refused || explanation.isBlank()
                ? "The server's rate limit is used up."
                : "The server refused the search: " + explanation.replaceFirst("[.\\s]*$", ".");
        Optional<Long> named = secondsNamedBy(headers);
        Instant now = now();
        pause.update(last -> {
            if (named.isPresent()) {
                return new Pause(now, Math.max(1, named.get()), 0, reason);
            }
            return refused ? new Pause(now, 60L << Math.min(last.refusals, 6), last.refusals + 1, reason) : NONE;
        });
        if (refused) {
            throw new Refused(reason);
        }
    }

    /** A time of day is measured against the reply's own date, as our clock may be wrong. */
    static Optional<Long> secondsNamedBy(HttpHeaders headers) {
        Optional<Long> reset = number(headers, "x-ratelimit-remaining")
                .filter(remaining -> remaining == 0)
                .flatMap(none -> number(headers, "x-ratelimit-reset"));
        return number(headers, "retry-after")
                .or(() -> epochSecond(headers, "retry-after")
                        .or(() -> reset)
                        .flatMap(end -> epochSecond(headers, "date").map(sent -> end - sent)));
    }

    private static Optional<Long> number(HttpHeaders headers, String name) {
        return headers.firstValue(name)
                .filter(text -> text.matches("\\d{1,12}"))
                .map(Long::valueOf);
    }

    private static Optional<Long> epochSecond(HttpHeaders headers, String name) {
        try {
            return headers.firstValue(name)
                    .map(text -> RFC_1123_DATE_TIME.parse(text, Instant::from).getEpochSecond());
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }

    private static Instant now() {
        return AsyncRuntime.current().clock().instant();
    }
}
