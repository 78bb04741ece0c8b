package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.component;
import static reatom.javafx.ReatomFx.toBooleanProperty;
import static reatom.javafx.ReatomFx.toDoubleProperty;
import static reatom.javafx.ReatomFx.toIntegerProperty;
import static reatom.javafx.ReatomFx.toLongProperty;
import static reatom.javafx.ReatomFx.toProperty;
import static reatom.javafx.ReatomFx.toStringProperty;
import static reatom.javafx.ReatomFx.withFx;
import static reatom.javafx.ReatomFx.withReadOnlyFx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.javafx.FxTestBase;

class ToPropertyTest extends FxTestBase {
    private final Atom<Integer> count = atom(1, "count");

    @Test
    void thereIsOnePropertyPerAtomAndContextWithItsName() {
        ObjectProperty<Integer> property = toProperty(count);
        assertThat(count.extend(withFx()).property()).isSameAs(property);
        assertThat(property.getName()).isEqualTo("count");
        try (Context other = Context.create()) {
            ObjectProperty<Integer> separate = other.call(() -> toProperty(count));
            separate.set(7);
            assertThat(List.of(separate.get(), property.get())).containsExactly(7, 1);
        }
        ObjectProperty<Integer> inline = atom(0).extend(withFx()).property();
        assertThat(inline.get()).isZero();
    }

    @Test
    void aComputedsPropertyIsLazyAndReadOnly() {
        Computed<Integer> twice = computed(() -> {
            log.add("run");
            return count.get() * 2;
        });
        ReadOnlyObjectProperty<Integer> property = toProperty(twice);
        assertThat(twice.extend(withReadOnlyFx()).property()).isSameAs(property).isNotInstanceOf(WritableValue.class);
        assertThat(log).isEmpty();
        count.set(4);
        assertThat(property.get()).isEqualTo(8);
        assertThat(twice.isConnected()).isFalse();
    }

    @Test
    void theAtomIsConnectedExactlyWhileThereAreListeners() {
        InvalidationListener invalidation = log::add;
        ChangeListener<Integer> change = (property, was, is) -> log.add(is);
        toProperty(count).addListener(invalidation);
        toProperty(count).addListener(change);
        toProperty(count).removeListener(invalidation);
        assertThat(count.isConnected()).isTrue();
        toProperty(count).removeListener(change);
        assertThat(count.isConnected()).isFalse();
        assertThat(log).isEmpty();
    }

    @Test
    void anInvalidationListenerIsToldAgainOnlyAfterARead() {
        toProperty(count).addListener(property -> log.add("invalid"));
        count.set(2);
        count.set(3);
        assertThat(log).hasSize(1);
        assertThat(toProperty(count).get()).isEqualTo(3);
        count.set(4);
        assertThat(log).hasSize(2);
    }

    @Test
    void eachListenersOldValueIsTheLastNewValueThatItSaw() {
        List<String> before = new ArrayList<>();
        List<String> after = new ArrayList<>();
        toProperty(count).addListener((property, was, is) -> before.add(was + ">" + is));
        toProperty(count).addListener((property, was, is) -> toProperty(count).set(Math.min(is, 10)));
        toProperty(count).addListener((property, was, is) -> after.add(was + ">" + is));
        count.set(50);
        count.set(3);
        assertThat(before).containsExactly("1>50", "50>10", "10>3");
        assertThat(after).containsExactly("1>10", "10>3");
    }

    @Test
    void aDiamondEmitsOnlyItsConsistentValue() {
        Computed<Integer> b = computed(() -> count.get() + 1);
        Computed<Integer> c = computed(() -> count.get() * 2);
        Computed<List<Integer>> d = computed(() -> List.of(b.get(), c.get()));
        toProperty(d).addListener((property, was, is) -> log.add(is));
        count.set(2);
        assertThat(log).containsExactly(List.of(3, 4));
    }

