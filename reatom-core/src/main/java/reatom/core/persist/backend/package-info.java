/**
 * Where stored text lies: files in a locked folder, or a node of the preferences. Nothing here knows of atoms, records or
 * JSON. Start at {@link reatom.core.persist.backend.StorageBackend}. Not exported.
 */
@NullMarked
package reatom.core.persist.backend;

import org.jspecify.annotations.NullMarked;
