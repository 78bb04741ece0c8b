package reatom.javafx.paged;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Reatom;
import reatom.core.async.PagedResource;
import reatom.core.async.paged.PagedRows;
import reatom.core.async.paged.Pages;
import reatom.core.async.paged.Viewport;
import reatom.javafx.cell.Cells;
import reatom.javafx.collection.Callbacks;
import reatom.javafx.column.PagedColumns;
import reatom.javafx.lifetime.Contexts;
import reatom.javafx.lifetime.FxThread;
import reatom.javafx.lifetime.Lifetime;
import reatom.javafx.quirk.FlowParts;
import reatom.javafx.selection.RowMoves;
import reatom.javafx.selection.RowRestorer;

/**
 * Shows a paged resource in a table or a list, for as long as that is showing and has not been given other items.
 *
 * <p>Pages flow in through {@link #show}. What the control needs flows back through {@link #review}, after each event that has
 * moved its rows or its selection. It looks at the rows on the screen, and not at what the control reads from its items, because
 * JavaFX reads many rows that it does not show.
 *
 * @param <T> the type of the rows
 */
public final class PagedBinding<T> {
    private final Context context = FxThread.install();
    private final PagedResource<?, T> resource;
    private final PagedRows<?, T> source;
    private final PagedItems<T> items;
    private final Parts parts;
    private final Placeholder placeholder;
    private final List<RowNotice> rows = new ArrayList<>();

    /** See {@link PageMoves#away}. */
    private Map<@Nullable Object, Integer> away = Map.of();

    /** What the headers said when the rows of this argument came. */
    private List<?> order = List.of();

    /** Null while the control is not showing. */
    private @Nullable Viewport viewport;

    private Subscription selected = Subscription.EMPTY;
    private boolean changing;
    private boolean reviewDue;

    /** What a table and a list have under the same names, but with no common type. */
    private record Parts(
            Control control,
            ObservableValue<? extends @Nullable MultipleSelectionModel<?>> selection,
            IntSupplier focused,
            Supplier<List<?>> order,
            Runnable scrollToTop) {}

    private PagedBinding(
            PagedResource<?, T> resource, Function<? super T, ?> key, Parts parts, ObjectProperty<Node> empty) {
        this.resource = requireNonNull(resource, "rows");
        this.source = PagedRows.<T>of(resource);
        this.items = new PagedItems<>(resource.name(), requireNonNull(key, "key"));
        this.parts = parts;
        this.placeholder = new Placeholder(empty, this::retry);
    }

    /** Gives a table the rows. */
    public static <T> void bind(TableView<T> table, PagedResource<?, T> resource, Function<? super T, ?> key) {
        Parts parts = new Parts(
                table,
                table.selectionModelProperty(),
                () -> table.getFocusModel() == null ? -1 : table.getFocusModel().getFocusedIndex(),
                () -> PagedColumns.orderOf(table),
                () -> table.scrollTo(0));
        new PagedBinding<T>(resource, key, parts, table.placeholderProperty())
                .attach(table.itemsProperty(), () -> PagedColumns.install(table, resource.name()));
    }

    /** Gives a list the rows. */
    public static <T> void bind(ListView<T> list, PagedResource<?, T> resource, Function<? super T, ?> key) {
        Parts parts = new Parts(
                list,
                list.selectionModelProperty(),
                () -> list.getFocusModel() == null ? -1 : list.getFocusModel().getFocusedIndex(),
                List::of,
                () -> list.scrollTo(0));
        new PagedBinding<T>(resource, key, parts, list.placeholderProperty())
                .attach(list.itemsProperty(), () -> () -> {});
        if (list.getCellFactory() == null && !list.cellFactoryProperty().isBound()) {
            // JavaFX's own cells would show the word "null".
            Cells.<T>text(list, String::valueOf);
        }
    }

