package reatom.benchmark.peer;

import com.tobiasdiez.easybind.EasyBind;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javafx.beans.binding.Binding;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;

final class EasyBindLibrary extends ObservableLibrary {
    @Override
    public ObservableValue<Integer> map(ObservableValue<Integer> input, IntUnaryOperator function) {
        return owned(EasyBind.map(input, function::applyAsInt));
    }

    @Override
    public ObservableValue<Integer> combine(
            ObservableValue<Integer> first, ObservableValue<Integer> second, IntBinaryOperator function) {
        return owned(EasyBind.combine(first, second, function::applyAsInt));
    }

    @Override
    public ObservableValue<Integer> sum(List<ObservableValue<Integer>> inputs) {
        return owned(EasyBind.<Integer, Integer>combine(
                FXCollections.observableList(inputs),
                values -> values.mapToInt(n -> n).sum()));
    }

    @Override
    public ObservableValue<Integer> choose(
            ObservableValue<Integer> selector, ObservableValue<Integer> ifEven, ObservableValue<Integer> ifOdd) {
        return owned(EasyBind.mapObservable(selector, value -> value % 2 == 0 ? ifEven : ifOdd));
    }

    @Override
    public List<ObservableValue<Integer>> multiplex(List<ObservableValue<Integer>> inputs) {
        Binding<int[]> all = owned(EasyBind.<Integer, int[]>combine(
                FXCollections.observableList(inputs),
                values -> values.mapToInt(n -> n).toArray()));
        return Inputs.each(inputs, i -> owned(EasyBind.map(all, values -> values[i])));
    }

    private <T> Binding<T> owned(Binding<T> binding) {
        onDispose(binding::dispose);
        return binding;
    }
}
