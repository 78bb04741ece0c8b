package reatom.demo.invoices;

/** One row of the table {@code customer}. */
record Customer(String name) {}
