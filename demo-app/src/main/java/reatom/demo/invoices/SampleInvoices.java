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

    private SampleInvoices() {}

    /** Inserts {@code count} invoices, and returns that number. */
    static int insert(Connection connection, int count) throws SQLException {
        Random random = new Random(1);
        try (PreparedStatement insert = connection.prepareStatement("insert into invoice values (?, ?, ?, ?, ?, ?)")) {
            for (int id = 1; id <= count; id++) {
                LocalDate issued = FIRST_DAY.plusDays((long) id * DAYS / count);
                insert.setInt(1, id);
                insert.setString(
                        2,
                        issued.getYear() + "-"
                                + Integer.toString(10_000_000 + id).substring(2));
                insert.setString(3, pick(NAMES, random) + " " + pick(TRADES, random));
                insert.setString(4, issued.toString());
                insert.setInt(5, 500 + random.nextInt(1 + random.nextInt(1_500_000)));
                insert.setBoolean(6, random.nextInt(4) > 0);
                insert.addBatch();
                if (id % BATCH == 0 || id == count) {
                    insert.executeBatch();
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
