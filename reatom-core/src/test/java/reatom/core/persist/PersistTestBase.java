package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.NoWarnings;

/** Gives each test a fresh default context and a folder, and fails it on an error that it did not expect. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@ExtendWith(NoWarnings.class)
abstract class PersistTestBase {
    final List<Throwable> errors = new CopyOnWriteArrayList<>();
    private final List<AutoCloseable> opened = new ArrayList<>();
    Context context;

    @TempDir
    Path folder;

    @BeforeEach
    void openContext() {
        context = newContext();
        Disposable asDefault = context.makeDefault();
        opened.add(0, asDefault);
    }

    @AfterEach
    void closeAll() throws Exception {
        for (int i = opened.size() - 1; i >= 0; i--) {
            opened.get(i).close();
        }
        assertThat(errors).isEmpty();
    }

    Context newContext() {
        Context made = Context.create();
        made.setErrorHandler(errors::add);
        return closing(made);
    }

    /** Runs {@code body} in a new context, as the next run of the program would. */
    <T> T afterRestart(Supplier<T> body) {
        return newContext().call(body);
    }

    <C extends AutoCloseable> C closing(C resource) {
        opened.add(resource);
        return resource;
    }

    JsonFileStorage open() {
        return closing(JsonFileStorage.open(folder));
    }

    /** Such a storage would fail the close at the end of the test too, so that one is left out. */
    AbstractThrowableAssert<?, ? extends Throwable> assertThatClosingFails(Storage storage) {
        opened.remove(storage);
        return assertThatThrownBy(storage::close);
    }

    StorageException takeError() {
        assertThat(errors).hasSize(1);
        return (StorageException) errors.remove(0);
    }

    List<String> fileNames() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.equals(".lock"))
                    .sorted()
                    .toList();
        }
    }

    static String fileWith(String data) {
        return "{\"format\": 1, \"data\": " + data + "}";
    }

    /** Passes everything on, as a storage that logs or counts would. */
    static class Wrapper implements Storage {
        private final Storage inner;

        Wrapper(Storage inner) {
            this.inner = inner;
        }

        @Override
        public Optional<StoredRecord> read(String key) {
            return inner.read(key);
        }

        @Override
        public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
            inner.write(key, record, error -> outcome.accept(error));
        }

        @Override
        public void remove(String key) {
            inner.remove(key);
        }

        @Override
        public Optional<String> setAside(String key) {
            return inner.setAside(key);
        }

        @Override
        public Disposable subscribe(String key, Consumer<String> listener) {
            return inner.subscribe(key, listener);
        }

        @Override
        public void flush() {
            inner.flush();
        }

        @Override
        public void close() {
            inner.close();
        }
    }

    /** A storage of one's own, which lists the writes that it gets. */
    static class Recording implements Storage {
        final MemoryStorage memory = new MemoryStorage();
        final List<Object> written = new CopyOnWriteArrayList<>();

        @Override
        public Optional<StoredRecord> read(String key) {
            return memory.read(key);
        }

        @Override
        public void write(String key, StoredRecord record, Consumer<Throwable> outcome) {
            written.add(record.dataAs(Object.class));
            memory.write(key, record, outcome);
        }

        @Override
        public void remove(String key) {
            memory.remove(key);
        }

        @Override
        public Optional<String> setAside(String key) {
            return memory.setAside(key);
        }

        void seed(String key, Object data) {
            memory.write(key, StoredRecord.of(data), outcome -> {});
        }
    }
}
