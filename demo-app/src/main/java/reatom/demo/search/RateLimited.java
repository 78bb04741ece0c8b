package reatom.demo.search;

import static reatom.core.async.Async.backoff;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import reatom.core.async.AsyncRuntime;

/** The server has asked for a pause. */
final class RateLimited extends IOException {
    private static final long serialVersionUID = 1L;

    /** Beyond this, a message serves the user better than a spinner. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final Duration pause;

    private RateLimited(Duration pause) {
        super("The server's rate limit is used up. Try again "
                + (pause.compareTo(PATIENCE) > 0 ? "in " + (pause.toMinutes() + 1) + " minutes." : "soon."));
        this.pause = pause;
    }

    /** Throws if the reply is a rate limit. A 403 that names none is a plain refusal. */
    static void check(HttpResponse<?> reply) throws RateLimited {
        boolean usedUp = number(reply, "x-ratelimit-remaining").equals(Optional.of(0L));
        boolean told = reply.headers().firstValue("retry-after").isPresent();
        if (reply.statusCode() == 429 || (reply.statusCode() == 403 && (usedUp || told))) {
            long now = AsyncRuntime.current().clock().instant().getEpochSecond();
            throw new RateLimited(Duration.ofSeconds(number(reply, "retry-after")
                    .or(() -> number(reply, "x-ratelimit-reset")
                            .filter(reset -> usedUp)
                            .map(reset -> reset - now))
                    .orElse(0L)));
        }
    }

    /** Retries a rate limit after waits that double, and never sooner than the server has asked. */
    static Optional<Duration> backOff(Throwable error, int retries) {
        if (error instanceof RateLimited limited && limited.pause.compareTo(PATIENCE) <= 0) {
            return backoff()
                    .retries(5)
                    .delay(error, retries)
                    .map(wait -> wait.compareTo(limited.pause) > 0 ? wait : limited.pause);
        }
        return Optional.empty();
    }

    private static Optional<Long> number(HttpResponse<?> reply, String header) {
        return reply.headers()
                .firstValue(header)
                .filter(text -> text.matches("\\d{1,12}"))
                .map(Long::valueOf);
    }
}
