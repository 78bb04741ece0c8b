package reatom.benchmark.peer;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javafx.beans.value.ObservableValue;
import org.reactfx.value.Val;
import org.reactfx.value.Var;

final class ReactFxLibrary extends ObservableLibrary {
    @Override
    public Source<ObservableValue<Integer>> source(int initial) {
        Var<Integer> variable = Var.newSimpleVar(initial);
        return new Source<>(variable, variable::setValue);
    }

    @Override
    public ObservableValue<Integer> map(ObservableValue<Integer> input, IntUnaryOperator function) {
        return Val.map(input, function::applyAsInt);
    }

    @Override
    public ObservableValue<Integer> combine(
            ObservableValue<Integer> first, ObservableValue<Integer> second, IntBinaryOperator function) {
        return Val.combine(first, second, function::applyAsInt);
    }

    @Override
    public ObservableValue<Integer> sum(List<ObservableValue<Integer>> inputs) {
        return Val.create(() -> Inputs.sum(inputs, ObservableValue::getValue), array(inputs));
    }

    @Override
    public ObservableValue<Integer> choose(
            ObservableValue<Integer> selector, ObservableValue<Integer> ifEven, ObservableValue<Integer> ifOdd) {
        return Val.flatMap(selector, value -> value % 2 == 0 ? ifEven : ifOdd);
    }

    @Override
    public List<ObservableValue<Integer>> multiplex(List<ObservableValue<Integer>> inputs) {
        Val<int[]> all = Val.create(() -> Inputs.gather(inputs, ObservableValue::getValue), array(inputs));
        return Inputs.each(inputs, i -> Val.map(all, values -> values[i]));
    }
}
