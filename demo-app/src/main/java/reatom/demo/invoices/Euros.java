package reatom.demo.invoices;

import java.math.BigDecimal;

/** Exact money: euros in the program, and whole cents in the database. */
final class Euros {
    private Euros() {}

    static BigDecimal ofCents(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    /** Throws for a part of a cent, and never rounds. */
    static long toCents(BigDecimal euros) {
        return euros.movePointRight(2).longValueExact();
    }

    static String text(BigDecimal euros) {
        return "€%,.2f".formatted(euros);
    }
}
