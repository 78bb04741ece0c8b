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
 * Runs work while an owner is showing: a Node, Scene, Window, Dialog, Tab, MenuItem, table column or chart series. The
 * owner holds its work, and atoms reach that work only while it runs, so nothing needs disposing and nothing waits for
 * the collector.
 *
 * <p>Work starts as soon as the owner shows, and stops after the event in which it left, so that a move restarts nothing.
 * It runs in the context that it was made in, belongs to no enclosing effect, and goes quiet when that context closes.
 */
public final class Lifetime {
    private final Object owner;
    private final Set<RestartableWork> jobs = new LinkedHashSet<>(2);

    /** The lifetimes of what the owner is in: a node's scene, a scene's window. */
    private final List<Lifetime> leaders = new ArrayList<>(1);

    private @Nullable Set<Lifetime> followers;
    private @Nullable Map<Object, Disposable> claims;

    /** The target of the claim whose binding is being made. */
    @Nullable
    Object claiming;

    /** Not null for a host: the descendants that showed before it, and wait for it to catch up. */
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
     * Returns the lifetime of an owner whose work replaces its parts. That work starts before any below it, and so also
     * reruns first: content that is about to be dropped never sees the state that drops it.
     */
    public static Lifetime ofHost(Object host) {
        Lifetime lifetime = of(host);
        if (lifetime.waiting == null) {
            lifetime.waiting = new ArrayList<>();
        }
        return lifetime;
    }

    /** Runs {@code change}. Then starts the work of the nodes that it has put on the screen, and stops that of those it took off. */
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
     * Hands the result of {@code value} to {@code apply}: now, each time that the owner shows, and while it is showing
     * whenever an atom that {@code value} read differs. {@code apply} is untracked. A throw now reaches the caller, a later
     * one the context's error handler; a suspended {@code value} applies nothing.
     */
    public <T extends @Nullable Object> Disposable track(Supplier<? extends T> value, Consumer<? super T> apply) {
        TrackedValueWork<T> job =
                new TrackedValueWork<>(this, requireNonNull(value, "value"), requireNonNull(apply, "apply"));
        if (!showing || FxThread.isHere()) {
            job.applyOnce();
        }
        return add(job);
    }

    /** Makes {@code binding} the only one of {@code target} on this owner, after disposing the one before. */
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

    /** Runs {@code change} on the FX thread. As in JavaFX, what is not showing belongs to whichever thread is building it. */
    public void onOwnersThread(Runnable change) {
        if (!showing || FxThread.isHere()) {
            change.run();
        } else {
            FxThread.later(change);
        }
    }

    /** Makes this lifetime show while that of one of the {@code containers} does. */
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

    /** Catches up with whether the owner is showing. */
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
