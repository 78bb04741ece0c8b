package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.storageErrors;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.testing.Testing.virtualClock;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.testing.VirtualClock;

/** A failed save is tried again by itself, and its error clears on success. */
class RetryTest extends PersistTestBase {
    final Flaky storage = new Flaky();

    Atom<Integer> number(String key) {
        return atom(0).extend(withPersist(storage, key, Integer.class));
    }

    @Test
    void theDelayDoublesUpToHalfAMinuteAndTheFailureIsReportedOnce() {
        VirtualClock clock = virtualClock();
        Instant start = clock.instant();
        storage.down = true;
        number("n").set(1);
        clock.advance(Duration.ofSeconds(100));
        assertThat(storage.attempts)
                .map(time -> Duration.between(start, time).toMillis())
                .containsExactly(0L, 500L, 1_500L, 3_500L, 7_500L, 15_500L, 31_500L, 61_500L, 91_500L);
        assertThat(takeError()).hasMessageContaining("held by another program");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void afterAnyOutageTheLatestValuesAreStoredAndNoErrorIsLeft(int seed) {
        VirtualClock clock = virtualClock();
        Random random = new Random(seed);
        List<Atom<Integer>> numbers = List.of(number("0"), number("1"));
        for (int step = 1; step <= 120; step++) {
            switch (random.nextInt(5)) {
                case 0 -> storage.down = !storage.down;
                case 1 -> storage.throwing = !storage.throwing;
                case 2 -> clock.advance(Duration.ofMillis(random.nextInt(4_000)));
                default -> numbers.get(random.nextInt(2)).set(step);
            }
            if (step % 30 == 0) {
                storage.down = false;
                clock.advance(Duration.ofSeconds(30));
                assertThat(storageErrors().get()).isEmpty();
                assertThat(clock.timerCount()).isZero();
            }
            for (int i = 0; i < numbers.size(); i++) {
                String key = String.valueOf(i);
                int stored =
                        storage.read(key).map(at -> at.dataAs(Integer.class)).orElse(0);
                assertThat(storageErrors().get().stream().anyMatch(error -> key.equals(error.key())))
                        .as("an error shows just while key %s is unsaved, at step %s", key, step)
                        .isEqualTo(stored != numbers.get(i).get());
            }
        }
        errors.clear();
    }

    static final class Flaky extends Recording {
        final List<Instant> attempts = new ArrayList<>();
        boolean down;
        boolean throwing;

        @Override
        public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
            attempts.add(record.savedAt());
            IOException failure = new IOException("held by another program");
            if (!down) {
                super.write(key, record, outcome);
            } else if (throwing) {
                throw new UncheckedIOException(failure);
            } else {
                outcome.accept(failure);
            }
        }
    }
}
