package reatom.core.debug.model;

import org.jspecify.annotations.Nullable;

/**
 * What a unit holds at one moment.
 *
 * @param kind "atom", "computed" or "action"
 * @param value its value or error as one short line
 * @param stale whether the value may be out of date
 * @param subscribers how many effects, subscriptions and connected units read it
 * @param runs how often it was called, computed or written during the inspection
 * @param editable its value as text to edit, or null if it cannot be edited
 */
public record UnitSummary(
        String kind,
        String value,
        boolean stale,
        int subscribers,
        long runs,
        @Nullable String editable) {
    static final UnitSummary COLLECTED = new UnitSummary("", "<collected>", false, 0, 0, null);
}
