package reatom.core.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Definition;
import reatom.core.graph.Node;

/**
 * Finds the optimistic call whose write stays after its failure, because the atom has no {@code withRollback}. Right code
 * writes such atoms too. So the action must never have written one that rolls back, and an atom that the call changed twice,
 * like a flag that it cleared again, does not count. Everything here needs the context held.
 */
public final class RollbackCheck {
    private static final int MOST_ATOMS = 16;

    private static volatile Supplier<@Nullable RollbackCheck> ofRunningCall = () -> null;

    /** For each atom that the call has changed, whether it did so only once. */
    private final Map<Definition, Boolean> changedOnce = new LinkedHashMap<>();

    /** The first line at which the call has changed a value in place, which no rollback can take back. */
    private @Nullable Place mutation;

    /** Says where the check of the running optimistic call is found. */
    public static void follow(Supplier<@Nullable RollbackCheck> running) {
        ofRunningCall = running;
    }

    static void changed(Node atom) {
        RollbackCheck check = ofRunningCall.get();
        if (check != null && check.changedOnce.size() < MOST_ATOMS && CheckedUnit.isAskedFor(atom.unit)) {
            check.changedOnce.merge(atom.unit, true, (earlier, now) -> false);
            UsersCall write = check.mutation == null ? UsersCall.current() : null;
            if (write != null && write.method().equals("mutate") && atom.unit.hasUpdateMiddleware()) {
                check.mutation = write.place();
            }
        }
    }

    /** Hears that the call has failed, and that no call of {@code action} has had anything to take back. */
    public void nothingTakenBack(String action) {
        if (mutation != null) {
            Checks.report(
                    Mistake.NOT_TAKEN_BACK,
                    mutation,
                    action + " has failed, but its change at " + mutation
                            + " stays, because mutate cannot be taken back.",
                    "Use a listAtom and its add, or give the atom a changed copy with update.");
            return;
        }
        for (Map.Entry<Definition, Boolean> change : changedOnce.entrySet()) {
            Place place = CheckedUnit.placeOf(change.getKey());
            if (change.getValue() && place != null) {
                Checks.report(
                        Mistake.NOT_TAKEN_BACK,
                        place,
                        action + " has failed, but its write to "
                                + change.getKey().name()
                                + " stays, because withTransaction takes back only atoms that have withRollback.",
                        "Add .extend(withRollback()) to the atom at " + place + ".");
                return;
            }
        }
    }
}
