package reatom.core.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.inBackground;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.KitTestBase;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.AsyncRuntime;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.ListChange;
import reatom.core.testing.VirtualClock;

class BackgroundQueryTest extends KitTestBase {
    record Order(int id, String name, int euros) {}

    private final ListAtom<Order> orders =
            listAtom(List.of(new Order(1, "oak", 30), new Order(2, "ash", 20), new Order(3, "oak", 10)), "orders");
    private final Atom<String> search = atom("", "search");
    private final AtomicInteger calls = new AtomicInteger();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final BackgroundQuery<List<Order>> found = inBackground(
            orders,
            search,
            (rows, text) -> rows.filter(order -> matches(order, text.get())).sortedBy(Order::euros));

    /** The runs that wait, in a test that starts them itself. */
    private final Queue<Runnable> runs = new ArrayDeque<>();

    private boolean matches(Order order, String text) {
        calls.incrementAndGet();
        threads.add(Thread.currentThread());
        if (text.equals("!")) {
            throw new IllegalArgumentException("bad search");
        }
        return order.name().contains(text);
    }

    private void holdRuns() {
        AsyncRuntime.current().setExecutor(runs::add);
    }

    private Disposable noteIds() {
        return found.data()
                .subscribe(rows -> seen.add(rows.stream().map(Order::id).toList()));
    }

    @Test
    void itRunsOnAWorkerAndSettlesUnderAVirtualClock() {
        VirtualClock clock = virtualClock();
        noteIds();
        settle();
        search.set("oak");
        clock.advance(Duration.ZERO);
        assertThat(seen).containsExactly(List.of(), List.of(3, 2, 1), List.of(3, 1));
        assertThat(found.ready().get()).isTrue();
        assertThat(threads).isNotEmpty().doesNotContain(Thread.currentThread());
    }

    @Test
    void itWorksOnlyWhileObserved() {
        assertThat(found.data().get()).isEmpty();
        settle();
        assertThat(calls).hasValue(0);
        assertThat(found.ready().get()).isFalse();

        Disposable subscription = found.ready().subscribe(ready -> {});
        settle();
        subscription.dispose();
        search.set("ash");
        settle();
        assertThat(calls).hasValue(3);
        assertThat(found.data().get()).hasSize(3);
        assertThat(found.ready().get()).isFalse();
        assertThat(orders.isConnected()).isFalse();

        noteIds();
        settle();
        assertThat(seen).containsExactly(List.of(3, 2, 1), List.of(2));
    }

    @Test
    void aResultForAnOlderArgumentIsNeverShown() {
        holdRuns();
        noteIds();
        search.set("a");
        search.set("ash");
        runs.remove().run();
        assertThat(found.argumentReady().get()).isFalse();
        runs.remove().run();
        assertThat(runs).isEmpty();
        assertThat(seen).containsExactly(List.of(), List.of(2));
    }

    @Test
    void aSteadyFeedDoesNotStarveIt() {
        holdRuns();
        noteIds();
        for (int id = 4; id < 8; id++) {
            orders.add(new Order(id, "elm", id));
            runs.remove().run();
            assertThat(found.data().get()).hasSize(id - 1);
            assertThat(found.argumentReady().get()).isTrue();
            assertThat(found.ready().get()).isFalse();
        }
        runs.remove().run();
        assertThat(found.ready().get()).isTrue();
    }

    @Test
    void anEditOfTheRowsStaysAnEdit() {
        orders.set(IntStream.range(0, 1000)
                .mapToObj(id -> new Order(id, "oak", id))
                .toList());
        noteIds();
        settle();
        List<Order> before = found.data().get();
        calls.set(0);
        Order added = new Order(-1, "ash", 500);
        orders.add(added);
        settle();
        assertThat(calls).hasValue(1);
        assertThat(ListChange.between(before, found.data().get()))
                .contains(List.of(new ListChange.Added<>(501, List.of(added))));
    }

    @Test
    void readingAnotherAtomIsAnErrorThatNamesIt() {
        Atom<Integer> least = atom(0, "least");
        ReadOnlyAtom<Integer> limit = computed(() -> least.get() + 1, "limit");
        var direct = inBackground(orders, search, (rows, text) -> rows.filter(order -> order.euros() > least.get()));
        var indirect = inBackground(orders, search, (rows, text) -> rows.sum(order -> limit.get()));
        var outer = inBackground(orders, search, (rows, text) -> rows.sortedBy(order -> search.get()));
        List.of(direct, indirect, outer).forEach(query -> query.ready().subscribe(ready -> {}));
        settle();
        assertThatThrownBy(direct.data()::get)
                .isSameAs(direct.error().get())
                .hasMessageContaining("A function of orders.inBackground uses the atom least,");
        assertThat(direct.ready().get()).isFalse();
        assertThat(indirect.error().get()).hasMessageContaining("the atom least (through limit)");
        assertThat(outer.error().get()).hasMessageContaining("the atom search");
    }

