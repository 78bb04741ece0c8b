package reatom.core.primitive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The net effect of some edits: the new list as a row of pieces, each of them new or cut from the old list. */
final class Alignment {
    private static final int NEW = -1;

    private final List<Piece> pieces = new ArrayList<>();

    Alignment(int oldSize, List<Edit> edits) {
        insert(0, new Piece(0, oldSize, false, false));
        edits.forEach(this::apply);
    }

    private void apply(Edit edit) {
        if (edit instanceof Edit.Splice splice) {
            int first = cut(splice.index());
            pieces.subList(first, cut(splice.index() + splice.removed())).clear();
            insert(splice.index(), new Piece(NEW, splice.added(), false, false));
        } else if (edit instanceof Edit.Replace replace) {
            Piece piece = takeOut(replace.index());
            insert(replace.index(), new Piece(piece.start, 1, piece.moved, true));
        } else if (edit instanceof Edit.Move move) {
            Piece piece = takeOut(move.from());
            insert(move.to(), new Piece(piece.start, 1, true, piece.replaced));
        }
    }

    private Piece takeOut(int index) {
        int place = cut(index);
        cut(index + 1);
        return pieces.remove(place);
    }

    private void insert(int index, Piece piece) {
        if (piece.length > 0) {
            pieces.add(cut(index), piece);
        }
    }

    /** Makes a piece start at {@code index} of the new list, and returns its place in the row. */
    private int cut(int index) {
        int left = index;
        int place = 0;
        while (left > 0) {
            Piece piece = pieces.get(place++);
            if (left < piece.length) {
                pieces.set(place - 1, new Piece(piece.start, left, false, false));
                pieces.add(
                        place, new Piece(piece.isNew() ? NEW : piece.start + left, piece.length - left, false, false));
            }
            left -= piece.length;
        }
        return place;
    }

    /** Whether two lists of one size are equal. It skips the pieces that are where they were. */
    boolean equal(List<?> from, List<?> to) {
        int index = 0;
        for (Piece piece : pieces) {
            int end = index + piece.length;
            if (piece.start != index || piece.replaced) {
                for (int i = index; i < end; i++) {
                    if (!Objects.equals(from.get(i), to.get(i))) {
                        return false;
                    }
                }
            }
            index = end;
        }
        return true;
    }

    <T extends @Nullable Object> List<ListChange<T>> changes(List<T> from, List<T> to) {
        List<Piece> kept = pieces.stream().filter(piece -> !piece.isNew()).toList();
        List<Piece> oldOrder = new ArrayList<>(kept);
        oldOrder.sort(Comparator.comparingInt(Piece::start));
        List<ListChange<T>> changes = new ArrayList<>();
        Alignment.<T>addRemovals(oldOrder, from, changes);
        Alignment.<T>addMoves(oldOrder, kept, changes);
        this.<T>addArrivals(from, to, changes);
        return Collections.unmodifiableList(changes);
    }

    private static <T extends @Nullable Object> void addRemovals(
            List<Piece> oldOrder, List<T> from, List<ListChange<T>> changes) {
        int index = 0;
        int passed = 0;
        for (Piece piece : oldOrder) {
            if (piece.start > passed) {
                changes.add(new ListChange.Removed<T>(index, from.subList(passed, piece.start)));
            }
            index += piece.length;
            passed = piece.start + piece.length;
        }
        if (passed < from.size()) {
            changes.add(new ListChange.Removed<T>(index, from.subList(passed, from.size())));
        }
    }

    // Pieces that were never moved are in order already, so it is enough to put each other one behind its new
    // neighbour.
    private static <T extends @Nullable Object> void addMoves(
            List<Piece> row, List<Piece> newOrder, List<ListChange<T>> changes) {
        for (int i = 0; i < newOrder.size(); i++) {
            Piece piece = newOrder.get(i);
            if (piece.moved) {
                int from = indexOf(piece, row);
                row.remove(piece);
                row.add(i == 0 ? 0 : row.indexOf(newOrder.get(i - 1)) + 1, piece);
                int to = indexOf(piece, row);
                if (from != to) {
                    changes.add(new ListChange.Moved<T>(from, to));
                }
            }
        }
    }

    private static int indexOf(Piece piece, List<Piece> row) {
        return row.subList(0, row.indexOf(piece)).stream()
                .mapToInt(Piece::length)
                .sum();
    }

    private <T extends @Nullable Object> void addArrivals(List<T> from, List<T> to, List<ListChange<T>> changes) {
        int index = 0;
        int runStart = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            int end = index + piece.length;
            if (!piece.isNew()) {
                runStart = end;
                if (piece.replaced && from.get(piece.start) != to.get(index)) {
                    changes.add(new ListChange.Replaced<T>(index, to.get(index), from.get(piece.start)));
                }
            } else if (i + 1 == pieces.size() || !pieces.get(i + 1).isNew()) {
                changes.add(new ListChange.Added<T>(runStart, to.subList(runStart, end)));
            }
            index = end;
        }
    }

    /** Neighbouring items that began at {@code start} in the old list. A moved or replaced piece is one item. */
    private record Piece(int start, int length, boolean moved, boolean replaced) {
        boolean isNew() {
            return start == NEW;
        }
    }
}
