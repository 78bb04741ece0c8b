package reatom.javafx.view;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.css.Styleable;
import javafx.event.EventTarget;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Unit;
import reatom.core.check.BindingCheck;
import reatom.core.check.Checks;
import reatom.javafx.lifetime.Lifetime;

/** One-way bindings of properties and styles. */
public final class OneWayBindings {
    private OneWayBindings() {}

    /** Keeps {@code target} at {@code value} while {@code owner} is showing, in place of an earlier binding. */
    public static <T extends @Nullable Object> Disposable property(
            EventTarget owner, Property<T> target, Supplier<? extends T> value) {
        requireUnbound(owner, target);
        Lifetime lifetime = Lifetime.of(owner);
        Supplier<? extends T> checked = OneWayBindings.<T>checked(value, owner, target.getName());
        return lifetime.claim(target, () -> lifetime.<T>track(checked, target::setValue));
    }

    /** Throws if JavaFX would refuse to set {@code target}. */
    public static void requireUnbound(EventTarget owner, Property<?> target) {
        if (target.isBound()) {
            throw new IllegalStateException("The property '" + target.getName() + "' of "
                    + owner.getClass().getSimpleName() + " is bound by JavaFX: unbind it first");
        }
    }

    /** Keeps the style classes that {@code names} gives, separated by spaces, on {@code owner}. It leaves the others. */
    public static <O extends EventTarget & Styleable> Disposable styleClasses(
            O owner, Supplier<? extends @Nullable String> names) {
        Set<String> added = new HashSet<>();
        return Lifetime.of(owner)
                .<@Nullable String>track(OneWayBindings.<@Nullable String>checked(names, owner, "styleClass"), text -> {
                    List<String> wanted = text == null || text.isBlank()
                            ? List.of()
                            : List.of(text.strip().split("\\s+"));
                    for (String name : List.copyOf(added)) {
                        if (!wanted.contains(name)) {
                            added.remove(name);
                            owner.getStyleClass().remove(name);
                        }
                    }
                    for (String name : wanted) {
                        if (added.add(name)) {
                            owner.getStyleClass().add(name);
                        }
                    }
                });
    }

    /** Keeps one style class on {@code owner} exactly while {@code present} is true. */
    public static <O extends EventTarget & Styleable> Disposable styleClass(
            O owner, String name, Supplier<Boolean> present) {
        List<String> classes = owner.getStyleClass();
        return flag(owner, ("." + requireNonNull(name, "name")).intern(), checked(present, owner, "styleClass"), on -> {
            if (on && !classes.contains(name)) {
                classes.add(name);
            } else if (!on && classes.contains(name)) {
                classes.removeIf(name::equals);
            }
        });
    }

    /** Keeps a pseudo-class active exactly while {@code active} is true. */
    public static Disposable pseudoClass(Node node, String name, Supplier<Boolean> active) {
        PseudoClass pseudoClass = PseudoClass.getPseudoClass(name);
        return flag(
                node,
                pseudoClass,
                checked(active, node, "pseudoClass"),
                on -> node.pseudoClassStateChanged(pseudoClass, on));
    }

    private static <T extends @Nullable Object> Supplier<? extends T> checked(
            Supplier<? extends T> value, EventTarget owner, String property) {
        return Checks.isOn() && value != null && !(value instanceof Unit)
                ? BindingCheck.<T>around(
                        value, "The binding of " + owner.getClass().getSimpleName() + "." + property)
                : value;
    }

    private static Disposable flag(
            EventTarget owner, Object target, Supplier<? extends Boolean> value, Consumer<Boolean> apply) {
        Lifetime lifetime = Lifetime.of(owner);
        return lifetime.claim(
                target, () -> lifetime.<Boolean>track(value, on -> apply.accept(Boolean.TRUE.equals(on))));
    }
}
