package reatom.demo.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole invoice. Each save raises its version. Until the first, its id is 0, and it may have no customer. */
record Invoice(
        long id,
        int version,
        String number,
        @Nullable Customer customer,
        LocalDate issued,
        boolean paid,
        List<Line> lines) {

    /** A line's id is 0 until it is saved. */
    record Line(long id, String product, int quantity, BigDecimal price) {
        static final Line BLANK = new Line(0, "", 1, new BigDecimal("0.00"));

        BigDecimal amount() {
            return price.multiply(BigDecimal.valueOf(quantity));
        }
    }

    static Invoice blank() {
        return new Invoice(0, 0, "", null, LocalDate.now(ZoneId.systemDefault()), false, List.of(Line.BLANK));
    }

    /** Returns a number such as 2021-000007. */
    static String number(LocalDate issued, long id) {
        String digits = Long.toString(id);
        return issued.getYear() + "-" + "0".repeat(Math.max(0, 6 - digits.length())) + digits;
    }

    static BigDecimal total(List<Line> lines) {
        return lines.stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean isNew() {
        return id == 0;
    }

    Invoice with(@Nullable Customer customer, LocalDate issued, boolean paid, List<Line> lines) {
        return new Invoice(id, version, number, customer, issued, paid, lines);
    }
}
