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

/**
 * A run of the elements of an observable list, told apart by identity. Others may change the list meanwhile. An order that
 * they give to the elements, as by dragging a tab, lasts until the elements are set in another order.
 */
final class ElementRange<E> {
    private static final int FEW = 32;

    private final Object owner;
    private final ObservableList<E> list;
    private Set<E> placed = identitySet(List.of());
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
                || !isInPlace(Math.max(0, index - 1), Math.min(current.size(), end + 1))
                || (end == current.size() && start + end < list.size() && placed.contains(list.get(start + end)))) {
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
        int place = index < 0 ? -1 : isInPlace(index, index + 1) ? start + index : indexOf(list, old);
        if (place < 0 || placed.contains(next)) {
            return false;
        }
        current.set(index, next);
        placed.remove(old);
        placed.add(next);
        editorFor(next).replace(place, next);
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
        start = IntStream.range(0, list.size())
                .filter(i -> placed.contains(list.get(i)))
                .findFirst()
                .orElse(start);
        List<E> before = current;
        Set<E> gone = identitySet(
                before.stream().filter(element -> !wanted.contains(element)).toList());
        current = new ArrayList<>(next);
        placed = wanted;
        if (!gone.isEmpty()) {
            edits.removeAll(gone);
        }
        Set<E> present = identitySet(list);
        List<E> kept = next.stream().filter(present::contains).toList();
        List<E> ordered;
        if (!kept.isEmpty()
                && isSame(kept, before.stream().filter(present::contains).toList())) {
            ordered = withMissing(present, kept.get(kept.size() - 1));
        } else {
            ordered = new ArrayList<>(list);
            ordered.removeIf(wanted::contains);
            start = Math.min(start, ordered.size());
            ordered.addAll(start, next);
        }
        addMissing(edits, ordered, present);
        if (!isSame(ordered, list)) {
            edits.reorder(ordered);
        }
    }

    /** Returns the list as it is, with each missing element after the one that it follows. The ends stay the ends. */
    private List<E> withMissing(Set<E> present, E lastKept) {
        IdentityHashMap<@Nullable E, List<E>> following = new IdentityHashMap<>();
        E previous = null;
        for (E element : current) {
            if (present.contains(element)) {
                previous = element;
            } else {
                following.computeIfAbsent(previous, none -> new ArrayList<>()).add(element);
            }
        }
        List<E> leading = following.remove(null);
        List<E> trailing = following.remove(lastKept);
        List<E> ordered = new ArrayList<>();
        int end = -1;
        for (E element : list) {
            boolean ours = placed.contains(element);
            if (ours && end < 0) {
                start = ordered.size();
                ordered.addAll(leading == null ? List.of() : leading);
            }
            ordered.add(element);
            ordered.addAll(following.getOrDefault(element, List.of()));
            end = ours ? ordered.size() : end;
        }
        ordered.addAll(end, trailing == null ? List.of() : trailing);
        return ordered;
    }

    /** Adds each run in its place. Past a few, the rest comes as one, for the reordering to place. */
    private void addMissing(ListEditor<E> edits, List<E> ordered, Set<E> present) {
        int runs = 0;
        for (int from = 0; from < ordered.size(); from++) {
            if (!present.contains(ordered.get(from))) {
                Stream<E> rest = ordered.subList(from, ordered.size()).stream();
                boolean last = ++runs == FEW;
                Predicate<E> missing = element -> !present.contains(element);
                List<E> run = (last ? rest.filter(missing) : rest.takeWhile(missing)).toList();
                edits.add(Math.min(from, list.size()), run);
                from = last ? ordered.size() : from + run.size();
            }
        }
    }

    private static boolean isSame(List<?> first, List<?> second) {
        return first.size() == second.size()
                && IntStream.range(0, first.size()).allMatch(i -> first.get(i) == second.get(i));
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
