package reatom.benchmark;

import static reatom.core.Reatom.peek;
import static reatom.core.async.Async.asyncAction;
import static reatom.core.async.Async.withCache;
import static reatom.core.extension.Extensions.history;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.primitive.Primitives.mapAtom;
import static reatom.core.primitive.Primitives.setAtom;
import static reatom.core.query.Queries.query;
import static reatom.core.route.Routes.notFound;
import static reatom.core.route.Routes.pathless;
import static reatom.core.route.Routes.route;
import static reatom.core.route.Routes.url;
import static reatom.javafx.ReatomFx.toObservableList;
import static reatom.javafx.ReatomFx.toObservableMap;
import static reatom.javafx.ReatomFx.toObservableSet;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.async.AsyncAction;
import reatom.core.extension.History;
import reatom.core.form.Field;
import reatom.core.form.FieldArray;
import reatom.core.primitive.ListAtom;
import reatom.core.primitive.MapAtom;
import reatom.core.primitive.SetAtom;
import reatom.core.route.Route;

/**
 * Fills each kind of collection one item at a time, to two sizes. Ten times the items should cost little more than ten
 * times as much; a loop that copies costs a hundred times.
 */
final class GrowthReport {
    private static final int SMALL = 2_000;
    private static final int LARGE = 10 * SMALL;
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final InvalidationListener LISTENER = changed -> {};

    private GrowthReport() {}

    static void print() throws TimeoutException {
        Headless.start();
        Map<String, IntConsumer> cases = new LinkedHashMap<>();
        cases.put("`MapAtom.put`, to an observable map", GrowthReport::fillMap);
        cases.put("`SetAtom.add`, to an observable set", GrowthReport::fillSet);
        cases.put("`ListAtom.add`, to an observable list", GrowthReport::fillList);
        cases.put("A cache's `put`", GrowthReport::fillCache);
        cases.put("`FieldArray.add`, with its errors observed", GrowthReport::fillFieldArray);
        cases.put("Adding children to a route", GrowthReport::addChildRoutes);
        cases.put("Ten navigations among pathless routes", GrowthReport::navigate);
        cases.put("Filling an undo history, and undoing it", GrowthReport::fillHistory);
        cases.put("Appending under `groupBy`, with 20 groups observed", GrowthReport::fillGroups);
        Table table = new Table("Processor time", List.of("2,000 items", "20,000 items", "Growth"));
        cases.forEach((name, fill) -> {
            double large = fastest(fill, LARGE, ROUNDS);
            double small = fastest(fill, SMALL, 2 * ROUNDS);
            large = Math.min(large, fastest(fill, LARGE, ROUNDS));
            table.row(name, List.of(Table.time(small), Table.time(large), "x" + Table.ratio(large / small)));
        });
        table.print();
    }

    private static double fastest(IntConsumer fill, int size, int rounds) {
        return IntStream.range(0, rounds)
                .mapToDouble(round -> (double) Headless.call(() -> nanos(fill, size)))
                .min()
                .orElseThrow();
    }

    private static long nanos(IntConsumer fill, int size) {
        try (Context context = Context.create()) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            context.run(() -> fill.accept(size));
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
        }
    }

    private static void fillMap(int size) {
        MapAtom<Integer, Integer> map = mapAtom();
        toObservableMap(map).addListener(LISTENER);
        IntStream.range(0, size).forEach(i -> map.put(i, i));
    }

    private static void fillSet(int size) {
        SetAtom<Integer> set = setAtom();
        toObservableSet(set).addListener(LISTENER);
        IntStream.range(0, size).forEach(set::add);
    }

    private static void fillList(int size) {
        ListAtom<Integer> list = listAtom();
        toObservableList(list, item -> item).addListener(LISTENER);
        IntStream.range(0, size).forEach(list::add);
    }

    private static void fillCache(int size) {
        AsyncAction<Integer, Integer> action = asyncAction((Integer id) -> id);
        var cache = action.extend(withCache(options -> options.length(size))).cache();
        IntStream.range(0, size).forEach(i -> cache.put(i, i));
    }

    private static void fillFieldArray(int size) {
        FieldArray<Integer, Field<Integer>> array = fieldArray(List.<Integer>of());
        array.errors().subscribe(errors -> {});
        IntStream.range(0, size).forEach(array::add);
    }

    private static void addChildRoutes(int size) {
        Route<?> parent = route("/parent");
        IntStream.range(0, size).forEach(i -> parent.route("child" + i));
    }

    private static void navigate(int size) {
        List<Route<?>> routes = new ArrayList<>();
        IntStream.range(0, size).forEach(i -> routes.add(pathless().route("page" + i)));
        notFound().subscribe(lost -> {});
        routes.subList(0, 10).forEach(Route::go);
        if (!url().get().getPath().equals("/page9")) {
            throw new IllegalStateException("The navigations ended at " + url().get());
        }
    }

    private static void fillHistory(int size) {
        History history = history(size);
        Atom<Integer> value = history.atom(-1);
        IntStream.range(0, size).forEach(value::set);
        IntStream.range(0, size).forEach(i -> history.undo());
    }

    private static void fillGroups(int size) {
        ListAtom<Integer> list = listAtom();
        var groups = query(list).groupBy(item -> item % 20);
        query(groups.map(map -> List.copyOf(map.keySet())))
                .mapItems(key -> peek(groups).get(key).size())
                .sum(count -> count.get())
                .subscribe(total -> {});
        IntStream.range(0, size).forEach(list::add);
    }
}
