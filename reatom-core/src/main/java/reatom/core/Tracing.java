package reatom.core;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records the causes of one context and tells its tracers. The engine calls it only while {@link #recording}. */
final class Tracing {
    /** Whether any {@link Variable} was created. An action may set one after a write, so its call must already be recorded. */
    private static volatile boolean variablesExist;

    /** Written with the context held. Other threads read it only as a hint. */
    boolean recording;

    private final Graph graph;
    private final Chain<Tracer> tracers = new Chain<>();
    private boolean forGood;

    Tracing(Graph graph) {
        this.graph = graph;
    }

    static void variableCreated() {
        variablesExist = true;
    }

    Disposable add(Tracer tracer) {
        Disposable added = tracers.add(tracer);
        graph.ifOpen(() -> recording = true);
        return () -> graph.ifOpen(() -> {
            added.dispose();
            recording = forGood || !tracers.isEmpty();
        });
    }

    void recordForGood() {
        if (!forGood) {
            graph.ifOpen(() -> {
                forGood = true;
                recording = true;
            });
        }
    }

    boolean recordsCalls() {
        if (variablesExist) {
            recordForGood();
        }
        return recording;
    }

    /** Gives a step to a run that began before recording did. */
    void coverRunningNode() {
        Node host = graph.host();
        if (graph.cause == null && host != null) {
            graph.cause = step(host.is(Node.EFFECT) ? Cause.Kind.EFFECT : Cause.Kind.COMPUTE, host, null);
        }
    }

    Cause start(Cause.Kind kind, Node node, @Nullable Cause parent, @Nullable Object argument) {
        Cause run = step(kind, node, parent);
        tell(tracer -> tracer.started(run, argument));
        return run;
    }

    /** Starts a run and makes it the current cause. It follows from the changed source, or else from whoever asked. */
    Cause startRun(Cause.Kind kind, Node node) {
        Node trigger = changedSource(node);
        Cause change = trigger == null || trigger.extras == null ? null : trigger.extras.cause;
        Cause run = start(kind, node, change != null ? change : graph.cause, null);
        graph.cause = run;
        return run;
    }

    private static @Nullable Node changedSource(Node node) {
        for (Link link = node.firstSource; link != null; link = link.nextSource) {
            if (link.differs()) {
                return link.source;
            }
        }
        return null;
    }

    void end(Cause run, @Nullable Object result, @Nullable Throwable error) {
        tell(tracer -> tracer.ended(run, result, error));
    }

    void recompute(Node node) {
        Extras extras = node.extras();
        Cause earlier = extras.cause;
        Object previous = node.lastGoodValue();
        int version = node.version;
        boolean first = node.is(Node.NEVER_RAN);
        Cause run = startRun(Cause.Kind.COMPUTE, node);
        extras.cause = run;
        Recompute.derive(node);
        if (node.value instanceof Failure failure) {
            end(run, null, failure.error);
            return;
        }
        if (node.version == version) {
            extras.cause = earlier;
        } else if (!first) {
            tell(tracer -> tracer.changed(run, node.value, previous));
        }
        end(run, node.value, null);
    }

    void written(Node node, @Nullable Object previous) {
        Cause write = step(Cause.Kind.WRITE, node, graph.cause);
        node.extras().cause = write;
        tell(tracer -> tracer.changed(write, node.lastGoodValue(), previous));
    }

    private Cause step(Cause.Kind kind, Node node, @Nullable Cause parent) {
        if (node.is(Node.EFFECT)) {
            return new Cause(graph, kind, node.name(), null, parent);
        }
        Extras extras = node.extras();
        if (extras.weakUnit == null) {
            extras.weakUnit = new WeakReference<>(node.unit);
        }
        return new Cause(graph, kind, node.name(), extras.weakUnit, parent);
    }

    private void tell(Consumer<Tracer> event) {
        for (Tracer tracer : tracers.items()) {
            graph.runReporting(() -> event.accept(tracer));
        }
    }
}
