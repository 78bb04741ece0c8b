package reatom.demo.examples;

import static reatom.demo.common.Ui.grow;
import static reatom.demo.common.Ui.row;
import static reatom.demo.common.Ui.styled;
import static reatom.demo.examples.SalesModel.cities;
import static reatom.demo.examples.SalesModel.found;
import static reatom.demo.examples.SalesModel.orders;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bind;
import static reatom.javafx.ReatomFx.bindItems;
import static reatom.javafx.ReatomFx.bindSort;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.forEach;
import static reatom.javafx.ReatomFx.whileShowing;

import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import reatom.demo.examples.SalesModel.City;
import reatom.demo.examples.SalesModel.Order;

/** The orders in a table, and their totals by city in a chart. They change only while these are showing. */
final class SalesView {
    private SalesView() {}

    static Node create() {
        TextField field = new TextField();
        field.setPromptText("Product or city");
        bindValue(field, SalesModel.search);
        Label status = styled(new Label(), "status");
        bind(status, Label::textProperty, SalesView::status);

        TableView<Order> table = styled(new TableView<>(), "dense");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("No orders"));
        styled(addColumn(table, "Order", Order::number), "figure").setId("number");
        addColumn(table, "City", Order::city).setId("city");
        addColumn(table, "Product", Order::product).setId("product");
        styled(addColumn(table, "Euros", order -> "%,d".formatted(order.euros())), "figure")
                .setId("euros");
        bindItems(table, found.data(), Order::number);
        bindSort(table, SalesModel.sort);
        whileShowing(table, SalesModel::start);

        XYChart.Series<Number, String> bars = new XYChart.Series<>();
        BarChart<Number, String> chart = new BarChart<>(new NumberAxis(), new CategoryAxis());
        chart.setAnimated(false);
        chart.getXAxis().setLabel("Million euros");
        chart.getData().add(bars);
        forEach(
                bars,
                XYChart.Series::getData,
                cities.data(),
                City::name,
                city -> new XYChart.Data<>(city.get().euros() / 1e6, city.get().name()));
        return grow(styled(new VBox(12, row(field, status), grow(new HBox(grow(table), chart))), "sales"));
    }

    private static String status() {
        if (!found.argumentReady().get() || !cities.argumentReady().get()) {
            return "Working…";
        }
        long euros = cities.data().get().stream().mapToLong(City::euros).sum();
        return "%,d of %,d orders · €%,d"
                .formatted(found.data().get().size(), orders.size().get(), euros);
    }
}
