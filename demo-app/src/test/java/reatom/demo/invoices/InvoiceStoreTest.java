package reatom.demo.invoices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.query.SortKey;
import reatom.demo.invoices.Invoice.Line;
import reatom.demo.invoices.InvoiceQueries.Filter;
import reatom.demo.invoices.InvoiceStore.StaleException;

class InvoiceStoreTest {
    static final Filter ALL = new Filter("", List.of());

    static final InvoiceSummary FIRST = new InvoiceSummary(
            1, "2021-000001", "Yew Freight", LocalDate.of(2021, 6, 2), new BigDecimal("523.49"), false);

    Path path;
    InvoiceFile file;
    InvoiceStore store;
    InvoiceQueries queries;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        path = Files.createDirectory(folder.resolve("a 100% #odd folder")).resolve("invoices.db");
        file = new InvoiceFile(path);
        store = new InvoiceStore(file);
        queries = new InvoiceQueries(file);
    }

    void generate() throws Exception {
        file.create(connection -> SampleInvoices.insert(connection, 600));
    }

    Connection otherProgram() throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + path.toUri());
    }

    @Test
    void opensAFileOfVersion1() throws Exception {
        try (InputStream stored = getClass().getResourceAsStream("version-1.db")) {
            Files.copy(stored, path);
        }
        assertThat(queries.count(ALL)).isEqualTo(12);
        assertThat(queries.page(ALL, 0, 100)).hasSize(12).startsWith(FIRST);
        assertThat(store.find(1).orElseThrow().lines()).map(Line::product).containsExactly("Cable", "Delivery");
    }

    @Test
    void eachSampleHasTheTotalOfItsLines() throws Exception {
        file.create(connection -> SampleInvoices.insert(connection, 2_010));
        for (InvoiceSummary row : queries.page(ALL, 1_980, 100)) {
            assertThat(Invoice.total(store.find(row.id()).orElseThrow().lines()))
                    .isEqualTo(row.euros());
        }
    }

    @Test
    void aSaveKeepsTheIdsAndTheOrderOfLinesAndRaisesTheVersion() throws Exception {
        generate();
        Invoice was = store.find(1).orElseThrow();
        Line added = new Line(0, "'); drop table line --", 3, new BigDecimal("0.10"));
        Line kept = was.lines().get(1);
        Invoice saved = store.save(was.with(queries.customers("d_b").get(0), was.issued(), true, List.of(added, kept)));

        assertThat(store.find(1)).contains(saved);
        assertThat(saved.version()).isEqualTo(2);
        assertThat(saved.lines()).endsWith(kept);
        assertThat(saved.lines().get(0))
                .matches(line -> line.id() > 1_200 && line.product().equals(added.product()));
        assertThat(queries.page(ALL, 0, 1))
                .containsExactly(new InvoiceSummary(
                        1, was.number(), "Red_Beech Bakery", was.issued(), new BigDecimal("5.21"), true));
    }

    @Test
    void aStaleOrFailedWriteChangesNothing() throws Exception {
        generate();
        Invoice stale = store.find(1).orElseThrow();
        assertThat(store.markPaid(List.of(FIRST, FIRST))).isEqualTo(1);
        Invoice paid = store.find(1).orElseThrow();

        assertThatThrownBy(() -> store.save(stale)).isInstanceOf(StaleException.class);
        assertThatThrownBy(() -> store.delete(stale)).isInstanceOf(StaleException.class);
        Line line = paid.lines().get(0);
        assertThatThrownBy(() -> store.save(paid.with(paid.customer(), paid.issued(), false, List.of(line, line))))
                .hasMessageContaining("UNIQUE");
        assertThat(store.find(1)).contains(paid);
    }

    @Test
    void aDeletedInvoiceNeverComesBackAsAnother() throws Exception {
        generate();
        Invoice last = store.delete(store.find(600).orElseThrow());
        Invoice added = store.save(Invoice.blank().with(last.customer(), last.issued(), false, List.of(Line.BLANK)));
        assertThat(added.number()).endsWith("-000601");
        assertThatThrownBy(() -> store.save(last)).isInstanceOf(StaleException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%", "_", "0% c", "d_b", "!", "\\", "' or 1=1 --", "oak", "-0001", "\0"})
    void eachCharacterOfASearchMeansItself(String text) throws Exception {
        generate();
        List<InvoiceSummary> expected = queries.page(ALL, 0, 600).stream()
                .filter(invoice -> invoice.number().contains(text)
                        || invoice.customer().toLowerCase(Locale.ROOT).contains(text))
                .toList();
        Filter filter = new Filter(text, List.of());
        assertThat(queries.page(filter, 0, 600)).isEqualTo(expected).hasSizeLessThan(600);
        assertThat(queries.count(filter)).isEqualTo(expected.size());
    }

    @Test
    void pagesOfEqualRowsMissNone() throws Exception {
        generate();
        Filter paidFirst = new Filter("", List.of(new SortKey("status", true)));
        List<InvoiceSummary> seen = new ArrayList<>();
        for (int offset = 0; offset < 600; offset += 100) {
            seen.addAll(queries.page(paidFirst, offset, 100));
        }
        assertThat(seen).hasSize(600).doesNotHaveDuplicates();
        assertThat(seen).map(invoice -> !invoice.paid()).isSorted();
        assertThatThrownBy(() ->
                        queries.page(new Filter("", List.of(new SortKey("id; drop table invoice", false))), 0, 1))
                .hasMessageStartingWith("Invoices cannot be sorted by");
    }

    @Test
    void aFailedGeneratingLeavesNothingAndClearsWhatACrashLeft() throws Exception {
        Files.writeString(path.resolveSibling("invoices.db+new123"), "half");
        assertThatThrownBy(() -> file.create(connection -> {
                    SampleInvoices.insert(connection, 10);
                    throw new SQLException("stop");
                }))
                .hasMessage("stop");
        assertThat(file.exists()).isFalse();
        assertThat(path.getParent()).isEmptyDirectory();
    }

    @Test
    void aDamagedFileIsExplainedAndNeverChanged() throws Exception {
        generate();
        byte[] whole = Files.readAllBytes(path);
        byte[] scribbled = whole.clone();
        Arrays.fill(scribbled, 4096, scribbled.length, (byte) 7);
        for (byte[] damaged : List.of(
                new byte[0],
                "no database".repeat(99).getBytes(StandardCharsets.UTF_8),
                Arrays.copyOf(whole, 9000),
                scribbled)) {
            Files.write(path, damaged);
            assertThatThrownBy(() -> queries.page(ALL, 0, 100)).hasMessageStartingWith(path + " is damaged");
            assertThatThrownBy(this::generate).isInstanceOf(FileAlreadyExistsException.class);
            assertThat(path).hasBinaryContent(damaged);
        }
    }

    @Test
    void aNewerFileIsRefused() throws Exception {
        generate();
        try (Connection other = otherProgram()) {
            other.createStatement().execute("pragma user_version = 2");
        }
        byte[] newer = Files.readAllBytes(path);
        assertThatThrownBy(file::exists).hasMessageContaining("was written by a newer version");
        assertThatThrownBy(() -> store.markPaid(List.of(FIRST))).hasMessageContaining("newer version");
        assertThat(path).hasBinaryContent(newer);
    }

    @Test
    void aLockedFileIsExplainedAndWorksAgainAfterwards() throws Exception {
        generate();
        try (Connection other = otherProgram()) {
            other.createStatement().execute("begin exclusive");
            assertThatThrownBy(file::exists).hasMessageContaining("is locked by another program");
        }
        assertThat(queries.count(ALL)).isEqualTo(600);
    }
}
