/**
 * The mechanism of {@code withCache}. Not exported. Start with {@code EntryStore}, which keeps the results and drops
 * the old ones, and finds them through {@code EntryIndex}. {@code PendingRequests} lets runs with the same key share
 * work that has not ended. {@code CacheStore}, in the parent package, connects both to a unit.
 */
@NullMarked
package reatom.core.async.cache;

import org.jspecify.annotations.NullMarked;
