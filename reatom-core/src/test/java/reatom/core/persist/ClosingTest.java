package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.testing.Testing.virtualClock;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

/** After close() returns, the last change is stored. If it cannot be, every close() says so. */
class ClosingTest extends PersistTestBase {
    /** How many of the next writes the disk refuses. */
    private final AtomicInteger refusals = new AtomicInteger();

    private JsonFileStorage openRefusing(Path where) {
        return JsonFileStorage.open(where, file -> {
            if (refusals.getAndUpdate(n -> Math.max(0, n - 1)) == 0) {
                return file;
            }
            return new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    throw new IOException("held by a virus scanner");
                }
            };
        });
    }

    private static Atom<Integer> number(Storage storage) {
        return atom(0).extend(withPersist(storage, "n", Integer.class));
    }

    private static int storedIn(Path where) {
        try (JsonFileStorage again = JsonFileStorage.open(where)) {
            return again.read("n").map(record -> record.dataAs(Integer.class)).orElse(0);
        }
    }

    @Test
    void closingOutlastsAFewRefusals() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed * 7919L);
            Path where = folder.resolve("seed" + seed);
            JsonFileStorage files = openRefusing(where);
            Storage storage = random.nextBoolean() ? files : new Wrapper(files);
            Atom<Integer> number = number(storage);
            for (int step = random.nextInt(4); step >= 0; step--) {
                if (random.nextBoolean()) {
                    storage.flush();
                }
                number.update(n -> n + 1);
            }
            refusals.set(1 + random.nextInt(3));
            storage.close();
            assertThat(storedIn(where)).as("seed %d", seed).isEqualTo(number.get());
            // The storage's own timer may have met a refusal before the close did.
            errors.clear();
        }
    }

    @Test
    void everyCloseFailsUntilTheChangeIsStoredAndNoneReplacesANewerOne() throws IOException {
        JsonFileStorage storage = openRefusing(folder);
        Atom<Integer> other = atom(0).extend(withPersist(storage, "other", Integer.class));
        refusals.set(Integer.MAX_VALUE);
        number(storage).set(1);
        other.set(1);
        assertThatThrownBy(storage::close).hasMessageContaining("virus scanner");

        try (JsonFileStorage next = JsonFileStorage.open(folder)) {
            next.write("other", StoredRecord.of(2), outcome -> {});
        }
        refusals.set(0);
        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(storage::close).hasMessageContaining("\"other\"").hasMessageContaining("saved since");
        }
        assertThat(storedIn(folder)).isEqualTo(1);
        assertThat(Files.readString(storage.fileOf("other"))).contains("\"data\": 2");
        errors.clear();
    }

    @Test
    void aChangeThatNeverReachedTheStorageIsHandedOverAgain() {
        virtualClock();
        AtomicInteger failures = new AtomicInteger(2);
        Storage storage = new Wrapper(open()) {
            @Override
            public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
                if (failures.getAndDecrement() > 0) {
                    throw new UncheckedIOException(new IOException("not yet"));
                }
                super.write(key, record, outcome);
            }
        };
        number(storage).set(7);
        assertThat(takeError()).hasMessageContaining("not yet");
        storage.close();
        assertThat(storedIn(folder)).isEqualTo(7);
    }

    @Test
    void aValueThatCannotBeStoredFailsEveryClose() {
        JsonFileStorage storage = JsonFileStorage.open(folder);
        atom((Object) "").extend(withPersist(storage, "any", Object.class)).set(1L);
        assertThatThrownBy(storage::close).hasMessageContaining("could not be read back");
        assertThatThrownBy(storage::close).hasMessageContaining("could not be read back");
        assertThat(takeError()).hasMessageContaining("could not be read back");
    }

    @Test
    void aValueOfWhichNoSnapshotCouldBeTakenFailsEveryClose() {
        JsonFileStorage storage = JsonFileStorage.open(folder);
        Atom<Integer> number =
                atom(1).extend(withPersist(storage, "n", DataType.snapshot(Integer.class, n -> 1 / n, n -> n)));
        number.set(0);
        assertThatThrownBy(storage::close).hasMessageContaining("by zero");
        assertThatThrownBy(storage::close).hasMessageContaining("by zero");
        assertThat(takeError()).hasMessageContaining("by zero");
    }

    @Test
    void aChangeMadeWhileASlowStorageLoadsIsStoredByItsClose() {
        CountDownLatch answer = new CountDownLatch(1);
        Recording slow = new Recording() {
            @Override
            public boolean isSlow() {
                return true;
            }

            @Override
            public Optional<StoredRecord> read(String key) {
                var unused = catchThrowable(answer::await);
                return super.read(key);
            }
        };
        slow.seed("n", 1);
        number(slow).set(2);
        slow.close();
        answer.countDown();
        assertThat(slow.memory.snapshot().values())
                .map(record -> record.dataAs(Integer.class))
                .containsExactlyInAnyOrder(1, 2);
    }
}
