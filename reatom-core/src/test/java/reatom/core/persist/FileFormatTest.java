package reatom.core.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.primitive.Primitives.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.persist.StorageException.Kind;
import reatom.core.persist.backend.JsonFiles;
import reatom.core.persist.json.JsonData;
import reatom.core.primitive.MapAtom;
import reatom.core.primitive.SetAtom;

class FileFormatTest extends PersistTestBase {
    enum Priority {
        HIGH;

        @Override
        public String toString() {
            return "A label, which may be translated";
        }
    }

    record Cell(int row, int column) {}

    record Task(
            String title,
            boolean done,
            Priority priority,
            LocalDate due,
            ZonedDateTime reminder,
            Duration effort,
            BigDecimal cost,
            Set<String> tags,
            Map<String, Long> counts,
            String note) {}

    static final DataType<Map<Cell, Task>> BOARD = DataType.mapOf(Cell.class, Task.class);
    static final Map<Cell, Task> SAMPLE = Map.of(
            new Cell(1, 2),
            new Task(
                    "Café \"Zoë\" 日本 😀",
                    true,
                    Priority.HIGH,
                    LocalDate.of(2026, 2, 1),
                    ZonedDateTime.parse("2026-02-01T08:00+01:00[Europe/Paris]"),
                    Duration.ofMinutes(90),
                    new BigDecimal("12345678901234567890.10"),
                    new LinkedHashSet<>(List.of("z", "a")),
                    Map.of("views", 9_007_199_254_740_993L),
                    null));

