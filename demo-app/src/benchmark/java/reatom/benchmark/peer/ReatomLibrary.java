package reatom.benchmark.peer;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.effect;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.ReadOnlyAtom;

final class ReatomLibrary extends Library<ReadOnlyAtom<Integer>> {
    @Override
    public Source<ReadOnlyAtom<Integer>> source(int initial) {
        Atom<Integer> atom = atom(initial);
        return new Source<>(atom, atom::set);
    }

    @Override
    public ReadOnlyAtom<Integer> map(ReadOnlyAtom<Integer> input, IntUnaryOperator function) {
        return computed(() -> function.applyAsInt(input.get()));
    }

    @Override
    public ReadOnlyAtom<Integer> combine(
            ReadOnlyAtom<Integer> first, ReadOnlyAtom<Integer> second, IntBinaryOperator function) {
        return computed(() -> function.applyAsInt(first.get(), second.get()));
    }

    @Override
    public ReadOnlyAtom<Integer> sum(List<ReadOnlyAtom<Integer>> inputs) {
        return computed(() -> Inputs.sum(inputs, ReadOnlyAtom::get));
    }

    @Override
    public ReadOnlyAtom<Integer> choose(
            ReadOnlyAtom<Integer> selector, ReadOnlyAtom<Integer> ifEven, ReadOnlyAtom<Integer> ifOdd) {
        return computed(() -> selector.get() % 2 == 0 ? ifEven.get() : ifOdd.get());
    }

    @Override
    public List<ReadOnlyAtom<Integer>> multiplex(List<ReadOnlyAtom<Integer>> inputs) {
        Computed<int[]> all = computed(() -> Inputs.gather(inputs, ReadOnlyAtom::get));
        return Inputs.each(inputs, i -> computed(() -> all.get()[i]));
    }

    @Override
    public void observe(ReadOnlyAtom<Integer> node, IntConsumer observer) {
        onDispose(effect(() -> observer.accept(node.get()))::dispose);
    }
}
