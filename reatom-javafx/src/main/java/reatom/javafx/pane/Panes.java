package reatom.javafx.pane;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Extension;
import reatom.core.ReadOnlyAtom;
import reatom.core.Unit;

/**
 * Declares the controls of a {@link TweakPane}. Import its methods statically, and pass their results to
 * {@code extend}.
 *
 * <!-- given: TweakPane pane; -->
 * <pre>{@code
 * Atom<Integer> fontSize = atom(14, "fontSize").extend(withBinding(pane, options -> options.range(10, 24)));
 * Command reset = action(() -> fontSize.set(14), "Reset").extend(withButton(pane, options -> options.pinned()));
 * }</pre>
 *
 * <p>A control shows only while a binding, a component or an effect uses its atom or action.
 * {@linkplain ControlOptions#pinned Pin} a control to show it anyway. Pin buttons, because calling an action does not
 * count as using it, and pin atoms that are read only now and then. A control comes and goes at the place where you
 * declared it.
 *
 * <p>A control's name extends the name of its {@link Section}, as in {@code Settings.muted.binding},
 * {@code Settings.reset.button} and {@code Settings.volume.blade}. The name is the id of the control's node. It also
 * names the action that makes an edit, so the logger and the inspector show which control caused a change.
 */
public final class Panes {
    private Panes() {}

    /**
     * Shows an atom in the control that suits its first value that is not null. The choice is made when the control is
     * first built.
     *
     * <ul>
     *   <li>{@code Integer}, {@code Double} and the JDK's other immutable numbers get a text field, and with a range
     *       also a slider.
     *   <li>A {@code Boolean} gets a check box, and a {@code String} gets a text field.
     *   <li>A {@code Color} or a string such as {@code "#rrggbb"} gets a text field and a colour picker.
     *   <li>A {@code Point2D} or a {@code Point3D} gets a text field for each axis. A {@code Point2D} with a range also
     *       gets a pad.
     *   <li>An enum constant gets a drop-down list, and so does any value with {@linkplain BindingOptions#choice
     *       choices}.
     *   <li>A {@link Bezier} gets a curve with two handles.
     *   <li>A computed and any other value get a <em>monitor</em>, which is read-only text that also shows an error.
     * </ul>
     *
     * <p>A typed number or colour is written when the user presses Enter or leaves the field. Numbers are read in the
     * user's locale. If the text cannot be parsed, Enter shows the reason under the row, and leaving drops the text. If
     * the atom refuses or rewrites an edit, the control shows the atom's value.
     *
     * <p>The row of a form's field takes part in that form's submit. A failure opens the row's folders and page,
     * focuses the row and shows the error. A secret string gets a password field, and any other secret value is not
     * shown.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withBinding(Section section) {
        return Panes.<T>withBinding(section, options -> {});
    }

    /** Declares a {@linkplain #withBinding(Section) binding} with options. */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withBinding(
            Section section, Consumer<BindingOptions<T>> options) {
        BindingOptions<T> chosen = ControlOptions.set(new BindingOptions<T>(), options);
        return atom -> ControlDeclaration.add(section, atom, "binding", chosen, new AtomControl<T>(atom, chosen));
    }

    /** Shows a button that calls an action with no argument. */
    public static <R extends @Nullable Object> Extension<Action<@Nullable Void, R>> withButton(Section section) {
        return Panes.<R>withButton(section, options -> {});
    }

    /** Declares a {@linkplain #withButton(Section) button} with options. */
    @SuppressWarnings("NullAway") // It loses the annotation of a lambda parameter's type argument.
    public static <R extends @Nullable Object> Extension<Action<@Nullable Void, R>> withButton(
            Section section, Consumer<ControlOptions> options) {
        ControlOptions chosen = ControlOptions.set(new ControlOptions(), options);
        return action -> ActionButtons.<@Nullable Void>declare(
                section,
                action,
                chosen,
                "",
                List.of(new LabeledValue<@Nullable Void>(chosen.labelOf(action), null)),
                1);
    }

