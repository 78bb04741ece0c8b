package reatom.benchmark.peer;

import androidx.compose.runtime.MutableState;
import androidx.compose.runtime.SnapshotStateKt;
import androidx.compose.runtime.State;
import androidx.compose.runtime.snapshots.Snapshot;
import androidx.compose.runtime.snapshots.SnapshotStateObserver;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import kotlin.Unit;
import kotlin.jvm.functions.Function0;
import kotlin.jvm.functions.Function1;

/** Snapshot state with one observer for the graph, as Compose's own layout and drawing use it. */
final class ComposeLibrary extends Library<State<Integer>> {
    private final SnapshotStateObserver observer = new SnapshotStateObserver(Function0::invoke);
    private final Function1<Watch, Unit> rerun = Watch::run;

    ComposeLibrary() {
        observer.start();
        onDispose(() -> {
            observer.stop();
            observer.clear();
        });
    }

    @Override
    public Source<State<Integer>> source(int initial) {
        MutableState<Integer> state =
                SnapshotStateKt.mutableStateOf(initial, SnapshotStateKt.structuralEqualityPolicy());
        return new Source<>(state, value -> {
            state.setValue(value);
            Snapshot.Companion.sendApplyNotifications();
        });
    }

    @Override
    public State<Integer> map(State<Integer> input, IntUnaryOperator function) {
        return derived(() -> function.applyAsInt(input.getValue()));
    }

    @Override
    public State<Integer> combine(State<Integer> first, State<Integer> second, IntBinaryOperator function) {
        return derived(() -> function.applyAsInt(first.getValue(), second.getValue()));
    }

    @Override
    public State<Integer> sum(List<State<Integer>> inputs) {
        return derived(() -> Inputs.sum(inputs, State::getValue));
    }

    @Override
    public State<Integer> choose(State<Integer> selector, State<Integer> ifEven, State<Integer> ifOdd) {
        return derived(() -> selector.getValue() % 2 == 0 ? ifEven.getValue() : ifOdd.getValue());
    }

    @Override
    public List<State<Integer>> multiplex(List<State<Integer>> inputs) {
        State<int[]> all = derived(() -> Inputs.gather(inputs, State::getValue));
        return Inputs.each(inputs, i -> derived(() -> all.getValue()[i]));
    }

    @Override
    public void observe(State<Integer> node, IntConsumer consumer) {
        new Watch(() -> {
                    consumer.accept(node.getValue());
                    return Unit.INSTANCE;
                })
                .run();
    }

    private static <T> State<T> derived(Function0<T> calculation) {
        return SnapshotStateKt.derivedStateOf(SnapshotStateKt.structuralEqualityPolicy(), calculation);
    }

    private final class Watch {
        private final Function0<Unit> body;

        Watch(Function0<Unit> body) {
            this.body = body;
        }

        Unit run() {
            observer.observeReads(this, rerun, body);
            return Unit.INSTANCE;
        }
    }
}
