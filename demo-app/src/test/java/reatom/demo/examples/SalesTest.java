package reatom.demo.examples;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.demo.examples.SalesModel.orders;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.chart.BarChart;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.testing.VirtualClock;
import reatom.demo.DemoTestBase;
import reatom.demo.examples.SalesModel.Order;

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

    private TableView<Order> table() {
        return find(".sales .table-view");
    }

    private String status() {
        return this.<Label>find(".status").getText();
    }

    private List<Order> shown() {
        return List.copyOf(table().getItems());
    }

    private void assertTotalsAgree() {
        Map<String, Long> totals = shown().stream().collect(groupingBy(Order::city, summingLong(Order::euros)));
        BarChart<Number, String> chart = find(".chart");
        assertThat(chart.getData().get(0).getData())
                .hasSameSizeAs(totals.keySet())
                .isSortedAccordingTo(Comparator.comparing(bar -> bar.getXValue().doubleValue()))
                .allMatch(bar -> bar.getXValue().doubleValue() == totals.get(bar.getYValue()) / 1e6);
        assertThat(status())
                .endsWith("€%,d"
                        .formatted(shown().stream().mapToLong(Order::euros).sum()));
    }

    @Test
    void theTotalsAndTheChartFollowTheChangingOrders() {
        for (int i = 0; i < 5; i++) {
            List<Order> before = shown();
            turn();
            assertThat(shown()).isNotEqualTo(before).isEqualTo(orders.get());
            assertThat(status()).startsWith("%,d of %<,d orders".formatted(SIZE));
            assertTotalsAgree();
        }
    }

    @Test
    void aSearchIgnoresCaseAndSaysThatItIsUnderWay() {
        List<String> said = new CopyOnWriteArrayList<>();
        Label label = find(".status");
        robot.interact(() -> label.textProperty().addListener((text, before, now) -> said.add(now)));
        fill(".sales .text-field", " OAK lamp");
        turn();
        assertThat(said).startsWith("Working…");
        assertThat(status()).startsWith("40 of ");
        assertThat(shown()).allMatch(order -> order.product().equals("oak lamp"));
        assertTotalsAgree();

        type("(");
        turn();
        assertThat(status()).startsWith("0 of ");
        assertThat(texts()).contains("No orders");
        press(KeyCode.BACK_SPACE);
        turn();
        assertTotalsAgree();

        fill(".sales .text-field", "oslo");
        turn();
        assertThat(shown()).hasSize(SIZE / 20).allMatch(order -> order.city().equals("Oslo"));
        assertTotalsAgree();
    }

    @Test
    void theOrdersStaySortedAndKeepTheirSelection() {
        robot.interact(() -> table().getSelectionModel().select(5));
        int selected = shown().get(5).number();
        click("Euros");
        for (int i = 0; i < 5; i++) {
            turn();
            assertThat(shown())
                    .isEqualTo(orders.get().stream()
                            .sorted(Comparator.comparingInt(Order::euros))
                            .toList());
            assertThat(table().getSelectionModel().getSelectedItem().number()).isEqualTo(selected);
        }
    }

    @Test
    void nothingChangesWhileItIsLeftAndAllIsThereOnReturn() {
        fill(".sales .text-field", "oak");
        turn();
        click("Todos");
        List<Order> left = orders.get();
        clock.advance(Duration.ofMinutes(1));
        assertThat(orders.get()).isSameAs(left);
        assertThat(orders.isConnected()).isFalse();

        // Orders that were generated anew would be none.
        SalesModel.size.set(0);
        press(KeyCode.ALT, KeyCode.LEFT);
        turn();
        assertThat(this.<TextField>find(".sales .text-field").getText()).isEqualTo("oak");
        assertThat(status()).startsWith("320 of %,d orders".formatted(SIZE));
        assertThat(orders.get()).isNotEqualTo(left);
    }

    @Test
    void theOrderIsThereOnReturn() {
        click("Euros");
        for (String away : List.of("Counter", "Todos")) {
            click(away);
            press(KeyCode.ALT, KeyCode.LEFT);
            turn();
            assertThat(shown()).hasSize(SIZE).isSortedAccordingTo(Comparator.comparingInt(Order::euros));
            assertThat(table().getSortOrder()).extracting(TableColumn::getId).containsExactly("euros");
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
