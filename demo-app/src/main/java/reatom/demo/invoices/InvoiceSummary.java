package reatom.demo.invoices;

import java.math.BigDecimal;
import java.time.LocalDate;

/** What the list shows of an invoice. */
record InvoiceSummary(long id, String number, String customer, LocalDate issued, BigDecimal euros, boolean paid) {}
