package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.toAtom;
import static reatom.javafx.ReatomFx.toDoubleAtom;
import static reatom.javafx.ReatomFx.toIntegerAtom;
import static reatom.javafx.ReatomFx.toIntegerProperty;
import static reatom.javafx.ReatomFx.toListAtom;
import static reatom.javafx.ReatomFx.toLongAtom;
import static reatom.javafx.ReatomFx.toObservableList;
import static reatom.javafx.ReatomFx.toObservableSet;
import static reatom.javafx.ReatomFx.toProperty;
import static reatom.javafx.ReatomFx.watch;
import static reatom.javafx.ReatomFx.withFx;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ListProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

@ExtendWith(BuiltInContext.class)
class ToAtomTest extends FxTestBase {
    private final StringProperty text = new SimpleStringProperty(this, "text", "a");

    @Test
    void theAtomFollowsItsSourceOnEveryThreadWithoutBeingConnected() {
        ReadOnlyAtom<Number> length = toAtom(text.length());
        Computed<Integer> twice = computed(() -> length.get().intValue() * 2);
        assertThat(twice.get()).isEqualTo(2);
        text.set("abc");
        onWorker(() -> log.add(twice.get()));
        assertThat(log).containsExactly(6);
    }

    @Test
    void writesReachThePropertyOnTheFxThread() {
        Atom<String> typed = toAtom(text);
        text.addListener((property, was, is) -> log.add(is + Platform.isFxApplicationThread()));
        typed.set("b");
        assertThat(log).containsExactly("btrue");
        onWorker(() -> List.of("c", "d").forEach(typed::set));
        nextEvent();
        assertThat(log).containsExactly("btrue", "dtrue");
    }

    @Test
    void aRolledBackWriteNeverReachesTheProperty() {
        Atom<String> typed = toAtom(text);
        assertThatThrownBy(() -> transaction(() -> {
                    typed.set("b");
                    typed.set(typed.get().substring(5));
                }))
                .isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(text.get()).isEqualTo("a");
    }

    @Test
    void aPropertyThatClampsHasTheLastWord() {
        Slider slider = new Slider(0, 10, 10);
        Atom<Number> value = toAtom(slider.valueProperty());
        value.set(50.0);
        assertThat(value.get()).isEqualTo(10.0);
    }

    @Test
    void aBoundPropertyRefusesTheWrite() {
        text.bind(new SimpleStringProperty("fixed"));
        assertThatThrownBy(() -> toAtom(text).set("b")).hasMessageContaining("'text' is bound");
    }

    @Test
    void anObservedAtomOutlivesTheCollectorAndAnUnusedOneDoesNot() {
        toAtom(text.length()).subscribe(log::add);
        Atom<String> unused = toAtom(text);
        assertThat(unused.get()).isEqualTo("a");
        WeakReference<Object> reference = new WeakReference<>(unused);
        unused = null;
        assertCollected(reference);
        text.set("ab");
        assertThat(log).containsExactly(1, 2);
    }

    @Test
    void aPropertyHasOneAtomWhichFollowsItInEachContext() {
        IntegerProperty age = new SimpleIntegerProperty(1);
        Atom<Integer> typed = toIntegerAtom(age);
        assertThat((Object) typed).isSameAs(toAtom(age));
        try (Context other = Context.create()) {
            other.run(() -> typed.subscribe(log::add));
            onWorker(() -> toAtom(age).set(2.5));
            assertThat(typed.get()).isEqualTo(2);
            assertThat(age.get()).isEqualTo(2);
        }
        assertThat(log).containsExactly(1, 2);
        toLongAtom(new SimpleLongProperty(1)).update(big -> big + 1);
        assertThat(toDoubleAtom(age.divide(4.0)).get()).isEqualTo(0.5);
    }

    @Test
    void anEarlierListenerSeesTheAtomUpToDate() {
        text.addListener((InvalidationListener) changed -> log.add(toAtom(text).get()));
        Atom<String> typed = toAtom(text);
        text.set("b");
        typed.set("c");
        assertThat(log).containsExactly("b", "c");
    }

