package reatom.javafx.view;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.onCleanup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.ControlFlow;
import reatom.core.Disposable;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;
import reatom.javafx.lifetime.Lifetime;

/**
 * Keeps one row for each item of a list among a pane's children. A row is a component without a host: it is rendered
 * again only if its function itself read a value that differs.
 *
 * @param <T> the type of the items
 */
public final class KeyedRows<T> {
    private final Supplier<? extends Iterable<? extends T>> items;
    private final Function<? super T, ?> key;
    private final Function<? super ReadOnlyAtom<T>, ? extends @Nullable Node> render;
    private Map<Object, Row<T>> rows = Map.of();
    private List<Node> nodes = List.of();

    /** Until then, a bad list is the caller's error. */
    private boolean attached;

    private record Row<T>(Atom<T> item, Render render) {}

    private record Rendered(List<Node> nodes, @Nullable Throwable thrown) {}

    private KeyedRows(
            Supplier<? extends Iterable<? extends T>> items,
            Function<? super T, ?> key,
            Function<? super ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
        this.items = requireNonNull(items, "items");
        this.key = requireNonNull(key, "key");
        this.render = requireNonNull(render, "row");
    }

    /** Adds the rows after the children that {@code pane} has now. Disposing the result removes them. */
    public static <T> Disposable bind(
            Pane pane,
            Supplier<? extends Iterable<? extends T>> items,
            Function<? super T, ?> key,
            Function<? super ReadOnlyAtom<T>, ? extends @Nullable Node> render) {
        Lifetime lifetime = Lifetime.ofHost(pane);
        KeyedRows<T> list = new KeyedRows<>(items, key, render);
        return lifetime.claim(KeyedRows.class, () -> list.attach(pane, lifetime));
    }

    private Disposable attach(Pane pane, Lifetime lifetime) {
        ChildRange range = new ChildRange(pane.getChildren());
        Fault fault = new Fault(pane);
        Disposable tracking = lifetime.track(this::render, rendered -> {
            Lifetime.discarding(() -> range.set(rendered.nodes()));
            fault.set(rendered.thrown());
        });
        attached = true;
        Disposable unmounting = lifetime.whileShowing(() ->
                onCleanup(() -> rows.values().forEach(row -> row.render().discardIfWorking("its list was unmounted"))));
        return () -> {
            tracking.dispose();
            unmounting.dispose();
            keepOnly(Map.of());
            Lifetime.discarding(() -> range.set(List.of()));
            fault.set(null);
        };
    }

    private Rendered render() {
        Map<Object, T> byKey;
        try {
            byKey = index(items.get());
        } catch (Exception thrown) {
            if (!attached && !(thrown instanceof ControlFlow)) {
                throw thrown;
            }
            return new Rendered(nodes, thrown instanceof AbortException ? null : thrown);
        }
        Map<Object, Row<T>> next = new LinkedHashMap<>();
        byKey.forEach((id, item) -> next.put(id, rowOf(id, item)));
        keepOnly(next);
        List<Node> rendered = new ArrayList<>(next.size());
        Throwable thrown = null;
        for (Row<T> row : next.values()) {
            Render.Result result = row.render().get();
            if (result.node() != null) {
                rendered.add(result.node());
            }
            if (result.thrown() != null && (thrown == null || thrown instanceof ControlFlow)) {
                thrown = result.thrown();
            }
        }
        nodes = rendered;
        return new Rendered(rendered, thrown);
    }

    private Map<Object, T> index(@Nullable Iterable<? extends T> list) {
        Map<Object, T> byKey = new LinkedHashMap<>();
        if (list != null) {
            for (T item : list) {
                Object id = key.apply(item);
                if (byKey.containsKey(id)) {
                    throw new IllegalArgumentException("Two items of "
                            + (items instanceof Unit unit ? unit.name() : "a forEach") + " have the key " + id);
                }
                byKey.put(id, item);
            }
        }
        return byKey;
    }

    private Row<T> rowOf(Object id, T item) {
        Row<T> row = rows.get(id);
        if (row != null) {
            row.item().set(item);
            return row;
        }
        Atom<T> state = atom(item);
        return new Row<>(state, new Render(() -> render.apply(state)));
    }

    private void keepOnly(Map<Object, Row<T>> next) {
        Map<Object, Row<T>> before = rows;
        rows = next;
        before.forEach((id, row) -> {
            if (next.isEmpty() || !next.containsKey(id)) {
                row.render().abort("its item was removed");
            }
        });
    }
}
