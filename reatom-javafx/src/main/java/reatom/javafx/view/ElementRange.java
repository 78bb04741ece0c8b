package reatom.javafx.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** A run of the elements of an observable list, told apart by identity. Others may change the list meanwhile. */
final class ElementRange<E> {
    private static final int FEW = 32;

    private final Object owner;
    private final ObservableList<E> list;
    private final Set<E> placed = identitySet(List.of());
    private List<E> current = new ArrayList<>();
    private @Nullable ListEditor<E> editor;
    private int start;

    ElementRange(Object owner, ObservableList<E> list) {
        this.owner = owner;
        this.list = list;
        this.start = list.size();
    }

    /** Returns how to edit the list, which depends on what it holds. */
    ListEditor<E> editorFor(E sample) {
        if (editor == null) {
            editor = ListEditor.of(owner, list, sample, this::restore);
        }
        return editor;
    }

    private void restore(Object element) {
        if (placed.contains(element)) {
            set(current);
        }
    }

    /** Replaces a few elements by others. Returns false, and changes nothing, if that takes a {@link #set}. */
    boolean splice(int index, List<E> removed, List<E> added) {
        int end = index + removed.size();
        Set<E> fresh = identitySet(added);
        if (removed.size() > FEW
                || end > current.size()
                || fresh.size() < added.size()
                || added.stream().anyMatch(placed::contains)
                || !isInPlace(Math.max(0, index - 1), Math.min(current.size(), end + 1))) {
            return false;
        }
        current.subList(index, end).clear();
        current.addAll(index, added);
        removed.forEach(placed::remove);
        placed.addAll(fresh);
        if (!removed.isEmpty()) {
            editorFor(removed.get(0)).remove(start + index, start + end);
        }
        if (!added.isEmpty()) {
            editorFor(added.get(0)).add(start + index, added);
        }
        return true;
    }

    private boolean isInPlace(int from, int to) {
        return start + current.size() <= list.size()
                && IntStream.range(from, to).allMatch(i -> list.get(start + i) == current.get(i));
    }

    /** Puts {@code next} in the place of {@code old}. Returns false, and changes nothing, if that takes a {@link #set}. */
    boolean replace(E old, E next) {
        int index = indexOf(current, old);
        if (index < 0 || placed.contains(next) || !isInPlace(index, index + 1)) {
            return false;
        }
        current.set(index, next);
        placed.remove(old);
        placed.add(next);
        editorFor(next).replace(start + index, next);
        return true;
    }

    /** Makes {@code next} the elements, in linear time. A surviving node never leaves the scene, so its focus stays. */
    void set(List<E> next) {
        Set<E> wanted = identitySet(next);
        if (wanted.size() < next.size()) {
            throw new IllegalArgumentException("Two rows of a forEach are the same "
                    + (next.get(0) instanceof Node ? "node" : "object") + ": make a new one for each item");
        }
        if (current.isEmpty() && next.isEmpty()) {
            return;
        }
        ListEditor<E> edits = editorFor(current.isEmpty() ? next.get(0) : current.get(0));
        int first = current.isEmpty() ? -1 : indexOf(list, current.get(0));
        start = first >= 0 ? first : start;
        Set<E> gone = identitySet(current);
        next.forEach(gone::remove);
        current = new ArrayList<>(next);
        placed.clear();
        placed.addAll(next);
        if (!gone.isEmpty()) {
            edits.removeAll(gone);
        }
        addMissing(edits);
        List<E> ordered = new ArrayList<>(list);
        ordered.removeIf(wanted::contains);
        start = Math.min(start, ordered.size());
        ordered.addAll(start, next);
        if (!IntStream.range(0, ordered.size()).allMatch(i -> i < list.size() && ordered.get(i) == list.get(i))) {
            edits.reorder(ordered);
        }
    }

    /** Adds each run in its place. Past a few, the rest comes as one, for the reordering to place. */
    private void addMissing(ListEditor<E> edits) {
        Set<E> present = identitySet(list);
        int runs = 0;
        for (int from = 0; from < current.size(); from++) {
            if (!present.contains(current.get(from))) {
                Stream<E> rest = current.subList(from, current.size()).stream();
                boolean last = ++runs == FEW;
                Predicate<E> missing = element -> !present.contains(element);
                List<E> run = (last ? rest.filter(missing) : rest.takeWhile(missing)).toList();
                edits.add(Math.min(start + from, list.size()), run);
                from = last ? current.size() : from + run.size();
            }
        }
    }

    private static int indexOf(List<?> list, Object element) {
        for (int i = 0; i < list.size(); i++) {
            if (list.get(i) == element) {
                return i;
            }
        }
        return -1;
    }

    private static <E> Set<E> identitySet(List<E> elements) {
        Set<E> set = Collections.newSetFromMap(new IdentityHashMap<>(elements.size()));
        set.addAll(elements);
        return set;
    }
}
