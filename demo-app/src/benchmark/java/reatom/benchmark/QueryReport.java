package reatom.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import reatom.benchmark.QueryEditBenchmark.Edit;
import reatom.benchmark.QueryEditBenchmark.Subject;
import reatom.benchmark.rows.GlazedRows;
import reatom.benchmark.rows.OpenRows;
import reatom.benchmark.rows.QueryRows;
import reatom.benchmark.rows.StockRows;

/** Runs the benchmarks of queries, and prints their tables. */
final class QueryReport {
    /** One, with long warm-ups, so that the suite takes about five minutes. */
    private static final int ROUNDS = 1;

    private static final List<String> EDITS = List.of("Tick", "New rank", "Append", "Geometric mean");

    private QueryReport() {}

    static void print() throws RunnerException {
        requireAgreement();
        Table targets = targets();
        printEdits(targets);
        printRebuilds(targets);
        targets.print();
    }

    /** Prints the edits beside those of GlazedLists, in as many rounds as were asked for, and the memory of a row. */
    static void printBesideGlazed() throws RunnerException {
        requireAgreement();
        Map<String, Double> nanos = timeEdits(Jmh.ROUNDS, Subject.QUERY, Subject.GLAZED);
        Table table = new Table("100,000 rows", EDITS);
        table.row("Query", cells(nanos, Subject.QUERY, Subject.QUERY));
        table.row("GlazedLists", cells(nanos, Subject.GLAZED, Subject.QUERY));
        table.print();
        Table targets = targets();
        double mean = Math.exp(logRatios(nanos, Subject.QUERY, Subject.GLAZED).getAverage());
        atMost(targets, "Query to GlazedLists, geometric mean", 1, mean);
        targets.print();
        QueryMemoryReport.print();
    }

    private static Table targets() {
        return new Table("Ratio of times", List.of("Target", "Measured", "Met"));
    }

    /** A fast wrong answer is no result. */
    private static void requireAgreement() {
        int size = 30_000;
        List<OpenRows> all =
                List.of(new QueryRows(size).subscribed(), new StockRows(size).subscribed(), new GlazedRows(size));
        for (OpenRows rows : all) {
            Random random = new Random(1);
            for (int i = 0; i < 300; i++) {
                for (Edit edit : Edit.values()) {
                    QueryEditBenchmark.apply(edit, rows, size, random);
                }
            }
            if (!rows.shownRanks().equals(all.get(0).shownRanks())) {
                throw new IllegalStateException(rows.getClass().getSimpleName() + " shows other rows than the query");
            }
        }
    }

    private static Map<String, Double> timeEdits(int rounds, Subject... subjects) throws RunnerException {
        String[] names = Arrays.stream(subjects).map(Subject::name).toArray(String[]::new);
        Map<String, Double> nanos = new HashMap<>();
        for (RunResult result : Jmh.run(QueryEditBenchmark.class, rounds, options -> options.param("subject", names))) {
            BenchmarkParams params = result.getParams();
            Subject subject = Subject.valueOf(params.getParam("subject"));
            nanos.put(subject + params.getParam("edit"), Jmh.median(result) / subject.repeats);
        }
        return nanos;
    }

