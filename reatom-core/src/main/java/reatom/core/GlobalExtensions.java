package reatom.core;

import reatom.core.check.CheckedUnit;
import reatom.core.check.Checks;
import reatom.core.graph.CopyOnWriteList;

/** The extensions that apply to every new unit, and the checks. */
final class GlobalExtensions {
    private static final CopyOnWriteList<Extension<Unit>> ALL = new CopyOnWriteList<>();
    private static final ThreadLocal<Boolean> APPLYING = ThreadLocal.withInitial(() -> false);

    private GlobalExtensions() {}

    static Disposable add(Extension<Unit> extension) {
        return ALL.add(extension)::run;
    }

    static <U extends Unit> U applyTo(U unit) {
        if (Checks.isOn()) {
            CheckedUnit.watch(Units.definition(unit));
        }
        if (!ALL.isEmpty() && !APPLYING.get()) {
            APPLYING.set(true);
            try {
                ALL.items().forEach(extension -> extension.applyTo(unit));
            } finally {
                APPLYING.remove();
            }
        }
        return unit;
    }
}
