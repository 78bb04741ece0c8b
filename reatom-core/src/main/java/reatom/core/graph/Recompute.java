package reatom.core.graph;

import static reatom.core.graph.Node.BUSY;
import static reatom.core.graph.Node.DIRTY;
import static reatom.core.graph.Node.FAILED;
import static reatom.core.graph.Node.NEVER_RAN;

/**
 * Runs the function of a computed that {@link Refresh} has marked as busy, stores the outcome, and clears that flag.
 * The computed is still the graph's running node afterwards, and {@link Refresh} puts back the earlier one.
 */
final class Recompute {
    private Recompute() {}

    static void run(Node node) {
        Graph graph = node.graph;
        if (node.unit.traits == null
                && node.extras == null
                && !node.is(FAILED | NEVER_RAN)
                && graph.reasonsForCare == 0
                && !graph.recording) {
            runPlain(node);
        } else {
            runWithCare(node);
        }
    }

    /** The usual case, apart from {@link #derive} because a loop that holds only this is about a tenth faster. */
    private static void runPlain(Node node) {
        Graph graph = node.graph;
        graph.begin(node);
        try {
            Object next = ((ComputedDefinition) node.unit).derivation.get();
            graph.run = 0;
            if (!Definition.equalByDefault(node.value, next)) {
                node.value = next;
                node.version++;
            }
        } catch (Throwable error) {
            fail(node, error);
            return;
        }
        Links.dropUnread(node);
        node.flags &= ~BUSY;
    }

    private static void runWithCare(Node node) {
        Graph graph = node.graph;
        if (graph.transaction != null) {
            graph.transaction.saveRun(node);
        }
        graph.running = null;
        graph.run = 0;
        Object outer = graph.cause;
        try {
            node.endLastRun();
            if (graph.recording) {
                deriveRecorded(node);
            } else {
                if (node.extras != null && node.extras.servedOnlyTracing()) {
                    // Back to the plain path, so that a tracer costs nothing once it has left.
                    node.extras = null;
                }
                derive(node);
            }
            RunWatcher watcher = node.runWatcher();
            if (watcher != null) {
                watcher.afterRun(node);
            }
        } finally {
            graph.cause = outer;
        }
    }

    private static void deriveRecorded(Node node) {
        CauseRecorder recorder = node.graph.recorder();
        OptionalNodeState extras = node.extras();
        Object earlier = extras.cause;
        Object previous = node.lastGoodValue();
        int version = node.version;
        boolean first = node.is(NEVER_RAN);
        Object run = recorder.startRun(node);
        node.graph.cause = run;
        extras.cause = run;
        derive(node);
        if (node.is(FAILED)) {
            recorder.end(run, null, node.error());
            return;
        }
        if (node.version == version) {
            extras.cause = earlier;
        } else if (!first) {
            recorder.recomputed(run, node.value, previous);
        }
        recorder.end(run, node.value, null);
    }

    /** Runs the derivation through its middleware, and stores the outcome. */
    private static void derive(Node node) {
        Definition unit = node.unit;
        boolean sameObjects = node.graph.mutations != 0 && InPlaceChanges.readsSameObjects(node);
        long mutation = node.graph.mutations == 0 ? 0 : InPlaceChanges.newestInSources(node);
        node.graph.begin(node);
        Object next;
        boolean changed;
        try {
            next = unit.derive(node);
            node.graph.run = 0;
            changed = node.is(FAILED | NEVER_RAN) || !unit.equal(node.value, next);
        } catch (Throwable error) {
            fail(node, error);
            return;
        }
        Links.dropUnread(node);
        if (node.graph.mutations != 0 && InPlaceChanges.reach(node, next, sameObjects, mutation)) {
            changed = true;
        }
        if (changed) {
            Object previous = node.lastGoodValue();
            node.value = next;
            node.version++;
            // An atom's first value is no change.
            if (unit.traits != null && !(node.is(NEVER_RAN) && unit instanceof AtomDefinition)) {
                node.scheduleChangeHooks(unit.traits, previous);
            }
        }
        node.flags &= ~(BUSY | FAILED | NEVER_RAN);
    }

    private static void fail(Node node, Throwable error) {
        node.graph.run = 0;
        if (error instanceof VirtualMachineError || (node.cursor == null && node.graph.isSignal(error))) {
            // The run was cut short, or called off before its first read, which says nothing about what it needs.
            node.cursor = null;
            Marks.rearm(node);
        } else {
            Links.dropUnread(node);
        }
        node.graph.extendCycle(error, node);
        if (!(node.value instanceof Failure failure && failure.error == error)) {
            node.value = new Failure(error, node.lastGoodValue());
            node.version++;
        }
        // A stack overflow says more about the reader than about the sources, so the next read tries again.
        node.flags = (node.flags & ~(BUSY | NEVER_RAN)) | FAILED | (error instanceof VirtualMachineError ? DIRTY : 0);
    }
}
