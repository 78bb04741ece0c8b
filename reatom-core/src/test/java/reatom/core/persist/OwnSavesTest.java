package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.persist.Persist.withPersist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;

/** A persisted atom with no other writer only ever holds what was written to it, however saves and news interleave. */
class OwnSavesTest extends PersistTestBase {

    /** A storage whose writes land in order but late, and whose outcomes and news come late, twice, and in any order. */
    static final class Unruly extends Recording {
        final Random random;
        final List<Runnable> landings = new ArrayList<>();
        final List<Runnable> messages = new ArrayList<>();
        final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
        Runnable duringRead = () -> {};

        Unruly(Random random) {
            this.random = random;
        }

        @Override
        public Optional<StoredRecord> read(String key) {
            Runnable once = duringRead;
            duringRead = () -> {};
            boolean first = random.nextBoolean();
            if (first) {
                once.run();
            }
            Optional<StoredRecord> record = super.read(key);
            if (!first) {
                once.run();
            }
            return record;
        }

        @Override
        public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
            deliverOne();
            landings.add(() -> {
                memory.write(key, record, unused -> messages.add(() -> outcome.accept(null)));
                for (int i = random.nextInt(2); i < 2; i++) {
                    messages.add(() -> listeners.forEach(listener -> listener.accept(record.id())));
                }
            });
            if (random.nextBoolean()) {
                landAll();
            }
            deliverOne();
        }

        @Override
        public Disposable subscribe(String key, Consumer<String> listener) {
            listeners.add(listener);
            memory.read(key).ifPresent(latest -> messages.add(() -> listener.accept(latest.id())));
            return () -> listeners.remove(listener);
        }

        void landAll() {
            while (!landings.isEmpty()) {
                landings.remove(0).run();
            }
        }

        void deliverOne() {
            if (!messages.isEmpty()) {
                messages.remove(random.nextInt(messages.size())).run();
            }
        }
    }

    @Test
    void holdsOnlyWhatWasWrittenAndRestoresNothing() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Unruly storage = new Unruly(random);
            storage.seed("n", 0);
            AtomicInteger restores = new AtomicInteger();
            Atom<Integer> number = atom(-1).extend(withPersist(
                    storage,
                    "n",
                    Integer.class,
                    options -> options.check(n -> {
                        restores.incrementAndGet();
                        return n;
                    })));
            List<Integer> seen = new ArrayList<>();
            Disposable subscription = number.subscribe(seen::add);
            AtomicInteger written = new AtomicInteger();
            Runnable write = () -> number.set(written.incrementAndGet());
            for (int step = 0; step < 40; step++) {
                switch (random.nextInt(6)) {
                    case 0, 1 -> write.run();
                    case 2 -> storage.landAll();
                    case 3 -> storage.duringRead = write;
                    default -> storage.deliverOne();
                }
                assertThat(number.get()).as("seed %d", seed).isEqualTo(written.get());
            }
            storage.landAll();
            assertThat(seen).as("seed %d", seed).isSorted().doesNotHaveDuplicates();
            assertThat(restores).as("seed %d", seed).hasValue(1);
            assertThat(storage.memory.read("n").orElseThrow().dataAs(Integer.class))
                    .isEqualTo(written.get());
            subscription.dispose();
        }
    }

    @Test
    void anOwnRecordThatSomeoneElseWritesBackIsFollowed() {
        for (Storage storage : List.of(new MemoryStorage(), open())) {
            Atom<String> text = atom("").extend(withPersist(storage, "text", String.class));
            text.subscribe(value -> {});
            text.set("backed up");
            storage.flush();
            StoredRecord backup = storage.read("text").orElseThrow();
            text.set("later");
            storage.write("text", backup, outcome -> {});
            storage.flush();
            assertThat(text.get()).isEqualTo("backed up");
        }
    }

    @Test
    void newsThatComesAfterTheCloseIsNoFailure() {
        List<Runnable> news = new CopyOnWriteArrayList<>();
        Storage storage = new Wrapper(open()) {
            @Override
            public Disposable subscribe(String key, Consumer<String> listener) {
                return super.subscribe(key, id -> news.add(() -> listener.accept(id)));
            }
        };
        Atom<Integer> number = atom(0).extend(withPersist(storage, "n", Integer.class));
        number.subscribe(value -> {});
        number.set(1);
        storage.flush();
        number.set(2);
        storage.close();
        assertThat(news).hasSize(2).allSatisfy(Runnable::run);
        assertThat(errors).isEmpty();
        assertThat(number.get()).isEqualTo(2);
    }

    @Test
    void aChangeInTheBatchThatAdoptsOutsideNewsIsSaved() {
        MemoryStorage storage = new MemoryStorage();
        Atom<Integer> number = atom(0).extend(withPersist(storage, "n", Integer.class));
        number.subscribe(value -> {});
        batch(() -> {
            storage.write("n", StoredRecord.of(5), outcome -> {});
            number.update(n -> n + 1);
        });
        assertThat(number.get()).isEqualTo(6);
        assertThat(storage.read("n").orElseThrow().dataAs(Integer.class)).isEqualTo(6);
    }
}
