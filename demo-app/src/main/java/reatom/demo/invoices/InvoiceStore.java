package reatom.demo.invoices;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import reatom.core.query.SortKey;

/** The queries of the Invoices screen. They block, and they know nothing of atoms. */
final class InvoiceStore {
    private static final String MATCHING = " where number like ?1 escape '!' or customer like ?1 escape '!'";

    /** The SQL for each column's id. Nothing else gets into an {@code order by}. */
    private static final Map<String, String> ORDERS =
            Map.of("number", "id", "customer", "customer", "issued", "issued", "amount", "cents", "status", "paid");

    private final InvoiceFile file;

    /** Which invoices to show, and in what order. */
    record Filter(String text, List<SortKey> sort) {}

    InvoiceStore(InvoiceFile file) {
        this.file = file;
    }

    int count(Filter filter) throws Exception {
        return file.use(connection -> {
            try (PreparedStatement query =
                    connection.prepareStatement("select count(*) from invoice" + where(filter))) {
                if (!filter.text().isEmpty()) {
                    query.setString(1, containing(filter.text()));
                }
                try (ResultSet row = query.executeQuery()) {
                    return row.next() ? row.getInt(1) : 0;
                }
            }
        });
    }

    List<Invoice> page(Filter filter, int offset, int limit) throws Exception {
        String sql = "select id, number, customer, issued, cents, paid from invoice" + where(filter)
                + orderBy(filter.sort()) + " limit ?2 offset ?3";
        return file.use(connection -> {
            try (PreparedStatement query = connection.prepareStatement(sql)) {
                query.setString(1, containing(filter.text()));
                query.setInt(2, limit);
                query.setInt(3, offset);
                List<Invoice> invoices = new ArrayList<>();
                try (ResultSet row = query.executeQuery()) {
                    while (row.next()) {
                        invoices.add(new Invoice(
                                row.getLong("id"),
                                row.getString("number"),
                                row.getString("customer"),
                                LocalDate.parse(row.getString("issued")),
                                BigDecimal.valueOf(row.getLong("cents"), 2),
                                row.getBoolean("paid")));
                    }
                }
                return invoices;
            }
        });
    }

    /** Marks all of the invoices or none, and returns how many they are. */
    int markPaid(Collection<Invoice> invoices) throws Exception {
        return file.use(connection -> {
            connection.setAutoCommit(false);
            try (PreparedStatement update = connection.prepareStatement("update invoice set paid = 1 where id = ?")) {
                for (Invoice invoice : invoices) {
                    update.setLong(1, invoice.id());
                    update.executeUpdate();
                }
            }
            connection.commit();
            return invoices.size();
        });
    }

    private static String where(Filter filter) {
        return filter.text().isEmpty() ? "" : MATCHING;
    }

    /** Returns a pattern in which each character of {@code text} means itself. SQLite would end it at a NUL. */
    private static String containing(String text) {
        return "%" + text.replaceAll("[!%_]", "!$0").replace('\0', '\uffff') + "%";
    }

    /** The id comes last, so that equal rows keep their order from page to page. Its direction lets an index serve both ways. */
    private static String orderBy(List<SortKey> sort) {
        StringBuilder sql = new StringBuilder(" order by ");
        String direction = "";
        for (SortKey key : sort) {
            String column = ORDERS.get(key.column());
            if (column == null) {
                throw new IllegalArgumentException("Invoices cannot be sorted by " + key.column());
            }
            direction = key.descending() ? " desc" : "";
            sql.append(column).append(direction).append(", ");
        }
        return sql + "id" + direction;
    }
}
