package reatom.benchmark.rows;

import static reatom.core.Reatom.atom;

import java.util.List;
import java.util.stream.IntStream;
import reatom.core.Atom;

/** A row of atoms. */
public record AtomRow(int id, Atom<Boolean> done, Atom<Integer> rank) {
    public static List<AtomRow> rows(int size) {
        return IntStream.range(0, size)
                .mapToObj(id -> new AtomRow(id, atom(OpenRows.startsDone(id)), atom(OpenRows.rankOf(id))))
                .toList();
    }
}
