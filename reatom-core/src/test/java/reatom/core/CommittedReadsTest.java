package reatom.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.lazyAtom;
import static reatom.core.Reatom.transaction;
import static reatom.core.Reatom.withEquality;
import static reatom.core.Reatom.withGuard;
import static reatom.core.async.Async.withRollback;
import static reatom.core.extension.Extensions.history;
import static reatom.core.extension.Extensions.withChangeHook;
import static reatom.core.extension.Extensions.withComputed;
import static reatom.core.extension.Extensions.withHistory;
import static reatom.core.extension.Extensions.withReadMiddleware;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.withField;
import static reatom.core.primitive.Primitives.booleanAtom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.primitive.Primitives.mapAtom;
import static reatom.core.primitive.Primitives.numberAtom;
import static reatom.core.primitive.Primitives.setAtom;
import static reatom.core.primitive.Primitives.stringAtom;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.async.Async;
import reatom.core.extension.Extensions;
import reatom.core.form.Field;
import reatom.core.form.Forms;
import reatom.core.persist.MemoryStorage;
import reatom.core.persist.Persist;
import reatom.core.route.Routes;
import reatom.core.route.Url;

/** What a thread reads while another holds the context. A read that waited would run into the helper's time limit. */
class CommittedReadsTest extends EngineTestBase {
    private final Atom<Integer> a = atom(0, "a");
    private final Atom<Integer> b = atom(0, "b");

    private List<Integer> seenElsewhere() {
        return onAnotherThread(() -> List.of(a.get(), b.get()));
    }

    @Test
    void aBatchAppearsWholeWhenItEndsAndBeforeItsHooksAndEffects() {
        a.extend(withChangeHook((value, previous) -> {
            log.add(seenElsewhere());
            b.set(2);
        }));
        a.onChange((value, previous) -> log.add(seenElsewhere()));
        batch(() -> {
            a.set(1);
            b.set(1);
            log.add(seenElsewhere());
        });
        assertThat(log).containsExactly(List.of(0, 0), List.of(1, 1), List.of(1, 2));
    }

