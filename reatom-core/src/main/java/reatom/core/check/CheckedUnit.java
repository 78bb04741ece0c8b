package reatom.core.check;

import org.jspecify.annotations.Nullable;
import reatom.core.graph.ComputedDefinition;
import reatom.core.graph.Definition;
import reatom.core.graph.Graph;
import reatom.core.graph.Node;
import reatom.core.graph.UnitWatcher;
import reatom.core.lock.ThreadState;

/** A unit that the user made while the checks were on. It knows its line, and hands its reads and writes to the checks. */
public final class CheckedUnit implements UnitWatcher {
    final UsersCall site;

    /** The computed or effect in whose run the unit was made. */
    final @Nullable CheckedRuns maker;

    /** Whether anyone but its maker has changed the atom. */
    boolean changedByOthers;

    private final @Nullable String givenName;

    private CheckedUnit(@Nullable String givenName, UsersCall site, @Nullable CheckedRuns maker) {
        this.givenName = givenName;
        this.site = site;
        this.maker = maker;
    }

    /** Starts to watch a new unit, if a call of the user's is making it. */
    public static void watch(Definition unit) {
        UsersCall site = BulkCreation.callOfNewUnit();
        if (site != null) {
            Node host = runningNode();
            CheckedRuns maker = host == null ? null : CheckedRuns.of(host);
            if (maker != null) {
                maker.made(site);
            }
            unit.setWatcher(new CheckedUnit(unit.givenName(), site, maker));
        }
    }

    /** Returns the line that made {@code unit}, if the checks saw that. */
    public static @Nullable Place placeOf(Object unit) {
        return unit instanceof Definition definition && definition.watcher() instanceof CheckedUnit checked
                ? checked.site.place()
                : null;
    }

    /** Returns whether a line of the user's asked for {@code unit} itself, rather than for something that has it as a part. */
    public static boolean isAskedFor(Object unit) {
        if (!(unit instanceof Definition definition && definition.watcher() instanceof CheckedUnit checked)) {
            return false;
        }
        UsersCall site = checked.site;
        return definition instanceof ComputedDefinition ? site.makesComputed() : site.makesAtomOrAction();
    }

    /** Returns the user's call that is under way, as in "bind at Inbox.java:41", or null if the library acts by itself. */
    public static @Nullable String describeCall() {
        UsersCall site = UsersCall.current();
        return site == null ? null : site.method() + " at " + site.place();
    }

    /** Returns a name for the effect that the user is making, or null if the library is making it. */
    public static @Nullable String nameOfEffect() {
        UsersCall site = BulkCreation.callOfNewUnit();
        return site == null ? null : "effect#" + site.place();
    }

    static @Nullable CheckedUnit of(Node node) {
        return node.unit.watcher() instanceof CheckedUnit checked ? checked : null;
    }

    /** Returns the computed or effect that the calling thread is running. */
    static @Nullable Node runningNode() {
        if (!ThreadState.hasDefault()) {
            return null;
        }
        Graph graph = Graph.of(ThreadState.ofCaller().current());
        return graph.isActive() ? graph.running() : null;
    }

    @Override
    public @Nullable String givenName() {
        return givenName;
    }

    @Override
    public String line() {
        return site.place().toString();
    }

    @Override
    public void started(Node atom) {
        if (Checks.isOn() && site.makesWritable()) {
            InPlaceCheck.remember(atom);
        }
    }

    @Override
    public void written(Node atom, boolean changed) {
        if (!Checks.isOn() || !site.makesWritable()) {
            return;
        }
        Node writer = atom.graph.running();
        if (writer == null || maker == null || writer.runWatcher() != maker) {
            changedByOthers |= changed;
            if (writer != null && site.makesState()) {
                checkWriter(writer, atom);
            }
        }
        if (changed) {
            InPlaceCheck.remember(atom);
            if (site.makesState()) {
                ResourceBodyCheck.changed(atom);
            }
            RollbackCheck.changed(atom);
        } else {
            InPlaceCheck.dropped(atom);
        }
    }

    private static void checkWriter(Node writer, Node atom) {
        CheckedUnit computed = of(writer);
        UsersCall write = computed != null && computed.site.makesComputed() ? UsersCall.current() : null;
        if (write != null && write.makesState() && !write.method().equals("get")) {
            Checks.report(
                    Mistake.WRITE_IN_COMPUTED,
                    write.place(),
                    "The computed " + writer.name() + " writes " + atom.name() + " at " + write.place()
                            + ". A computed runs only when it is read, so that atom goes stale.",
                    "Make that atom a computed too, or write it in an action.");
        }
    }

    @Override
    public void readUntracked(Node node) {
        if (Checks.isOn()) {
            ResourceBodyCheck.read(node);
        }
    }
}
