package reatom.demo.invoices;

import static javafx.scene.input.KeyCode.*;
import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.javafx.testing.ReatomExtension.settle;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.demo.DemoTestBase;
import reatom.demo.account.AccountModel;
import reatom.demo.invoices.Invoice.Line;

/** The first invoice is Yew Freight's and unpaid, with 2 × Cable at 259.29 and a delivery at 4.91. */
class InvoiceEditorTest extends DemoTestBase {
    private Path path;
    private InvoiceStore store;

    @BeforeEach
    void showTwelveInvoices() throws Exception {
        path = folder.resolve("invoices.db");
        InvoiceFile file = new InvoiceFile(path);
        file.create(connection -> SampleInvoices.insert(connection, 12));
        store = new InvoiceStore(file);
        virtualClock();
        startSignedIn("/invoices");
        load();
    }

    @Test
    void aNewInvoiceByKeyboardUpdatesTheListAndTheOtherTabs() throws Exception {
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("invoice-search");
        open(0);
        assertThat(texts()).contains("The customer owes €523.49", "Total €523.49");
        select(0);
        press(SHORTCUT, N);
        load();
        press(SHORTCUT, S);
        assertThat(texts()).contains("Name the product");
        type("yew fr");
        load();
        press(DOWN);
        press(ENTER);
        edit(0, 0, "Tea\t3\t0.101\t");
        press(BACK_SPACE);
        press(SHORTCUT, L);
        type("Jam\t\t0.2");
        press(SHORTCUT, S);
        load();

        Invoice saved = store.find(13).orElseThrow();
        assertThat(saved.lines()).map(Line::amount).containsExactly(new BigDecimal("0.30"), new BigDecimal("0.20"));
        assertThat(titles()).containsExactly("All invoices", "2021-000001", saved.number());
        select(1);
        assertThat(texts()).contains("The customer owes €523.99");
        select(0);
        assertThat(texts()).contains("13 invoices");

        select(2);
        fire(icon("Delete this invoice"));
        answer("Delete");
        assertThat(store.find(13)).isEmpty();
        assertThat(titles()).hasSize(2);
        select(0);
        assertThat(texts()).contains("12 invoices");
    }

    @Test
    void eachTabHasItsOwnUndoAndTakesInAPayment() throws Exception {
        robot.doubleClickOn(this.<Node>find("2021-000002"));
        load();
        clickIcon("Remove line");
        open(0);
        edit(0, 1, "1\n");
        press(SHORTCUT, Z);
        assertThat(titles()).containsExactly("All invoices", "2021-000002 •", "2021-000001");
        press(SHORTCUT, Y);

        select(0);
        click("Mark as paid");
        load();
        click("Open");
        load();
        assertThat(titles()).hasSize(3);
        click("Save");
        load();
        assertThat(store.find(1).orElseThrow())
                .matches(now ->
                        now.version() == 3 && now.paid() && now.lines().get(0).quantity() == 1);

        select(1);
        click("Revert");
        assertThat(titles()).containsExactly("All invoices", "2021-000002", "2021-000001");
    }

    @Test
    void aConflictIsSettledFieldByField() throws Exception {
        open(0);
        click("Provoke a conflict");
        edit(0, 2, "1\t\t\t2\n");
        click("Save");
        load();
        assertThat(texts()).contains("Price of line 1", "Price of line 2");
        assertThat(this.<Node>find("Save").isDisabled()).isTrue();
        click("Keep mine: €1.00");
        load();
        click("Take theirs: €14.91");
        load();
        click("Save");
        load();

        Invoice saved = store.find(1).orElseThrow();
        assertThat(saved.lines()).map(Line::price).containsExactly(new BigDecimal("1.00"), new BigDecimal("14.91"));
        assertThat(saved.issued()).isEqualTo(LocalDate.of(2021, 6, 9));
        assertThat(texts()).noneMatch(text -> text != null && text.startsWith("Not saved"));
    }

    @Test
    void takingAllOfTheirsLeavesNothingToSaveAgain() {
        open(0);
        click("Provoke a conflict");
        edit(0, 2, "1\n");
        click("Save");
        load();
        assertThat(texts()).anyMatch(text -> text != null && text.startsWith("Not saved"));
        click("Take theirs: €269.29");
        load();
        assertThat(this.<Node>find("Save").isDisabled()).isTrue();
        assertThat(texts()).noneMatch(text -> text != null && text.startsWith("Not saved"));
        press(SHORTCUT, Z);
        assertThat(texts()).contains("1.00");
    }

