package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.persist.Persist.*;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.Atom;
import reatom.core.Reatom;
import reatom.core.persist.StorageException.Kind;
import reatom.core.persist.backend.DataFolders;

class JsonFileStorageTest extends PersistTestBase {
    final List<Thread> writers = new CopyOnWriteArrayList<>();
    final CountDownLatch writing = new CountDownLatch(1);
    volatile CompletableFuture<Void> diskReady = CompletableFuture.completedFuture(null);
    volatile boolean full;

    JsonFileStorage openOnTestDisk() {
        return closing(JsonFileStorage.open(folder, this::testDisk));
    }

    OutputStream testDisk(OutputStream file) {
        writers.add(Thread.currentThread());
        writing.countDown();
        diskReady.join();
        return !full
                ? file
                : new FilterOutputStream(file) {
                    @Override
                    public void write(byte[] bytes, int offset, int length) throws IOException {
                        out.write(bytes, offset, length / 2);
                        throw new IOException("No space left on device");
                    }
                };
    }

    static Atom<String> theme(Storage storage) {
        return atom("light", "theme").extend(withPersist(storage, "theme", String.class));
    }

    String onDisk(String name) throws IOException {
        return StoredRecord.fromJson(Files.readString(folder.resolve(name))).dataAs(String.class);
    }

