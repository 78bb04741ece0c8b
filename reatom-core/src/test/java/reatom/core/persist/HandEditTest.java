package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.storageErrors;
import static reatom.core.persist.Persist.withPersist;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reatom.core.Atom;

/** Nothing that a person typed into a file is erased unless it was understood, or reported with a copy kept. */
class HandEditTest extends PersistTestBase {
    static final String JARGON = "(?i)`|deserializ|serializ|token|creator|feature|coerce|reference chain|source:";

    enum Theme {
        DARK,
        HIGH_CONTRAST
    }

    @JsonIgnoreProperties(ignoreUnknown = true)
    record Tab(String title, boolean pinned) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Settings(
            int width,
            Theme theme,
            LocalDate due,
            Instant seen,
            Duration pause,
            Month month,
            BigDecimal price,
            double zoom,
            byte level,
            int[] columns,
            Map<BigDecimal, Theme> bands,
            List<Tab> tabs) {}

    static final String CLEAN = """
            {"format": 1, "data": {
              "width": 900,
              "theme": "HIGH_CONTRAST",
              "due": "2027-03-04",
              "seen": "2027-03-04T10:00:00Z",
              "pause": "PT1M30S",
              "month": "MARCH",
              "price": 2.50,
              "zoom": 1.5,
              "level": 3,
              "columns": [10, 20],
              "bands": {"0.5": "DARK"},
              "tabs": [{"title": "a", "pinned": true}]
            }}""";

    final Settings clean = StoredRecord.fromJson(CLEAN).dataAs(Settings.class);

    record Outcome(Settings loaded, String report, boolean kept) {}

