package reatom.core.query;

import java.util.List;
import java.util.function.Supplier;
import reatom.core.collection.Alignment;
import reatom.core.collection.IndexEdit;
import reatom.core.collection.TreeList;

/** The state of a query that keeps a range of its source. */
final class PageOperator<T> {
    private final TreeList<T> source;

    /** How the page is cut from the source. */
    private final Alignment cut;

    private final TreeList<T> page;

    private PageOperator(TreeList<T> source, Alignment cut, TreeList<T> page) {
        this.source = source;
        this.cut = cut;
        this.page = page;
    }

    static <T> Query<T> page(QueryView<T> source, Supplier<Integer> index, int size, String operator) {
        TreeList<T> none = TreeList.of(List.of());
        PageOperator<T> empty = new PageOperator<>(none, Alignment.slice(0, 0, 0), none);
        Supplier<PageOperator<T>> state = OperatorState.<PageOperator<T>>derive(
                before -> {
                    TreeList<T> items = source.rows();
                    Integer page = index.get();
                    if (page == null || page < 0) {
                        throw new IndexOutOfBoundsException(source.name() + " has no page " + page);
                    }
                    int from = (int) Math.min(items.size(), (long) page * size);
                    int to = (int) Math.min(items.size(), (long) from + size);
                    return (before == null ? empty : before).follow(items, from, to);
                },
                source.nameOf("_" + operator));
        return source.derived(() -> state.get().page, operator);
    }

    private PageOperator<T> follow(TreeList<T> items, int from, int to) {
        Alignment nextCut = Alignment.slice(items.size(), from, to);
        Alignment edit = cut.inverse().then(source.alignWith(items)).then(nextCut);
        if (edit.changesNothing()) {
            return new PageOperator<>(items, nextCut, page);
        }
        IndexEdit indexes = IndexEdit.of(edit);
        Object[] added = new Object[indexes.filled.length];
        for (int i = 0; i < added.length; i++) {
            added[i] = items.get(from + indexes.filled[i]);
        }
        return new PageOperator<>(items, nextCut, page.with(indexes, added));
    }
}
