package reatom.core.graph;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The definition of an action. Its node holds no value: the version counts the calls, which {@link CallLog} keeps. */
public class ActionDefinition extends Definition {
    private final UnaryOperator<@Nullable Object> body;

    protected ActionDefinition(UnaryOperator<@Nullable Object> body, @Nullable String name) {
        super(name);
        this.body = body;
    }

    @Override
    final String kind() {
        return "action";
    }

    @Override
    final Node createNode(Graph graph) {
        return new Node(graph, this, null, Node.MUTABLE);
    }

    /** Calls the action in the caller's current context. */
    protected final @Nullable Object callIn(Graph graph, @Nullable Object argument) {
        boolean outermost = graph.enterBatch();
        try {
            Node state = nodeIn(graph);
            return graph.recorder().recordsCalls() ? callRecorded(state, argument) : invoke(state, argument);
        } finally {
            graph.exit(outermost);
        }
    }

    private @Nullable Object callRecorded(Node state, @Nullable Object argument) {
        Graph graph = state.graph;
        Object outer = graph.cause;
        Object call = graph.recorder().startCall(state, argument);
        graph.cause = call;
        try {
            Object result = invoke(state, argument);
            state.extras().cause = call;
            graph.recorder().end(call, result, null);
            return result;
        } catch (Throwable error) {
            graph.recorder().end(call, null, error);
            throw error;
        } finally {
            graph.cause = outer;
        }
    }

    private @Nullable Object invoke(Node state, @Nullable Object argument) {
        Graph graph = state.graph;
        long run = graph.run;
        Node outerAction = graph.action;
        Node outerHost = graph.actionHost;
        graph.run = 0;
        graph.action = state;
        graph.actionHost = graph.running;
        Object result;
        try {
            UnitExtensions added = traits;
            result = added == null ? body.apply(argument) : UnitExtensions.through(added.calls.items(), argument, body);
        } finally {
            graph.regain();
            graph.run = run;
            graph.action = outerAction;
            graph.actionHost = outerHost;
        }
        graph.calls.add(state, argument, result);
        return result;
    }
}
