package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.persist.Persist.*;
import static reatom.core.primitive.Primitives.listAtom;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Wiring;
import reatom.core.persist.StorageException.Kind;
import reatom.core.primitive.ListAtom;

class WithPersistTest extends PersistTestBase {
    final Recording storage = new Recording();

    Atom<Integer> count(Storage in) {
        return atom(0, "count").extend(withPersist(in, "count", Integer.class));
    }

    @Test
    void anAtomWithNoRecordKeepsItsOwnValue() {
        assertThat(count(storage).get()).isZero();
        assertThat(storage.written).isEmpty();
    }

    @Test
    void theRecordIsLoadedAtFirstUseAndOnlyThen() {
        Atom<Integer> count = count(storage);
        storage.seed("count", 5);
        count.update(n -> n + 1);
        storage.seed("count", 9);
        assertThat(count.get()).isEqualTo(6);
    }

    @Test
    void theRecordWinsOverAnEarlierStartingValue() {
        Atom<Integer> count = atom(0);
        Wiring.aroundInit(count, (own, next) -> 3);
        count.extend(withPersist(storage, "count", Integer.class));
        assertThat(afterRestart(count)).isEqualTo(3);
        storage.seed("count", 5);
        assertThat(count.get()).isEqualTo(5);
    }

    @Test
    void aRecordHasItsOwnIdAndTheAtomsVersion() {
        Atom<Integer> count = atom(0).extend(withPersist(storage, "count", Integer.class, c -> c.version("beta")));
        count.set(1);
        StoredRecord first = storage.read("count").orElseThrow();
        count.set(2);
        StoredRecord second = storage.read("count").orElseThrow();
        assertThat(second.id()).isNotEqualTo(first.id());
        assertThat(second.version()).isEqualTo("beta");
        assertThat(second.expiresAt()).isEmpty();
    }

    @Test
    void mistakesInSettingUpAreRefused() {
        assertThatThrownBy(() -> withPersist(storage, "", String.class)).hasMessageContaining("must not be empty");
        assertThatThrownBy(() -> count(storage).extend(withPersist(storage, "again", Integer.class)))
                .hasMessage("count is persisted already");
        assertThatThrownBy(() -> preload(atom(0, "plain"))).hasMessage("plain is not persisted");
        assertThatThrownBy(() -> withPersist(storage, "k", String.class, c -> c.timeToLive(Duration.ofSeconds(-1))))
                .hasMessageContaining("negative");
        assertThatThrownBy(WithPersistTest::tokenWithVariable).hasMessageContaining("whole type spelled out");
    }

    static <T> DataType<List<T>> tokenWithVariable() {
        return new DataType<List<T>>() {};
    }

