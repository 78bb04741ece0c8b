/**
 * Keeps the values of atoms from one run of a program to the next: in files, in the user's preferences, or in memory
 * for tests.
 *
 * <pre>{@code
 * JsonFileStorage storage = JsonFileStorage.open(dataFolder("Notes"));
 * Atom<String> theme = atom("light").extend(withPersist(storage, "theme", String.class));
 * theme.set("dark");      // the next run starts with "dark"
 * }</pre>
 *
 * <p>Start at {@link reatom.core.persist.Persist}. {@link reatom.core.persist.DataType} describes lists, maps and
 * values that hold atoms, and {@link reatom.core.persist.PersistOptions} has versions and migrations. Files and
 * preferences need Jackson 3.
 */
@NullMarked
package reatom.core.persist;

import org.jspecify.annotations.NullMarked;
