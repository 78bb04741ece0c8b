package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.persist.StorageException.describe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import org.junit.jupiter.api.Test;

class StorageExceptionTest {
    @Test
    void aFilesFailureIsInPlainWordsHoweverItIsWrapped() {
        for (IOException failure : List.of(
                new AccessDeniedException("data"),
                new NoSuchFileException("data"),
                new FileAlreadyExistsException("data"),
                new NotDirectoryException("data"),
                new DirectoryNotEmptyException("data"),
                new FileSystemException("data"),
                new FileSystemException("data", null, "No space left on device"))) {
            assertThat(describe(failure)).matches("data: \\w+( \\w+)+").doesNotContain("Exception");
            assertThat(describe(new UncheckedIOException(failure))).isEqualTo(describe(failure));
        }
        assertThat(describe(new AccessDeniedException("data"))).isEqualTo("data: Permission denied");
    }

    @Test
    void aMessageIsKeptAndTheClassStandsInForAMissingOne() {
        assertThat(describe(new IOException("offline", new AccessDeniedException("data"))))
                .isEqualTo("offline");
        assertThat(describe(new IllegalStateException())).contains("IllegalStateException");
    }
}
