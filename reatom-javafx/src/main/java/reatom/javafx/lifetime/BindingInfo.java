package reatom.javafx.lifetime;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Context;
import reatom.core.Unit;

/**
 * What a tool can learn of one binding of an owner.
 *
 * @param target the property or other thing that it keeps up to date, if it has claimed one
 * @param call the user's call that made it, as in "bind at Inbox.java:41". Only the checks record that
 * @param sources gives the units that it read last. The context must be held
 */
public record BindingInfo(
        Context context, @Nullable Object target, @Nullable String call, Supplier<List<Unit>> sources) {

    /** Returns the bindings of {@code owner} that follow atoms. It creates no lifetime. */
    public static List<BindingInfo> of(Object owner) {
        Lifetime lifetime = OwnerLifetimes.existing(owner);
        return lifetime == null ? List.of() : lifetime.bindings();
    }
}