    /** Shows a grid of buttons, each of which calls the action with its own argument. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Extension<Action<A, R>> withButtonGrid(
            Section section, Consumer<ButtonGridOptions<A>> options) {
        ButtonGridOptions<A> chosen = ControlOptions.set(new ButtonGridOptions<A>(), options);
        return action -> ActionButtons.<A>declare(
                section, action, chosen, chosen.labelOf(action), chosen.buttons, chosen.columns);
    }

    /**
     * Shows a <em>blade</em> for an atom, which is a node of your own. {@code blade} builds the node each time that the
     * control appears.
     *
     * <!-- given: TweakPane pane; Atom<Double> speed; -->
     * <pre>{@code
     * speed.extend(withBlade(pane, value -> {
     *     Spinner<Double> spinner = new Spinner<>(0.0, 10.0, 1.0);
     *     bindValue(spinner, value);
     *     return spinner;
     * }));
     * }</pre>
     *
     * <p>Bind the node to the atom that your function is given, here {@code value}. If you bound it to {@code speed},
     * the blade itself would use that atom, and would never go away. For a computed, the given atom cannot be written.
     */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withBlade(
            Section section, Function<Atom<T>, ? extends Node> blade) {
        return Panes.<T>withBlade(section, blade, options -> {});
    }

    /** Declares a {@linkplain #withBlade(Section, Function) blade} with options. */
    public static <T extends @Nullable Object> Extension<ReadOnlyAtom<T>> withBlade(
            Section section, Function<Atom<T>, ? extends Node> blade, Consumer<ControlOptions> options) {
        return atom -> blade(section, atom, name -> UnitProxies.<T>of(atom, name), blade, options);
    }

    /** Shows any node for an action. {@code blade} is given a function that calls the action in the pane's context. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Extension<Action<A, R>> withActionBlade(
            Section section, Function<Consumer<A>, ? extends Node> blade) {
        return Panes.<A, R>withActionBlade(section, blade, options -> {});
    }

    /** Declares an {@linkplain #withActionBlade(Section, Function) action's blade} with options. */
    public static <A extends @Nullable Object, R extends @Nullable Object> Extension<Action<A, R>> withActionBlade(
            Section section, Function<Consumer<A>, ? extends Node> blade, Consumer<ControlOptions> options) {
        return action -> blade(section, action, name -> UnitProxies.<A>of(action, name), blade, options);
    }

    /**
     * Declares a pinned graph of the frames per second, and returns the atom of that number. The graph counts JavaFX's
     * pulses, and keeps them coming while the pane shows. To count the frames of your own loop, call
     * {@link FrameRate#begin} and {@link FrameRate#end}. The atom is internal, so it fills no log.
     */
    public static FrameRate frameRate(Section section) {
        return frameRate(section, options -> {});
    }

    /** Declares a {@linkplain #frameRate(Section) frame-rate graph} with options. Its default range is 0 to 120. */
    public static FrameRate frameRate(Section section, Consumer<BindingOptions<Double>> options) {
        FrameRate rate = new FrameRate(new FrameMeter(System::nanoTime));
        Panes.<Double>withBinding(
                        section,
                        defaults -> options.accept(defaults.label("Frame rate")
                                .pinned()
                                .graph()
                                .range(0, 120)
                                .format(perSecond -> Math.round(perSecond) + " fps")))
                .applyTo(rate);
        return rate;
    }

    private static <S> void blade(
            Section section,
            Unit unit,
            Function<String, S> standIn,
            Function<S, ? extends Node> blade,
            Consumer<ControlOptions> options) {
        requireNonNull(blade, "blade");
        ControlOptions chosen = ControlOptions.set(new ControlOptions(), options);
        ControlDeclaration.add(section, unit, "blade", chosen, name -> {
            S given = standIn.apply(name);
            return () -> PaneLayouts.row(
                    chosen.labelOf(unit), requireNonNull(blade.apply(given), () -> name + " returned no node"));
        });
    }
}
