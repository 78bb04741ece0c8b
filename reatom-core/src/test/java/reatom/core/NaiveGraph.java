package reatom.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** The rules without the machinery: a node asks all that it read last time, by recursion, and reruns if an answer differs. */
final class NaiveGraph {
    /** Chooses a branch by one node and sums that branch. Some throw on one result. */
    record Formula(int selector, List<Integer> ifEven, List<Integer> ifOdd, int modulus, boolean mayThrow) {
        int apply(IntUnaryOperator read) {
            int sum = 0;
            for (int source : read.applyAsInt(selector) % 2 == 0 ? ifEven : ifOdd) {
                sum += read.applyAsInt(source);
            }
            if (mayThrow && sum % modulus == 1) {
                throw new ArithmeticException();
            }
            return sum % modulus;
        }
    }

    private record Memo(Object outcome, Map<Integer, Object> reads) {}

    final List<Formula> formulas = new ArrayList<>();
    final List<Integer> runs = new ArrayList<>();
    final Set<Integer> effects = new LinkedHashSet<>();
    private List<Memo> memos = new ArrayList<>();

    /** Adds a node, which is an atom if it has no formula. */
    int add(Formula formula) {
        formulas.add(formula);
        runs.add(0);
        memos.add(formula == null ? new Memo(0, Map.of()) : null);
        return runs.size() - 1;
    }

    void set(int atom, int value) {
        memos.set(atom, new Memo(value, Map.of()));
    }

    /** Returns the value or the exception. */
    Object outcome(int node) {
        Memo memo = memos.get(node);
        if (memo != null
                && memo.reads.entrySet().stream()
                        .allMatch(read -> outcome(read.getKey()).equals(read.getValue()))) {
            return memo.outcome;
        }
        runs.set(node, runs.get(node) + 1);
        Map<Integer, Object> reads = new LinkedHashMap<>();
        Object result;
        try {
            result = formulas.get(node).apply(source -> {
                Object read = outcome(source);
                reads.put(source, read);
                if (read instanceof ArithmeticException error) {
                    throw error;
                }
                return (Integer) read;
            });
        } catch (ArithmeticException error) {
            result = error;
        }
        memos.set(node, new Memo(result, reads));
        return result;
    }

    void settle() {
        effects.forEach(this::outcome);
    }

    Set<Integer> connected() {
        Set<Integer> reached = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(effects);
        while (!open.isEmpty()) {
            memos.get(open.pop()).reads.keySet().stream().filter(reached::add).forEach(open::push);
        }
        return reached;
    }

    /** Runs a transaction, and returns whether it commits. */
    boolean transact(Runnable body, boolean fails) {
        List<Memo> before = new ArrayList<>(memos);
        body.run();
        if (!fails) {
            effects.forEach(effect -> memos.get(effect).reads.keySet().forEach(this::outcome));
            if (connected().stream().noneMatch(node -> failed(memos.get(node)) && !failed(before.get(node)))) {
                return true;
            }
        }
        memos = before;
        return false;
    }

    private static boolean failed(Memo memo) {
        return memo != null && memo.outcome instanceof ArithmeticException;
    }
}
