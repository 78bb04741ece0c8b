package reatom.javafx.inspector;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumnBase;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.check.Checks;
import reatom.core.debug.model.DisplayNames;
import reatom.core.debug.model.Inspection;
import reatom.core.debug.model.SourceTree;
import reatom.core.debug.model.UnitHandle;
import reatom.javafx.lifetime.BindingInfo;
import reatom.javafx.lifetime.OwnerTree;

/** The bindings of a picked control: the line that made each, the units behind it, and their latest change. */
final class ControlPane {
    private static final String INDENT = "      ";

    final BorderPane root = new BorderPane();

    private final Context context;
    private final Inspection inspection;
    private final Label title = new Label("Press \"Pick a control\", and then click one in the application.");
    private final Button outer = InspectorControls.button("Go to what contains it", this::showOuter);
    private final ListView<Line> lines = new ListView<>();

    private WeakReference<@Nullable Node> picked = new WeakReference<>(null);

    private record Line(
            String text, boolean isHeading, @Nullable UnitHandle unit) {}

    ControlPane(Context context, Inspection inspection, Consumer<UnitHandle> onChoose) {
        this.context = context;
        this.inspection = inspection;
        title.setId("picked");
        title.setMnemonicParsing(false);
        lines.setId("bindings");
        lines.setFixedCellSize(24);
        lines.getStyleClass().add("dense");
        lines.setCellFactory(list -> new LineCell());
        lines.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> {
            if (line != null && line.unit() != null) {
                onChoose.accept(line.unit());
            }
        });
        outer.setDisable(true);
        root.setTop(InspectorControls.bar(title, InspectorControls.spacer(), outer));
        root.setCenter(lines);
    }

    /** Shows the control that {@code clicked} is a part of. */
    void show(Node clicked) {
        List<Node> path = OwnerTree.pathUp(clicked);
        // A skin may have controls of its own, as a spinner has a text field, so one with bindings goes first.
        List<Node> controls =
                path.stream().filter(Control.class::isInstance).limit(2).toList();
        Node bound = path.stream().filter(this::hasBindings).findFirst().orElse(null);
        boolean isNear = bound != null
                && (controls.isEmpty() || path.indexOf(bound) <= path.indexOf(controls.get(controls.size() - 1)));
        picked = new WeakReference<>(isNear ? bound : controls.isEmpty() ? clicked : controls.get(0));
        refresh();
    }

    private void showOuter() {
        Node node = picked.get();
        picked = new WeakReference<>(node == null ? null : outerOf(node));
        refresh();
    }

    private @Nullable Node outerOf(Node node) {
        return OwnerTree.pathUp(node).stream()
                .skip(1)
                .filter(this::hasBindings)
                .findFirst()
                .orElse(null);
    }

    private boolean hasBindings(Node node) {
        return ownersOf(node).stream().anyMatch(owner -> !bindingsOf(owner).isEmpty());
    }

    private List<BindingInfo> bindingsOf(Object owner) {
        return BindingInfo.of(owner).stream()
                .filter(binding -> binding.context() == context)
                .toList();
    }

    /** Returns a node, and its columns, tabs and menu items, which cannot be clicked by themselves. */
    private static List<Object> ownersOf(Object owner) {
        List<Object> owners = new ArrayList<>(List.of(owner));
        OwnerTree.partsOf(owner).stream()
                .filter(part -> !(part instanceof Node))
                .forEach(part -> owners.addAll(ownersOf(part)));
        return owners;
    }

    void refresh() {
        Node node = picked.get();
        List<Line> next = new ArrayList<>();
        if (node != null) {
            title.setText(nameOf(node) + (node.getScene() == null ? ", which has left its window" : ""));
            for (Object owner : ownersOf(node)) {
                bindingsOf(owner).forEach(binding -> describe(owner, binding, next));
            }
            if (next.isEmpty()) {
                next.add(new Line("No binding belongs to this control, so no atom changes it.", false, null));
            } else if (!Checks.isOn()) {
                next.add(new Line(
                        FindingsPane.TURN_CHECKS_ON + " to see the line that made each binding and unit.",
                        false,
                        null));
            }
        }
        outer.setDisable(node == null || outerOf(node) == null);
        if (!next.equals(lines.getItems())) {
            lines.getSelectionModel().clearSelection();
            lines.getItems().setAll(next);
        }
    }

    private void describe(Object owner, BindingInfo binding, List<Line> into) {
        String call = binding.call();
        Line heading =
                new Line(nameOf(owner) + targetOf(binding) + (call == null ? "" : "   from " + call), true, null);
        List<SourceTree.Row> rows = inspection.behind(binding.sources());
        // One call of the user's may make several bindings, as bindField does.
        if (!into.contains(heading)) {
            into.add(heading);
        } else if (rows.isEmpty()) {
            return;
        }
        if (rows.isEmpty()) {
            into.add(new Line(INDENT + "It reads no atom now.", false, null));
        }
        List<String> why = inspection.explainLatestChange(rows.stream()
                .filter(row -> row.level() == 0)
                .map(SourceTree.Row::unit)
                .toList());
        for (int i = 0; i < why.size(); i++) {
            into.add(
                    new Line(INDENT + (i == 0 ? "Last change:  " : INDENT + "because of  ") + why.get(i), false, null));
        }
        for (SourceTree.Row row : rows) {
            String text =
                    row.unit().name() + " = " + inspection.read(row.unit()).value();
            into.add(new Line(INDENT.repeat(row.level() + 1) + text, false, row.unit()));
        }
    }

    private static String targetOf(BindingInfo binding) {
        if (binding.target() instanceof ReadOnlyProperty<?> property
                && !property.getName().isEmpty()) {
            return "." + property.getName();
        }
        if (binding.target() instanceof PseudoClass pseudoClass) {
            return ":" + pseudoClass.getPseudoClassName();
        }
        return binding.target() instanceof String styleClass ? " " + styleClass : "";
    }

    /** Gives the text of a button or a column only if no binding sets it, because a bound text may show a secret. */
    private static String nameOf(Object owner) {
        Class<?> type = owner.getClass();
        while (type.isAnonymousClass()) {
            type = type.getSuperclass();
        }
        StringProperty text = owner instanceof ButtonBase button
                ? button.textProperty()
                : owner instanceof TableColumnBase<?, ?> column ? column.textProperty() : null;
        boolean isFixed = text != null
                && text.get() != null
                && !text.get().isEmpty()
                && !text.isBound()
                && BindingInfo.of(owner).stream().noneMatch(binding -> binding.target() == text);
        return (isFixed ? DisplayNames.printable('"' + requireNonNull(text).get() + "\" ") : "")
                + type.getSimpleName()
                + (owner instanceof Styleable styled && styled.getId() != null ? "#" + styled.getId() : "");
    }

    private static final class LineCell extends ListCell<Line> {
        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setText(empty || line == null ? null : line.text());
            setStyle(line != null && line.isHeading() ? "-fx-font-weight: bold;" : "");
        }
    }
}
