package reatom.demo.common;

import static reatom.core.Reatom.lazyAtom;

import java.nio.file.Path;
import reatom.core.Atom;
import reatom.core.persist.JsonFileStorage;
import reatom.core.persist.MemoryStorage;
import reatom.core.persist.Storage;

/** Where the application keeps its data. */
public final class Disk {
    /** In memory, unless it is set before the first use of anything stored. */
    public static final Atom<Storage> storage = lazyAtom(MemoryStorage::new, "storage");

    private Disk() {}

    /** Returns the path of a file in the data folder. */
    public static Path file(String name) {
        if (storage.get() instanceof JsonFileStorage files) {
            return files.fileOf("any").resolveSibling(name).toAbsolutePath();
        }
        throw new IllegalStateException("There is no data folder for " + name);
    }
}
