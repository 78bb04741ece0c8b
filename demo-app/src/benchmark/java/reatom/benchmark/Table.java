package reatom.benchmark;

import java.util.List;
import java.util.Locale;

/** A Markdown table of results, ready for the manual. */
final class Table {
    private final StringBuilder text = new StringBuilder("\n");

    Table(String corner, List<String> columns) {
        row(corner, columns);
        text.append("|---").append("|--:".repeat(columns.size())).append("|\n");
    }

    void row(String title, List<?> cells) {
        text.append("| ").append(title);
        cells.forEach(cell -> text.append(" | ").append(cell));
        text.append(" |\n");
    }

    void print() {
        System.out.print(text);
    }

    static String time(double nanos) {
        if (nanos < 1e3) {
            return String.format(Locale.ROOT, "%.0f ns", nanos);
        }
        return nanos < 1e6
                ? String.format(Locale.ROOT, "%.1f us", nanos / 1e3)
                : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
    }

    static String ratio(double ratio) {
        return String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%,.0f", ratio);
    }
}
