package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.async.Async.asyncCommand;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;

import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.async.AsyncCommand;
import reatom.core.testing.VirtualClock;

class LifetimeTest extends PersistTestBase {
    static Atom<String> token(Storage storage, Duration timeToLive) {
        return atom("none").extend(withPersist(storage, "token", String.class, c -> c.timeToLive(timeToLive)));
    }

    @Test
    void aValueIsStillThereAYearLater() {
        VirtualClock clock = virtualClock();
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            atom("light").extend(withPersist(storage, "theme", String.class)).set("dark");
            token(storage, ChronoUnit.FOREVER.getDuration()).set("abc");
        }
        clock.advance(Duration.ofDays(366));
        JsonFileStorage storage = open();
        assertThat(atom("light")
                        .extend(withPersist(storage, "theme", String.class))
                        .get())
                .isEqualTo("dark");
        assertThat(token(storage, Duration.ZERO).get()).isEqualTo("abc");
    }

    @Test
    void anExpiredRecordIsIgnoredAndDeletedButLoadedStateStays() throws IOException {
        VirtualClock clock = virtualClock();
        Duration hour = Duration.ofHours(1);
        JsonFileStorage storage = open();
        Atom<String> loaded = token(storage, hour);
        loaded.set("abc");
        storage.flush();
        StoredRecord record = storage.read("token").orElseThrow();
        assertThat(record.savedAt()).isEqualTo(clock.instant());
        assertThat(record.expiresAt()).contains(clock.instant().plus(hour));

        clock.advance(hour.minusMillis(1));
        assertThat(token(storage, hour).get()).isEqualTo("abc");
        clock.advance(Duration.ofMillis(1));
        assertThat(token(storage, hour).get()).isEqualTo("none");
        assertThat(loaded.get()).isEqualTo("abc");
        storage.flush();
        assertThat(fileNames()).isEmpty();
    }

    @Test
    void abortingTheWorkerThatWaitsForASaveDoesNotHarmIt() throws Exception {
        CountDownLatch writing = new CountDownLatch(1);
        CompletableFuture<Void> diskReady = new CompletableFuture<>();
        JsonFileStorage storage = JsonFileStorage.open(folder, file -> {
            writing.countDown();
            diskReady.join();
            return file;
        });
        Atom<String> token = token(storage, Duration.ofDays(1));
        AsyncCommand<Void> save = asyncCommand(() -> {
            token.set("abc");
            storage.flush();
        });
        var unused = save.call(null);
        writing.await();
        save.abort();
        diskReady.complete(null);
        settle();
        storage.close();
        assertThat(token(open(), Duration.ofDays(1)).get()).isEqualTo("abc");
    }
}
