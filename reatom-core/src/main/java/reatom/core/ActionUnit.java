package reatom.core;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The definition of an action. Its node holds no value: the version counts the calls, which {@link CallLog} keeps. */
class ActionUnit<A extends @Nullable Object, R extends @Nullable Object> extends Definition implements Action<A, R> {
    private final UnaryOperator<@Nullable Object> body;

    ActionUnit(Function<? super A, ? extends R> body, @Nullable String name) {
        super(name);
        this.body = argument -> body.apply(Unchecked.<A>cast(argument));
    }

    @Override
    final String kind() {
        return "action";
    }

    @Override
    final Node createNode(Graph graph) {
        return new Node(graph, this, null, Node.MUTABLE);
    }

    @Override
    public final R call(A argument) {
        Graph graph = currentGraph();
        boolean outermost = graph.enterBatch();
        try {
            Node state = nodeIn(graph);
            return Unchecked.cast(
                    graph.tracing.recordsCalls() ? callRecorded(state, argument) : invoke(state, argument));
        } finally {
            graph.exit(outermost);
        }
    }

    private @Nullable Object callRecorded(Node state, @Nullable Object argument) {
        Graph graph = state.graph;
        Cause outer = graph.cause;
        Cause call = graph.tracing.start(Cause.Kind.CALL, state, outer, argument);
        graph.cause = call;
        try {
            Object result = invoke(state, argument);
            state.extras().cause = call;
            graph.tracing.end(call, result, null);
            return result;
        } catch (Throwable error) {
            graph.tracing.end(call, null, error);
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
            Traits added = traits;
            result = added == null ? body.apply(argument) : Traits.through(added.calls.items(), argument, body);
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