    @Test
    void theKeyboardEntersTheLinesAtTheFirstCellAndLeavesThemAtAddLine() throws Exception {
        open(0);
        press(TAB);
        press(TAB);
        press(TAB);
        press(ENTER);
        type("Rope");
        press(HOME);
        press(DELETE);
        for (int cell = 0; cell < 6; cell++) {
            press(TAB);
        }
        assertThat(stage.getScene().getFocusOwner()).isSameAs(find("Add line"));
        press(SHIFT, TAB);
        press(DELETE);
        press(SHORTCUT, S);
        load();
        assertThat(store.find(1).orElseThrow().lines()).map(Line::product).containsExactly("ope");
    }

    @Test
    void typingAfterTabReplacesTheDate() {
        open(0);
        press(TAB);
        type("2027-05-06\t");
        assertThat(this.<DatePicker>find(".issued").getValue()).isEqualTo("2027-05-06");
    }

    @Test
    void theErrorOfTheDateMovesNoField() {
        open(0);
        Node paid = find(".paid");
        Node issued = find(".issued");
        Supplier<List<Bounds>> places = () -> Stream.of(issued, paid)
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .toList();
        List<Bounds> before = places.get();
        press(TAB);
        type("soon\t");
        load();
        assertThat(texts()).anyMatch(text -> text != null && text.startsWith("Enter a date"));
        assertThat(places.get()).isEqualTo(before);
    }

    @Test
    void neitherAFailedSaveNorAnyWayOutLosesAnEditInSilence() throws Exception {
        open(0);
        edit(0, 0, "Rope\n");
        Files.writeString(path, "my notes ".repeat(99));
        click("Save");
        load();
        assertThat(texts()).anyMatch(text -> text != null && text.startsWith(path + " is damaged"));
        assertThat(path).content().startsWith("my notes");

        List<Runnable> exits = List.of(
                () -> press(SHORTCUT, W),
                () -> fire(find("Todos")),
                () -> fire(find("Log out")),
                () -> requestClose(stage));
        for (Runnable exit : exits) {
            robot.targetWindow(stage).interact(stage::requestFocus);
            exit.run();
            answer("Keep editing");
            assertThat(titles()).containsExactly("All invoices", "2021-000001 •");
        }
        fire(find("Log out"));
        answer("Discard");
        assertThat(AccountModel.session.get()).isNull();
        assertThat(here()).isEqualTo("/login");
    }

    @Test
    void theListRemembersItsColumns() {
        robot.interact(
                () -> this.<TableView<?>>find(".invoices").getColumns().get(2).setVisible(false));
        afterRestart("/invoices", () -> {
            logIn("ada", PASSWORD);
            load();
            assertThat(texts()).contains("Customer").doesNotContain("Issued");
        });
    }

    private void open(int row) {
        select(0);
        TableView<?> list = find(".invoices");
        robot.interact(() -> {
            list.requestFocus();
            list.getSelectionModel().clearAndSelect(row);
        });
        press(ENTER);
        load();
    }

    private void edit(int row, int column, String keys) {
        TableView<Object> lines = find(".lines");
        robot.interact(() -> {
            lines.requestFocus();
            lines.edit(row, lines.getColumns().get(column));
        });
        keys.chars().forEach(key -> type(Character.toString(key)));
    }

    private void select(int tab) {
        robot.interact(
                () -> this.<TabPane>find(".invoice-tabs").getSelectionModel().select(tab));
        load();
    }

    private List<String> titles() {
        return this.<TabPane>find(".invoice-tabs").getTabs().stream()
                .map(Tab::getText)
                .toList();
    }

    /** Returns while a question is still open. */
    private void fire(Node button) {
        Platform.runLater(((Button) button)::fire);
        settle();
    }

    private void answer(String text) {
        fire(robot.from(this.<Node>find(".dialog-pane"))
                .lookup(".button")
                .lookup(text)
                .query());
        load();
    }

    private void load() {
        for (int round = 0; round < 2; round++) {
            settle();
            virtualClock().advance(Duration.ofSeconds(1));
            robot.interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            });
        }
        settle();
    }
}
