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
 * Declares the controls of a {@link TweakPane}. Meant for a static import.
 *
 * <p>A control exists exactly while the pane is showing and something else subscribes to its unit, unless it is {@linkplain
 * ControlOptions#pinned pinned}. It comes and goes at the place where it was declared.
 */
public final class Panes {
    private Panes() {}

    /**
     * Shows an atom in the control that suits its first value: a number, boolean, string, {@code Color} or {@code "#rrggbb"},
     * {@code Point2D}, {@code Point3D}, enum constant or {@link Bezier}. A computed and any other value get a monitor.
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
     * Shows any node for an atom. {@code blade} makes it anew for each connection, and must bind it to the stand-in that it is
     * given: the atom itself would stay connected by its own control. A computed's stand-in cannot be written.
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

    /** Declares a pinned graph of the frames per second, and returns their atom. */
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
