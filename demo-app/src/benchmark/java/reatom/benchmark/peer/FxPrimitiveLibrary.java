package reatom.benchmark.peer;

import static javafx.beans.binding.Bindings.createIntegerBinding;
import static javafx.beans.binding.Bindings.createObjectBinding;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import javafx.beans.binding.Binding;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableIntegerValue;

final class FxPrimitiveLibrary extends Library<ObservableIntegerValue> {
    @Override
    public Source<ObservableIntegerValue> source(int initial) {
        SimpleIntegerProperty property = new SimpleIntegerProperty(initial);
        return new Source<>(property, property::set);
    }

    @Override
    public ObservableIntegerValue map(ObservableIntegerValue input, IntUnaryOperator function) {
        return owned(createIntegerBinding(() -> function.applyAsInt(input.get()), input));
    }

    @Override
    public ObservableIntegerValue combine(
            ObservableIntegerValue first, ObservableIntegerValue second, IntBinaryOperator function) {
        return owned(createIntegerBinding(() -> function.applyAsInt(first.get(), second.get()), first, second));
    }

    @Override
    public ObservableIntegerValue sum(List<ObservableIntegerValue> inputs) {
        return owned(createIntegerBinding(
                () -> Inputs.sum(inputs, ObservableIntegerValue::get), ObservableLibrary.array(inputs)));
    }

    @Override
    public ObservableIntegerValue choose(
            ObservableIntegerValue selector, ObservableIntegerValue ifEven, ObservableIntegerValue ifOdd) {
        return owned(createIntegerBinding(
                () -> selector.get() % 2 == 0 ? ifEven.get() : ifOdd.get(), selector, ifEven, ifOdd));
    }

    @Override
    public List<ObservableIntegerValue> multiplex(List<ObservableIntegerValue> inputs) {
        Binding<int[]> all = owned(createObjectBinding(
                () -> Inputs.gather(inputs, ObservableIntegerValue::get), ObservableLibrary.array(inputs)));
        return Inputs.each(inputs, i -> owned(createIntegerBinding(() -> all.getValue()[i], all)));
    }

    @Override
    public void observe(ObservableIntegerValue node, IntConsumer observer) {
        ChangeListener<Number> listener = (source, previous, value) -> observer.accept(value.intValue());
        node.addListener(listener);
        observer.accept(node.get());
        onDispose(() -> node.removeListener(listener));
    }

    private <B extends Binding<?>> B owned(B binding) {
        onDispose(binding::dispose);
        return binding;
    }
}
