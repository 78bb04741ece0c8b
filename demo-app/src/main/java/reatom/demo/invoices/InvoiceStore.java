package reatom.demo.invoices;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import reatom.demo.invoices.Invoice.Line;

/** Loads and changes whole invoices. Each method blocks, and is one transaction. */
final class InvoiceStore {
    private final InvoiceFile file;

    /** Someone else has changed or deleted the invoice since it was loaded. Nothing was written. */
    static final class StaleException extends Exception {
        private static final long serialVersionUID = 1;

        StaleException(Invoice invoice) {
            super("Someone else has changed or deleted invoice " + invoice.number() + ".");
        }
    }

    InvoiceStore(InvoiceFile file) {
        this.file = file;
    }

    Optional<Invoice> find(long id) throws Exception {
        return file.transaction(connection -> read(connection, id));
    }

    /** Returns the invoice as stored, with its next version and the ids of its new lines. */
    Invoice save(Invoice invoice) throws Exception {
        return file.transaction(connection -> {
            long id = invoice.isNew() ? insert(connection, invoice) : update(connection, invoice);
            Sql.update(connection, "delete from line where invoice = ?", id);
            int position = 0;
            for (Line line : invoice.lines()) {
                String sql = "insert into line values (nullif(?, 0), ?, ?, ?, ?, ?)";
                long cents = Euros.toCents(line.price());
                Sql.update(connection, sql, line.id(), id, position++, line.product(), line.quantity(), cents);
            }
            return read(connection, id).orElseThrow();
        });
    }

    Invoice delete(Invoice invoice) throws Exception {
        return file.transaction(connection -> {
            String sql = "delete from invoice where id = ? and version = ?";
            if (Sql.update(connection, sql, invoice.id(), invoice.version()) == 0) {
                throw new StaleException(invoice);
            }
            Sql.update(connection, "delete from line where invoice = ?", invoice.id());
            return invoice;
        });
    }

    /** Returns how many of the invoices were still unpaid. */
    int markPaid(Collection<InvoiceSummary> invoices) throws Exception {
        return file.transaction(connection -> {
            String sql = "update invoice set paid = 1, version = version + 1 where id = ? and not paid";
            int marked = 0;
            for (InvoiceSummary invoice : invoices) {
                marked += Sql.update(connection, sql, invoice.id());
            }
            return marked;
        });
    }

    private static long insert(Connection connection, Invoice invoice) throws Exception {
        String sql = "insert into invoice values (null, 1, '', ?, ?, ?, ?) returning id";
        long id = Sql.number(connection, sql, customer(invoice), invoice.issued(), cents(invoice), invoice.paid());
        Sql.update(connection, "update invoice set number = ? where id = ?", Invoice.number(invoice.issued(), id), id);
        return id;
    }

    /** This is the optimistic lock: the row changes only if it still has the version that was loaded. */
    private static long update(Connection connection, Invoice invoice) throws Exception {
        int changed = Sql.update(
                connection,
                "update invoice set version = version + 1, customer = ?, issued = ?, cents = ?, paid = ?"
                        + " where id = ? and version = ?",
                customer(invoice),
                invoice.issued(),
                cents(invoice),
                invoice.paid(),
                invoice.id(),
                invoice.version());
        if (changed == 0) {
            throw new StaleException(invoice);
        }
        return invoice.id();
    }

    private static Optional<Invoice> read(Connection connection, long id) throws Exception {
        List<Line> lines = Sql.query(
                connection,
                "select * from line where invoice = ? order by position",
                row -> new Line(
                        row.getLong("id"),
                        row.getString("product"),
                        row.getInt("quantity"),
                        Euros.ofCents(row.getLong("cents"))),
                id);
        List<Invoice> found = Sql.query(
                connection,
                "select * from invoice where id = ?",
                row -> new Invoice(
                        id,
                        row.getInt("version"),
                        row.getString("number"),
                        new Customer(row.getString("customer")),
                        LocalDate.parse(row.getString("issued")),
                        row.getBoolean("paid"),
                        List.copyOf(lines)),
                id);
        return found.stream().findFirst();
    }

    private static String customer(Invoice invoice) {
        return requireNonNull(invoice.customer(), "customer").name();
    }

    private static long cents(Invoice invoice) {
        return Euros.toCents(Invoice.total(invoice.lines()));
    }
}
