package reatom.demo.invoices;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.testing.Testing.settle;
import static reatom.core.testing.Testing.virtualClock;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import reatom.core.query.SortKey;
import reatom.demo.DemoTestBase;

class InvoicesFlowTest extends DemoTestBase {
    @BeforeEach
    void fewSamples() {
        virtualClock();
        InvoicesModel.samples.set(3_000);
    }

    private void load() {
        settle();
        virtualClock().advance(Duration.ofSeconds(1));
        layOut();
        settle();
        layOut();
    }

    private void layOut() {
        robot.interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    @Test
    void showsItsOwnSource() {
        startSignedIn("/invoices");
        load();
        click("Source");
        List<Tab> files = this.<TabPane>find(".source > .tab-pane").getTabs();
        assertThat(files).map(Tab::getText).startsWith("InvoicesModel.java").contains("EditorModel.java");
        assertThat(files).map(tab -> ((TextArea) tab.getContent()).getText()).allMatch(text -> text.startsWith("/**"));
    }

    @Test
    void generatesAtFirstUseAndThenSearchesSortsAndSaves() {
        startSignedIn("/invoices");
        load();
        assertThat(texts()).contains("3,000 invoices", "2021-000001");
        TableView<InvoiceSummary> table = find(".invoices");

        fill("#invoice-search", "%");
        load();
        assertThat(here()).isEqualTo("/invoices?q=%25");
        assertThat(table.getItems().subList(0, 100))
                .allMatch(invoice -> invoice.customer().startsWith("100% "));
        assertThat(texts()).contains(table.getItems().size() + " invoices");

        click("Amount");
        load();
        assertThat(InvoicesModel.sort.get()).containsExactly(new SortKey("amount", false));
        assertThat(table.getItems().subList(0, 100)).map(InvoiceSummary::euros).isSorted();

        InvoiceSummary open = table.getItems().stream()
                .filter(invoice -> !invoice.paid())
                .findFirst()
                .orElseThrow();
        robot.interact(() -> table.getSelectionModel().select(open));
        click("Mark as paid");
        load();
        assertThat(table.getSelectionModel().getSelectedItem()).matches(now -> now.id() == open.id() && now.paid());
        assertThat(texts()).contains("1 selected");
    }

    @Test
    void aCancelLeavesNoFileAndOffersToStartAgain() throws Exception {
        InvoicesModel.samples.set(Integer.MAX_VALUE);
        startSignedIn("/todos");
        robot.interact(() -> this.<Button>find("Invoices").fire());
        WaitForAsyncUtils.waitFor(
                20, TimeUnit.SECONDS, () -> InvoicesModel.generate.progress().get() > 0);
        robot.interact(() -> this.<Button>find("Cancel").fire());
        load();
        assertThat(texts()).contains("There are no invoices yet.");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString())).noneMatch(name -> name.startsWith("invoices"));
        }

        InvoicesModel.samples.set(1);
        click("Generate invoices");
        load();
        assertThat(texts()).contains("1 invoice");
    }

    @Test
    void aDamagedFileIsExplainedAndLeftAlone() throws Exception {
        Path file = Files.write(folder.resolve("invoices.db"), List.of("my notes ".repeat(99)));
        startSignedIn("/invoices");
        load();
        assertThat(texts()).anyMatch(text -> text != null && text.startsWith(file + " is damaged"));
        assertThat(file).content().startsWith("my notes");

        Files.delete(file);
        click("Retry");
        load();
        assertThat(texts()).contains("3,000 invoices");
    }
}
