package reatom.benchmark.peer;

import com.vaadin.signals.Signal;
import com.vaadin.signals.ValueSignal;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** With no environment registered, effects run on the writing thread. */
final class VaadinLibrary extends Library<Signal<Integer>> {
    @Override
    public Source<Signal<Integer>> source(int initial) {
        ValueSignal<Integer> signal = new ValueSignal<>(initial);
        return new Source<>(signal, signal::value);
    }

    @Override
    public Signal<Integer> map(Signal<Integer> input, IntUnaryOperator function) {
        return Signal.computed(() -> function.applyAsInt(input.value()));
    }

    @Override
    public Signal<Integer> combine(Signal<Integer> first, Signal<Integer> second, IntBinaryOperator function) {
        return Signal.computed(() -> function.applyAsInt(first.value(), second.value()));
    }

    @Override
    public Signal<Integer> sum(List<Signal<Integer>> inputs) {
        return Signal.computed(() -> Inputs.sum(inputs, Signal::value));
    }

    @Override
    public Signal<Integer> choose(Signal<Integer> selector, Signal<Integer> ifEven, Signal<Integer> ifOdd) {
        return Signal.computed(() -> selector.value() % 2 == 0 ? ifEven.value() : ifOdd.value());
    }

    @Override
    public List<Signal<Integer>> multiplex(List<Signal<Integer>> inputs) {
        Signal<int[]> all = Signal.computed(() -> Inputs.gather(inputs, Signal::value));
        return Inputs.each(inputs, i -> Signal.computed(() -> all.value()[i]));
    }

    @Override
    public void observe(Signal<Integer> node, IntConsumer observer) {
        onDispose(Signal.effect(() -> observer.accept(node.value())));
    }
}
