package reatom.core;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Definition;
import reatom.core.lock.ThreadState;

/**
 * One step in the answer to "why is this running?": a call, a write or a run, and what led to it.
 *
 * <p>A context records causes only while it has a {@link Tracer}, after {@link #track}, or once {@link Variable}s are in
 * use. A chain keeps at least its nearest 32 steps and at most 128, so endless work takes constant memory. It keeps no
 * unit alive.
 *
 * <p><b>For authors of extensions.</b> Causes are for tools such as loggers, and for work that outlives the call that
 * started it.
 */
public final class Cause {
    private static final int MAX_STEPS = 128;
    private static final int KEPT_STEPS = 32;

    /** What kind of step a cause is. */
    public enum Kind {
        /** A call of an action. */
        CALL,
        /** A write to an atom. */
        WRITE,
        /** A run of a computed. */
        COMPUTE,
        /** A run of an effect or a subscriber. */
        EFFECT,
        /** Work announced with {@link Cause#begin}, such as an async run. */
        TASK,
        /** No event: a step that only binds or hides variables. */
        BINDING
    }

    private final ContextGraph graph;
    private final Kind kind;
    private final String name;
    private final @Nullable WeakReference<Definition> unit;
    private final @Nullable Cause parent;
    private final int steps;

    /** The variables set in this step. The map is replaced, never changed, so any thread may read it. */
    private volatile Map<Variable<?>, Optional<?>> variables = Map.of();

    Cause(
            ContextGraph graph,
            Kind kind,
            String name,
            @Nullable WeakReference<Definition> unit,
            @Nullable Cause parent) {
        this.graph = graph;
        this.kind = kind;
        this.name = name;
        this.unit = unit;
        this.parent = parent != null && parent.steps >= MAX_STEPS ? parent.shortened(KEPT_STEPS) : parent;
        this.steps = this.parent == null ? 1 : this.parent.steps + 1;
    }

    /** Makes the current context record causes from now on. Each write and run then allocates. */
    public static void track() {
        ContextGraph.current().tracing.recordForGood();
    }

    /** Returns whether the current context records causes. */
    public static boolean isTracked() {
        return ContextGraph.current().recording;
    }

    /** Returns the step that the running code is part of; empty outside any, and while causes are not recorded. */
    public static Optional<Cause> current() {
        return Optional.ofNullable(ContextGraph.callersCause());
    }

    /**
     * Announces work of {@code unit} that outlives the current call, such as an async run. Run its parts with
     * {@link #call}, then {@link #end} it. Empty while causes are not recorded.
     */
    public static Optional<Cause> begin(Unit unit, @Nullable Object argument) {
        ContextGraph graph = ContextGraph.current();
        if (!graph.recording) {
            return Optional.empty();
        }
        return Optional.of(graph.batch(
                () -> graph.tracing.start(Kind.TASK, Units.definition(unit).nodeIn(graph), argument)));
    }

    /** Tells the tracers that the work announced by {@link #begin} has ended. */
    public void end(@Nullable Object result, @Nullable Throwable error) {
        graph.ifOpen(() -> graph.tracing.end(this, result, error));
    }

    /** Runs {@code body} as part of this step, in its context and on any thread. It takes no lock. */
    public <T extends @Nullable Object> T call(Supplier<T> body) {
        ThreadState thread = ContextGraph.thread();
        return thread.<T>callIn(graph.lock, () -> {
            if (graph.isActive()) {
                return graph.<T>callWithCause(this, body);
            }
            thread.cause = this;
            return body.get();
        });
    }

    /** Returns what kind of step this is. */
    public Kind kind() {
        return kind;
    }

    /** Returns the name of the unit, effect or variable. */
    public String name() {
        return name;
    }

    /** Returns the unit; empty for an effect or a binding, and once the unit was collected. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit == null ? null : unit.get()).map(Units::of);
    }

    /** Returns the step that led to this one. */
    public Optional<Cause> parent() {
        return Optional.ofNullable(parent);
    }

    @Override
    public String toString() {
        return parent == null ? name : name + " <- " + parent;
    }

    /** Sets a variable in this step; an empty value hides the outer ones. */
    synchronized void bind(Variable<?> variable, Optional<?> value) {
        Map<Variable<?>, Optional<?>> changed = new HashMap<>(variables);
        changed.put(variable, value);
        variables = changed;
    }

    Optional<?> find(Variable<?> variable) {
        for (Cause step = this; step != null; step = step.parent) {
            if (step.variables.containsKey(variable)) {
                return step.variables.getOrDefault(variable, Optional.empty());
            }
        }
        return Optional.empty();
    }

    /** Copies the nearest steps. The last copy takes over the variables of all that are dropped. */
    private Cause shortened(int length) {
        Cause copy =
                new Cause(graph, kind, name, unit, length > 1 && parent != null ? parent.shortened(length - 1) : null);
        Map<Variable<?>, Optional<?>> kept = new HashMap<>(variables);
        for (Cause dropped = parent; length == 1 && dropped != null; dropped = dropped.parent) {
            dropped.variables.forEach(kept::putIfAbsent);
        }
        copy.variables = kept;
        return copy;
    }
}
