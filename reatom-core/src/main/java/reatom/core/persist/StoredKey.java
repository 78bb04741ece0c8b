package reatom.core.persist;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.peek;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.persist.StorageCall.Target;

/** One atom's key in the storage of one context, and what lies behind it if that storage is or wraps one of ours. */
final class StoredKey {
    final String name;

    private final Supplier<? extends Storage> source;
    private volatile @Nullable Storage storage;

    /** Where the latest read has looked. */
    private volatile List<Target> targets = List.of();

    StoredKey(String name, Supplier<? extends Storage> source) {
        this.name = name;
        this.source = source;
    }

    /** Asks the application for the storage the first time. */
    Storage storage() {
        Storage found = storage;
        if (found == null) {
            found = peek(() -> requireNonNull(source.get(), "the storage is null"));
            storage = found;
        }
        return found;
    }

    Optional<Storage> storageIfKnown() {
        return Optional.ofNullable(storage);
    }

    Optional<StoredRecord> read() {
        StorageCall call = new StorageCall(null);
        try {
            return call.make(() -> storage().read(name));
        } finally {
            if (!call.targets.isEmpty()) {
                targets = List.copyOf(call.targets);
            }
            for (Target target : call.targets) {
                QueuedStorage queue = target.queue();
                if (queue != null && queue != storage) {
                    WrappedQueues.note(storage(), queue);
                }
            }
        }
    }

    /** Returns whether one of our storages has queued the record, and so will go on trying to store it. */
    boolean write(StoredRecord record, Consumer<@Nullable Throwable> outcome, SaveReporter reporter) {
        StorageCall call = new StorageCall(reporter);
        return call.make(() -> {
            storage().write(name, record, outcome);
            return call.isQueued;
        });
    }

    Optional<String> setAside() {
        return storage().setAside(name);
    }

    /** Returns whether {@link #keepCopy} leaves the record in place. */
    boolean canCopy() {
        return place().isPresent();
    }

    /** Copies the record aside. A storage that is not ours can only move it. */
    Optional<String> keepCopy() {
        return place().map(at -> requireNonNull(at.queue()).copyAside(at.key())).orElseGet(this::setAside);
    }

    /** Returns the start of a message about the record, such as "theme.json, ", or nothing if its place is unknown. */
    String placePrefix() {
        return place().map(at -> requireNonNull(at.queue()).placeOf(at.key()) + ", ")
                .orElse("");
    }

    private Optional<Target> place() {
        List<Target> known = targets;
        return known.size() == 1 && known.get(0).queue() != null ? Optional.of(known.get(0)) : Optional.empty();
    }

    /** Returns whether the key is known to lie in {@code other}, directly or through wrappers. */
    boolean isIn(Storage other) {
        return storage == other || reaches(other);
    }

    /** Returns false only if the key certainly does not lie in {@code other}. */
    boolean mayBeIn(Storage other) {
        Storage own = storage;
        return own != null && (own == other || !reaches(own));
    }

    private boolean reaches(Storage other) {
        return targets.stream().anyMatch(target -> target.storage() == other);
    }
}
