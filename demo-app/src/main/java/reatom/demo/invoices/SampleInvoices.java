package reatom.demo.invoices;

import static reatom.core.async.Async.reportMessage;
import static reatom.core.async.Async.reportProgress;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/** Makes up invoices, the same ones each time. */
final class SampleInvoices {
    private static final int BATCH = 2_000;
    private static final LocalDate FIRST_DAY = LocalDate.of(2021, 1, 1);
    private static final int DAYS = 5 * 365;

    /** Two of them have the characters that mean something to SQL's {@code like}. */
    private static final List<String> NAMES = List.of(
            "Alder",
            "Birch",
            "Cedar",
            "Elm",
            "Fir",
            "Hazel",
            "Juniper",
            "Larch",
            "Linden",
            "Maple",
            "Oak",
            "Pine",
            "Rowan",
            "Spruce",
            "Willow",
            "Yew",
            "100% Cork",
            "Red_Beech");

    private static final List<String> TRADES = List.of(
            "Bakery", "Books", "Cycles", "Dairy", "Freight", "Gardens", "Glass", "Joinery", "Optics", "Paper",
            "Roofing", "Tools");

    /** Splits each invoice's total into some goods and a delivery. SQLite does that much faster than a loop here would. */
    private static final String LINES = """
            with product (rest, name) as (values (0, 'Boxes'), (1, 'Cable'), (2, 'Hinges'), (3, 'Paint'), (4, 'Timber')),
            goods as (
                select id, name, cents, 1 + id % 12 as quantity, (cents - 490) / (1 + id % 12) as price
                from invoice cross join product on rest = id % 5 where id > ?)
            insert into line (invoice, position, product, quantity, cents)
            select id, 0, name, quantity, price from goods
            union all select id, 1, 'Delivery', 1, cents - quantity * price from goods""";

    private SampleInvoices() {}

    /** Inserts the customers and {@code count} invoices, and returns that number. */
    static int insert(Connection connection, int count) throws SQLException {
        for (String name : NAMES) {
            for (String trade : TRADES) {
                Sql.update(connection, "insert into customer (name) values (?)", name + " " + trade);
            }
        }
        Random random = new Random(1);
        try (PreparedStatement insert =
                connection.prepareStatement("insert into invoice values (?, 1, ?, ?, ?, ?, ?)")) {
            for (int id = 1; id <= count; id++) {
                LocalDate issued = FIRST_DAY.plusDays((long) id * DAYS / count);
                String customer = pick(NAMES, random) + " " + pick(TRADES, random);
                int cents = 500 + random.nextInt(1 + random.nextInt(1_500_000));
                Sql.fill(insert, id, Invoice.number(issued, id), customer, issued, cents, random.nextInt(4) > 0)
                        .addBatch();
                if (id % BATCH == 0 || id == count) {
                    Sql.update(connection, LINES, id - insert.executeBatch().length);
                    reportProgress((double) id / count);
                    reportMessage(id < count ? "%,d of %,d".formatted(id, count) : "Building the indexes");
                }
            }
        }
        return count;
    }

    private static String pick(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }
}
