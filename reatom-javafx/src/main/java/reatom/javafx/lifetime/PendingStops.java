package reatom.javafx.lifetime;

import java.util.ArrayList;
import java.util.List;

/** The lifetimes that stopped showing in this event. Their work ends after it, unless they have come back. */
final class PendingStops {
    /** Per thread, because a mounted node may be used off the FX thread. */
    private static final ThreadLocal<PendingStops> CURRENT = ThreadLocal.withInitial(PendingStops::new);

    private final List<Lifetime> left = new ArrayList<>();
    private int discarding;
    private boolean posted;

    private PendingStops() {}

    static void add(Lifetime lifetime) {
        PendingStops departures = CURRENT.get();
        departures.left.add(lifetime);
        if (departures.discarding == 0) {
            departures.settleLater();
        }
    }

    static void settleAfter(Runnable change) {
        PendingStops departures = CURRENT.get();
        int before = departures.left.size();
        departures.discarding++;
        try {
            change.run();
        } finally {
            departures.discarding--;
            departures.settleFrom(before);
        }
    }

    private void settleLater() {
        if (!FxThread.isHere()) {
            settleFrom(0);
        } else if (!posted) {
            posted = true;
            FxThread.later(() -> {
                posted = false;
                settleFrom(0);
            });
        }
    }

    private void settleFrom(int index) {
        if (index < left.size()) {
            List<Lifetime> range = left.subList(index, left.size());
            List<Lifetime> due = List.copyOf(range);
            range.clear();
            due.forEach(Lifetime::stopUnlessShowing);
        }
    }
}