    @Test
    void aBidirectionalBindingDeliversEveryWriteOnce() {
        ObjectProperty<Integer> plain = new SimpleObjectProperty<>(0) {
            @Override
            protected void invalidated() {
                log.add(get());
            }
        };
        plain.bindBidirectional(toProperty(count));
        log.clear();
        IntStream.rangeClosed(2, 6).forEach(count::set);
        assertThat(log).containsExactly(2, 3, 4, 5, 6);
        List<Integer> written = new ArrayList<>();
        count.onChange((is, was) -> written.add(is));
        IntStream.rangeClosed(7, 11).forEach(plain::set);
        assertThat(written).containsExactly(7, 8, 9, 10, 11);
    }

    @Test
    void aBoundPropertyFeedsItsAtomAndRefusesToBeSet() {
        DoubleProperty source = new SimpleDoubleProperty(2.5);
        IntegerProperty property = toIntegerProperty(count);
        property.bind(source);
        assertThat(count.get()).isEqualTo(2);
        source.set(5);
        assertThat(count.get()).isEqualTo(5);
        assertThatThrownBy(() -> property.set(0)).hasMessageContaining("count is bound");
        property.unbind();
        source.set(6);
        assertThat(count.get()).isEqualTo(5);
    }

    @Test
    void mapAndTheTypedFormsWork() {
        ObservableValue<String> text = toProperty(count).map(n -> "#" + n);
        text.addListener((property, was, is) -> log.add(is));
        toIntegerProperty(count).add(1).addListener((property, was, is) -> log.add(is));
        count.set(2);
        assertThat(log).containsExactly("#2", 3);

        Atom<Boolean> flag = atom(null);
        Atom<Long> big = atom(null);
        Atom<Double> real = atom(0.5);
        Atom<String> name = atom("a");
        assertThat(toBooleanProperty(flag).get()).isFalse();
        toLongProperty(big).set(toLongProperty(big).get() + 3);
        toDoubleProperty(real).setValue(2);
        toStringProperty(name).set("b");
        assertThat(toLongProperty(computed(big)).get()).isEqualTo(3);
        assertThat(toDoubleProperty(computed(real)).get()).isEqualTo(2.0);
        assertThat(toStringProperty(computed(name)).concat("c").get()).isEqualTo("bc");
    }

    @Test
    void aValueThatWasReadAndThenTakenBackDoesNotStick() {
        NumberBinding lazy = toIntegerProperty(count).add(0);
        batch(() -> {
            count.set(2);
            assertThat(lazy.intValue()).isEqualTo(2);
            count.set(1);
        });
        assertThat(lazy.intValue()).isEqualTo(1);
    }

    @Test
    void anObserverInARenderDoesNotRenderAgain() {
        VBox box = inWindow(component(() -> {
            log.add("render");
            Label label = new Label();
            label.textProperty().bind(toProperty(count).asString());
            return label;
        }));
        count.set(2);
        assertThat(texts(box)).containsExactly("2");
        assertThat(log).hasSize(1);
    }

    @Test
    void aPropertyGoesQuietWhenItsContextCloses() {
        Context other = Context.create();
        ObjectProperty<Integer> property = other.call(() -> toProperty(count));
        property.addListener((observed, was, is) -> log.add(is));
        property.set(2);
        other.close();
        property.set(3);
        assertThat(property.get()).isEqualTo(2);
        assertThat(log).containsExactly(2);
    }

    @Test
    void aBoundPropertyThatNobodyKeepsGoesOnFeedingItsAtom() {
        DoubleProperty source = new SimpleDoubleProperty(2);
        toIntegerProperty(count).bind(source);
        collectGarbage();
        source.set(5);
        assertThat(count.get()).isEqualTo(5);
        assertThat(toIntegerProperty(count).isBound()).isTrue();
    }

    @Test
    void anInvalidationListenerReadsWhatItHasJustWrittenOrTakenBack() {
        Atom<Integer> number = atom(0);
        ObjectProperty<Integer> property = toProperty(number);
        property.addListener(changed -> {
            log.add(property.get());
            if (number.get() == 1) {
                assertThatThrownBy(() -> transaction(() -> {
                            number.set(2);
                            log.add(property.get());
                            throw new IllegalStateException("taken back");
                        }))
                        .hasMessage("taken back");
                log.add(property.get());
                number.set(3);
                log.add(property.get());
            }
        });
        number.set(1);
        assertThat(log).startsWith(1, 2, 1, 3);
    }
}
