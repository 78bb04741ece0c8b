package reatom.javafx.collection;

import static org.assertj.core.api.Assertions.*;
import static reatom.core.Reatom.*;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.core.primitive.Primitives.*;
import static reatom.javafx.ReatomFx.*;
import static reatom.javafx.ReatomFx.watch;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyListWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.collections.SetChangeListener;
import javafx.collections.transformation.SortedList;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.primitive.ListAtom;

public class ObservableListTest extends ListTestBase {
    @Test
    void eachEditIsOnePreciseChange() {
        ListAtom<Item> atom = listAtom(items(5));
        for (ReadOnlyAtom<List<Item>> source : List.of(atom, atom.<List<Item>>map(ArrayList::new))) {
            atom.set(items(5));
            log.clear();
            ObservableList<Item> list = toObservableList(source, Item::id);
            ListChangeListener<Item> listener = change -> {
                while (change.next()) {
                    String kind = change.wasPermutated()
                            ? "move"
                            : change.wasReplaced() ? "replace" : change.wasAdded() ? "add" : "remove";
                    log.add(kind + " " + change.getFrom() + "-" + change.getTo());
                }
            };
            list.addListener(listener);
            atom.add(new Item(9, "new"));
            atom.removeAt(0);
            atom.move(1, 3);
            atom.replace(0, new Item(1, "edited"));
            batch(() -> atom.add(atom.removeAt(3)));
            assertThat(log).containsExactly("add 5-6", "remove 0-0", "move 1-4", "replace 0-1", "move 3-5");
            list.removeListener(listener);
            assertThat(atom.isConnected()).isFalse();
        }
    }

