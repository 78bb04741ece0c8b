package reatom.javafx.pane;

import static java.util.Objects.requireNonNullElse;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.peek;
import static reatom.javafx.ReatomFx.bindValue;
import static reatom.javafx.ReatomFx.show;
import static reatom.javafx.pane.PaneLayouts.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Wiring;
import reatom.core.form.Field;

/**
 * Picks the control for an atom. The first value that is not null decides for good, so a text that comes to look like a colour
 * stays a text.
 *
 * @param <T> the type of the value
 */
final class AtomControl<T extends @Nullable Object> implements ControlDeclaration.ControlFactory {
    private final ReadOnlyAtom<T> source;
    private final BindingOptions<T> options;
    private final String label;

    /** Used on the FX thread. Null until a value has been seen. */
    private @Nullable ControlMaker<T> editor;

    /** Makes the control of a row. */
    private interface ControlMaker<T extends @Nullable Object> {
        Node draw(Atom<T> value, EditRow row);
    }

    AtomControl(ReadOnlyAtom<T> source, BindingOptions<T> options) {
        options.scale.check(source.name());
        this.source = source;
        this.options = options;
        this.label = options.labelOf(source);
    }

    @Override
    public Supplier<Node> connect(String name) {
        Atom<T> value = UnitProxies.<T>of(source, name);
        return () -> {
            Atom<String> problem = atom("");
            Node row = draw(value, problem);
            Supplier<String> fieldError = source instanceof Field<?> field ? new FieldRow(row, field)::error : () -> "";
            Supplier<String> text = () -> problem.get().isEmpty() ? fieldError.get() : problem.get();
            return new VBox(row, show(() -> !text.get().isEmpty(), () -> {
                Label message = styled(new Label(text.get()), "tweak-problem");
                message.setWrapText(true);
                message.setMinHeight(Region.USE_PREF_SIZE);
                return message;
            }));
        };
    }

    private Node draw(Atom<T> value, Atom<String> problem) {
        if (Wiring.isSecret(source)) {
            boolean typed = isWritable() && value.get() instanceof String;
            return PaneLayouts.row(
                    label, typed ? text(new PasswordField(), value) : ReadOnlyText.text(() -> "<secret>"));
        }
        if (editor == null) {
            editor = pick(value);
        }
        if (editor != null) {
            return PaneLayouts.row(
                    label,
                    editor.draw(value, new EditRow(label, problem, source instanceof Field<?> field ? field : null)));
        }
        return show(
                () -> editor != null || value.get() != null,
                () -> peek(() -> draw(value, problem)),
                () -> PaneLayouts.row(label, ReadOnlyText.text(() -> ReadOnlyText.NOTHING)));
    }

    private @Nullable ControlMaker<T> pick(Atom<T> standIn) {
        if (options.graph) {
            return (value, row) -> new ValueGraph(value, options.scale, describe(value), source.name());
        }
        ControlMaker<T> monitor = (value, row) -> ReadOnlyText.text(describe(value));
        if (!isWritable()) {
            return monitor;
        }
        if (!options.choices.isEmpty()) {
            return choosing(options.choices);
        }
        T first = standIn.get();
        return first == null ? null : requireNonNullElse(editorOf(first), monitor);
    }

    private @Nullable ControlMaker<T> editorOf(Object first) {
        RangeAndStep scale = options.scale;
        if (first instanceof Enum<?> constant) {
            List<LabeledValue<T>> constants = new ArrayList<>();
            for (Object each : constant.getDeclaringClass().getEnumConstants()) {
                constants.add(LabeledValue.<T>of(AtomControl.<T>cast(each)));
            }
            return choosing(constants);
        }
        if (options.radioColumns > 0) {
            throw misfit("radioGrid needs choices or an enum", first);
        }
        if (first instanceof Number number && NumberTypes.isEditable(number)) {
            Class<? extends Number> type = number.getClass();
            return (value, row) -> NumberEditor.draw(cast(value), type, scale, row);
        }
        if (first instanceof Point2D) {
            return (value, row) -> PointEditor.draw2D(cast(value), scale, row);
        }
        if (first instanceof Point3D) {
            return (value, row) -> PointEditor.draw3D(cast(value), scale, row);
        }
        if (!scale.equals(RangeAndStep.FREE)) {
            throw misfit("range and step need a number or a point", first);
        }
        if (first instanceof Bezier) {
            return (value, row) -> BezierEditor.draw(cast(value), row);
        }
        if (first instanceof Color) {
            return (value, row) -> ColorEditor.ofColor(cast(value), row);
        }
        if (first instanceof String string) {
            return !options.text && ColorEditor.isHex(string)
                    ? (value, row) -> ColorEditor.ofText(cast(value), row)
                    : (value, row) -> text(new TextField(), value);
        }
        return first instanceof Boolean ? (value, row) -> checkBox(value) : null;
    }

    private boolean isWritable() {
        return source instanceof Atom && !options.readOnly;
    }

    private ControlMaker<T> choosing(List<LabeledValue<T>> choices) {
        return (value, row) -> options.radioColumns > 0
                ? ChoiceControls.<T>radioGrid(value, choices, options.radioColumns)
                : ChoiceControls.<T>dropDown(value, choices);
    }

    private Supplier<String> describe(Atom<T> value) {
        return () -> ReadOnlyText.<T>describe(value, options.format);
    }

    private static Node text(TextField field, Atom<?> value) {
        bindValue(field, AtomControl.<Atom<String>>cast(value));
        return field;
    }

    private static Node checkBox(Atom<?> value) {
        CheckBox box = new CheckBox();
        bindValue(box, AtomControl.<Atom<Boolean>>cast(value));
        return box;
    }

    private IllegalArgumentException misfit(String need, Object first) {
        return new IllegalArgumentException(
                need + ", but " + source.name() + " holds a " + first.getClass().getSimpleName());
    }

    /** The type of an atom's first value stands for its type argument. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <V extends @Nullable Object> V cast(Object value) {
        return (V) value;
    }
}
