/**
 * The mechanism of {@code withTransaction} and {@code withRollback}. Not exported. Start with {@code UndoableWrites},
 * which records the writes to one atom and can take any of them back. {@code UndoLog} records the same writes for one
 * call, so that a failed call knows which are its own. {@code OpenCalls} knows which calls may still fail, so that
 * older records can be dropped.
 */
@NullMarked
package reatom.core.async.optimistic;

import org.jspecify.annotations.NullMarked;
