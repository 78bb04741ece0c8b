package reatom.core;

import java.lang.ref.WeakReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.CauseRecorder;
import reatom.core.graph.CopyOnWriteList;
import reatom.core.graph.Links;
import reatom.core.graph.Node;
import reatom.core.graph.OptionalNodeState;

/** Records the causes of one context and tells its tracers. The engine calls it only while the context is recording. */
final class Tracing implements CauseRecorder {
    /** Whether any {@link Variable} was created. An action may set one after a write, so its call must already be recorded. */
    private static volatile boolean variablesExist;

    private final ContextGraph graph;
    private final CopyOnWriteList<Tracer> tracers = new CopyOnWriteList<>();
    private volatile boolean forGood;

    Tracing(ContextGraph graph) {
        this.graph = graph;
    }

    static void variableCreated() {
        variablesExist = true;
    }

    synchronized Disposable add(Tracer tracer) {
        Runnable remove = tracers.add(tracer);
        graph.recording = true;
        // With the context held, so that no call reaches the tracer afterwards.
        return () -> graph.ifOpen(() -> {
            synchronized (this) {
                remove.run();
                graph.recording = forGood || !tracers.isEmpty();
            }
        });
    }

    /** Takes no lock of the context, because defining a variable leads here. */
    void recordForGood() {
        if (!forGood) {
            synchronized (this) {
                graph.recording = true;
                forGood = true;
            }
        }
    }

    @Override
    public boolean recordsCalls() {
        if (variablesExist) {
            recordForGood();
        }
        return graph.recording;
    }

    /** Gives a step to a run that began before recording did. */
    void coverRunningNode() {
        Node host = graph.host();
        if (graph.cause == null && host != null) {
            graph.cause = step(kindOfRun(host), host, null);
        }
    }

    Cause start(Cause.Kind kind, Node node, @Nullable Object argument) {
        return announce(step(kind, node, graph.cause), argument);
    }

    @Override
    public Object startCall(Node action, @Nullable Object argument) {
        return start(Cause.Kind.CALL, action, argument);
    }

    /** A run follows from the changed source, or else from whoever asked. */
    @Override
    public Object startRun(Node node) {
        Object change = Links.causeOfChange(node);
        return announce(step(kindOfRun(node), node, change != null ? change : graph.cause), null);
    }

    @Override
    public void end(Object run, @Nullable Object result, @Nullable Throwable error) {
        tell(tracer -> tracer.ended((Cause) run, result, error));
    }

    @Override
    public void recomputed(Object run, @Nullable Object value, @Nullable Object previous) {
        tell(tracer -> tracer.changed((Cause) run, value, previous));
    }

    @Override
    public Object written(Node node, @Nullable Object previous) {
        Cause write = step(Cause.Kind.WRITE, node, graph.cause);
        tell(tracer -> tracer.changed(write, node.lastGoodValue(), previous));
        return write;
    }

    private Cause announce(Cause run, @Nullable Object argument) {
        tell(tracer -> tracer.started(run, argument));
        return run;
    }

    private static Cause.Kind kindOfRun(Node node) {
        return node.isEffect() ? Cause.Kind.EFFECT : Cause.Kind.COMPUTE;
    }

    private Cause step(Cause.Kind kind, Node node, @Nullable Object parent) {
        if (node.isEffect()) {
            return new Cause(graph, kind, node.name(), null, (Cause) parent);
        }
        OptionalNodeState extras = node.extras();
        if (extras.weakUnit == null) {
            extras.weakUnit = new WeakReference<>(node.unit);
        }
        return new Cause(graph, kind, node.name(), extras.weakUnit, (Cause) parent);
    }

    private void tell(Consumer<Tracer> event) {
        for (Tracer tracer : tracers.items()) {
            graph.runReporting(() -> event.accept(tracer));
        }
    }
}
