package reatom.demo.examples;

import static reatom.core.query.Queries.query;
import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.examples.SalesModel.report;
import static reatom.demo.examples.SalesModel.search;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindTree;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.whileShowing;

import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeTableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import reatom.demo.examples.SalesModel.Report;
import reatom.demo.examples.SalesModel.Row;

/** The orders by city, in a tree table and a chart. They change only while these are showing. */
final class SalesView {
    private SalesView() {}

    static Node create() {
        TextField field = new TextField();
        field.setPromptText("Product, such as oak");
        bindValue(field, search);
        Label status = styled(new Label(), "status");
        bind(status, Label::textProperty, () -> describe(report.get()));

        TreeTableView<Row> table = styled(new TreeTableView<>(), "dense");
        table.setColumnResizePolicy(TreeTableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("No orders"));
        addColumn(table, "Name", row -> row.isCity() ? "%s (%,d)".formatted(row.city(), row.number()) : row.name())
                .setPrefWidth(150);
        styled(addColumn(table, "Order", row -> row.isCity() ? null : row.number()), "figure");
        styled(addColumn(table, "Euros", row -> new Figure(row.euros())), "figure")
                .setPrefWidth(100);
        bindTree(table, report.map(Report::cities), Row::orders, row -> row.isCity() ? row.city() : row.number());
        whileShowing(table, SalesModel::start);

        XYChart.Series<Number, String> bars = new XYChart.Series<>();
        BarChart<Number, String> chart = new BarChart<>(new NumberAxis(), new CategoryAxis());
        chart.setAnimated(false);
        chart.getXAxis().setLabel("Million euros");
        chart.getData().add(bars);
        forEach(
                bars,
                XYChart.Series::getData,
                query(report.map(Report::cities)).sortedBy(Row::euros),
                Row::city,
                city -> new XYChart.Data<>(city.get().euros() / 1e6, city.get().city()));
        return grow(styled(new VBox(12, row(field, status), grow(new HBox(grow(table), chart))), "sales"));
    }

    private static String describe(Report shown) {
        long orders = shown.cities().stream().mapToLong(Row::number).sum();
        long euros = shown.cities().stream().mapToLong(Row::euros).sum();
        String totals = "%,d of %,d orders · €%,d".formatted(orders, shown.generated(), euros);
        return shown.search().equals(search.get()) ? totals : "Searching…";
    }

    /** Sorts as a number, and shows with separators. */
    private record Figure(long value) implements Comparable<Figure> {
        @Override
        public int compareTo(Figure other) {
            return Long.compare(value, other.value);
        }

        @Override
        public String toString() {
            return "%,d".formatted(value);
        }
    }
}
