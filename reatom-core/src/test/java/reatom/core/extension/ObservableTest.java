package reatom.core.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.extension.Extensions.withInit;
import static reatom.core.extension.Extensions.withObservable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Disposable;
import reatom.core.KitTestBase;

class ObservableTest extends KitTestBase {
    final List<Consumer<Integer>> listeners = new ArrayList<>();
    int outside = 5;

    final Atom<Integer> mirror = atom(0).extend(withInit(value -> 1))
            .extend(withObservable(
                    o -> o.read(() -> outside).listen(this::listen).write(this::write)));

    @Test
    void theSourceIsAskedOnEveryReadAndBeatsTheStartingValue() {
        assertThat(mirror.get()).isEqualTo(5);
        outside = 6;
        assertThat(mirror.get()).isEqualTo(6);
        assertThat(listeners).isEmpty();
        assertThat(seen).isEmpty();
    }

    @Test
    void itListensOnlyWhileConnectedAndEchoesNothing() {
        Disposable subscription = mirror.subscribe(seen::add);
        Consumer<Integer> listener = listeners.get(0);
        outside = 7;
        listener.accept(7);
        subscription.dispose();
        listener.accept(8);
        assertThat(listeners).isEmpty();
        assertThat(context().inspect(mirror).value()).isEqualTo(7);
        assertThat(seen).containsExactly(5, 7);
    }

    @Test
    void writesReachTheSourceLaterAndOnce() {
        batch(() -> {
            mirror.set(8);
            mirror.set(9);
            seen.add(mirror.get());
        });
        mirror.set(9);
        rolledBack(() -> mirror.set(1));
        assertThat(seen).containsExactly(9, "write 9");
    }

    @Test
    void subscribersSeeWhatTheSourceMadeOfAWrite() {
        mirror.subscribe(seen::add);
        mirror.set(50);
        assertThat(seen).containsExactly(5, "write 50", 10);
    }

    private Disposable listen(Consumer<Integer> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private void write(int value) {
        seen.add("write " + value);
        outside = Math.min(10, value);
    }
}
