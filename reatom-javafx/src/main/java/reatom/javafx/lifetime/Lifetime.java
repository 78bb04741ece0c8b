package reatom.javafx.lifetime;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Dialog;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import reatom.core.Disposable;
import reatom.core.Unit;

/**
 * Runs work, such as a binding, while an owner is showing. An owner is a node, a scene, a window, a dialog, a tab, a
 * menu item, a table column or a chart series.
 *
 * <p>The owner holds a reference to its work. Atoms refer to that work only while it runs. So a view that is not
 * showing is ordinary garbage, and nobody has to dispose it.
 *
 * <p>Work starts as soon as the owner shows. It stops only after the event in which the owner left, so that moving a
 * node restarts nothing. It runs in the context in which it was made, belongs to no enclosing effect, and stops when
 * that context closes.
 */
public final class Lifetime {
    private final Object owner;
    private final Set<RestartableWork> jobs = new LinkedHashSet<>(2);

    /** The lifetimes of what contains the owner, such as a node's scene or a scene's window. */
    private final List<Lifetime> leaders = new ArrayList<>(1);

    private @Nullable Set<Lifetime> followers;
    private @Nullable Map<Object, Disposable> claims;

    /** While {@link #claim} is making a binding, this is the target of that binding. */
    @Nullable
    Object claiming;

    /**
     * The descendants that started showing before this {@linkplain #ofHost host}, and wait for it. Null unless this is
     * a host.
     */
    private @Nullable List<Lifetime> waiting;

    private @Nullable Runnable onLeaving;

    /** The number of mounts that contain the owner. */
    private int mounts;

    private boolean showing;

    /** Whether the jobs were started since the owner last showed. */
    private boolean entered;

    Lifetime(Object owner) {
        this.owner = owner;
    }

    /**
     * Returns the lifetime of {@code owner}.
     *
     * @throws IllegalArgumentException if it is nothing that can be showing
     */
    public static Lifetime of(Object owner) {
        return OwnerLifetimes.lifetimeOf(requireNonNull(owner, "owner"));
    }

    /**
     * Returns the lifetime of a <em>host</em>, which is an owner that replaces its own content, as a component does. A
     * host's work starts before the work of its descendants, and therefore also runs first after a change. So content
     * that is about to be removed never sees the state that removes it.
     */
    public static Lifetime ofHost(Object host) {
        Lifetime lifetime = of(host);
        if (lifetime.waiting == null) {
            lifetime.waiting = new ArrayList<>();
        }
        return lifetime;
    }

    /**
     * Runs {@code change}, which edits the scene graph. Then starts the work of the nodes that are now on the screen,
     * and stops the work of the nodes that have left it.
     */
    public static void discarding(Runnable change) {
        PendingChanges.settleAfter(change);
    }

    /** Runs {@code start} untracked each time that the owner shows, in a scope that is aborted when it no longer does. */
    public Disposable whileShowing(Runnable start) {
        return whileShowing(List.of(), start);
    }

    /** Like {@link #whileShowing(Runnable)}, for work that keeps the owner up to date with {@code followed}. */
    public Disposable whileShowing(List<Unit> followed, Runnable start) {
        return add(new ScopedWork(this, requireNonNull(start, "start"), followed));
    }

    List<BindingInfo> bindings() {
        return jobs.stream()
                .filter(RestartableWork::followsAtoms)
                .map(RestartableWork::info)
                .toList();
    }

    /**
     * Passes the result of the tracked function {@code value} to {@code apply}, which is not tracked. That happens now,
     * each time that the owner shows, and on each change while the owner is showing.
     *
     * <p>An exception in the first run reaches the caller, and a later one goes to the context's error handler. While
     * {@code value} is suspended, nothing is applied.
     */
    public <T extends @Nullable Object> Disposable track(Supplier<? extends T> value, Consumer<? super T> apply) {
        TrackedValueWork<T> job =
                new TrackedValueWork<>(this, requireNonNull(value, "value"), requireNonNull(apply, "apply"));
        if (!showing || FxThread.isHere()) {
            job.applyOnce();
        }
        return add(job);
    }