    @Test
    void readingTheArgumentOutsideTheQueryIsAnError() {
        assertThatThrownBy(() -> inBackground(
                        orders, search, (rows, text) -> rows.limit(text.get().length())))
                .hasMessageContaining("The rows and the argument of orders.inBackground exist only on its worker");
    }

    @Test
    void itRecoversFromAFunctionOrAnArgumentThatThrows() {
        found.ready().subscribe(ready -> {});
        search.set("!");
        settle();
        assertThatThrownBy(found.data()::get).hasMessage("bad search");
        search.set("ash");
        settle();
        assertThat(found.data().get()).hasSize(1);
        assertThat(found.error().get()).isNull();

        var total = inBackground(
                orders, () -> Integer.parseInt(search.get()), (rows, factor) -> rows.sum(order -> factor.get()));
        total.ready().subscribe(ready -> {});
        assertThat(total.error().get()).isInstanceOf(NumberFormatException.class);
        search.set("2");
        settle();
        assertThat(total.data().get()).isEqualTo(6);
    }

    @Test
    void aRefusedRunIsAnError() {
        AsyncRuntime.current().setExecutor(task -> {
            throw new RejectedExecutionException("full");
        });
        found.ready().subscribe(ready -> {});
        assertThat(found.error().get()).hasMessage("full");
        holdRuns();
        search.set("oak");
        runs.remove().run();
        assertThat(found.data().get()).hasSize(2);
    }

    @Test
    void eachContextHasItsOwnResult() {
        noteIds();
        try (Context other = Context.create()) {
            other.run(() -> {
                search.set("ash");
                found.ready().subscribe(ready -> {});
                settle();
                assertThat(found.data().get()).hasSize(1);
            });
        }
        settle();
        assertThat(found.data().get()).hasSize(3);
    }

    @Test
    void itLetsGoOfItsStateOnceNobodyObserves() {
        holdRuns();
        List<WeakReference<Object>> keys = new ArrayList<>();
        var sorted = inBackground(
                orders,
                search,
                (rows, text) -> rows.mapItems(order -> {
                            Object key = new Object();
                            keys.add(new WeakReference<>(key));
                            return key;
                        })
                        .size());
        Disposable subscription = sorted.data().subscribe(size -> {});
        runs.remove().run();
        search.set("late");
        subscription.dispose();
        runs.remove().run();
        assertThat(runs).isEmpty();
        assertThat(keys).hasSize(3).allSatisfy(key -> assertIsCollected(key));
        assertThat(sorted.data().get()).isEqualTo(3);
    }

    @Test
    void wheneverItIsReadyItEqualsItsStream() {
        holdRuns();
        Random random = new Random(1);
        AtomicInteger checks = new AtomicInteger();
        Runnable check = () -> {
            if (found.ready().get()) {
                checks.incrementAndGet();
                assertThat(found.data().get())
                        .isEqualTo(orders.get().stream()
                                .filter(order -> order.name().contains(search.get()))
                                .sorted(Comparator.comparing(Order::euros))
                                .toList());
            }
        };
        Disposable observer = effect(check);
        for (int step = 0; step < 2000; step++) {
            Order order = new Order(step, List.of("oak", "ash").get(step % 2), random.nextInt(9));
            switch (random.nextInt(14)) {
                case 0 -> orders.add(order);
                case 1 -> orders.pollFirst();
                case 2 -> search.set(List.of("", "oak", "ash", "!").get(random.nextInt(4)));
                case 3 -> rolledBack(() -> orders.add(order));
                case 4 -> {
                    observer.dispose();
                    observer = effect(check);
                }
                default -> {
                    if (!runs.isEmpty()) {
                        runs.remove().run();
                    }
                }
            }
        }
        assertThat(checks).hasValueGreaterThan(100);
    }

    @Test
    void anArgumentThatIsMutatedIsANewArgument() {
        record Choice(String text, List<Integer> ids) {}
        Atom<List<Integer>> ids = atom(new ArrayList<>(List.of(1)));
        var chosen = inBackground(orders, () -> new Choice(search.get(), ids.get()), (rows, choice) -> {
            ReadOnlyAtom<List<Integer>> part = choice.map(Choice::ids);
            return rows.filter(order -> part.get().contains(order.id())).size();
        });
        chosen.data().subscribe(seen::add);
        settle();
        batch(() -> {
            ids.mutate(list -> list.add(2));
            assertThat(chosen.ready().get()).isFalse();
        });
        settle();
        batch(() -> {
            search.set("oak");
            ids.mutate(list -> list.add(3));
        });
        settle();
        assertThat(seen).containsExactly(0, 1, 2, 3);
        assertThat(chosen.ready().get()).isTrue();
    }
}
