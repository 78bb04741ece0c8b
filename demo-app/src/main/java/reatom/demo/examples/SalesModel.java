package reatom.demo.examples;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.async.Async.fork;
import static reatom.core.async.Async.sleep;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.inBackground;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;
import reatom.core.query.BackgroundQuery;
import reatom.core.query.SortKey;

/** A million orders that keep changing. They are searched, sorted and added up in the background. */
final class SalesModel {
    private static final List<String> CITIES = words("Athens Berlin Cairo Delhi Dublin Hanoi Lagos Lima Lisbon London "
            + "Madrid Nairobi Oslo Paris Prague Quito Rome Seoul Sydney Tokyo");
    private static final List<String> PRODUCTS = words("ash bamboo brass cork glass oak pine steel").stream()
            .flatMap(material -> words("bench bowl chair desk lamp shelf stool tray").stream()
                    .map(thing -> material + " " + thing))
            .toList();
    private static final Map<String, Comparator<Order>> COLUMNS = Map.of(
            "number", comparingInt(Order::number),
            "city", comparing(Order::city),
            "product", comparing(Order::product),
            "euros", comparingInt(Order::euros));

    record Order(int number, String city, String product, int euros) {
        boolean matches(String text) {
            return product.contains(text) || city.equalsIgnoreCase(text);
        }
    }

    record City(String name, long euros) {}

    static final Atom<Integer> size = atom(1_000_000, "sales.size");
    static final Atom<String> search = atom("", "sales.search");
    static final Atom<List<SortKey>> sort = atom(List.of(), "sales.sort");
    static final ListAtom<Order> orders = listAtom("sales.orders");

    private static final ReadOnlyAtom<String> wanted =
            search.map(text -> text.strip().toLowerCase(Locale.ROOT));

    private record View(String search, List<SortKey> sort) {}

    /** The filter comes last, so that a new search sorts nothing. */
    static final BackgroundQuery<List<Order>> found =
            inBackground(orders, () -> new View(wanted.get(), sort.get()), (rows, view) -> {
                ReadOnlyAtom<String> text = view.map(View::search);
                return rows.sortedByColumns(view.map(View::sort), COLUMNS).filter(order -> order.matches(text.get()));
            });

    /** One pass over the rows is quick enough for twenty totals, and keeps nothing for each row. */
    static final BackgroundQuery<List<City>> cities =
            inBackground(orders, wanted, (rows, text) -> computed(() -> totals(rows.get(), text.get())));

    private SalesModel() {}

    /** Generates the orders and then changes them, until the caller's scope ends. */
    static void start() {
        var unused = fork(() -> {
            Random random = new Random();
            while (true) {
                int count = orders.get().size();
                orders.addAll(IntStream.range(count, Math.min(size.get(), count + 50_000))
                        .mapToObj(index -> order(index, random))
                        .toList());
                batch(() -> random.ints(Math.min(count, 400), 0, Math.max(1, count))
                        .forEach(index -> orders.replace(index, order(index, random))));
                sleep(Duration.ofMillis(200));
            }
        });
    }

    private static List<City> totals(List<Order> rows, String text) {
        Map<String, LongAdder> sums = new HashMap<>();
        for (Order order : rows) {
            if (order.matches(text)) {
                sums.computeIfAbsent(order.city(), city -> new LongAdder()).add(order.euros());
            }
        }
        return sums.entrySet().stream()
                .map(sum -> new City(sum.getKey(), sum.getValue().sum()))
                .sorted(comparingLong(City::euros))
                .toList();
    }

    private static Order order(int index, Random random) {
        int city = index % CITIES.size();
        int product = index / CITIES.size() * 37 % PRODUCTS.size();
        int units = random.nextInt(1, 3 + city * 7 % 20 + city * (product / 8) % 9);
        return new Order(index + 1, CITIES.get(city), PRODUCTS.get(product), units * (9 + product));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
