package reatom.javafx.paged;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ObservableList;
import javafx.event.EventHandler;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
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
import reatom.javafx.selection.FocusedCell;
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
    private final PagedControl<T> control;
    private final PagedSelection selection;
    private final Placeholder placeholder;

    /** Each is kept by its row, which the control may drop, or take out for a while. */
    private final Set<RowNotice> rows = Collections.newSetFromMap(new WeakHashMap<>());

    /** See {@link PageMoves#away}. */
    private Map<@Nullable Object, Integer> away = Map.of();

    /** What the headers said when the rows of this argument came. */
    private List<?> order = List.of();

    /** Null while the control is not showing. */
    private @Nullable Viewport viewport;

    /** Whether the control is being told of a change, and whether newer pages have come meanwhile, as behind a dialog. */
    private boolean changing;

    private boolean missed;

    /** Whether the items are telling their listeners of a change, or the control is being readied for one. */
    private boolean firing;

    /** The places that were {@linkplain #fill filled} behind a dialog. The selection's atom may wait for one of those rows. */
    private final BitSet filled = new BitSet();

    private boolean reviewDue;

    private PagedBinding(PagedControl<T> control, PagedResource<?, T> resource, Function<? super T, ?> key) {
        this.control = control;
        this.resource = requireNonNull(resource, "rows");
        source = PagedRows.<T>of(resource);
        items = new PagedItems<>(resource.name(), requireNonNull(key, "key"));
        selection = new PagedSelection(control, items);
        placeholder = new Placeholder(control.placeholder(), this::retry);
    }

    /** Gives a table the rows. */
    public static <T> void bind(TableView<T> table, PagedResource<?, T> resource, Function<? super T, ?> key) {
        new PagedBinding<T>(PagedControl.of(table), resource, key)
                .attach(() -> PagedColumns.install(table, resource.name()));
    }

    /** Gives a list the rows. */
    public static <T> void bind(ListView<T> list, PagedResource<?, T> resource, Function<? super T, ?> key) {
        new PagedBinding<T>(PagedControl.of(list), resource, key).attach(() -> () -> {});
        if (list.getCellFactory() == null && !list.cellFactoryProperty().isBound()) {
            // JavaFX's own cells would show the word "null".
            Cells.<T>text(list, String::valueOf);
        }
    }

    private void attach(Supplier<Disposable> columns) {
        ObjectProperty<ObservableList<T>> property = control.items();
        Lifetime lifetime = Lifetime.of(control.node());
        // This ends any earlier binding of pages, too.
        property.set(items);
        Disposable guards = columns.get();
        Disposable showing =
                lifetime.whileShowing(List.of(resource.count(), resource.loading(), resource.error()), this::start);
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
        Disposable selecting = selection.start(this::reviewLater);
        // Before the first read, so that a refresh which has waited for this control loads the rows that it shows.
        setViewport(needs());
        Runnable stopAdopting = FlowParts.onEachRow(
                control.node(), row -> rows.add(new RowNotice(row, items::pages, this::retry, this::reviewLater)));
        EventHandler<KeyEvent> onKey = this::retryOnEnter;
        control.node().addEventFilter(KeyEvent.KEY_PRESSED, onKey);
        Reatom.onCleanup(() -> {
            control.node().removeEventFilter(KeyEvent.KEY_PRESSED, onKey);
            selecting.dispose();
            stopAdopting.run();
            rows.forEach(RowNotice::dispose);
            rows.clear();
            setViewport(null);
        });
        Reatom.effect(this::showPlaceholder);
        source.pages().subscribe(this::show);
    }

    /** It reads the error only when it shows it. A refresh that fails behind rows is then logged, unless the application looks. */
    private void showPlaceholder() {
        Pages<T> pages = source.pages().get();
        Throwable error = pages.size() == 0 ? resource.error().get() : null;
        boolean loading = pages.series() == 0 && resource.loading().get();
        Reatom.peek(() -> placeholder.show(error, loading));
    }

    private void show(Pages<T> next) {
        if (Callbacks.isRunning()) {
            FxThread.later(this::catchUp);
        } else if (isSelectionBusy()) {
            catchUpAfterwards();
            fill(next);
        } else {
            changing = true;
            try {
                change(next);
            } finally {
                changing = false;
                firing = false;
                if (missed) {
                    missed = false;
                    FxThread.later(this::catchUp);
                }
            }
            rows.forEach(RowNotice::update);
            reviewLater();
        }
    }

    /** Returns whether the selection is half way through a change, whose listeners may have opened a dialog. */
    private boolean isSelectionBusy() {
        return changing || Callbacks.isAnnouncing(control.node());
    }

    private void catchUpAfterwards() {
        if (Callbacks.isAnnouncing(control.node())) {
            Callbacks.afterAnnouncement(control.node(), this, this::catchUp);
        } else {
            missed = true;
        }
    }

    /** Shows the pages at once if they move no row and leave the selected ones alone, so that nothing has to be restored. */
    private void fill(Pages<T> next) {
        Pages<T> before = items.pages();
        if (firing
                || before.series() != next.series()
                || before.edition() != next.edition()
                || next.size() < before.size()) {
            return;
        }
        int[] differences = items.differences(next);
        if (selection.selected().stream().anyMatch(row -> Arrays.binarySearch(differences, row) >= 0)) {
            return;
        }
        Arrays.stream(differences).forEach(filled::set);
        firing = true;
        try {
            showKeepingEditor(next, differences);
        } finally {
            firing = false;
        }
        rows.forEach(RowNotice::update);
        reviewLater();
    }

    private void catchUp() {
        if (viewport != null) {
            Contexts.run(context, () -> show(source.pages().get()));
        }
    }

    private void change(Pages<T> next) {
        Pages<T> before = items.pages();
        int[] differences = items.differences(next);
        boolean newSeries = before.series() != next.series();
        Arrays.stream(differences).forEach(filled::set);
        int[] arrivals = filled.stream().filter(place -> place < next.size()).toArray();
        filled.clear();
        firing = true;
        if (before.edition() == next.edition() && arrivals.length == 0 && before.size() == next.size()) {
            items.show(next, differences);
            return;
        }
        var unused = selection.trim();
        List<?> headers = control.order().get();
        boolean sameCount = before.count() == next.count() || before.hasMore() || next.hasMore();
        PageMoves<T> moves = new PageMoves<>(items, next, arrivals, away, sameCount && !headers.equals(order));
        RowRestorer restorer = new RowRestorer(control.node(), moves);
        try {
            restorer.release();
            if (newSeries) {
                order = headers;
                if (before.size() > 0) {
                    control.scrollToTop().run();
                }
            }
            showKeepingEditor(next, differences);
        } finally {
            firing = false;
            restorer.restore();
        }
        away = moves.away;
    }

    /**
     * A table's skin ends an edit at any change of the items, but a table that is not editable ignores that. So one of JavaFX's own
     * editors stays open for as long as its row is as it was.
     */
    private void showKeepingEditor(Pages<T> next, int[] differences) {
        if (control.node() instanceof TableView<?> table
                && table.getEditingCell() != null
                && table.isEditable()
                && !table.editableProperty().isBound()
                && FocusedCell.of(table) == null
                && keepsRow(next, table.getEditingCell().getRow())) {
            table.setEditable(false);
            try {
                items.show(next, differences);
            } finally {
                table.setEditable(true);
            }
        } else {
            items.show(next, differences);
        }
    }

    private boolean keepsRow(Pages<T> next, int place) {
        T row = place < 0 || next.series() != items.pages().series()
                ? null
                : items.pages().get(place);
        return row != null && row.equals(next.get(place));
    }

    private void reviewLater() {
        if (!reviewDue) {
            reviewDue = true;
            FxThread.later(this::review);
        }
    }

    private void review() {
        try {
            // Both need to know the rows on the screen after a scrollTo. Far down, a layout is too slow to do it
            // always.
            if (viewport != null && (viewport.series() != items.pages().series() || selection.hasChanged())) {
                control.node().layout();
            }
        } finally {
            reviewDue = false;
        }
        if (isSelectionBusy()) {
            catchUpAfterwards();
        }
        if (viewport != null && !firing) {
            rows.forEach(RowNotice::update);
            setViewport(needs());
        }
    }

    private Viewport needs() {
        TreeSet<Integer> held = new TreeSet<>(isSelectionBusy() ? selection.peekTrimmed() : selection.trim());
        int margin = items.pages().margin();
        away.values().stream()
                .filter(place -> place != PageMoves.ANYWHERE)
                .forEach(place -> held.addAll(List.of(Math.max(0, place - margin), place, place + margin)));
        // JavaFX puts the focus on row 0 by itself.
        held.add(control.focused().getAsInt() > 0 ? control.focused().getAsInt() : -1);
        IntSummaryStatistics onScreen = control.onScreen();
        boolean laidOut = onScreen.getCount() > 0;
        return new Viewport(
                items.pages().series(),
                laidOut ? onScreen.getMin() : 0,
                laidOut ? onScreen.getMax() : 0,
                List.copyOf(held.tailSet(0)));
    }

    private void setViewport(@Nullable Viewport next) {
        if (next == null || !next.equals(viewport)) {
            viewport = next;
            Contexts.run(context, () -> source.setViewport(this, next));
        }
    }

    private void retryOnEnter(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && items.pages().failure(control.focused().getAsInt()) != null) {
            event.consume();
            retry();
        }
    }

    private void retry() {
        Contexts.run(context, resource::retry);
    }
}
