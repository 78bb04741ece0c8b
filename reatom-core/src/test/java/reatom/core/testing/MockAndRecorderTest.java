package reatom.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.action;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.resultAction;
import static reatom.core.testing.Testing.mock;
import static reatom.core.testing.Testing.recordCalls;
import static reatom.core.testing.Testing.recordValues;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Call;
import reatom.core.Command;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.KitTestBase;

class MockAndRecorderTest extends KitTestBase {
    final Atom<Integer> count = atom(1, "count");
    final Computed<Integer> doubled = computed(() -> 2 * count.get());
    final Action<Integer, Integer> negate = resultAction(n -> -n);

    @Test
    void dependantsFollowAMockedAtomAndReturn() {
        Recorder<Integer> recorder = recordValues(doubled);
        Disposable mock = mock(count, () -> 5);
        count.set(2);
        mock.dispose();
        assertThat(recorder.values()).containsExactly(2, 10, 4);
    }

    @Test
    void aMockedComputedDoesNotRunAndTracksItsMock() {
        Atom<Integer> fake = atom(7);
        Recorder<Integer> recorder = recordValues(doubled);
        Disposable mock = mock(doubled, fake);
        assertThat(count.isConnected()).isFalse();
        fake.set(8);
        mock.dispose();
        assertThat(recorder.values()).containsExactly(2, 7, 8, 2);
    }

    @Test
    void mocksApplyInTheirOwnContextOnly() {
        Command save = action(() -> seen.add("real"));
        Supplier<List<Integer>> all = () -> {
            save.run();
            return List.of(count.get(), doubled.get(), negate.call(1));
        };
        try (Context other = Context.create()) {
            other.run(() -> {
                mock(count, () -> 10);
                mock(doubled, () -> 11);
                mock(negate, n -> 12);
                mock(save, () -> seen.add("mock"));
            });
            assertThat(other.call(all)).containsExactly(10, 11, 12);
            assertThat(all.get()).containsExactly(1, 2, -1);
        }
        assertThat(seen).containsExactly("mock", "real");
    }

    @Test
    void aClosedContextsMockIsReleased() {
        WeakReference<Object> held;
        try (Context other = Context.create()) {
            AtomicInteger value = new AtomicInteger();
            held = new WeakReference<>(value);
            other.run(mockOf(value));
            value = null;
        }
        assertIsCollected(held);
        assertThat(count.get()).isEqualTo(1);
    }

    @Test
    void aRecorderDrainsAndStops() {
        Recorder<Call<Integer, Integer>> calls = recordCalls(negate);
        negate.call(1);
        assertThat(calls.last()).isEqualTo(new Call<>(1, -1));
        assertThat(calls.drain()).hasSize(1);
        calls.dispose();
        negate.call(2);
        assertThatThrownBy(calls::last).isInstanceOf(NoSuchElementException.class);
    }

    private Runnable mockOf(AtomicInteger value) {
        return () -> mock(count, value::get);
    }
}