    @Test
    void aRollbackNotifiesNoSubscriberAndKeepsWhatWasWrittenToTheBean() {
        Atom<String> typed = toAtom(text);
        typed.onChange((is, was) -> log.add(is));
        for (Consumer<String> write : List.<Consumer<String>>of(typed::set, text::set)) {
            assertThatThrownBy(() -> transaction(() -> {
                        write.accept("b");
                        write.accept("c");
                        throw new IllegalStateException("no");
                    }))
                    .hasMessage("no");
            log.add(text.get() + typed.get());
        }
        assertThat(log).containsExactly("aa", "c", "cc");
    }

    @Test
    void anEqualListIsAnotherValue() {
        ListView<String> view = new ListView<>();
        Atom<ObservableList<String>> items = toAtom(view.itemsProperty());
        items.subscribe(log::add);
        view.setItems(FXCollections.observableArrayList());
        assertThat(items.get()).isSameAs(view.getItems());
    }

    @Test
    void aSubscriberKeepsNeitherAPlainBeanNorAViewThatItHasLeft() {
        BuiltInContext.run(() -> {
            assertCollected(subscribed(new SimpleStringProperty(), false));
            assertCollected(subscribed(new Slider().valueProperty(), false));
            assertCollected(subscribed(text.length().asObject(), true));
        });
    }

    private static WeakReference<?> subscribed(ObservableValue<?> value, boolean leave) {
        Disposable subscription = toAtom(value).subscribe(ignored -> {});
        if (leave) {
            subscription.dispose();
        }
        return new WeakReference<>(value);
    }

    @Test
    void aBindingWatchesValuesAndCollections() {
        ListProperty<String> tags = new SimpleListProperty<>();
        Atom<Integer> count = atom(0);
        Label label = boundLabel(() -> watch(text) + watch(tags).size() + (watch(toIntegerProperty(count)) + 1));
        inWindow(label);
        collectGarbage();
        text.set("b");
        tags.set(FXCollections.observableArrayList("x"));
        tags.add("y");
        count.set(4);
        assertThat(label.getText()).isEqualTo("b25");
        label.getScene().getWindow().hide();
        nextEvent();
        assertThat(count.isConnected()).isFalse();
    }

    @Test
    void aReadWaitsForNoOtherThread() {
        Atom<String> typed = toAtom(text);
        ReadOnlyAtom<Number> length = toAtom(text.length());
        assertThat(typed.get() + length.get()).isEqualTo("a1");
        batch(() -> {
            typed.set("unfinished");
            onWorker(() -> log.add(typed.get() + length.get()));
        });
        assertThat(log).containsExactly("a1");
    }

    @Test
    void aSubscriberDoesNotKeepAControlByItsLists() {
        BuiltInContext.run(() -> assertCollected(subscribedControl()));
    }

    private static WeakReference<?> subscribedControl() {
        ListView<String> view = new ListView<>();
        toListAtom(view.getSelectionModel().getSelectedItems()).subscribe(ignored -> {});
        toListAtom(view.getStyleClass()).subscribe(ignored -> {});
        return new WeakReference<>(view);
    }

    @Test
    void definingWaitsForNoOtherThread() {
        Atom<List<String>> names = atom(List.of("a"));
        ReadOnlyAtom<List<String>> derived = computed(names);
        List<List<String>> lists = new ArrayList<>();
        batch(() -> onWorker(() -> {
            toProperty(names);
            toProperty(derived);
            names.extend(withFx()).property();
            toAtom(text);
            toIntegerAtom(text.length());
            toListAtom(FXCollections.observableArrayList());
            toObservableSet(atom(Set.of()));
            lists.add(toObservableList(derived));
            lists.add(toObservableList(new Label(), derived));
        }));
        assertThat(lists).containsExactly(List.of("a"), List.of("a"));
    }
}
