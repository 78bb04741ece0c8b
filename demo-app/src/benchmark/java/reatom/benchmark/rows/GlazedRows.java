package reatom.benchmark.rows;

import ca.odell.glazedlists.BasicEventList;
import ca.odell.glazedlists.EventList;
import ca.odell.glazedlists.FilterList;
import ca.odell.glazedlists.SortedList;
import java.util.Comparator;
import java.util.List;

/** The open rows in GlazedLists at its quickest: plain fields, no locks, and it is told the index of each edit. */
public final class GlazedRows implements OpenRows {
    private final EventList<Row> rows = new BasicEventList<>();
    private final SortedList<Row> shown;

    private static final class Row {
        boolean done;
        int rank;

        Row(boolean done, int rank) {
            this.done = done;
            this.rank = rank;
        }
    }

    public GlazedRows(int size) {
        for (int id = 0; id < size; id++) {
            rows.add(new Row(OpenRows.startsDone(id), OpenRows.rankOf(id)));
        }
        shown = new SortedList<>(new FilterList<>(rows, row -> !row.done), Comparator.comparingInt(row -> row.rank));
        shown.addListEventListener(change -> change.next());
    }

    @Override
    public void tick(int id) {
        Row row = rows.get(id);
        row.done = !row.done;
        rows.set(id, row);
    }

    @Override
    public void rank(int id, int rank) {
        Row row = rows.get(id);
        row.rank = rank;
        rows.set(id, row);
    }

    @Override
    public void append(int rank) {
        rows.add(new Row(false, rank));
    }

    @Override
    public void removeFrom(int id) {
        while (rows.size() > id) {
            rows.remove(rows.size() - 1);
        }
    }

    @Override
    public List<Integer> shownRanks() {
        return shown.stream().map(row -> row.rank).toList();
    }
}