    @Test
    void aWriteThatIsRolledBackIsNeverSeen() {
        a.set(1);
        batch(() -> {
            b.set(1);
            assertThatThrownBy(() -> transaction(() -> {
                        a.set(2);
                        log.add(seenElsewhere());
                        throw new ArithmeticException();
                    }))
                    .isInstanceOf(ArithmeticException.class);
        });
        log.add(seenElsewhere());
        assertThat(log).containsExactly(List.of(1, 0), List.of(1, 1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atomsWithExtensionsAndPrimitivesDoNotWait(boolean usedBefore) {
        List<Atom<Integer>> numbers = List.of(
                atom(1),
                numberAtom(1),
                atom(1).extend(withEquality(Integer::equals)),
                atom(1).extend(withGuard(n -> n > 0)),
                atom(1).extend(withRollback()),
                atom(1).extend(withHistory(history())),
                atom(-1).extend(withReadMiddleware(next -> Math.abs(next.get()))));
        List<Atom<?>> others = List.of(
                listAtom(List.of(1)), setAtom(Set.of(1)), mapAtom(Map.of(1, 1)), stringAtom("1"), booleanAtom(true));
        if (usedBefore) {
            numbers.forEach(Atom::get);
            others.forEach(Atom::get);
        }
        batch(() -> {
            numbers.forEach(number -> number.set(2));
            assertThat(onAnotherThread(() -> numbers.stream().map(Atom::get).toList()))
                    .containsOnly(1);
            assertThat(onAnotherThread(
                            () -> others.stream().<Object>map(Atom::get).toList()))
                    .containsExactly(List.of(1), Set.of(1), Map.of(1, 1), "1", true);
        });
        assertThat(onAnotherThread(() -> numbers.stream().map(Atom::get).toList()))
                .containsOnly(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fieldsDoNotWait(boolean usedBefore) {
        List<Field<String>> fields = List.of(field("old"), atom("old").extend(withField()));
        if (usedBefore) {
            fields.forEach(Atom::get);
        }
        batch(() -> fields.forEach(field -> {
            field.set("new");
            log.add(onAnotherThread(field));
        }));
        assertThat(log).containsExactly("old", "old");
    }

    @Test
    void whetherAFormWasSubmittedDoesNotWait() {
        var form = Forms.form(field("")).onSubmit(values -> values);
        batch(() -> log.add(onAnotherThread(form.submitted())));
        assertThat(log).containsExactly(false);
    }

    @Test
    void anUnusedFieldStartsFromItsCommittedInitialValue() {
        Field<String> field = field("first");
        field.initial().set("second");
        batch(() -> {
            field.initial().set("third");
            log.add(onAnotherThread(field));
        });
        assertThat(log).containsExactly("second");
    }

    @Test
    void aFirstReadNeverMixesAnUnusedAtomWithALaterStart() {
        CompletableFuture<Void> starting = new CompletableFuture<>();
        CompletableFuture<Void> committed = new CompletableFuture<>();
        Wiring.startFrom(a, () -> {
            if (!Context.current().isHeldByCurrentThread()) {
                starting.complete(null);
                committed.join();
            }
            return b.get();
        });
        CompletableFuture<Integer> read = batch(() -> {
            var started = CompletableFuture.supplyAsync(a, task -> new Thread(task).start());
            starting.join();
            a.set(1);
            b.set(2);
            return started;
        });
        committed.complete(null);
        assertThat(read).succeedsWithin(Duration.ofSeconds(30)).isEqualTo(1);
    }

    @Test
    void theDataOfAnAsyncActionDoesNotWait() {
        var save = Async.asyncCommand(() -> 2).extend(Async.withInitialData(1));
        batch(() -> log.add(onAnotherThread(save.data())));
        assertThat(log).containsExactly(1);
    }

    @Test
    void aPersistedAtomDoesNotWaitOnceItIsRestored() {
        Atom<Integer> count = atom(0).extend(Persist.withPersist(new MemoryStorage(), "count", Integer.class));
        count.set(1);
        batch(() -> {
            count.set(2);
            log.add(onAnotherThread(count));
        });
        assertThat(log).containsExactly(1);
    }

    @Test
    void theEditsOfPrimitivesAreNotSeenBeforeTheBatchEnds() {
        var list = listAtom(List.of(1));
        var set = setAtom(Set.of(1));
        var map = mapAtom(Map.of(1, 1));
        batch(() -> {
            list.add(2);
            set.add(2);
            map.put(2, 2);
            log.add(onAnotherThread(() -> List.of(list.get(), set.get(), map.get())));
        });
        assertThat(log).containsExactly(List.of(List.of(1), Set.of(1), Map.of(1, 1)));
    }

    @Test
    void aReadThatRacesWithClosingFailsAndNeverFallsBackOnTheStartingValue() {
        Context context = Context.create();
        CompletableFuture<Void> reading = new CompletableFuture<>();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        a.extend(withReadMiddleware(next -> {
            reading.complete(null);
            closed.join();
            return next.get();
        }));
        context.run(() -> a.set(5));
        CompletableFuture<Integer> read = context.call(() -> batch(() -> {
            var started = CompletableFuture.supplyAsync(() -> context.call(a), task -> new Thread(task).start());
            reading.join();
            return started;
        }));
        context.close();
        closed.complete(null);
        assertThat(read).failsWithin(Duration.ofSeconds(30)).withThrowableThat().withMessageContaining("closed");
    }

    @Test
    void nullAndAFailedStartAreCommittedLikeAnyValue() {
        Atom<String> empty = atom("text");
        Atom<String> broken = lazyAtom(() -> {
            throw new ArithmeticException();
        });
        empty.set(null);
        assertThatThrownBy(broken::get).isInstanceOf(ArithmeticException.class);
        batch(() -> {
            assertThat(onAnotherThread(empty)).isNull();
            assertThatThrownBy(() -> onAnotherThread(broken)).hasCauseInstanceOf(ArithmeticException.class);
        });
    }

    @Test
    void aDerivedAtomIsNeverServedStale() {
        Atom<Integer> follower = atom(0).extend(withComputed(previous -> a.get()));
        follower.set(5);
        a.set(1);
        assertThat(onAnotherThread(follower)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anAtomWithADerivationDoesNotWaitWhileItIsUpToDate(boolean observed) {
        ReadOnlyAtom<Integer> tens = a.map(n -> n / 10);
        Atom<Integer> follower = atom(0).extend(withComputed(previous -> tens.get()));
        if (observed) {
            follower.subscribe(value -> {});
        }
        follower.set(5);
        b.set(1);
        batch(() -> {
            a.set(10);
            follower.set(6);
            log.add(onAnotherThread(follower));
        });
        a.set(11);
        if (!observed) {
            follower.get();
        }
        batch(() -> log.add(onAnotherThread(follower)));
        assertThat(log).containsExactly(5, 6);
    }

    /** A read in a batch never takes a committed value, so it tells what the read before it should have given. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anAtomWithADerivationReadsTheSameWithAndWithoutTheLock(int seed) {
        Random random = new Random(seed);
        int[] outside = {0};
        Atom<List<Integer>> mutable = atom(new ArrayList<>());
        Action<Integer, Void> ping = Reatom.action((Integer n) -> {});
        Computed<Integer> sum = Reatom.computed(0, previous -> previous + a.get() + outside[0]);
        Atom<Integer> inner = atom(0).extend(withComputed(previous -> sum.get() / 3));
        Atom<Integer> outer = atom(0).extend(withComputed(previous -> switch (b.get()) {
            case 0 -> inner.get();
            case 1 -> mutable.get().size();
            default -> previous + Extensions.getCalls(ping).size();
        }));
        List<ReadOnlyAtom<Integer>> units = List.of(sum, inner, outer);
        List<Disposable> subscriptions = new ArrayList<>();
        List<Runnable> edits = List.of(
                () -> a.set(random.nextInt(3)),
                () -> b.set(random.nextInt(3)),
                () -> inner.set(random.nextInt(3)),
                () -> outer.set(random.nextInt(3)),
                () -> mutable.mutate(list -> list.add(1)),
                () -> ping.call(1),
                () -> {
                    outside[0]++;
                    Extensions.resetComputed(sum);
                },
                () -> units.get(random.nextInt(3)).get(),
                () -> subscriptions.add(units.get(random.nextInt(3)).subscribe(value -> {})),
                () -> subscriptions.forEach(Disposable::dispose));
        Runnable edit = () -> edits.get(random.nextInt(edits.size())).run();
        for (int step = 0; step < 3_000; step++) {
            switch (random.nextInt(4)) {
                case 0 -> batch(() -> Collections.nCopies(3, edit).forEach(Runnable::run));
                case 1 ->
                    assertThatThrownBy(() -> transaction(() -> {
                                edits.get(random.nextInt(4)).run();
                                outer.get();
                                throw new ArithmeticException();
                            }))
                            .isInstanceOf(ArithmeticException.class);
                default -> edit.run();
            }
            if (random.nextBoolean()) {
                Atom<Integer> read = random.nextBoolean() ? inner : outer;
                assertThat(read.get()).as("step %d", step).isEqualTo(batch(() -> read.get()));
            }
        }
    }

    @Test
    void aSearchParameterDoesNotWaitWhileItIsUpToDate() {
        Atom<Integer> page = atom(1).extend(Routes.withSearchParam("page", Integer::valueOf));
        page.set(2);
        batch(() -> {
            page.set(3);
            log.add(onAnotherThread(page));
        });
        batch(() -> log.add(onAnotherThread(page)));
        Routes.url().go("?page=4");
        log.add(onAnotherThread(page));
        assertThat(log).containsExactly(2, 3, 4);
    }

    @Test
    void theUrlAndItsQueryDoNotWait() {
        Url url = Routes.url();
        batch(() -> log.add(onAnotherThread(() -> url.get().toString())));
        url.go("/a?k=1");
        batch(() -> {
            url.back();
            log.addAll(onAnotherThread(
                    () -> List.of(url.get().toString(), Routes.searchParams().get(), url.isWithin("/a"))));
        });
        assertThat(log).containsExactly("/", "/a?k=1", Map.of("k", "1"), true);
    }

    @Test
    void eachContextHasItsOwnCommittedValue() {
        try (Context other = Context.create()) {
            a.set(1);
            other.run(() -> a.set(2));
            batch(() -> log.add(onAnotherThread(() -> List.of(a.get(), other.call(a)))));
        }
        assertThat(log).containsExactly(List.of(1, 2));
    }

    @Test
    void theValueThatWasReplacedIsNotKept() {
        Atom<Object> holder = atom("start");
        holder.set(new Object());
        WeakReference<Object> replaced = new WeakReference<>(holder.get());
        holder.set("next");
        assertCollected(replaced);
    }

    @Test
    void aConnectHookAddedWhileAnotherThreadHoldsTheContextRunsWhenThatLetsGo() {
        a.subscribe(value -> {});
        batch(() -> runOnAnotherThread(() -> Wiring.whileConnected(a, () -> log.add("connected"))));
        assertThat(log).containsExactly("connected");
    }

    /** Each batch writes its number to all atoms, in a random order. So whatever a reader reads next can only be as new or newer. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void readersNeverGoBackInTime(int seed) {
        List<Atom<Integer>> atoms = Stream.generate(() -> atom(0)).limit(8).toList();
        AtomicBoolean writing = new AtomicBoolean(true);
        CompletableFuture<?> reader = CompletableFuture.runAsync(
                () -> {
                    Random random = new Random(-seed);
                    for (int newest = 0; writing.get(); ) {
                        int seen = atoms.get(random.nextInt(atoms.size())).get();
                        if (seen < newest) {
                            throw new AssertionError("read " + seen + " after " + newest);
                        }
                        newest = seen;
                    }
                },
                task -> new Thread(task).start());
        Random random = new Random(seed);
        List<Atom<Integer>> order = new ArrayList<>(atoms);
        RuntimeException refusal = new RuntimeException();
        for (int i = 1; i <= 30_000; i++) {
            Collections.shuffle(order, random);
            int value = random.nextInt(4) == 0 ? -1 : i;
            try {
                transaction(() -> {
                    order.forEach(each -> each.set(value));
                    if (value < 0) {
                        throw refusal;
                    }
                });
            } catch (RuntimeException thrown) {
                assertThat(thrown).isSameAs(refusal);
            }
        }
        writing.set(false);
        assertThat(reader).succeedsWithin(Duration.ofSeconds(30));
    }
}
