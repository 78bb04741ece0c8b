package reatom.demo.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;

/** One row of the table {@code invoice}. */
record Invoice(long id, String number, String customer, LocalDate issued, BigDecimal euros, boolean paid) {}
