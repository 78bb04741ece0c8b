package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.toAtom;
import static reatom.javafx.ReatomFx.toIntegerProperty;
import static reatom.javafx.ReatomFx.toListAtom;
import static reatom.javafx.ReatomFx.toMapAtom;
import static reatom.javafx.ReatomFx.toObservableList;
import static reatom.javafx.ReatomFx.toObservableMap;
import static reatom.javafx.ReatomFx.toObservableSet;
import static reatom.javafx.ReatomFx.toProperty;
import static reatom.javafx.ReatomFx.toSetAtom;
import static reatom.javafx.ReatomFx.watch;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.extension.Extensions;
import reatom.javafx.FxTestBase;

/** What applications commonly do with their beans and collections, beside the atoms of those. */
@ExtendWith(BuiltInContext.class)
class BeanHabitsTest extends FxTestBase {
    /** Equal by its id, as the entities of a database are. */
    private static final class Entity {
        final int id;
        final String name;

        Entity(int id, String name) {
            this.id = id;
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Entity entity && entity.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    @Test
    void aReloadedEntityReplacesAnEqualOneInAProperty() {
        ObjectProperty<Entity> current = new SimpleObjectProperty<>(new Entity(1, "old"));
        Label label = boundLabel(() -> watch(current).name);
        inWindow(label);
        current.set(new Entity(1, "reloaded"));
        assertThat(label.getText()).isEqualTo("reloaded");
        toAtom(current).set(new Entity(1, "written"));
        assertThat(current.get().name).isEqualTo("written");
    }

    @Test
    void reloadedEntitiesReplaceEqualOnesInAList() {
        ObservableList<Entity> all = FXCollections.observableArrayList(new Entity(1, "old"));
        Label label = boundLabel(() -> watch(all).get(0).name);
        inWindow(label);
        all.setAll(new Entity(1, "reloaded"));
        assertThat(label.getText()).isEqualTo("reloaded");
        toListAtom(all).set(List.of(new Entity(1, "written"), new Entity(2, "added")));
        assertThat(all).extracting(entity -> entity.name).containsExactly("written", "added");
    }

    @Test
    void writtenEntitiesReplaceEqualOnesInSetsAndMaps() {
        ObservableSet<Entity> set = FXCollections.observableSet(new Entity(1, "old"));
        toSetAtom(set).set(Set.of(new Entity(1, "written")));
        assertThat(set).extracting(entity -> entity.name).containsExactly("written");

        ObservableMap<Integer, Entity> map = FXCollections.observableHashMap();
        map.put(1, new Entity(1, "old"));
        toMapAtom(map).set(Map.of(1, new Entity(1, "written")));
        assertThat(map.get(1).name).isEqualTo("written");
        assertThat(watch(map).get(1).name).isEqualTo("written");
    }

    @Test
    void anEqualPlainValueIsNoChange() {
        record Point(int x) {}
        ObjectProperty<Object> value = new SimpleObjectProperty<>(new Point(1));
        toAtom(value).subscribe(log::add);
        value.set(new Point(1));
        value.set(LocalDate.of(2024, 1, 1));
        value.set(LocalDate.of(2024, 1, 1));
        assertThat(log).hasSize(2);
    }

    @Test
    void anEarlierListenerSeesAReplacement() {
        ObservableList<String> list = FXCollections.observableArrayList("a");
        ObservableMap<String, String> map = FXCollections.observableHashMap();
        map.put("key", "a");
        list.addListener((Observable changed) -> log.add(watch(list).get(0)));
        map.addListener((Observable changed) -> log.add(watch(map).get("key")));
        Label label = boundLabel(() -> watch(list) + " " + watch(map));
        inWindow(label);
        list.set(0, "b");
        map.put("key", "c");
        assertThat(log).containsExactly("b", "c");
    }

    @Test
    void aSubscriberKeepsEachKindOfDerivedValue() {
        List<Function<IntegerProperty, ObservableValue<?>>> kinds = List.of(
                number -> {
                    ReadOnlyIntegerWrapper wrapper = new ReadOnlyIntegerWrapper();
                    wrapper.bind(number);
                    return wrapper.getReadOnlyProperty();
                },
                number -> {
                    ListProperty<Integer> list = new SimpleListProperty<>();
                    list.bind(number.map(
                            size -> FXCollections.observableArrayList(Collections.nCopies(size.intValue(), 0))));
                    return list.sizeProperty();
                },
                number -> IntegerProperty.integerProperty(number.asObject()),
                number -> ReadOnlyIntegerProperty.readOnlyIntegerProperty(number.asObject()),
                number -> Bindings.when(number.greaterThan(0)).then(number).otherwise(0),
                number -> Bindings.createObjectBinding(number::get, number),
                number -> new SimpleObjectProperty<>(number).flatMap(inner -> inner),
                number -> number.orElse(0).when(new SimpleBooleanProperty(true)));
        IntegerProperty number = new SimpleIntegerProperty();
        Object[] seen = new Object[kinds.size()];
        BuiltInContext.run(() -> {
            for (int i = 0; i < seen.length; i++) {
                int index = i;
                toAtom(kinds.get(i).apply(number)).subscribe(value -> seen[index] = value);
            }
            collectGarbage();
            number.set(3);
        });
        assertThat(seen).containsOnly(3);
    }

    @Test
    void aReadOnlyCollectionRefusesAWriteInWords() {
        ObservableList<String> list = FXCollections.observableArrayList("a");
        Atom<List<String>> atom = toListAtom(list.filtered(item -> true));
        assertThatThrownBy(() -> atom.set(List.of("b")))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("FilteredList");
        assertThat(atom.get()).containsExactly("a");
    }

    @Test
    void watchingTheCollectionsOfAtomsHasNoGlitchAndConnectsNothing() {
        Atom<Set<Integer>> numbers = atom(Set.of(1));
        Atom<Map<Integer, Integer>> squares = atom(Map.of(1, 1));
        ObservableSet<Integer> set = toObservableSet(numbers);
        ObservableMap<Integer, Integer> map = toObservableMap(squares);
        ReadOnlyAtom<Integer> total =
                computed(() -> watch(set).size() + watch(map).size());
        assertThat(total.get()).isEqualTo(2);
        batch(() -> {
            numbers.set(Set.of(1, 2));
            squares.set(Map.of(1, 1, 2, 4));
            assertThat(total.get()).isEqualTo(4);
        });
        assertThat(numbers.isConnected() || squares.isConnected()).isFalse();
    }

    @Test
    void aCollectionsListenerSeesStockBindingsOverPropertiesUpToDate() {
        Atom<List<Integer>> items = atom(List.of());
        Atom<Integer> first = atom(0);
        NumberBinding doubled = toIntegerProperty(first).multiply(2);
        ObservableList<Integer> list = toObservableList(items);
        list.addListener((ListChangeListener<Integer>) change -> log.add(doubled.intValue()));
        NumberBinding size = Bindings.size(list);
        toProperty(first).addListener((property, was, is) -> log.add(size.intValue()));
        assertThat(doubled.intValue() + size.intValue()).isZero();
        batch(() -> {
            items.set(List.of(7));
            first.set(2);
        });
        assertThat(log).containsExactlyInAnyOrder(4, 1);
    }

    @Test
    void aRoundTripThroughAPropertyRollsBackWithItsAtom() {
        Atom<Integer> count = atom(0);
        Atom<Integer> again = toAtom(toProperty(count));
        again.subscribe(log::add);
        assertThatThrownBy(() -> transaction(() -> {
                    count.set(1);
                    again.update(n -> n + 1);
                    assertThat(count.get()).isEqualTo(2);
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(List.of(count.get(), again.get())).containsOnly(0);
        assertThat(log).containsExactly(0);
    }

    @Test
    void bothEndsOfABidirectionalBindingAgreeInABatch() {
        StringProperty bean = new SimpleStringProperty("a");
        TextField field = new TextField();
        field.textProperty().bindBidirectional(bean);
        computed(() -> watch(bean) + watch(field.textProperty())).subscribe(log::add);
        toAtom(bean).set("b");
        bean.set("c");
        field.setText("d");
        assertThat(log).containsExactly("aa", "bb", "cc", "dd");
    }

    @Test
    void aStockBindingIsWatchedWithItsSourceWithoutAGlitch() {
        IntegerProperty number = new SimpleIntegerProperty();
        toAtom(number).subscribe(value -> {});
        NumberBinding doubled = number.multiply(2);
        ObservableList<String> list = FXCollections.observableArrayList();
        ObservableList<String> view = list.filtered(item -> true);
        computed(() -> watch(number) + "/" + watch(doubled) + watch(list) + watch(view))
                .subscribe(log::add);
        number.set(1);
        list.add("a");
        assertThat(log).containsExactly("0/0[][]", "1/2[][]", "1/2[a][a]");
    }

    @Test
    void anEarlierChangeListenerSeesComputedsUpToDate() {
        IntegerProperty number = new SimpleIntegerProperty();
        ReadOnlyAtom<Integer> doubled = computed(() -> watch(number) * 2);
        number.addListener((property, was, is) -> log.add(doubled.get()));
        doubled.subscribe(value -> {});
        number.set(2);
        assertThat(log).containsExactly(4);
    }

    @Test
    void bindingsGoOnWhileAHookWaitsInANestedLoop() {
        IntegerProperty number = new SimpleIntegerProperty();
        Atom<String> text = atom("before");
        Label label = boundLabel(text);
        inWindow(label);
        ReadOnlyAtom<Number> copy = toAtom(number.add(1));
        copy.subscribe(value -> {});
        Extensions.<Number>withChangeHook((is, was) -> {
                    Platform.runLater(() -> text.set("during"));
                    nextEvent();
                    nextEvent();
                    log.add(label.getText());
                })
                .applyTo(copy);
        number.set(1);
        assertThat(log).containsExactly("during");
    }

    @Test
    void aSubscriberFindsTheViewsOfItsListUpToDate() {
        ObservableList<String> list = FXCollections.observableArrayList("b", "a");
        ObservableList<String> sorted = list.sorted();
        toListAtom(list).subscribe(items -> log.add(String.join("", sorted)));
        list.remove(0);
        assertThat(log).containsExactly("ab", "a");
    }
}
