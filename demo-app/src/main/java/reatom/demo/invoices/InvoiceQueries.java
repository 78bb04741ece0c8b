package reatom.demo.invoices;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import reatom.core.query.SortKey;

/** Searches, sorts and sums. The queries block, and they know nothing of atoms. */
final class InvoiceQueries {
    private static final String MATCHING = " where number like ?1 escape '!' or customer like ?1 escape '!'";

    /** The SQL for each column's id. Nothing else gets into an {@code order by}. */
    private static final Map<String, String> ORDERS =
            Map.of("number", "id", "customer", "customer", "issued", "issued", "amount", "cents", "status", "paid");

    private final InvoiceFile file;

    /** Which invoices to show, and in what order. */
    record Filter(String text, List<SortKey> sort) {}

    InvoiceQueries(InvoiceFile file) {
        this.file = file;
    }

    int count(Filter filter) throws Exception {
        String sql = "select count(*) from invoice";
        return file.use(connection -> Math.toIntExact(
                filter.text().isEmpty()
                        ? Sql.number(connection, sql)
                        : Sql.number(connection, sql + MATCHING, containing(filter.text()))));
    }

    List<InvoiceSummary> page(Filter filter, int offset, int limit) throws Exception {
        String sql = "select id, number, customer, issued, cents, paid from invoice"
                + (filter.text().isEmpty() ? "" : MATCHING) + orderBy(filter.sort()) + " limit ?2 offset ?3";
        return file.use(connection ->
                Sql.query(connection, sql, InvoiceQueries::summary, containing(filter.text()), limit, offset));
    }

    /** Returns the first few customers whose names contain {@code text}. */
    List<Customer> customers(String text) throws Exception {
        return file.use(connection -> Sql.query(
                connection,
                "select name from customer where name like ? escape '!' order by name limit 20",
                row -> new Customer(row.getString("name")),
                containing(text)));
    }

    /** Returns the sum of a customer's unpaid invoices. The plus keeps SQLite from the far worse index of {@code paid}. */
    BigDecimal owedBy(Customer customer) throws Exception {
        String sql = "select sum(cents) from invoice where customer = ? and +paid = 0";
        return file.use(connection -> Euros.ofCents(Sql.number(connection, sql, customer.name())));
    }

    private static InvoiceSummary summary(ResultSet row) throws SQLException {
        return new InvoiceSummary(
                row.getLong("id"),
                row.getString("number"),
                row.getString("customer"),
                LocalDate.parse(row.getString("issued")),
                Euros.ofCents(row.getLong("cents")),
                row.getBoolean("paid"));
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