    private void attach(ObjectProperty<ObservableList<T>> property, Supplier<Disposable> columns) {
        Lifetime lifetime = Lifetime.of(parts.control());
        // This ends any earlier binding of pages, too.
        property.set(items);
        Disposable guards = columns.get();
        Disposable showing = lifetime.whileShowing(this::start);
        property.addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable changed) {
                if (property.get() != items) {
                    property.removeListener(this);
                    showing.dispose();
                    guards.dispose();
                    placeholder.show(null, false);
                }
            }
        });
    }

    private void start() {
        Control control = parts.control();
        // Before the first read, so that a refresh which has waited for this control loads the rows that it shows.
        setViewport(needs());
        Runnable stopAdopting = FlowParts.onEachRow(
                control, row -> rows.add(new RowNotice(row, items::pages, this::retry, this::reviewLater)));
        Subscription selecting = parts.selection().subscribe(this::followSelection);
        EventHandler<KeyEvent> onKey = this::retryOnEnter;
        control.addEventFilter(KeyEvent.KEY_PRESSED, onKey);
        Reatom.onCleanup(() -> {
            control.removeEventFilter(KeyEvent.KEY_PRESSED, onKey);
            selecting.unsubscribe();
            followSelection(null);
            stopAdopting.run();
            rows.forEach(RowNotice::dispose);
            rows.clear();
            setViewport(null);
        });
        Reatom.effect(this::showPlaceholder);
        source.pages().subscribe(this::show);
    }

    private void followSelection(@Nullable MultipleSelectionModel<?> model) {
        selected.unsubscribe();
        selected =
                model == null ? Subscription.EMPTY : model.getSelectedIndices().subscribe(this::reviewLater);
    }

    /** It reads the error only when it shows it. A refresh that fails behind rows is then logged, unless the application looks. */
    private void showPlaceholder() {
        Pages<T> pages = source.pages().get();
        Throwable error = pages.size() == 0 ? resource.error().get() : null;
        boolean loading = pages.series() == 0 && resource.loading().get();
        Reatom.peek(() -> placeholder.show(error, loading));
    }

    private void show(Pages<T> next) {
        if (changing || Callbacks.isRunning()) {
            FxThread.later(() -> Contexts.run(context, () -> {
                if (viewport != null) {
                    show(source.pages().get());
                }
            }));
            return;
        }
        changing = true;
        try {
            change(next);
        } finally {
            changing = false;
        }
        rows.forEach(RowNotice::update);
        reviewLater();
    }

    private void change(Pages<T> next) {
        Pages<T> before = items.pages();
        int[] differences = items.differences(next);
        boolean newSeries = before.series() != next.series();
        if (before.edition() == next.edition() && differences.length == 0 && before.size() == next.size()) {
            items.show(next, differences);
            return;
        }
        dropUnseenSelection();
        List<?> headers = parts.order().get();
        boolean sameCount = before.count() == next.count() || before.hasMore() || next.hasMore();
        PageMoves<T> moves = new PageMoves<>(items, next, differences, away, sameCount && !headers.equals(order));
        RowRestorer restorer = new RowRestorer(parts.control(), moves);
        try {
            restorer.release();
            if (newSeries) {
                order = headers;
                if (before.size() > 0) {
                    parts.scrollToTop().run();
                }
            }
            items.show(next, differences);
        } finally {
            restorer.restore();
        }
        away = moves.away;
    }

    private void reviewLater() {
        if (!reviewDue) {
            reviewDue = true;
            FxThread.later(this::review);
        }
    }

    private void review() {
        try {
            if (viewport != null) {
                // After a scrollTo, the rows on the screen are known only once they are laid out.
                parts.control().layout();
            }
        } finally {
            reviewDue = false;
        }
        if (viewport != null && !changing) {
            rows.removeIf(notice -> notice.row.getParent() == null);
            rows.forEach(RowNotice::update);
            dropUnseenSelection();
            setViewport(needs());
        }
    }

    private Viewport needs() {
        TreeSet<Integer> held = new TreeSet<>(away.values());
        MultipleSelectionModel<?> model = parts.selection().getValue();
        if (model != null) {
            held.addAll(model.getSelectedIndices());
        }
        // JavaFX puts the focus on row 0 by itself.
        held.add(parts.focused().getAsInt() > 0 ? parts.focused().getAsInt() : -1);
        IntSummaryStatistics onScreen = onScreen();
        boolean laidOut = onScreen.getCount() > 0;
        return new Viewport(
                items.pages().series(),
                laidOut ? onScreen.getMin() : 0,
                laidOut ? onScreen.getMax() : 0,
                List.copyOf(held.tailSet(0)));
    }

    private IntSummaryStatistics onScreen() {
        return FlowParts.rowsOf(parts.control()).stream()
                .filter(row -> row.isVisible() && row.getIndex() >= 0 && row.getIndex() < items.size())
                .mapToInt(row -> row.getIndex())
                .summaryStatistics();
    }

    private void setViewport(@Nullable Viewport next) {
        if (next == null || !next.equals(viewport)) {
            viewport = next;
            Contexts.run(context, () -> source.setViewport(this, next));
        }
    }

    /** Select-all and a Shift range keep only the rows that have come or are on the screen. One row alone stays, and loads. */
    private void dropUnseenSelection() {
        MultipleSelectionModel<?> model = parts.selection().getValue();
        if (model == null || model.getSelectedIndices().size() < 2) {
            return;
        }
        Pages<T> pages = items.pages();
        IntSummaryStatistics onScreen = onScreen();
        RowMoves seenOnly = new RowMoves() {
            @Override
            public IntSupplier follow(int row) {
                int kept = pages.get(row) != null || (row >= onScreen.getMin() && row <= onScreen.getMax()) ? row : -1;
                return () -> kept;
            }

            @Override
            public IntStream arrivals() {
                return IntStream.empty();
            }

            @Override
            public boolean keepsCell(int row) {
                return true;
            }
        };
        if (model.getSelectedIndices().stream()
                .anyMatch(row -> seenOnly.follow(row).getAsInt() < 0)) {
            RowRestorer restorer = new RowRestorer(parts.control(), seenOnly);
            restorer.release();
            restorer.restore();
        }
    }

    private void retryOnEnter(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && items.pages().failure(parts.focused().getAsInt()) != null) {
            event.consume();
            retry();
        }
    }

    private void retry() {
        Contexts.run(context, resource::retry);
    }
}
