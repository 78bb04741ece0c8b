package reatom.core.debug.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reatom.core.Unit;
import reatom.core.check.LibraryUnits;

/** Tells the application's own units from the library's, and from the parts that the library adds to a unit. */
final class OwnUnits {
    private static final Set<String> OF_THE_LIBRARY = Set.of(
            "url.history",
            "url.canGoBack",
            "url.canGoForward",
            "routes.notFound",
            "routes.anyLoaderPending",
            "formLocale",
            "formMessages",
            "storageErrors",
            "async.busy");

    /** The last words of the parts' names. Data, errors and submits are left out, since they are what a user looks for. */
    private static final Set<String> PARTS = Set.of(
            "active",
            "argument",
            "canRedo",
            "canUndo",
            "dirty",
            "disabled",
            "earlierSave",
            "errors",
            "firstError",
            "focusRequest",
            "initial",
            "loaded",
            "message",
            "onFulfill",
            "onReject",
            "onSettle",
            "outdated",
            "pager",
            "parts",
            "pending",
            "progress",
            "ready",
            "retries",
            "running",
            "size",
            "status",
            "submitted",
            "text",
            "touched",
            "triggered",
            "validating");

    private final Set<String> names = new HashSet<>();

    OwnUnits(List<UnitHandle> all) {
        all.forEach(handle -> names.add(handle.name));
    }

    boolean contain(String name, @Nullable Unit unit) {
        if (OF_THE_LIBRARY.contains(name) || (unit != null && LibraryUnits.isMarked(unit))) {
            return false;
        }
        int dot = name.lastIndexOf('.');
        if (dot < 0 || !PARTS.contains(name.substring(dot + 1))) {
            return true;
        }
        // An application's own "cart.size" is a part only by its name, unless there is a unit or a form called "cart".
        String owner = name.substring(0, dot);
        return !names.contains(owner) && !names.contains(owner + ".data") && !names.contains(owner + ".error");
    }
}
