package reatom.javafx.lifetime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import reatom.javafx.quirk.WindowSearch;

/**
 * The lifetimes whose work has yet to start or stop. Work stops after the event in which its owner left, unless that has come
 * back. While a host replaces its content, both wait for the end of that edit, and the new work starts first.
 */
final class PendingChanges {
    /** Per thread, because a mounted node may be used off the FX thread. */
    private static final ThreadLocal<PendingChanges> CURRENT = ThreadLocal.withInitial(PendingChanges::new);

    private final Deque<Lifetime> arrived = new ArrayDeque<>();
    private final List<Lifetime> left = new ArrayList<>();
    private final CallInProgress replacing = new CallInProgress(this::settleAll);
    private boolean posted;

    private PendingChanges() {}

    /** A parent that is changing its children cannot be painted, so work that may open a dialog does not start there. */
    static void start(Lifetime lifetime) {
        PendingChanges pending = CURRENT.get();
        if (pending.replacing.isRunning()) {
            pending.arrived.add(lifetime);
        } else {
            lifetime.enter();
        }
    }

    static void stop(Lifetime lifetime) {
        PendingChanges pending = CURRENT.get();
        pending.left.add(lifetime);
        if (!pending.replacing.isRunning()) {
            pending.settleLater();
        }
    }

    static void settleAfter(Runnable change) {
        PendingChanges pending = CURRENT.get();
        int before = pending.left.size();
        try {
            pending.replacing.run(() -> {
                try {
                    change.run();
                } finally {
                    pending.startArrived();
                }
            });
        } finally {
            pending.stopFrom(before);
            if (!pending.left.isEmpty() && !pending.replacing.isRunning()) {
                pending.settleLater();
            }
        }
    }

    /** Starts the work of what a host has added so far. */
    static void startNow() {
        CURRENT.get().startArrived();
    }

    private void startArrived() {
        for (Lifetime next = arrived.poll(); next != null; next = arrived.poll()) {
            next.enter();
        }
    }

    private void settleLater() {
        if (!FxThread.isHere()) {
            stopFrom(0);
        } else if (!posted) {
            posted = true;
            FxThread.later(() -> {
                posted = false;
                settleAll();
            });
        }
    }

    private void settleAll() {
        startArrived();
        if (FxThread.hasStarted() && left.stream().anyMatch(Lifetime::isWaiting)) {
            WindowSearch.eachRoot(SkinlessContent::showBelow);
        }
        stopFrom(0);
    }

    private void stopFrom(int index) {
        if (index < left.size()) {
            List<Lifetime> range = left.subList(index, left.size());
            List<Lifetime> due = List.copyOf(range);
            range.clear();
            due.forEach(Lifetime::stopUnlessShowing);
        }
    }
}
