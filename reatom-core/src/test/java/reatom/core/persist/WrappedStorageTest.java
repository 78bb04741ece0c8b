package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.storageErrors;
import static reatom.core.persist.Persist.withPersist;
import static reatom.core.testing.Testing.virtualClock;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import reatom.core.Atom;
import reatom.core.testing.VirtualClock;

/** A storage that wraps one of ours behaves as ours does. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class WrappedStorageTest extends PersistTestBase {
    record Size(int width, int height) {}

    private final boolean wrapped;
    private Storage storage;

    WrappedStorageTest(boolean wrapped) {
        this.wrapped = wrapped;
    }

    private Atom<Size> size() {
        storage = wrapped ? new Wrapper(open()) : open();
        return atom(new Size(0, 0)).extend(withPersist(storage, "size", Size.class));
    }

    @Test
    void aMisspeltFieldIsCopiedAsideAtOnceAndTheFileStays() throws IOException {
        Files.writeString(folder.resolve("size.json"), fileWith("{\"width\": 1, \"hieght\": 2}"));
        assertThat(size().get()).isEqualTo(new Size(1, 0));
        assertThat(takeError()).hasMessageContaining("size.json, line 1").hasMessageContaining("size.json+aside1");
        assertThat(fileNames()).containsExactly("size.json", "size.json+aside1");
    }

    @Test
    void aDamagedFileIsNamed() throws IOException {
        Files.writeString(folder.resolve("size.json"), "{");
        size().get();
        assertThat(takeError()).hasMessageContaining("\"size\": size.json, ");
    }

    @Test
    void aValueOfAnotherTypeIsNamedByItsFile() throws IOException {
        Files.writeString(folder.resolve("size.json"), fileWith("[1]"));
        size().get();
        assertThat(takeError()).hasMessageContaining("\"size\": size.json, ");
    }

    @Test
    void anEditBehindTheProgramsBackIsListed() throws IOException {
        Atom<Size> size = size();
        size.get();
        Files.writeString(folder.resolve("size.json"), fileWith("{\"width\": 1, \"height\": 2}"));
        size.set(new Size(3, 4));
        storage.flush();
        assertThat(storageErrors().get()).singleElement().asString().contains("was changed while the program ran");
    }

    @Test
    void onlyTheStorageRetriesAndAnyLaterSaveClearsTheError() throws IOException {
        VirtualClock clock = virtualClock();
        Atom<Size> size = size();
        Path inTheWay = Files.createDirectories(folder.resolve("size.json.tmp/full"));
        size.set(new Size(1, 1));
        assertThat(catchThrowable(storage::flush)).isInstanceOf(StorageException.class);
        assertThat(takeError().kind()).isEqualTo(StorageException.Kind.NOT_SAVED);
        assertThat(clock.timerCount()).isZero();

        storage.write("size", StoredRecord.of(new Size(2, 2)), outcome -> {});
        Files.delete(inTheWay);
        storage.flush();
        assertThat(storageErrors().get()).isEmpty();
    }

    @Test
    void aWrapperThatLeavesOutFlushAndCloseStillWaitsForTheDisk() throws IOException {
        Storage inner = wrapped ? new Wrapper(open()) : open();
        Storage minimal = new Storage() {
            @Override
            public Optional<StoredRecord> read(String key) {
                return inner.read(key);
            }

            @Override
            public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
                inner.write(key, record, outcome);
            }

            @Override
            public void remove(String key) {
                inner.remove(key);
            }

            @Override
            public Optional<String> setAside(String key) {
                return inner.setAside(key);
            }
        };
        Atom<String> theme = atom("light").extend(withPersist(minimal, "theme", String.class));
        theme.set("dark");
        minimal.flush();
        assertThat(folder.resolve("theme.json")).content().contains("dark");
        theme.set("sepia");
        minimal.close();
        assertThat(folder.resolve("theme.json")).content().contains("sepia");
    }
}
