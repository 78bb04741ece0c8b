/** Lets async work be aborted while it uses a database. Start with {@link reatom.core.jdbc.Jdbc#abortable}. */
@NullMarked
package reatom.core.jdbc;

import org.jspecify.annotations.NullMarked;
