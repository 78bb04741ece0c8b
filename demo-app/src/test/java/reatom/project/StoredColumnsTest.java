package reatom.project;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.Atom;
import reatom.core.persist.JsonFileStorage;
import reatom.core.query.SortKey;
import reatom.javafx.ColumnLayout;
import reatom.javafx.testing.ReatomExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Applications have stored column layouts, so the sample file never changes. It is here because this module has Jackson. */
@ExtendWith(ReatomExtension.class)
class StoredColumnsTest {
    private static final Path SAMPLE = Path.of("src/test/resources/reatom/project/columns.json");
    private static final ColumnLayout LAYOUT = new ColumnLayout(
            List.of(
                    new ColumnLayout.Column("total", 133, true),
                    new ColumnLayout.Column("Größe", 80, false),
                    new ColumnLayout.Column("#2", 40, true)),
            List.of(new SortKey("total", true)));

    @TempDir
    Path folder;

    private static Atom<ColumnLayout> layoutIn(JsonFileStorage storage) {
        Atom<ColumnLayout> layout = atom(null);
        return layout.extend(withPersist(storage, "columns", ColumnLayout.class));
    }

    @Test
    void aStoredLayoutOpensWhole() throws IOException {
        Files.copy(SAMPLE, folder.resolve("columns.json"));
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            assertThat(layoutIn(storage).get()).isEqualTo(LAYOUT);
        }
    }

    @Test
    void aLayoutIsWrittenInTheSameForm() throws IOException {
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            layoutIn(storage).set(LAYOUT);
        }
        assertThat(dataOf(folder.resolve("columns.json"))).isEqualTo(dataOf(SAMPLE));
    }

    private static JsonNode dataOf(Path file) throws IOException {
        return new JsonMapper().readTree(Files.readString(file)).required("data");
    }
}