    /**
     * Disposes the binding that this owner has for {@code target}, such as a property, and makes {@code binding} the
     * new one.
     */
    public Disposable claim(Object target, Supplier<Disposable> binding) {
        if (owner instanceof Dialog<?> dialog
                && target instanceof ReadOnlyProperty<?> property
                && property.getBean() == dialog.getDialogPane()) {
            // A dialog hands out some properties of its pane as its own.
            return of(dialog.getDialogPane()).claim(target, binding);
        }
        Map<Object, Disposable> claimed = claims != null ? claims : new IdentityHashMap<>(2);
        claims = claimed;
        Disposable previous = claimed.remove(target);
        if (previous != null) {
            previous.dispose();
        }
        Object outer = claiming;
        claiming = target;
        try {
            Disposable made = binding.get();
            claimed.put(target, made);
            return made;
        } finally {
            claiming = outer;
        }
    }

    /** Returns whether the owner is in a showing window, or mounted. */
    public boolean isShowing() {
        return showing;
    }

    /** Returns the owner if it is a node, or else the nearest node that it is known to be in. */
    public @Nullable Node node() {
        return owner instanceof Node node
                ? node
                : leaders.stream()
                        .map(Lifetime::node)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    /** Returns whether there is work that would start if the owner were showing. */
    boolean isWaiting() {
        return !showing && !jobs.isEmpty();
    }

    void onLeaving(Runnable hook) {
        Runnable earlier = onLeaving;
        onLeaving = earlier == null
                ? hook
                : () -> {
                    earlier.run();
                    hook.run();
                };
    }

    void countMount(int change) {
        mounts += change;
        review();
    }

    private Disposable add(RestartableWork job) {
        onOwnersThread(() -> {
            jobs.add(job);
            if (entered) {
                job.start();
            }
        });
        return () -> onOwnersThread(() -> {
            jobs.remove(job);
            job.cancel();
        });
    }

    /**
     * Runs {@code change} on the FX thread if the owner is showing. Otherwise it runs at once, because JavaFX lets any
     * thread build a node that is not on the screen.
     */
    public void onOwnersThread(Runnable change) {
        if (!showing || FxThread.isHere()) {
            change.run();
        } else {
            FxThread.later(change);
        }
    }

    /** Makes the owner count as showing while one of the {@code containers} is showing. */
    void follow(@Nullable Object... containers) {
        leaders.forEach(leader -> requireNonNull(leader.followers).remove(this));
        leaders.clear();
        for (Object container : containers) {
            if (container != null) {
                Lifetime leader = of(container);
                if (leader.followers == null) {
                    leader.followers = new LinkedHashSet<>();
                }
                leader.followers.add(this);
                leaders.add(leader);
            }
        }
        review();
    }

    /**
     * Checks whether the owner has started or stopped showing, and if so schedules its work and tells its followers.
     */
    void review() {
        if (showing == isOwnerShowing()) {
            return;
        }
        showing = !showing;
        entered = false;
        if (showing) {
            PendingChanges.start(this);
        } else {
            leave();
        }
        if (followers != null) {
            List.copyOf(followers).forEach(Lifetime::review);
        }
    }

    void stopUnlessShowing() {
        if (!showing) {
            List.copyOf(jobs).forEach(RestartableWork::stop);
        }
    }

    private boolean isOwnerShowing() {
        if (mounts > 0) {
            return true;
        }
        if (owner instanceof Node node) {
            // Not its leader: a node has its scene before it hears of that, which is after its children.
            Scene scene = node.getScene();
            return scene != null && of(scene).showing;
        }
        return (owner instanceof Window window && window.isShowing())
                || leaders.stream().anyMatch(Lifetime::isShowing);
    }

    private void leave() {
        if (onLeaving != null) {
            onLeaving.run();
        }
        if (!jobs.isEmpty()) {
            PendingChanges.stop(this);
        }
    }

    void enter() {
        if (!showing || entered || waitsForHost()) {
            return;
        }
        entered = true;
        for (RestartableWork job : List.copyOf(jobs)) {
            job.start();
        }
        if (waiting != null && !waiting.isEmpty()) {
            List<Lifetime> descendants = waiting;
            waiting = new ArrayList<>();
            descendants.forEach(Lifetime::enter);
        }
    }

    private boolean waitsForHost() {
        for (Node above = owner instanceof Node node ? node.getParent() : null;
                above != null;
                above = above.getParent()) {
            Lifetime host = OwnerLifetimes.existing(above);
            if (host != null && host.waiting != null) {
                return !host.entered && host.isOwnerShowing() && host.waiting.add(this);
            }
        }
        return false;
    }
}
