package reatom.benchmark.peer;

import static javafx.beans.binding.Bindings.createObjectBinding;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javafx.beans.binding.Binding;
import javafx.beans.value.ObservableValue;

final class FxObjectLibrary extends ObservableLibrary {
    @Override
    public ObservableValue<Integer> map(ObservableValue<Integer> input, IntUnaryOperator function) {
        return owned(createObjectBinding(() -> function.applyAsInt(input.getValue()), input));
    }

    @Override
    public ObservableValue<Integer> combine(
            ObservableValue<Integer> first, ObservableValue<Integer> second, IntBinaryOperator function) {
        return owned(
                createObjectBinding(() -> function.applyAsInt(first.getValue(), second.getValue()), first, second));
    }

    @Override
    public ObservableValue<Integer> sum(List<ObservableValue<Integer>> inputs) {
        return owned(createObjectBinding(() -> Inputs.sum(inputs, ObservableValue::getValue), array(inputs)));
    }

    @Override
    public ObservableValue<Integer> choose(
            ObservableValue<Integer> selector, ObservableValue<Integer> ifEven, ObservableValue<Integer> ifOdd) {
        return owned(createObjectBinding(
                () -> selector.getValue() % 2 == 0 ? ifEven.getValue() : ifOdd.getValue(), selector, ifEven, ifOdd));
    }

    @Override
    public List<ObservableValue<Integer>> multiplex(List<ObservableValue<Integer>> inputs) {
        Binding<int[]> all =
                owned(createObjectBinding(() -> Inputs.gather(inputs, ObservableValue::getValue), array(inputs)));
        return Inputs.each(inputs, i -> owned(createObjectBinding(() -> all.getValue()[i], all)));
    }

    private <T> Binding<T> owned(Binding<T> binding) {
        onDispose(binding::dispose);
        return binding;
    }
}