    private static void printEdits(Table targets) throws RunnerException {
        Map<String, Double> nanos = timeEdits(
                ROUNDS, Subject.QUERY, Subject.STOCK, Subject.QUERY_MILLION, Subject.QUERY_TABLE, Subject.STOCK_TABLE);
        Table table = new Table("100,000 rows", EDITS);
        table.row("Query", cells(nanos, Subject.QUERY, Subject.QUERY));
        table.row("FilteredList and SortedList", cells(nanos, Subject.STOCK, Subject.QUERY));
        table.row("Query of 1,000,000 rows", cells(nanos, Subject.QUERY_MILLION, Subject.QUERY));
        table.row("Bound table, sorted by its header", cells(nanos, Subject.QUERY_TABLE, Subject.QUERY_TABLE));
        table.row("Stock table over a SortedList", cells(nanos, Subject.STOCK_TABLE, Subject.QUERY_TABLE));
        table.print();
        DoubleSummaryStatistics stock = logRatios(nanos, Subject.STOCK, Subject.QUERY);
        DoubleSummaryStatistics growth = logRatios(nanos, Subject.QUERY_MILLION, Subject.QUERY);
        DoubleSummaryStatistics tables = logRatios(nanos, Subject.STOCK_TABLE, Subject.QUERY_TABLE);
        atLeast(targets, "Stock lists to query, geometric mean", 20, Math.exp(stock.getAverage()));
        atLeast(targets, "Stock lists to query, closest edit", 1, Math.exp(stock.getMin()));
        atMost(targets, "1,000,000 to 100,000 rows, worst edit", 4, Math.exp(growth.getMax()));
        atLeast(targets, "Stock to bound table, geometric mean", 10, Math.exp(tables.getAverage()));
        atLeast(targets, "Stock to bound table, closest edit", 10, Math.exp(tables.getMin()));
    }

    private static DoubleSummaryStatistics logRatios(Map<String, Double> nanos, Subject subject, Subject base) {
        return Arrays.stream(Edit.values())
                .mapToDouble(edit -> Math.log(nanos.get(subject + edit.name()) / nanos.get(base + edit.name())))
                .summaryStatistics();
    }

    private static void atLeast(Table targets, String title, int limit, double ratio) {
        targets.row(title, List.of("at least " + limit, Table.ratio(ratio), ratio >= limit ? "yes" : "no"));
    }

    private static void atMost(Table targets, String title, int limit, double ratio) {
        targets.row(title, List.of("at most " + limit, Table.ratio(ratio), ratio <= limit ? "yes" : "no"));
    }

    /** Each time is followed by its multiple of the time of {@code base}. */
    private static List<String> cells(Map<String, Double> nanos, Subject subject, Subject base) {
        List<ToDoubleFunction<Subject>> columns = new ArrayList<>();
        for (Edit edit : Edit.values()) {
            columns.add(of -> nanos.get(of + edit.name()));
        }
        List<ToDoubleFunction<Subject>> edits = List.copyOf(columns);
        columns.add(of -> Math.exp(edits.stream()
                .mapToDouble(edit -> Math.log(edit.applyAsDouble(of)))
                .average()
                .orElseThrow()));
        return columns.stream()
                .map(column -> subject == base
                        ? Table.time(column.applyAsDouble(subject))
                        : compared(column.applyAsDouble(subject), column.applyAsDouble(base)))
                .toList();
    }

    private static String compared(double nanos, double base) {
        return Table.time(nanos) + " (x" + Table.ratio(nanos / base) + ")";
    }

    private static void printRebuilds(Table targets) throws RunnerException {
        Map<String, Double> nanos = new HashMap<>();
        for (RunResult result : Jmh.run(QueryRebuildBenchmark.class, ROUNDS, options -> options)) {
            BenchmarkParams params = result.getParams();
            nanos.put(params.getParam("work") + params.getParam("incremental"), Jmh.median(result));
        }
        Table table = new Table("100,000 rows", List.of("Query", "Plain computed"));
        table.row(
                "Build, subscribe and dispose",
                List.of(
                        compared(nanos.get("BUILDtrue"), nanos.get("BUILDfalse")),
                        Table.time(nanos.get("BUILDfalse"))));
        table.row(
                "Change an atom that every row reads",
                List.of(
                        compared(nanos.get("SHAREDtrue") / 2, nanos.get("SHAREDfalse") / 2),
                        Table.time(nanos.get("SHAREDfalse") / 2)));
        table.print();
        atMost(targets, "Query to plain computed, building", 3, nanos.get("BUILDtrue") / nanos.get("BUILDfalse"));
        atMost(targets, "Query to plain computed, shared atom", 3, nanos.get("SHAREDtrue") / nanos.get("SHAREDfalse"));
    }
}
