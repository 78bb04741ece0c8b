package consumer;

import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import reatom.core.persist.JsonFileStorage;

class OptionalLibrary {
    record Size(int width) {}

    static void use() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target"), "data");
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            atom(new Size(1)).extend(withPersist(storage, "size", Size.class)).set(new Size(2));
        }
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            Main.expect(new Size(2), atom(new Size(1)).extend(withPersist(storage, "size", Size.class)).get());
        }
    }
}
