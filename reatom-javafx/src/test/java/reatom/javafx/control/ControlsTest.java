package reatom.javafx.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.handler;
import static reatom.javafx.ReatomFx.onAction;

import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Reatom;
import reatom.javafx.FxTestBase;

class ControlsTest extends FxTestBase {
    private final Atom<Integer> count = atom(0);

    @Test
    void aCheckBoxFollowsItsAtomAlsoWhenThatRefuses() {
        Atom<Boolean> locked = atom(false);
        Atom<Boolean> on = atom(false).extend(Reatom.withGuard(value -> !locked.get()));
        CheckBox box = new CheckBox();
        bindValue(box, on);
        inWindow(box);
        box.fire();
        assertThat(on.get()).isTrue();
        on.set(false);
        assertThat(box.isSelected()).isFalse();
        locked.set(true);
        box.fire();
        nextEvent();
        assertThat(box.isSelected()).isFalse();
    }

    @Test
    void aHandlerIsOneBatchAlsoWhenItThrows() {
        count.onChange((is, was) -> log.add(is));
        Button button = new Button();
        button.setOnAction(handler(event -> {
            count.set(1);
            count.set(2);
            throw new IllegalStateException("late");
        }));
        assertThatThrownBy(button::fire).hasMessage("late");
        assertThat(log).containsExactly(2);
    }

    @Test
    void aHandlerUsesTheContextThatItWasMadeIn() {
        Button button = new Button();
        try (Context other = Context.create()) {
            other.run(() -> onAction(button, () -> count.update(n -> n + 1)));
            button.fire();
            assertThat(other.call(count)).isEqualTo(1);
        }
        button.fire();
        assertThat(count.get()).isZero();
    }
}
