package reatom.benchmark.peer;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;

/** What the libraries of boxed JavaFX observables share: properties as sources, and change listeners as observers. */
abstract class ObservableLibrary extends Library<ObservableValue<Integer>> {
    @Override
    public Source<ObservableValue<Integer>> source(int initial) {
        SimpleObjectProperty<Integer> property = new SimpleObjectProperty<>(initial);
        return new Source<>(property, property::set);
    }

    @Override
    public final void observe(ObservableValue<Integer> node, IntConsumer observer) {
        ChangeListener<Integer> listener = (source, previous, value) -> observer.accept(value);
        node.addListener(listener);
        observer.accept(node.getValue());
        onDispose(() -> node.removeListener(listener));
    }

    static javafx.beans.Observable[] array(List<? extends ObservableValue<?>> inputs) {
        return inputs.toArray(javafx.beans.Observable[]::new);
    }
}
