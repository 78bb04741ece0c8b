package reatom.javafx.view;

import org.jspecify.annotations.Nullable;
import reatom.core.async.AsyncStatus;
import reatom.core.async.Resource;

/** Remembers whether a loader has succeeded in this visit, which its status no longer says after a later failure. */
final class LoaderResult {
    private @Nullable AsyncStatus<?> seen;
    private boolean succeeded;

    /** Returns whether the loader's data is a result for its current argument. The read is tracked. */
    boolean isThere(Resource<?, ?> loader) {
        AsyncStatus<?> status = loader.status().get();
        AsyncStatus<?> before = seen;
        seen = status;
        if (before != null && before.data() != status.data()) {
            // A success may have passed unseen between two updates of the screen. So may the end of a visit.
            succeeded = status.data() != null;
        }
        succeeded = status.isFulfilled() || (succeeded && status.isEverSettled());
        return succeeded && !loader.outdated().get();
    }
}
