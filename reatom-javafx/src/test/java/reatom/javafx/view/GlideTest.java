package reatom.javafx.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.glide;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import javafx.application.Platform;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.javafx.FxTestBase;

class GlideTest extends FxTestBase {
    private final List<LongPredicate> timers = new ArrayList<>();
    private final Atom<Double> target = atom(0.0);
    private final ReadOnlyAtom<Double> value = Glide.of(target, Duration.millis(100), timers::add);
    private long now;

    private double frameAfter(int millis) {
        now += millis * 1_000_000L;
        timers.removeIf(timer -> !timer.test(now));
        return value.get();
    }

    @Test
    void itEasesToItsTargetAndThenNeedsNoFrames() {
        value.subscribe(log::add);
        target.set(80.0);
        assertThat(List.of(frameAfter(5), frameAfter(50), frameAfter(60))).containsExactly(0.0, 70.0, 80.0);
        assertThat(log).containsExactly(0.0, 70.0, 80.0);
        assertThat(timers).isEmpty();
    }

    @Test
    void aTargetThatChangesInEveryFrameIsFollowedWithoutAJump() {
        value.subscribe(log::add);
        for (int frame = 1; frame <= 20; frame++) {
            double before = value.get();
            target.set(frame * 10.0);
            assertThat(value.get()).isEqualTo(before);
            assertThat(frameAfter(16)).isBetween(before, target.get());
        }
        assertThat(value.get()).isGreaterThan(150);
        assertThat(timers).hasSize(1);
    }

    @Test
    void unobservedItIsAtItsTarget() {
        Disposable observer = value.subscribe(log::add);
        target.set(80.0);
        observer.dispose();
        assertThat(frameAfter(1)).isEqualTo(80);
        assertThat(timers).isEmpty();
        assertThat(target.isConnected()).isFalse();
    }

    @Test
    void itJumpsToAndFromWhatIsNotFinite() {
        value.subscribe(log::add);
        target.set(Double.NaN);
        target.set(5.0);
        assertThat(log).containsExactly(0.0, Double.NaN, 5.0);
        assertThatThrownBy(() -> glide(target, Duration.INDEFINITE)).hasMessageContaining("finite duration");
    }

    @Test
    void theAnimationTimerBringsItToTheEnd() {
        ReadOnlyAtom<Double> real = glide(target, Duration.millis(1));
        real.subscribe(shown -> {
            if (shown == 1) {
                Platform.runLater(() -> Platform.exitNestedEventLoop(real, shown));
            }
        });
        target.set(1.0);
        assertThat(real.get()).isZero();
        assertThat(Platform.enterNestedEventLoop(real)).isEqualTo(1.0);
    }
}