    /** Files like this one are on users' disks: it must never be changed to suit the code. */
    static String fixture() throws IOException {
        try (InputStream in = FileFormatTest.class.getResourceAsStream("format-1.json")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    Map<Cell, Task> loadBoard(byte[] content) throws IOException {
        Files.write(folder.resolve("board.json"), content);
        Atom<Map<Cell, Task>> board = atom(Map.of());
        return board.extend(withPersist(open(), "board", BOARD, c -> c.version(3)))
                .get();
    }

    <T> T saveAndLoad(Atom<T> atom, Storage storage, T value) {
        atom.set(value);
        storage.flush();
        return afterRestart(atom);
    }

    @Test
    void theFixtureIsRead() throws IOException {
        assertThat(loadBoard(fixture().getBytes(UTF_8))).isEqualTo(SAMPLE);
    }

    @Test
    void theFixtureIsWhatIsWritten() throws IOException {
        JsonFileStorage storage = open();
        StoredRecord record = new StoredRecord(
                new RecordData.Unserialized(SAMPLE, BOARD.storedType()),
                "3f0c1a52-7d1e-4b8a-9c55-0e6f2b7a9d14",
                Instant.parse("2026-01-31T09:30:00.250Z"),
                Instant.parse("2999-01-31T09:30:00Z"),
                "3");
        storage.write("board", record, outcome -> {});
        storage.flush();
        assertThat(Files.readString(storage.fileOf("board"))).isEqualTo(fixture());
    }

    @Test
    void aRecordThatIsCopiedToAnotherStorageLosesNothing() throws IOException {
        JsonFileStorage storage = open();
        storage.write(
                "board", StoredRecord.fromJson(StoredRecord.fromJson(fixture()).toJson()), outcome -> {});
        storage.flush();
        assertThat(Files.readString(storage.fileOf("board"))).isEqualTo(fixture());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-32LE,true"})
    void anEditedFileReadsTheSame(String charset, boolean mark) throws IOException {
        String edited = fixture()
                .replace("\"format\"", "// mine\n\"extra\": {\"data\": [1]},\t\"format\"")
                .replace("\"note\": null", "\"note\": null, \"colour\": \"red\",")
                .replace("2026-01-31T09:30:00.250Z", "yesterday")
                .replace("2999-01-31T", "2999-01-31 ")
                .replace("\n", "\r\n");
        assertThat(loadBoard(((mark ? "\uFEFF" : "") + edited).getBytes(Charset.forName(charset))))
                .isEqualTo(SAMPLE);
    }

    @Test
    void aFileInALegacyCodePageIsSetAsideAndNotGuessedAt() throws IOException {
        assertThat(loadBoard(fixture().getBytes(Charset.forName("windows-1252"))))
                .isEmpty();
        assertThat(takeError()).hasMessageContaining("line 15: the text is not UTF-8: save it in that encoding");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                           | it is empty
            [1]                                          | not a JSON object
            {"format": 1, "data": 1                      | line 1
            {"format": 1, "data": 1} {}                  | text after the end
            {"format": 1}                                | no "data"
            {"data": 1}                                  | no "format"
            {"data": 1, "savedAt": [], "format": 2}      | newer version of the program
            {"format": 1, "data": 1, "data": 2}          | appears twice
            {"format": 1, "data": 1, "expiresAt": "May"} | "expiresAt" is "May"
            {"format": 1, "data": 1.5}                   | 1.5
            {"format": 1, "data": ""}                    | "data" is "", not a whole number
            {"format": 1, "data": "many"}                | many
            """)
    void anUnreadableFileIsSetAsideAndReported(String content, String cause) throws IOException {
        Files.writeString(folder.resolve("count.json"), content);
        Files.writeString(folder.resolve("count.json+aside1"), "from before");
        JsonFileStorage storage = open();
        Atom<Integer> count = atom(7).extend(withPersist(storage, "count", Integer.class));
        assertThat(count.get()).isEqualTo(7);
        assertThat(takeError()).hasMessageContaining(cause).hasMessageEndingWith("count.json+aside2");
        assertThat(saveAndLoad(count, storage, 8)).isEqualTo(8);
        assertThat(Files.readString(folder.resolve("count.json+aside1"))).isEqualTo("from before");
        assertThat(Files.readString(folder.resolve("count.json+aside2"))).isEqualTo(content);
    }

    @Test
    void aClassThatJacksonCannotMakeLeavesTheFileInPlace() throws IOException {
        Files.writeString(folder.resolve("job.json"), fileWith("{}"));
        Atom<Runnable> job = atom(null);
        assertThat(job.extend(withPersist(open(), "job", Runnable.class)).get()).isNull();
        assertThat(takeError().kind()).isEqualTo(Kind.NOT_LOADED);
        assertThat(fileNames()).containsExactly("job.json");
    }

    @Test
    void nullAndAnyTextAreValues() {
        JsonFileStorage storage = open();
        Atom<String> text = atom("own").extend(withPersist(storage, "text", String.class));
        assertThat(saveAndLoad(text, storage, null)).isNull();
        for (String odd : List.of("", "null", "\0\r\n\\\"\u2028\uFEFF", "lone \ud83d!", "\ude00", "end \ud83d")) {
            assertThat(saveAndLoad(text, storage, odd)).isEqualTo(odd);
        }
        Atom<Double> number = atom(0.0).extend(withPersist(storage, "number", Double.class));
        assertThat(saveAndLoad(number, storage, Double.NaN)).isNaN();
    }

    @Test
    void aFieldThatWasAddedToARecordStartsAtItsDefault() throws IOException {
        Files.writeString(folder.resolve("cell.json"), fileWith("{\"row\": 4}"));
        assertThat(atom(new Cell(1, 1))
                        .extend(withPersist(open(), "cell", Cell.class))
                        .get())
                .isEqualTo(new Cell(4, 0));
    }

    @Test
    void genericTypesKeepTheirElements() {
        JsonFileStorage storage = open();
        Atom<TreeMap<Long, List<Cell>>> cells = atom(new TreeMap<>());
        cells.extend(withPersist(storage, "cells", new DataType<TreeMap<Long, List<Cell>>>() {}));
        TreeMap<Long, List<Cell>> value = new TreeMap<>(Map.of(1L, List.of(new Cell(1, 2))));
        assertThat(saveAndLoad(cells, storage, value)).isEqualTo(value);
    }

    @Test
    void setAndMapAtomsAreOrderedLists() {
        JsonFileStorage storage = open();
        SetAtom<String> tags = setAtom(Set.of("z")).extend(withPersist(storage, "tags", DataType.setOf(String.class)));
        MapAtom<String, Integer> votes = mapAtom(Map.of("z", 1))
                .extend(withPersist(storage, "votes", DataType.mapOf(String.class, Integer.class)));
        tags.add("a");
        votes.put("a", 2);
        storage.flush();
        assertThat(storage.read("tags").orElseThrow().toJson()).endsWith("\"data\":[\"z\",\"a\"]}");
        assertThat(storage.read("votes").orElseThrow().toJson()).endsWith("\"data\":[[\"z\",1],[\"a\",2]]}");
        assertThat(afterRestart(tags)).containsExactly("z", "a");
        assertThat(afterRestart(votes).keySet()).containsExactly("z", "a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"a\": 1}", "\"a\"", "[1]", "[[]]", "[[\"a\"]]", "[[\"a\", 1, 2]]", "[[\"a\", 1], [\"a\", 2]]"
            })
    void aMapIsRestoredFromPairsOnly(String data) {
        assertThatThrownBy(
                        () -> StoredRecord.fromJson(fileWith(data)).dataAs(DataType.mapOf(String.class, Integer.class)))
                .hasMessageContaining("[key, value] pairs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"a\": 1}", "\"a\"", "null"})
    void aCollectionAtomIsRestoredFromAListOnly(String data) throws IOException {
        Files.writeString(folder.resolve("tags.json"), fileWith(data));
        assertThat(setAtom(Set.of("own"))
                        .extend(withPersist(open(), "tags", DataType.setOf(String.class)))
                        .get())
                .containsExactly("own");
        assertThat(takeError().kind()).isEqualTo(Kind.UNREADABLE);
    }

    record Grid(Map<Cell, String> cells) {}

    @Test
    void aValueThatJacksonWritesButCannotReadIsNotSaved() throws IOException {
        JsonFileStorage storage = open();
        Atom<Grid> grid = atom(new Grid(Map.of())).extend(withPersist(storage, "grid", Grid.class));
        grid.set(new Grid(Map.of(new Cell(1, 2), "a")));
        assertThatClosingFails(storage).hasMessageContaining("could not be read back");
        assertThat(fileNames()).isEmpty();
        errors.clear();
    }

    @Test
    void aFilePastALimitIsRefused() throws IOException {
        try (RandomAccessFile huge =
                new RandomAccessFile(folder.resolve("huge.json").toFile(), "rw")) {
            huge.setLength(JsonFiles.MAX_BYTES + 1L);
        }
        Files.writeString(folder.resolve("deep.json"), fileWith("[".repeat(100_000)));
        JsonFileStorage storage = open();
        assertThatThrownBy(() -> storage.read("huge")).hasMessageContaining("limit of 128 MiB");
        assertThatThrownBy(() -> storage.read("deep")).hasMessageContaining("limit of 200 levels");
    }

    @Test
    void whatCouldNotBeReadBackIsNotWritten() throws IOException {
        JsonFileStorage storage = open();
        Atom<Object> any = atom((Object) "").extend(withPersist(storage, "any", Object.class));
        Object deepest = "core";
        for (int level = 1; level < JsonData.MAX_DEPTH; level++) {
            deepest = List.of(deepest);
        }
        assertThat(saveAndLoad(any, storage, deepest)).isEqualTo(deepest);
        Path file = storage.fileOf("any");
        String good = Files.readString(file);

        any.set(List.of(deepest));
        assertThatThrownBy(storage::flush).hasMessageContaining("limit of 200 levels");
        any.set(Collections.nCopies(129, "x".repeat(1 << 20)));
        assertThatClosingFails(storage).hasMessageContaining("limit of 128 MiB");
        assertThat(Files.readString(file)).isEqualTo(good);
        errors.clear();
    }

    @Test
    void aPathComesBackAsItWasWritten() {
        List<Path> paths = List.of(Path.of("notes", "a.txt"), Path.of(" a"), Path.of(""), folder.toAbsolutePath());
        Atom<List<Path>> recent = atom(List.of());
        JsonFileStorage storage = open();
        recent.extend(withPersist(storage, "recent", DataType.listOf(Path.class)))
                .set(paths);
        storage.flush();
        assertThat(StoredRecord.fromJson(storage.read("recent").orElseThrow().toJson())
                        .dataAs(DataType.listOf(Path.class)))
                .isEqualTo(paths);
    }
}