    @Test
    void closingFlushes() {
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            Atom<String> theme = atom("light", "theme").extend(withPersist(storage, "theme", String.class));
            theme.set("dark");
        }
        assertThat(theme(open()).get()).isEqualTo("dark");
    }

    @Test
    void changesAreWrittenUnaskedOnAnotherThreadAndCoalesced() throws Exception {
        diskReady = new CompletableFuture<>();
        JsonFileStorage storage = openOnTestDisk();
        Atom<String> theme = theme(storage);
        theme.set("first");
        writing.await();
        for (int i = 0; i <= 1_000; i++) {
            theme.set("shade " + i);
        }
        assertThat(afterRestart(theme)).as("what still waits is read").isEqualTo("shade 1000");
        diskReady.complete(null);
        storage.flush();
        assertThat(writers).hasSize(2).doesNotContain(Thread.currentThread());
        assertThat(onDisk("theme.json")).isEqualTo("shade 1000");
    }

    @Test
    void otherAtomsSeeAWriteOnceItIsStored() throws Exception {
        diskReady = new CompletableFuture<>();
        JsonFileStorage storage = openOnTestDisk();
        Atom<String> writer = theme(storage);
        Atom<String> follower = theme(storage);
        writer.subscribe(value -> {});
        follower.subscribe(value -> {});
        writer.set("dark");
        writing.await();
        writer.set("darker");
        assertThat(follower.get()).isEqualTo("light");
        List<String> reverts = new CopyOnWriteArrayList<>();
        writer.onChange((value, previous) -> reverts.add(value));
        diskReady.complete(null);
        storage.flush();
        assertThat(follower.get()).isEqualTo("darker");
        assertThat(reverts).isEmpty();
    }

    @Test
    void anInterruptedThreadOpensLoadsSavesAndCloses() throws IOException {
        Files.writeString(folder.resolve("theme.json"), fileWith("\"dark\""));
        Thread.currentThread().interrupt();
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            theme(storage).update(text -> text + "er");
            storage.flush();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(onDisk("theme.json")).isEqualTo("darker");
    }

    @Test
    void aFullDiskIsReportedTheLastGoodFileStaysAndAnyChangeTriesAgain() throws Exception {
        JsonFileStorage storage = openOnTestDisk();
        Atom<String> theme = theme(storage);
        theme.set("good");
        storage.flush();
        full = true;
        theme.set("new");
        assertThatThrownBy(storage::flush).hasMessage("Could not save \"theme\": No space left on device");
        assertThat(storageErrors().get()).extracting(StorageException::key).containsExactly("theme");
        assertThat(errors).isNotEmpty();
        errors.clear();
        assertThat(theme.get()).isEqualTo("new");
        assertThat(fileNames()).containsExactly("theme.json");
        assertThat(onDisk("theme.json")).isEqualTo("good");

        full = false;
        CountDownLatch cleared = new CountDownLatch(1);
        storageErrors().onChange((now, before) -> cleared.countDown());
        atom(0).extend(withPersist(storage, "other", Integer.class)).set(1);
        cleared.await();
        assertThat(storageErrors().get()).isEmpty();
        assertThat(onDisk("theme.json")).isEqualTo("new");
    }

    @Test
    void aFailingFlushInsideABatchDoesNotDeadlock() {
        JsonFileStorage storage = openOnTestDisk();
        full = true;
        theme(storage).set("dark");
        batch(() -> {
            assertThatThrownBy(storage::flush).isInstanceOf(StorageException.class);
            assertThatThrownBy(storage::flush).isInstanceOf(StorageException.class);
        });
        full = false;
        storage.flush();
        assertThat(storageErrors().get()).isEmpty();
        errors.clear();
    }

    @Test
    void aFolderThatCannotBeLockedIsStillReadAndIsWrittenOnceItCanBe() throws IOException {
        Files.writeString(folder.resolve("theme.json"), fileWith("\"dark\""));
        // As on a read-only disk, the lock file cannot be opened for writing. Permissions would not stop a root user.
        Files.createDirectory(folder.resolve(".lock"));
        JsonFileStorage storage = open();
        Atom<String> theme = theme(storage);
        assertThat(theme.get()).isEqualTo("dark");
        theme.set("blue");
        assertThatThrownBy(storage::flush).hasMessageContaining("Could not save \"theme\"");
        assertThat(onDisk("theme.json")).isEqualTo("dark");
        errors.clear();
        Files.delete(folder.resolve(".lock"));
        storage.flush();
        assertThat(onDisk("theme.json")).isEqualTo("blue");
    }

    @Test
    void aChangeAfterCloseIsReported() {
        JsonFileStorage storage = open();
        Atom<String> theme = theme(storage);
        theme.set("dark");
        storage.close();
        theme.set("late");
        assertThat(takeError()).hasMessageContaining("is closed");
    }

    @Test
    void aFolderOpensOnlyOnceAndAFileNotAtAll() throws IOException {
        open();
        assertThatThrownBy(() -> JsonFileStorage.open(folder.resolve(".")))
                .isInstanceOfSatisfying(
                        StorageException.class,
                        error -> assertThat(error.kind()).isEqualTo(Kind.IN_USE));
        Path file = Files.createFile(folder.resolve("file"));
        assertThatThrownBy(() -> JsonFileStorage.open(file)).hasMessageEndingWith("it is a file");
    }

    @Test
    void anEditMadeWhileTheProgramRunsIsKept() throws IOException {
        JsonFileStorage storage = open();
        Atom<String> theme = theme(storage);
        theme.set("dark");
        storage.flush();
        Files.writeString(storage.fileOf("theme"), fileWith("\"by hand\""));
        theme.set("blue");
        storage.flush();
        assertThat(onDisk("theme.json")).isEqualTo("blue");
        assertThat(onDisk("theme.json+aside1")).isEqualTo("by hand");
        assertThat(storageErrors().get()).singleElement().asString().contains("while the program ran", "+aside1");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSymbolicLinkStaysALink(@TempDir Path elsewhere) throws IOException {
        Path target = elsewhere.resolve("mine.json");
        Files.createSymbolicLink(elsewhere.resolve("hop"), Path.of("mine.json"));
        Path link = Files.createSymbolicLink(folder.resolve("theme.json"), elsewhere.resolve("hop"));
        JsonFileStorage storage = open();
        theme(storage).set("dark");
        storage.flush();
        assertThat(target).content().contains("dark");

        Files.writeString(target, "damaged");
        theme(storage).set("blue");
        storage.flush();
        assertThat(takeError().kind()).isEqualTo(Kind.UNREADABLE);
        assertThat(folder.resolve("theme.json+aside1")).hasContent("damaged");
        assertThat(target).content().contains("blue");

        storage.remove("theme");
        storage.flush();
        assertThat(target).doesNotExist();
        assertThat(link).isSymbolicLink();
    }

    @Test
    void aFailedSaveIsTriedAgainUnasked() throws Exception {
        JsonFileStorage storage = openOnTestDisk();
        full = true;
        theme(storage).set("dark");
        assertThatThrownBy(storage::flush).isInstanceOf(StorageException.class);
        CountDownLatch cleared = new CountDownLatch(1);
        storageErrors().onChange((now, before) -> cleared.countDown());
        full = false;
        cleared.await();
        assertThat(storageErrors().get()).isEmpty();
        assertThat(onDisk("theme.json")).isEqualTo("dark");
        assertThat(takeError().kind()).isEqualTo(Kind.NOT_SAVED);
    }

    @Test
    void flushAndCloseInsideAnActionStoreItsChanges() throws IOException {
        JsonFileStorage storage = open();
        Atom<String> theme = theme(storage);
        Atom<List<String>> names = lazyAtom(ArrayList::new);
        names.extend(withPersist(storage, "names", DataType.listOf(String.class)));
        Atom<String> title = atom("old");
        atom(List.of(title))
                .extend(withPersist(
                        storage, "rows", DataType.<Atom<String>, String>rows(String.class, Atom::get, Reatom::atom)))
                .get();
        batch(() -> {
            theme.set("dark");
            title.set("new");
            storage.flush();
            assertThat(storage.fileOf("theme")).content().contains("dark");
            assertThat(storage.fileOf("rows")).content().contains("new");
            theme.set("blue");
            names.mutate(list -> list.add("Ada"));
            storage.close();
        });
        assertThat(onDisk("theme.json")).isEqualTo("blue");
        assertThat(storage.fileOf("names")).content().contains("Ada");
    }

    @Test
    void aFlushedChangeThatIsRolledBackIsSavedBack() throws IOException {
        JsonFileStorage storage = open();
        Atom<String> theme = theme(storage);
        theme.set("dark");
        assertThatThrownBy(() -> transaction(() -> {
                    theme.set("undone");
                    storage.flush();
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        storage.flush();
        assertThat(onDisk("theme.json")).isEqualTo("dark");
    }

    @Test
    void everyKeyStaysInsideTheFolderAndDistinct() throws IOException {
        List<String> keys = List.of(
                "a",
                "A",
                "a.",
                "a ",
                "a.json",
                "a.json.tmp",
                "a.json+aside1",
                ".",
                "..",
                "../a",
                "/a",
                "a/b",
                "a\\b",
                "a_b",
                "C:",
                "con",
                "nul.txt",
                ".lock",
                "\0",
                "é",
                "e\u0301",
                "\ud800",
                "\ud801",
                "?",
                "ß",
                "ss",
                "x".repeat(64),
                "x".repeat(5_000),
                "x".repeat(5_001));
        try (JsonFileStorage storage = JsonFileStorage.open(folder)) {
            keys.forEach(key -> storage.write(key, StoredRecord.of(key), outcome -> {}));
        }
        assertThat(fileNames().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct())
                .hasSameSizeAs(keys)
                .allMatch(name -> name.matches("(?!con\\.|nul\\.)[a-z0-9_][a-z0-9._+-]{0,70}\\.json"));
        JsonFileStorage again = open();
        keys.forEach(key ->
                assertThat(again.read(key).orElseThrow().dataAs(String.class)).isEqualTo(key));
    }

    @Test
    void fileNamesArePartOfTheFormat() {
        assertThat(open().fileOf("todos/Ada")).hasFileName("todos_ada+4f140f4ec6694fd2e3f3601197e630c5.json");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void filesAndTheirFolderAreTheOwnersAlone() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Files.setPosixFilePermissions(empty, PosixFilePermissions.fromString("rwxr-xr-x"));
        for (Path data : List.of(folder.resolve("new/data"), empty)) {
            try (JsonFileStorage storage = JsonFileStorage.open(data)) {
                theme(storage).set("dark");
            }
            assertThat(Files.getPosixFilePermissions(data)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
            assertThat(Files.getPosixFilePermissions(data.resolve("theme.json")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
    }

    @Test
    void theDataFolderIsThePlatformsUsualOne() {
        Path other = folder.resolve("other");
        assertThat(DataFolders.of("My App", "Linux", folder, Map.of("XDG_DATA_HOME", "relative")))
                .isEqualTo(folder.resolve(".local/share/My App"));
        assertThat(DataFolders.of("app", "Linux", folder, Map.of("XDG_DATA_HOME", other.toString())))
                .isEqualTo(other.resolve("app"));
        assertThat(DataFolders.of("app", "Mac OS X", folder, Map.of()))
                .isEqualTo(folder.resolve("Library/Application Support/app"));
        assertThat(DataFolders.of("app", "Windows 11", folder, Map.of("APPDATA", other.toString())))
                .isEqualTo(other.resolve("app"));
        for (String bad : List.of("", "..", "a/b", "a\\b")) {
            assertThatThrownBy(() -> dataFolder(bad)).hasMessageContaining("cannot be the name");
        }
    }
}