    /** Starts on {@code text}, and saves over it. */
    Outcome run(String text) throws IOException {
        for (String name : fileNames()) {
            Files.delete(folder.resolve(name));
        }
        Files.writeString(folder.resolve("settings.json"), text);
        storageErrors().set(List.of());
        Settings loaded;
        try (Storage storage = JsonFileStorage.open(folder)) {
            Atom<Settings> settings = atom(null);
            loaded = settings.extend(withPersist(storage, "settings", Settings.class))
                    .get();
            settings.set(clean);
        }
        errors.clear();
        String report = String.join(
                "\n", storageErrors().get().stream().map(Throwable::getMessage).toList());
        boolean kept = Files.exists(folder.resolve("settings.json+aside1"))
                && Files.readString(folder.resolve("settings.json+aside1")).equals(text);
        return new Outcome(loaded, report, kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "2027-03-04",   | 20270304,
            "2027-03-04",   | "20270304",
            "HIGH_CONTRAST" | "high contrast"
            "DARK"          | "dark"
            "MARCH"         | 3
            "MARCH"         | "March"
            900             | "900"
            900             | 900.0
            "format": 1     | "format": 1.0, "version": 0.0
            04T10           | 04 10
            true            | 1
            """)
    void whatIsClearGivesTheCleanResult(String written, String typed) throws IOException {
        Outcome outcome = run(CLEAN.replace(written, typed));
        assertThat(outcome.loaded).usingRecursiveComparison().isEqualTo(clean);
        assertThat(outcome.report).isEmpty();
        assertThat(fileNames()).containsExactly("settings.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "width"       | "Width"             | true  | line 2: "Width" is not a known field: perhaps "width" was meant
            "width"       | "widht"             | true  | line 2: "widht" is not a known field: perhaps "width" was meant
            "pinned"      | "piinned"           | true  | line 13: "tabs[0].piinned" is not a known field
            900           | null                | true  | line 2: "width" is null, and was read as 0
            20]           | null]               | false | line 11: "columns[1]" is null
            900,          | 900, "height": 1,   | true  | line 2: "height" is not a known field
            900,          | 900, // was 800     | true  | line 2: a comment
            "format"      | "mine": 1, "format" | true  | line 1: "mine" is not a known field
            900           | "wide"              | false | line 2: "width" is "wide", not a whole number
            900           | 1.5                 | false | line 2: "width" is 1.5, not a whole number
            900           | 99999999999         | false | line 2: "width" is too large
            900,          | 900                 | false | line 3: a comma is missing
            900           | wide                | false | line 2: this is no value
            900,          | 900, "width": 1,    | false | line 2: the field appears twice (near "width")
            "HIGH_CONTRAST" | "blue"            | false | line 3: "theme" is "blue", not one of DARK, HIGH_CONTRAST
            "2027-03-04", | 2027,               | false | line 4: "due" is 2027, not a date such as
            "2027-03-04", | 20270230,           | false | line 4: "due" is 20270230, not a date such as
            "2027-03-04", | "4/3/2027",         | false | line 4: "due" is "4/3/2027", not a date such as
            "2027-03-04", | "2027-03-04T10:00", | false | line 4: "due" is "2027-03-04T10:00", not a date such as
            "2027-03-04T10:00:00Z" | "20270304" | false | line 5: "seen" is "20270304", not a date and time such as
            "PT1M30S"     | 90                  | false | line 6: "pause" is 90, not a duration such as
            "MARCH"       | 13                  | false | line 7: "month" is 13, not one of JANUARY
            2.50          | 1e999999999         | false | line 8: "price" is past the limit
            2.50          | "1e-999999999"      | false | line 8: "price" is past the limit
            2.50          | 1e99999999999       | false | line 8: "price" is past the limit
            1.5           | 1e999               | false | line 9: "zoom" is too large
            3,            | 200,                | false | line 10: "level" is too large
            "0.5"         | "1e999999999"       | false | is past the limit
            true          | 2                   | false | line 13: "tabs[0].pinned" is 2, not true or false
            "DARK"}       | "DARK", ".5": "DARK"} | false | line 12: "bands..5" repeats an earlier key
            "format": 1   | "format": "one"     | false | line 1: "format" is one, not 1
            "format"      | "expiresAt": "soon", "format" | false | line 1: "expiresAt" is "soon", not a time
            [10, 20]      | 10                  | false | line 11: "columns" is 10, not a list
            "a"           | "C:\\Users"         | false | line 13: a backslash in text must be doubled (near "tabs[0].title")
            """)
    void anythingElseIsReportedWithACopyKept(String written, String typed, boolean loads, String message)
            throws IOException {
        Outcome outcome = run(CLEAN.replace(written, typed));
        assertThat(outcome.report).contains("settings.json, line", message, "settings.json+aside1");
        assertThat(outcome.report).doesNotContainPattern(JARGON);
        assertThat(outcome.kept).isTrue();
        assertThat(outcome.loaded != null).isEqualTo(loads);
    }

    @SuppressWarnings("ArrayRecordComponent")
    record Rare(
            char letter,
            LocalTime alarm,
            double[] weights,
            float[] shares,
            byte[] levels,
            Number amount,
            Object anything,
            Map<Theme, Integer> uses) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "letter": 5                    | "letter" is 5, not one character
            "alarm": "2027-03-04T09:30"    | not a time such as
            "weights": [1e999]             | "weights[0]" is too large
            "shares": [1e99]               | "shares[0]" is too large
            "levels": [200]                | "levels[0]" is too large
            "amount": 1e999                | "amount" is too large
            "anything": [1e999]            | "anything[0]" is too large
            "uses": {"dark": 1, "DARK": 2} | "uses.DARK" repeats an earlier key
            """)
    void nothingIsReadAsSomethingElse(String field, String message) {
        StoredRecord record = StoredRecord.fromJson("{\"format\": 1, \"data\": {" + field + "}}");
        assertThatThrownBy(() -> record.dataAs(Rare.class)).hasMessageContaining(message);
    }

    @Test
    void neighbouringMapsMayHaveTheSameKeys() {
        record Uses(List<Map<Integer, Map<Integer, String>>> days) {}
        String day = "{\"1\": {\"1\": \"a\"}, \"2\": {\"1\": \"b\", \"2\": \"c\"}}";
        Uses uses = StoredRecord.fromJson("{\"format\": 1, \"data\": {\"days\": [" + day + "," + day + "]}}")
                .dataAs(Uses.class);
        assertThat(uses.days()).hasSize(2).containsOnly(Map.of(1, Map.of(1, "a"), 2, Map.of(1, "b", 2, "c")));
    }

    @Test
    void aLegacyDateThatDoesNotExistIsRefused() {
        assertThatThrownBy(
                        () -> StoredRecord.fromJson(fileWith("\"2027-02-30\"")).dataAs(Date.class))
                .hasMessageContaining("not a date and time");
    }

    @Test
    void aLikelyMistakeIsReportedAtEachStartAndCopiedOnce() throws IOException {
        Files.writeString(folder.resolve("tab.json"), fileWith("{\"title\": \"a\", \"Pinned\": true}"));
        Atom<Tab> tab = atom(new Tab("", false)).extend(withPersist(open(), "tab", Tab.class));
        for (int start = 0; start < 2; start++) {
            assertThat(afterRestart(tab).title()).isEqualTo("a");
            assertThat(takeError()).hasMessageEndingWith("tab.json+aside1");
        }
        assertThat(fileNames()).containsExactly("tab.json", "tab.json+aside1");
    }

    @Test
    void aFileWithAddedAndRemovedFieldsLoadsWithNoError() throws IOException {
        Files.writeString(folder.resolve("tab.json"), fileWith("{\"title\": \"a\", \"colour\": \"red\"}"));
        assertThat(ReleasedDataTest.load(open(), "tab", new DataType<Tab>() {})).isEqualTo(new Tab("a", false));
        assertThat(storageErrors().get()).isEmpty();
    }

    /** An edit was understood if it shows in the value, or was a mere spelling of the clean one. */
    @Test
    void noSeededSlipOfTheKeyboardVanishes() throws IOException {
        Random random = new Random(1);
        String keys = "az09Z\"',:{}[]/\\-.e \n";
        for (int round = 0; round < 150; round++) {
            int at = random.nextInt(CLEAN.length());
            char key = keys.charAt(random.nextInt(keys.length()));
            String text = CLEAN.substring(0, at) + key + CLEAN.substring(at + random.nextInt(2));
            Outcome outcome = run(text);
            if (outcome.report.isEmpty()) {
                assertThat(outcome.loaded).as(text).isNotNull();
                assertThat(namesIn(text)).as(text).isEqualTo(namesIn(CLEAN));
                boolean shows = !StoredRecord.of(outcome.loaded).toJson().endsWith(dataOf(clean));
                assertThat(shows || lettersAndDigits(text).equals(lettersAndDigits(CLEAN)))
                        .as(text)
                        .isTrue();
            } else {
                assertThat(outcome.kept).as(text).isTrue();
                assertThat(outcome.report).as(text).contains("settings.json, ").doesNotContainPattern(JARGON);
            }
        }
    }

    static String dataOf(Settings settings) {
        return StoredRecord.of(settings).toJson().replaceFirst(".*?\"data\"", "");
    }

    static List<String> namesIn(String text) {
        return Pattern.compile("\"([^\"0-9]+)\"\\s*:")
                .matcher(text)
                .results()
                .map(name -> name.group(1))
                .toList();
    }

    static String lettersAndDigits(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z1-9]", "");
    }
}
