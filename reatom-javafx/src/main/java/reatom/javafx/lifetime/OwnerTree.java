package reatom.javafx.lifetime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.scene.control.Accordion;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToolBar;
import javafx.scene.control.TreeTableView;
import org.jspecify.annotations.Nullable;

/**
 * Lists what each owner contains. That is more than a parent's children: a sub-scene's root, menus, tabs and
 * columns are no children, and a control's content is none until the control has a skin.
 */
public final class OwnerTree {
    private OwnerTree() {}

    /** Returns {@code root} and every owner below it, each once and after its container. */
    public static List<Object> below(Object root) {
        List<Object> found = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> due = new ArrayDeque<>(List.of(root));
        while (!due.isEmpty()) {
            Object owner = due.pop();
            if (seen.add(owner)) {
                found.add(owner);
                List<Object> parts = partsOf(owner);
                for (int i = parts.size() - 1; i >= 0; i--) {
                    due.push(parts.get(i));
                }
            }
        }
        return found;
    }

    /** Returns {@code node} and the nodes that it is drawn in, innermost first, across sub-scenes. */
    public static List<Node> pathUp(Node node) {
        List<Node> path = new ArrayList<>();
        for (Node above = node; above != null; above = parentOf(above)) {
            path.add(above);
        }
        return path;
    }

    private static @Nullable Node parentOf(Node node) {
        Scene scene = node.getScene();
        if (node.getParent() != null || scene == null || scene.getRoot() == node) {
            return node.getParent();
        }
        for (Object owner : below(scene.getRoot())) {
            if (owner instanceof SubScene subScene && subScene.getRoot() == node) {
                return subScene;
            }
        }
        return null;
    }

    /** Returns the owners directly in {@code owner}. */
    public static List<Object> partsOf(Object owner) {
        List<Object> parts = new ArrayList<>();
        for (Observable slot : slotsOf(owner)) {
            if (slot instanceof List<?> list) {
                parts.addAll(list);
            } else {
                parts.add(((ObservableValue<?>) slot).getValue());
            }
        }
        parts.removeIf(Objects::isNull);
        return parts;
    }

    /** Returns the lists and properties that hold the parts of {@code owner}. */
    static List<Observable> slotsOf(Object owner) {
        List<Observable> slots = new ArrayList<>(menuSlotsOf(owner));
        if (owner instanceof Parent parent) {
            slots.addAll(contentOf(parent));
            slots.add(parent.getChildrenUnmodifiable());
        } else if (owner instanceof SubScene subScene) {
            slots.add(subScene.rootProperty());
        } else if (owner instanceof Tab tab) {
            Collections.addAll(slots, tab.graphicProperty(), tab.contentProperty());
        } else if (owner instanceof TableColumnBase<?, ?> column) {
            slots.add(column.graphicProperty());
        } else if (owner instanceof ContextMenu menu) {
            slots.add(menu.getItems());
        } else if (owner instanceof MenuItem item) {
            slots.add(item.graphicProperty());
            if (item instanceof Menu menu) {
                slots.add(menu.getItems());
            } else if (item instanceof CustomMenuItem custom) {
                slots.add(custom.contentProperty());
            }
        }
        return slots;
    }

    /** Returns the slots that hold a menu, or tabs and columns, which may bring one. */
    static List<Observable> menuSlotsOf(Object owner) {
        if (owner instanceof Tab tab) {
            return List.of(tab.contextMenuProperty());
        } else if (owner instanceof TableColumnBase<?, ?> column) {
            return List.of(column.contextMenuProperty(), column.getColumns());
        } else if (owner instanceof MenuBar bar) {
            return List.of(bar.contextMenuProperty(), bar.getMenus());
        } else if (owner instanceof MenuButton button) {
            return List.of(button.contextMenuProperty(), button.getItems());
        } else if (owner instanceof TabPane pane) {
            return List.of(pane.contextMenuProperty(), pane.getTabs());
        } else if (owner instanceof TableView<?> table) {
            return List.of(table.contextMenuProperty(), table.getColumns());
        } else if (owner instanceof TreeTableView<?> table) {
            return List.of(table.contextMenuProperty(), table.getColumns());
        }
        return owner instanceof Control control ? List.of(control.contextMenuProperty()) : List.of();
    }

    private static List<Observable> contentOf(Parent parent) {
        if (parent instanceof TitledPane pane) {
            return List.of(pane.graphicProperty(), pane.contentProperty());
        } else if (parent instanceof Labeled labeled) {
            return List.of(labeled.graphicProperty());
        } else if (parent instanceof ScrollPane pane) {
            return List.of(pane.contentProperty());
        } else if (parent instanceof SplitPane pane) {
            return List.of(pane.getItems());
        } else if (parent instanceof Accordion accordion) {
            return List.of(accordion.getPanes());
        } else if (parent instanceof ToolBar bar) {
            return List.of(bar.getItems());
        } else if (parent instanceof ButtonBar bar) {
            return List.of(bar.getButtons());
        } else if (parent instanceof ListView<?> list) {
            return List.of(list.placeholderProperty());
        } else if (parent instanceof TableView<?> table) {
            return List.of(table.placeholderProperty());
        } else if (parent instanceof TreeTableView<?> table) {
            return List.of(table.placeholderProperty());
        }
        return List.of();
    }
}
