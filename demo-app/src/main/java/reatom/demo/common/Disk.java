package reatom.demo.common;

import static reatom.core.Reatom.lazyAtom;

import reatom.core.Atom;
import reatom.core.persist.MemoryStorage;
import reatom.core.persist.Storage;

/** Where the application keeps its data. */
public final class Disk {
    /** In memory, unless it is set before the first use of anything stored. */
    public static final Atom<Storage> storage = lazyAtom(MemoryStorage::new, "storage");

    private Disk() {}
}
