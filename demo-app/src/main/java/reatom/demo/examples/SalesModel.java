package reatom.demo.examples;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.onCleanup;
import static reatom.core.Reatom.peek;
import static reatom.core.async.Async.await;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.resource;
import static reatom.core.async.Async.sleep;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.ReadOnlyAtom;
import reatom.core.async.Resource;
import reatom.core.primitive.ListAtom;
import reatom.core.query.Query;

/**
 * A million orders that keep changing. A search of them all holds its context for long, so they live in a context of their
 * own. The window's context gets immutable reports, whose lists carry their change records.
 */
final class SalesModel {
    static final List<String> CITIES = words("Athens Berlin Cairo Delhi Dublin Hanoi Lagos Lima Lisbon London "
            + "Madrid Nairobi Oslo Paris Prague Quito Rome Seoul Sydney Tokyo");
    private static final List<String> PRODUCTS = words("ash bamboo brass cork glass oak pine steel").stream()
            .flatMap(material -> words("bench bowl chair desk lamp shelf stool tray").stream()
                    .map(thing -> material + " " + thing))
            .toList();

    /** An order, or a city with the total of its {@code orders}, where {@code number} is how many they are. */
    record Row(String city, String name, long number, long euros, List<Row> orders) {
        boolean isCity() {
            return !orders.isEmpty();
        }
    }

    record Report(String search, int generated, List<Row> cities) {}

    static final Atom<Integer> size = atom(1_000_000, "sales.size");
    static final Atom<String> search = atom("", "sales.search");
    static final Atom<Report> report = atom(new Report("", 0, List.of()), "sales.report");

    // These are used in the background context alone, which has its own value of search.
    private static final ListAtom<Row> orders = listAtom("sales.orders");
    private static final ReadOnlyAtom<Map<String, Query<Row>>> byCity =
            query(orders).filter(order -> order.name().contains(search.get())).groupBy(Row::city);
    private static final Query<Row> cities = query(byCity.map(groups -> List.copyOf(groups.keySet())))
            .mapItems(city -> totals(city, requireNonNull(peek(byCity).get(city))))
            .mapItems(ReadOnlyAtom::get)
            .sortedByDescending(Row::euros);

    private static final Resource<?, Context> background = resource(SalesModel::newContext, "sales.background");

    private SalesModel() {}

    /** Generates the orders and then changes them, until the caller's scope ends. Each turn takes the newest search text. */
    static void start() {
        var unused = fork(() -> {
            Context context = await(background.get());
            Random random = new Random();
            while (true) {
                String text = search.get();
                int wanted = size.get();
                report.set(context.call(() -> batch(() -> turn(text, wanted, random))));
                sleep(Duration.ofMillis(200));
            }
        });
    }

    private static Report turn(String text, int wanted, Random random) {
        int count = orders.size().get();
        search.set(text.strip().toLowerCase(Locale.ROOT));
        orders.addAll(IntStream.range(count, Math.min(wanted, count + 50_000))
                .mapToObj(index -> order(index, random))
                .toList());
        random.ints(Math.min(count, 400), 0, Math.max(1, count)).forEach(i -> orders.replace(i, order(i, random)));
        return new Report(text, orders.size().get(), cities.get());
    }

    private static Row order(int index, Random random) {
        int city = index % CITIES.size();
        int product = index / CITIES.size() * 37 % PRODUCTS.size();
        long units = random.nextLong(1, 3 + city * 7 % 20 + city * (product / 8) % 9);
        return new Row(CITIES.get(city), PRODUCTS.get(product), index + 1L, units * (9 + product), List.of());
    }

    private static ReadOnlyAtom<Row> totals(String city, Query<Row> rows) {
        ReadOnlyAtom<Long> euros = rows.sum(Row::euros);
        return computed(() -> new Row(city, city, rows.size().get(), euros.get(), rows.get()));
    }

    /** A query costs the size of a change only while it is observed. */
    private static Context newContext() {
        Context context = Context.create();
        context.run(() -> cities.subscribe(rows -> {}));
        onCleanup(context::close);
        return context;
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
