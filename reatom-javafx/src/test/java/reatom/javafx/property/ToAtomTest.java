package reatom.javafx.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.transaction;
import static reatom.javafx.ReatomFx.toAtom;

import java.lang.ref.WeakReference;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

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
}
