package reatom.benchmark.peer;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The loops over many inputs that all libraries share, so that they differ only in their own cost. */
final class Inputs {
    private Inputs() {}

    static <N> int sum(List<N> inputs, ToIntFunction<N> read) {
        int sum = 0;
        for (int i = 0; i < inputs.size(); i++) {
            sum += read.applyAsInt(inputs.get(i));
        }
        return sum;
    }

    static <N> int[] gather(List<N> inputs, ToIntFunction<N> read) {
        int[] values = new int[inputs.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read.applyAsInt(inputs.get(i));
        }
        return values;
    }

    static <N> List<N> each(List<N> inputs, IntFunction<N> output) {
        return IntStream.range(0, inputs.size()).mapToObj(output).toList();
    }
}