    @Test
    void randomEditsReplayThroughFilteredAndSortedLists() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            boolean keyed = seed % 2 == 0;
            ListAtom<Item> atom = listAtom(items(seed % 7));
            ReadOnlyAtom<List<Item>> source = seed % 3 == 0 ? atom.map(ArrayList::new) : atom;
            ObservableList<Item> list = keyed ? toObservableList(source, Item::id) : toObservableList(source);
            ObservableList<Item> wrapped = wrap(wrap(list, seed / 2), seed / 10);
            ObservableList<Item> even = wrapped.filtered(item -> item.id() % 2 == 0);
            ObservableList<Item> sorted = wrapped.sorted(Comparator.comparing(Item::id));
            ObservableList<Item> evenSorted = even.sorted(Comparator.comparing(Item::id));
            ObservableList<Item> sortedEven = sorted.filtered(item -> item.id() % 2 == 0);
            ObservableList<Item> unsorted = new SortedList<>(wrapped);
            List<Item> replayed = new ArrayList<>(list);
            list.addListener((ListChangeListener<Item>) change -> replay(change, replayed));
            int[] ids = {100};
            Supplier<Item> fresh = () -> new Item(keyed ? ids[0]++ : random.nextInt(3), "new");
            for (int step = 0; step < 60; step++) {
                batch(() -> IntStream.range(0, 1 + random.nextInt(4)).forEach(i -> edit(atom, random, fresh)));
                assertThat(replayed).isEqualTo(atom.get()).isEqualTo(list).isEqualTo(unsorted);
                assertThat(even)
                        .isEqualTo(replayed.stream()
                                .filter(item -> item.id() % 2 == 0)
                                .toList());
                for (List<Item> both : List.of(evenSorted, sortedEven)) {
                    assertThat(both)
                            .containsExactlyInAnyOrderElementsOf(even)
                            .isSortedAccordingTo(Comparator.comparing(Item::id));
                }
                assertThat(sorted)
                        .containsExactlyInAnyOrderElementsOf(replayed)
                        .isSortedAccordingTo(Comparator.comparing(Item::id));
            }
        }
    }

    private static ObservableList<Item> wrap(ObservableList<Item> list, int kind) {
        return switch (kind % 5) {
            case 0 -> list;
            case 1 -> new SimpleListProperty<>(list);
            case 2 -> FXCollections.unmodifiableObservableList(list);
            case 3 -> FXCollections.checkedObservableList(list, Item.class);
            default -> new ReadOnlyListWrapper<>(list).getReadOnlyProperty();
        };
    }

    public static void edit(ListAtom<Item> atom, Random random, Supplier<Item> fresh) {
        int size = atom.get().size();
        int index = random.nextInt(Math.max(size, 1));
        switch (size == 0 ? 0 : random.nextInt(8)) {
            case 0, 1 -> atom.add(random.nextInt(size + 1), fresh.get());
            case 2, 3 -> atom.removeAt(index);
            case 4 -> atom.move(index, random.nextInt(size));
            case 5 -> atom.replace(index, new Item(atom.get().get(index).id(), "v" + random.nextInt()));
            case 6 -> atom.replace(index, fresh.get());
            default -> {
                List<Item> shuffled = new ArrayList<>(atom.get());
                Collections.shuffle(shuffled, random);
                atom.set(shuffled);
            }
        }
    }

    public static void replay(ListChangeListener.Change<? extends Item> change, List<Item> copy) {
        while (change.next()) {
            if (change.wasPermutated()) {
                List<Item> before = List.copyOf(copy);
                IntStream.range(change.getFrom(), change.getTo())
                        .forEach(i -> copy.set(change.getPermutation(i), before.get(i)));
            } else {
                List<Item> run = copy.subList(change.getFrom(), change.getFrom() + change.getRemovedSize());
                assertThat(run).isEqualTo(change.getRemoved());
                run.clear();
                run.addAll(change.getAddedSubList());
            }
        }
        assertThat(copy).isEqualTo(change.getList());
    }

    @Test
    void anAppendLooksAtOneKey() {
        ListAtom<Item> atom = listAtom(items(1000));
        ObservableList<Item> list = toObservableList(atom, item -> log.add(item) ? item.id() : null);
        log.clear();
        atom.add(new Item(-1, "last"));
        assertThat(list.size()).isEqualTo(1001);
        assertThat(log).hasSize(1);
    }

    @Test
    void aDuplicateKeyIsNamedAndTheListRecovers() {
        ListAtom<Item> atom = listAtom(items(3), "stock");
        ObservableList<Item> list = toObservableList(atom, Item::id);
        list.addListener((InvalidationListener) log::add);
        atom.add(new Item(1, "again"));
        assertThat(takeError()).hasMessage("Two items of stock have the key 1");
        assertThat(list).isEqualTo(items(3));
        assertThatThrownBy(() -> toObservableList(atom, Item::id)).hasMessageContaining("key 1");
        atom.removeAt(1);
        assertThat(list).isEqualTo(atom.get());
        assertThatThrownBy(list::clear).hasMessageContaining("stock is read-only");
    }

    @Test
    void aClosedWindowDisconnectsAndAShownOneCatchesUp() {
        for (boolean filtered : List.of(false, true)) {
            ListAtom<Item> atom = listAtom(items(3));
            ObservableList<Item> list = toObservableList(atom, Item::id);
            ListView<Item> view = new ListView<>(filtered ? list.filtered(item -> true) : list);
            Stage stage = shown(view);
            view.getSelectionModel().select(1);
            stage.hide();
            nextEvent();
            assertThat(atom.isConnected()).isFalse();
            atom.add(0, new Item(7, "first"));
            stage.show();
            assertThat(view.getItems()).isEqualTo(atom.get());
            assertThat(view.getSelectionModel().getSelectedIndex()).isEqualTo(2);
        }
    }

    @Test
    void theAtomDoesNotKeepAClosedControl() {
        ListAtom<Todo> atom = listAtom(todos(50));
        assertCollected(closedControlOf(atom));
        assertThat(atom.isConnected()).isFalse();
    }

    private static WeakReference<?> closedControlOf(ListAtom<Todo> atom) {
        ListView<Todo> view = new ListView<>(toObservableList(atom, Todo::id));
        bindCellText(view, todo -> todo.title().get());
        view.setFocusTraversable(false);
        Stage stage = shown(view);
        stage.hide();
        stage.getScene().setRoot(new VBox());
        return new WeakReference<>(view);
    }

    @Test
    void aBindingOutlastsTheControl() {
        ListAtom<Item> atom = listAtom(items(3));
        ObservableList<Item> list = toObservableList(atom, Item::id);
        var size = Bindings.size(list);
        shown(new ListView<>(list)).hide();
        nextEvent();
        atom.clear();
        assertThat(size.get()).isZero();
    }

    @Test
    void setsAndMapsReportEachElement() {
        Atom<Set<String>> tags = atom(Set.of("a", "b"));
        toObservableSet(tags).addListener((SetChangeListener<String>)
                change -> log.add(change.getElementRemoved() + ">" + change.getElementAdded()));
        tags.set(Set.of("b", "c"));
        Atom<Map<String, Integer>> stock = atom(Map.of("a", 1, "b", 2, "c", 5));
        toObservableMap(stock).addListener((MapChangeListener<String, Integer>)
                change -> log.add(change.getValueRemoved() + ">" + change.getValueAdded()));
        stock.set(Map.of("b", 3, "c", 5));
        assertThat(log).containsExactly("a>null", "null>c", "1>null", "2>3");
    }

    @Test
    void observableCollectionsBecomeAtoms() {
        ObservableList<String> list = FXCollections.observableArrayList("a", "b");
        Atom<List<String>> letters = toListAtom(list);
        letters.subscribe(log::add);
        list.add("c");
        onWorker(() -> letters.set(List.of("b", "x", "c", "y")));
        nextEvent();
        assertThat(list).containsExactly("b", "x", "c", "y");
        assertThat(log).containsExactly(List.of("a", "b"), List.of("a", "b", "c"), list);

        ObservableSet<String> set = FXCollections.observableSet("a");
        Atom<Set<String>> tags = toSetAtom(set);
        tags.set(Set.of("b"));
        set.add("c");
        assertThat(tags.get()).containsExactlyInAnyOrder("b", "c");

        ObservableMap<String, Integer> map = FXCollections.observableHashMap();
        Atom<Map<String, Integer>> stock = toMapAtom(map);
        stock.set(Map.of("a", 1));
        map.put("b", 2);
        assertThat(stock.get()).isEqualTo(Map.of("a", 1, "b", 2));
    }

    @Test
    void randomWritesReachAnObservableList() {
        Random random = new Random(2);
        ObservableList<Item> list = FXCollections.observableArrayList();
        Atom<List<Item>> bridge = toListAtom(list);
        ListAtom<Item> model = listAtom(items(4));
        bridge.onChange((value, before) -> assertThat(value).isEqualTo(model.get()));
        for (int step = 0; step < 500; step++) {
            IntStream.range(0, 1 + random.nextInt(3))
                    .forEach(i -> edit(model, random, () -> new Item(random.nextInt(4), "new")));
            bridge.set(model.get());
            assertThat(list).isEqualTo(model.get());
        }
    }

    @Test
    void setsAndMapsAreConnectedOnlyWhileTheyHaveListeners() {
        Atom<Set<String>> tags = atom(Set.of());
        Atom<Map<String, Integer>> stock = atom(Map.of());
        ObservableSet<String> set = toObservableSet(tags);
        ObservableMap<String, Integer> map = toObservableMap(stock);
        InvalidationListener listener = changed -> log.add(Thread.currentThread());
        List.of(set, map).forEach(collection -> collection.addListener(listener));
        onWorker(() -> {
            tags.set(Set.of("a"));
            stock.set(Map.of("a", 1));
        });
        nextEvent();
        assertThat(log).containsExactly(Thread.currentThread(), Thread.currentThread());
        List.of(set, map).forEach(collection -> collection.removeListener(listener));
        assertThat(tags.isConnected() || stock.isConnected()).isFalse();
        tags.set(Set.of("b"));
        stock.set(Map.of("b", 2));
        assertThat(set).containsExactly("b");
        assertThat(map).isEqualTo(Map.of("b", 2));
    }

    @Test
    void aChangeListenerSeesAStockBindingUpToDate() {
        ListAtom<Item> atom = listAtom(items(1));
        ObservableList<Item> list = toObservableList(atom);
        IntegerBinding[] size = new IntegerBinding[1];
        list.addListener((ListChangeListener<Item>) change -> log.add(size[0].get()));
        size[0] = Bindings.size(list);
        assertThat(size[0].get()).isOne();
        atom.clear();
        assertThat(log).containsExactly(0);
    }

    @Test
    void anOwnerDecidesWhenAnyListenerIsTold() {
        ListAtom<Item> atom = listAtom(items(3));
        Atom<Set<String>> tags = atom(Set.of());
        Atom<Map<String, Integer>> stock = atom(Map.of());
        ListView<Item> view = new ListView<>();
        view.setItems(new SimpleListProperty<>(toObservableList(view, atom, Item::id)));
        ObservableSet<String> set = toObservableSet(view, tags);
        ObservableMap<String, Integer> map = toObservableMap(view, stock);
        List.of(set, map).forEach(collection -> collection.addListener((InvalidationListener) log::add));
        assertThat(view.getItems()).isEqualTo(items(3));
        Stage stage = shown(view);
        atom.removeAt(0);
        assertThat(view.getItems()).hasSize(2);

        stage.hide();
        nextEvent();
        assertThat(atom.isConnected() || tags.isConnected() || stock.isConnected())
                .isFalse();
        atom.removeAt(0);
        tags.set(Set.of("a"));
        stock.set(Map.of("a", 1));
        assertThat(log).isEmpty();
        stage.show();
        assertThat(view.getItems()).hasSize(1);
        assertThat(log).containsExactly(Set.of("a"), Map.of("a", 1));
    }

    @Test
    void aControlThatOwnsItsListKeepsItsSelection() {
        ListAtom<Item> atom = listAtom(items(3));
        ListView<Item> view = new ListView<>();
        view.setItems(toObservableList(view, atom, Item::id).filtered(item -> true));
        shown(view);
        view.getSelectionModel().select(1);
        atom.removeAt(1);
        assertThat(view.getSelectionModel().isEmpty()).isTrue();
    }

    @Test
    void theAtomOfAListReportsUpdates() {
        IntegerProperty age = new SimpleIntegerProperty(1);
        ObservableList<IntegerProperty> list = FXCollections.observableArrayList(item -> new Observable[] {item});
        list.add(age);
        toListAtom(list).map(all -> all.get(0).get()).subscribe(log::add);
        computed(() -> -watch(list).get(0).get()).subscribe(log::add);
        age.set(2);
        assertThatThrownBy(() -> transaction(() -> {
                    age.set(3);
                    throw new IllegalStateException("no");
                }))
                .hasMessage("no");
        assertThat(log).containsExactly(1, -1, 2, -2, 3, -3);
    }

    @Test
    void anEditJoinsAWorkersWriteThatIsOnItsWay() {
        ObservableList<String> list = FXCollections.observableArrayList("a", "b");
        ObservableSet<String> set = FXCollections.observableSet("a", "b");
        ObservableMap<String, Integer> map = FXCollections.observableMap(new HashMap<>(Map.of("a", 1, "b", 1)));
        Atom<List<String>> letters = toListAtom(list);
        Atom<Set<String>> tags = toSetAtom(set);
        Atom<Map<String, Integer>> stock = toMapAtom(map);
        onWorker(() -> {
            letters.set(List.of("b", "c"));
            tags.set(Set.of("b", "c"));
            stock.set(Map.of("b", 1, "c", 1));
        });
        batch(() -> {
            list.add("d");
            list.remove("b");
            set.add("d");
            map.put("b", 2);
        });
        nextEvent();
        assertThat(list).containsExactly("c", "d").isEqualTo(letters.get());
        assertThat(set).containsExactlyInAnyOrder("b", "c", "d").isEqualTo(tags.get());
        assertThat(map).isEqualTo(Map.of("b", 2, "c", 1)).isEqualTo(stock.get());
    }

    @Test
    void aSubscriberThatWritesTheListBackSpoilsNoEvent() {
        ObservableList<Item> list = FXCollections.observableArrayList();
        Atom<List<Item>> recent = toListAtom(list);
        recent.subscribe(all -> recent.set(all.subList(Math.max(0, all.size() - 2), all.size())));
        List<Item> replayed = new ArrayList<>();
        list.addListener((ListChangeListener<Item>) change -> replay(change, replayed));
        items(5).forEach(list::add);
        nextEvent();
        assertThat(replayed).isEqualTo(items(5).subList(3, 5)).isEqualTo(recent.get());
    }
}
