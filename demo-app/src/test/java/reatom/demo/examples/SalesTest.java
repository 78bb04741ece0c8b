package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.demo.examples.SalesModel.report;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import javafx.scene.chart.BarChart;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.testing.VirtualClock;
import reatom.demo.DemoTestBase;
import reatom.demo.examples.SalesModel.Report;
import reatom.demo.examples.SalesModel.Row;

class SalesTest extends DemoTestBase {
    /** Two orders of each of the 64 products in each of the 20 cities. */
    private static final int SIZE = 2_560;

    private VirtualClock clock;

    @BeforeEach
    void open() {
        SalesModel.size.set(SIZE);
        startSignedIn("/examples");
        clock = virtualClock();
        click("Sales");
        turn();
    }

    private void turn() {
        clock.advance(Duration.ofMillis(200));
        settle();
    }

    private TreeTableView<Row> table() {
        return find(".tree-table-view");
    }

    private String status() {
        return this.<Label>find(".status").getText();
    }

    private static List<Row> rowsOf(TreeItem<Row> parent) {
        return parent.getChildren().stream().map(TreeItem::getValue).toList();
    }

    private static long sum(List<Row> rows, ToLongFunction<Row> amount) {
        return rows.stream().mapToLong(amount).sum();
    }

    private void assertTotalsAgree() {
        List<Row> cities = rowsOf(table().getRoot());
        assertThat(cities).hasSize(20).isSortedAccordingTo(Comparator.comparingLong(city -> -city.euros()));
        BarChart<Number, String> chart = find(".chart");
        assertThat(chart.getData().get(0).getData()).hasSize(20);
        for (Row city : cities) {
            assertThat(city.orders()).allMatch(order -> order.city().equals(city.city()));
            assertThat(city.euros()).isEqualTo(sum(city.orders(), Row::euros));
            assertThat(chart.getData().get(0).getData())
                    .anyMatch(bar -> bar.getYValue().equals(city.city())
                            && bar.getXValue().doubleValue() == city.euros() / 1e6);
        }
        assertThat(status()).endsWith("€%,d".formatted(sum(cities, Row::euros)));
    }

    @Test
    void theTotalsAndTheChartFollowTheChangingOrders() {
        for (int i = 0; i < 5; i++) {
            Report before = report.get();
            turn();
            assertThat(report.get()).isNotEqualTo(before);
            assertThat(status()).startsWith("%,d of %<,d orders".formatted(SIZE));
            assertTotalsAgree();
        }
    }

    @Test
    void aSearchIgnoresCaseAndSaysThatItIsUnderWay() {
        fill(".sales .text-field", " OAK lamp");
        assertThat(status()).isEqualTo("Searching…");
        turn();
        assertThat(status()).startsWith("40 of ");
        assertThat(report.get().cities())
                .flatMap(Row::orders)
                .allMatch(order -> order.name().equals("oak lamp"));
        assertTotalsAgree();

        type("(");
        turn();
        assertThat(status()).startsWith("0 of ");
        assertThat(texts()).contains("No orders");
        press(KeyCode.BACK_SPACE);
        turn();
        assertTotalsAgree();
    }

    @Test
    void anExpandedCityStaysSortedAndKeepsItsSelection() {
        TreeItem<Row> city = table().getRoot().getChildren().get(0);
        robot.interact(() -> city.setExpanded(true));
        click("Euros");
        robot.interact(
                () -> table().getSelectionModel().select(city.getChildren().get(5)));
        long selected = city.getChildren().get(5).getValue().number();
        for (int i = 0; i < 5; i++) {
            turn();
            assertThat(rowsOf(city))
                    .isSortedAccordingTo(Comparator.comparingLong(Row::euros))
                    .containsExactlyInAnyOrderElementsOf(city.getValue().orders());
            assertThat(table().getSelectionModel().getSelectedItem().getValue().number())
                    .isEqualTo(selected);
        }
    }

    @Test
    void nothingChangesWhileItIsLeftAndAllIsThereOnReturn() {
        fill(".sales .text-field", "oak");
        turn();
        click("Todos");
        Report left = report.get();
        clock.advance(Duration.ofMinutes(1));
        assertThat(report.get()).isSameAs(left);

        // Orders that were generated anew would be none.
        SalesModel.size.set(0);
        press(KeyCode.ALT, KeyCode.LEFT);
        turn();
        assertThat(this.<TextField>find(".sales .text-field").getText()).isEqualTo("oak");
        assertThat(status()).startsWith("320 of %,d orders".formatted(SIZE));
        assertThat(report.get()).isNotEqualTo(left);
    }

    @Test
    void theOrderAndTheExpandedCitiesAreThereOnReturn() {
        click("Euros");
        TreeItem<Row> city = table().getRoot().getChildren().get(0);
        robot.interact(() -> city.setExpanded(true));
        for (String away : List.of("Counter", "Todos")) {
            click(away);
            press(KeyCode.ALT, KeyCode.LEFT);
            turn();
            assertThat(rowsOf(table().getRoot()))
                    .containsExactlyInAnyOrderElementsOf(report.get().cities())
                    .isSortedAccordingTo(Comparator.comparingLong(Row::euros));
            assertThat(table().getExpandedItemCount()).isEqualTo(20 + SIZE / 20);
        }
    }

    @Test
    void theNextAccountDoesNotSeeTheSearch() {
        fill(".sales .text-field", "oak");
        turn();
        click("Log out");
        click("Sign up");
        signUp("bob");
        click("Examples");
        click("Sales");
        assertThat(this.<TextField>find(".sales .text-field").getText()).isEmpty();
    }
}