    @Test
    void aBatchIsSavedOnceWhenItEnds() {
        Atom<Integer> count = count(storage);
        batch(() -> {
            count.set(1);
            count.set(2);
            assertThat(storage.written).isEmpty();
        });
        assertThat(storage.written).containsExactly(2);
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void loadedUnchangedAndRolledBackValuesAreNotSaved() {
        storage.seed("count", 5);
        Atom<Integer> count = count(storage);
        assertThatThrownBy(() -> transaction(() -> {
                    count.set(7);
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        count.set(5);
        batch(() -> {
            count.set(6);
            count.set(5);
        });
        assertThat(storage.written).isEmpty();
        count.set(8);
        assertThat(storage.written).containsExactly(8);
    }

    @Test
    void aChangeInPlaceIsSavedAsACopy() {
        Atom<List<String>> names = lazyAtom(ArrayList::new);
        names.extend(withPersist(storage, "names", DataType.listOf(String.class)));
        names.mutate(list -> list.add("a"));
        names.mutate(list -> list.add("b"));
        afterRestart(names).add("only there");
        assertThat(storage.written).containsExactly(List.of("a"), List.of("a", "b"));
        assertThat(afterRestart(names)).containsExactly("a", "b");
    }

    @Test
    void anEditOfALongListComparesNoItems() {
        AtomicInteger comparisons = new AtomicInteger();
        class Item {
            @Override
            public boolean equals(Object other) {
                comparisons.incrementAndGet();
                return other == this;
            }

            @Override
            public int hashCode() {
                return 0;
            }
        }
        ListAtom<Item> items = listAtom(Stream.generate(Item::new).limit(2_000).toList());
        items.extend(withPersist(storage, "items", DataType.listOf(Item.class)));
        items.add(new Item());
        items.add(new Item());
        assertThat(storage.written).hasSize(2);
        assertThat(comparisons.get()).isLessThan(10);
    }

    @Test
    void aSnapshotStandsInForTheValue() {
        Atom<Locale> locale = atom(Locale.ROOT)
                .extend(withPersist(
                        storage,
                        "locale",
                        DataType.snapshot(String.class, Locale::toLanguageTag, Locale::forLanguageTag)));
        locale.set(Locale.GERMANY);
        assertThat(storage.written).containsExactly("de-DE");
        assertThat(afterRestart(locale)).isEqualTo(Locale.GERMANY);
        locale.set(null);
        assertThat(afterRestart(locale)).isNull();
    }

    @Test
    void aSnapshotThatThrowsIsReportedAndTheNextChangeIsSaved() {
        Atom<Integer> count =
                atom(1).extend(withPersist(storage, "n", DataType.snapshot(Integer.class, n -> 6 / n, n -> 6 / n)));
        count.set(0);
        assertThat(takeError()).hasMessage("Could not save \"n\": / by zero");
        count.set(1);
        assertThat(storage.written).containsExactly(6);
        assertThat(storageErrors().get()).isEmpty();
    }

    @Test
    void anotherVersionGoesThroughTheMigration() {
        storage.seed("size", "12px");
        Atom<Integer> size = atom(0).extend(withPersist(
                storage,
                "size",
                Integer.class,
                c -> c.version(1)
                        .migration(
                                old -> Integer.valueOf(old.dataAs(String.class).replace("px", "")))));
        assertThat(size.get()).isEqualTo(12);
        assertThat(afterRestart(size)).isEqualTo(12);
        assertThat(storage.written).as("the migration's result, once").containsExactly(12);
        size.set(13);
        assertThat(afterRestart(size)).isEqualTo(13);
    }

    @Test
    void anotherVersionWithNoMigrationIsReportedAndPreserved() {
        storage.seed("size", 12);
        Atom<Integer> size = atom(0).extend(withPersist(storage, "size", Integer.class, c -> c.version(2)));
        assertThat(size.get()).isZero();
        assertThat(takeError()).hasMessageContaining("version 0").hasMessageContaining("version 2");
        assertThat(storage.memory.snapshot()).containsOnlyKeys("size");
        size.set(1);
        assertThat(storage.read("size+aside1").orElseThrow().dataAs(Integer.class))
                .isEqualTo(12);
    }

    @Test
    void aCheckMayTransformOrRefuse() {
        Atom<Integer> size = atom(1).extend(withPersist(
                storage,
                "size",
                Integer.class,
                c -> c.check(n -> {
                    if (n < 0) {
                        throw new IllegalArgumentException("negative size");
                    }
                    return Math.min(n, 10);
                })));
        storage.seed("size", 50);
        assertThat(afterRestart(size)).isEqualTo(10);
        storage.seed("size", -1);
        assertThat(size.get()).isEqualTo(1);
        assertThat(takeError()).hasMessage("Could not load \"size\": negative size. It is kept as size+aside1");
    }

    @Test
    void aLoadInsideAComputedThatShowsTheStatusIsReportedThere() {
        storage.seed("count", "text");
        Atom<Integer> count = count(storage);
        Computed<String> screen = computed(() -> storageErrors().get().size() + " errors, count " + count.get());
        List<String> shown = new ArrayList<>();
        screen.subscribe(shown::add);
        assertThat(shown).endsWith("1 errors, count 0");
        assertThat(takeError().kind()).isEqualTo(Kind.UNREADABLE);
        count.set(1);
        assertThat(storageErrors().get())
                .as("a save does not hide a failed load")
                .hasSize(1);
    }

    @Test
    void aRecordThatCannotBeSetAsideIsNeverOverwritten() {
        Recording stuck = new Recording() {
            @Override
            public Optional<String> setAside(String key) {
                throw new IllegalStateException("stuck");
            }
        };
        stuck.seed("count", "text");
        Atom<Integer> count = count(stuck);
        count.set(1);
        assertThat(count.get()).isEqualTo(1);
        assertThat(stuck.written).isEmpty();
        assertThat(storageErrors().get())
                .extracting(StorageException::kind)
                .containsExactly(Kind.UNREADABLE, Kind.NOT_SAVED);
        errors.clear();
    }

    @Test
    void aConnectedAtomFollowsOutsideWritesWithoutSavingThem() {
        MemoryStorage shared = new MemoryStorage();
        Atom<Integer> count = count(shared);
        Disposable watching = count.subscribe(value -> {});
        StoredRecord outside = StoredRecord.of(3);
        shared.write("count", outside, outcome -> {});
        assertThat(count.get()).isEqualTo(3);
        assertThat(shared.read("count")).containsSame(outside);

        watching.dispose();
        shared.write("count", StoredRecord.of(4), outcome -> {});
        assertThat(count.get()).isEqualTo(3);
        count.subscribe(value -> {});
        assertThat(count.get()).as("catches up").isEqualTo(4);
        count.set(3);
        assertThat(afterRestart(count)).isEqualTo(3);
    }

    @Test
    void lateNewsOfAnOwnWriteRestoresNothing() {
        List<Runnable> news = new ArrayList<>();
        Storage late = new Recording() {
            @Override
            public Disposable subscribe(String key, Consumer<String> listener) {
                return memory.subscribe(key, id -> news.add(() -> listener.accept(id)));
            }
        };
        List<Integer> restored = new ArrayList<>();
        Atom<Integer> count = atom(0).extend(withPersist(
                late,
                "count",
                Integer.class,
                c -> c.check(value -> {
                    restored.add(value);
                    return value;
                })));
        count.subscribe(value -> {});
        count.set(1);
        count.set(2);

        assertThat(news).hasSize(2);
        news.forEach(Runnable::run);
        assertThat(restored).isEmpty();
        assertThat(count.get()).isEqualTo(2);
    }

    @Test
    void followingCanBeTurnedOff() {
        MemoryStorage shared = new MemoryStorage();
        Atom<Integer> count = atom(0).extend(withPersist(shared, "count", Integer.class, c -> c.subscribe(false)));
        count.subscribe(value -> {});
        shared.write("count", StoredRecord.of(3), outcome -> {});
        assertThat(count.get()).isZero();
    }

    @Test
    void contextsThatWriteAtOnceEndUpAgreeing() {
        MemoryStorage shared = new MemoryStorage();
        Atom<Integer> count = count(shared);
        List<Context> both = List.of(newContext(), newContext());
        both.forEach(each -> each.run(() -> count.subscribe(value -> {})));
        both.stream()
                .map(each -> CompletableFuture.runAsync(
                        () -> each.run(() -> {
                            for (int i = 1; i <= 2_000; i++) {
                                count.set(i * 2 + both.indexOf(each));
                            }
                        }),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        shared.flush();
        int stored = afterRestart(count);
        assertThat(both).allSatisfy(each -> assertThat(each.call(count)).isEqualTo(stored));
    }

    @Test
    void eachContextMayHaveItsOwnStorage() {
        Atom<Storage> where = lazyAtom(MemoryStorage::new);
        Atom<String> theme = atom("light").extend(withPersist(where, "theme", String.class));
        MemoryStorage seeded = new MemoryStorage(Map.of("theme", "dark"));
        where.set(seeded);
        assertThat(theme.get()).isEqualTo("dark");
        assertThat(afterRestart(theme)).isEqualTo("light");

        theme.set("blue");
        assertThat(afterRestart(() -> {
                    where.set(new MemoryStorage(seeded.snapshot()));
                    return theme.get();
                }))
                .isEqualTo("blue");
    }

    @Test
    void aStorageThatCouldNotBeOpenedIsAskedForAgain() {
        Atom<Storage> where = lazyAtom(() -> {
            throw new IllegalStateException("no disk");
        });
        Atom<String> theme = atom("light").extend(withPersist(where, "theme", String.class));
        assertThat(theme.get()).isEqualTo("light");
        assertThat(takeError()).hasMessageContaining("no disk");
        storage.seed("theme", "unseen");
        where.set(storage);
        theme.set("dark");
        assertThat(storage.memory.snapshot()).containsOnlyKeys("theme", "theme+aside1");
    }

    @Test
    void withASlowStorageTheAtomShowsItsOwnValueUntilTheRecordArrives() throws Exception {
        Slow slow = new Slow();
        LinkedBlockingQueue<Integer> shown = new LinkedBlockingQueue<>();
        count(slow).subscribe(shown::add);
        assertThat(shown.take()).isZero();
        slow.answer.complete(null);
        assertThat(shown.take()).isEqualTo(5);
        assertThat(slow.written).isEmpty();
    }

    @Test
    void aChangeBeforeASlowRecordArrivesWinsAndTheRecordIsKept() throws Exception {
        Slow slow = new Slow();
        Atom<Integer> count = count(slow);
        count.set(1);
        assertThat(slow.written).isEmpty();
        slow.answer.complete(null);
        slow.wrote.await();
        assertThat(count.get()).isEqualTo(1);
        assertThat(slow.written).containsExactly(1);
        assertThat(slow.memory.snapshot()).containsOnlyKeys("count", "count+aside1");
    }

    @Test
    void aRestoredValueIsNoWriteAndSoMeetsNoGuard() {
        storage.seed("count", -3);
        assertThat(count(storage).extend(withGuard(n -> n > 0)).get()).isEqualTo(-3);
    }

    @Test
    void aWritableComputedIsRefusedBecauseItWouldOverwriteTheRecordUnread() {
        Atom<Integer> cents = atom(0);
        Atom<Integer> euros = writableComputed(() -> cents.get() / 100, n -> cents.set(n * 100), "euros");
        assertThatThrownBy(() -> euros.extend(withPersist(storage, "euros", Integer.class)))
                .hasMessageStartingWith("euros is a writable computed or a lens");
        euros.set(1);
        assertThat(euros.get()).isEqualTo(1);
        assertThat(storage.written).isEmpty();
    }

    static final class Slow extends Recording {
        final CompletableFuture<Void> answer = new CompletableFuture<>();
        final CountDownLatch wrote = new CountDownLatch(1);

        Slow() {
            seed("count", 5);
        }

        @Override
        public boolean isSlow() {
            return true;
        }

        @Override
        public Optional<StoredRecord> read(String key) {
            answer.join();
            return super.read(key);
        }

        @Override
        public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
            super.write(key, record, outcome);
            wrote.countDown();
        }
    }
}
