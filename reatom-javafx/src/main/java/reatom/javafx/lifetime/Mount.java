package reatom.javafx.lifetime;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import reatom.core.Disposable;

/** Makes a node and the owners below it count as showing. They have no window to tell them, so it watches their slots. */
public final class Mount implements Disposable {
    private final Node root;
    private final IdentityHashMap<Object, Member> members = new IdentityHashMap<>();
    private boolean disposed;

    private Mount(Node root) {
        this.root = root;
    }

    /** Keeps {@code root} and whatever is or will be below it live, until the result is disposed. */
    public static Disposable of(Node root) {
        Mount mount = new Mount(requireNonNull(root, "node"));
        mount.hold(root);
        return mount;
    }

    @Override
    public void dispose() {
        if (!disposed) {
            disposed = true;
            Lifetime.discarding(() -> release(root));
        }
    }

    private void hold(Object owner) {
        Member member = members.computeIfAbsent(owner, Member::new);
        if (member.containers++ == 0) {
            member.slots.forEach(slot -> slot.addListener(member));
            Lifetime.of(owner).countMount(1);
            member.update();
        }
    }

    private void release(Object owner) {
        Member member = requireNonNull(members.get(owner));
        if (--member.containers == 0) {
            members.remove(owner);
            member.slots.forEach(slot -> slot.removeListener(member));
            Lifetime.of(owner).countMount(-1);
            member.update();
        }
    }

    private final class Member implements InvalidationListener {
        final Object owner;
        final List<Observable> slots;
        final Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>(2));

        /** A control's content has two once there is a skin. */
        int containers;

        /** Counts the updates. Holding a part starts its work, which may change the parts and so run a newer one. */
        int version;

        Member(Object owner) {
            this.owner = owner;
            this.slots = OwnerTree.slotsOf(owner);
        }

        @Override
        public void invalidated(Observable slot) {
            update();
        }

        void update() {
            int started = ++version;
            List<Object> parts = containers == 0 ? List.of() : OwnerTree.partsOf(owner);
            Set<Object> gone = Collections.newSetFromMap(new IdentityHashMap<>());
            gone.addAll(held);
            parts.forEach(gone::remove);
            for (Object part : gone) {
                if (version == started && held.remove(part)) {
                    release(part);
                }
            }
            for (Object part : parts) {
                if (version == started && held.add(part)) {
                    hold(part);
                }
            }
        }
    }
}
