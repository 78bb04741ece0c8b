package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.storageErrors;
import static reatom.core.persist.Persist.withPersist;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.async.CacheEntry;
import reatom.core.persist.SampleValues.Frozen;
import reatom.core.persist.SampleValues.Sample;

/** Opens what version 0.1.0 wrote. Users have such data, so the fixtures never change. */
class ReleasedDataTest extends PersistTestBase {
    Path fixtures() throws Exception {
        return Path.of(ReleasedDataTest.class.getResource("released-0.1.0").toURI());
    }

    @Test
    void itsFilesOpenWhole() throws Exception {
        try (Stream<Path> files = Files.list(fixtures().resolve("files"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        List<String> before = fileNames();
        assertOpensWhole(open());
        assertThat(fileNames()).isEqualTo(before);
    }

    @Test
    void itsPreferencesOpenWhole() throws Exception {
        PreferencesStorageTest.Node node = new PreferencesStorageTest.Node();
        entries(fixtures().resolve("preferences.properties")).forEach((name, text) -> node.put("" + name, "" + text));
        List<String> before = List.of(node.keys());
        assertOpensWhole(closing(PreferencesStorage.open(node)));
        assertThat(node.keys()).containsExactlyInAnyOrderElementsOf(before);
    }

    static Properties entries(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            Properties entries = new Properties();
            entries.load(in);
            return entries;
        }
    }

    void assertOpensWhole(Storage storage) {
        Atom<Sample> sample = atom(null);
        sample.extend(withPersist(storage, "Sample/é", Sample.class, c -> c.version("beta")));
        assertThat(sample.get()).isEqualTo(SampleValues.of(1));
        assertThat(load(storage, "frozen", DataType.listOf(Frozen.class)))
                .singleElement()
                .usingRecursiveComparison()
                .isEqualTo(new Frozen(900, List.of("a")));
        assertThat(load(storage, "pairs", DataType.mapOf(Month.class, BigDecimal.class)))
                .isEqualTo(Map.of(Month.MARCH, new BigDecimal("1E+2000")));
        assertThat(load(storage, "long-number", DataType.listOf(BigInteger.class)))
                .containsExactly(BigInteger.TWO.pow(8_192));
        assertThat(storage.read("cache").orElseThrow().dataAs(DataType.cacheOf(String.class, Integer.class)))
                .containsExactly(new CacheEntry<>("a", 1, 1_700_000_000_000L));
        assertThat(load(storage, "nothing", DataType.setOf(String.class))).isNull();

        sample.set(SampleValues.of(2));
        storage.flush();
        assertThat(storageErrors().get()).isEmpty();
    }

    static <T> T load(Storage storage, String key, DataType<T> type) {
        assertThat(storage.read(key)).isPresent();
        Atom<T> atom = atom(null);
        return atom.extend(withPersist(storage, key, type)).get();
    }
}
