package reatom.core.async;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One logged write to a rollback atom. Everything here needs the context held. */
final class OptimisticWrite<T extends @Nullable Object> {
    final T written;

    /** What undoing restores: the value that was replaced, or an older one if that has been undone since. */
    T before;

    /** The atom's next logged write. Links lead forward only, so that no write keeps the earlier ones alive. */
    @Nullable
    OptimisticWrite<T> next;

    private boolean undone;

    OptimisticWrite(T before, T written) {
        this.before = before;
        this.written = written;
    }

    /** Makes sure that undoing the write on top of this one does not bring this one's value back. */
    void withdraw() {
        undone = true;
        OptimisticWrite<T> above = next;
        while (above != null && above.undone) {
            above = above.next;
        }
        if (above != null && Objects.equals(above.before, written)) {
            above.before = before;
        }
    }
}
