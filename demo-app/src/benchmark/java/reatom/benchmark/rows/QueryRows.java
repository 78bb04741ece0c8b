package reatom.benchmark.rows;

import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.listAtom;
import static reatom.core.query.Queries.query;
import static reatom.javafx.ReatomFx.addColumn;
import static reatom.javafx.ReatomFx.bindItems;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.TableView;
import reatom.core.primitive.ListAtom;
import reatom.core.query.Query;

/** The open rows as a query. */
public final class QueryRows implements OpenRows {
    private final List<AtomRow> byId;
    private final ListAtom<AtomRow> rows;
    private final Query<AtomRow> open;
    private List<AtomRow> shown = List.of();

    public QueryRows(int size) {
        byId = new ArrayList<>(AtomRow.rows(size));
        rows = listAtom(byId);
        open = query(rows).filter(row -> !row.done().get());
    }

    public QueryRows subscribed() {
        open.sortedBy(row -> row.rank().get()).subscribe(list -> shown = list);
        return this;
    }

    /** Shows the open rows in a table that is sorted by its header. */
    public TableView<AtomRow> table() {
        TableView<AtomRow> table = new TableView<>();
        table.getSortOrder().add(addColumn(table, "Rank", row -> row.rank().get()));
        bindItems(table, open, AtomRow::id);
        shown = table.getItems();
        return table;
    }

    @Override
    public void tick(int id) {
        byId.get(id).done().update(done -> !done);
    }

    @Override
    public void rank(int id, int rank) {
        byId.get(id).rank().set(rank);
    }

    @Override
    public void append(int rank) {
        AtomRow row = new AtomRow(byId.size(), atom(false), atom(rank));
        byId.add(row);
        rows.add(row);
    }

    @Override
    public void removeFrom(int id) {
        while (byId.size() > id) {
            byId.remove(byId.size() - 1);
            rows.pollLast();
        }
    }

    @Override
    public List<Integer> shownRanks() {
        return shown.stream().map(row -> row.rank().get()).toList();
    }
}
