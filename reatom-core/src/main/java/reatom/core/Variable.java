package reatom.core;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.graph.Graph;
import reatom.core.graph.Unchecked;

/**
 * A value that is passed along from cause to effect. If you set a variable for some code, the actions, hooks,
 * computeds and async work that this code leads to can read it. The nearest value wins.
 *
 * <pre>{@code
 * Variable<String> origin = new Variable<>("origin");
 * search.extend(withChangeHook((text, previous) -> System.out.println(origin.get().orElse("unknown"))));
 * origin.run("toolbar", () -> search.set(""));      // prints "toolbar"
 * }</pre>
 *
 * <p>Creating a variable turns on the recording of each {@link Cause}. It never waits for another thread, so it is safe
 * in a static field.
 *
 * @param <T> the type of the value
 */
public final class Variable<T> {
    private final String name;

    /** Creates a variable with no value. The name is for error messages. */
    public Variable(String name) {
        this.name = requireNonNull(name, "name");
        Tracing.variableCreated();
        Cause.track();
    }

    /** Returns the nearest value, or empty if none is set. */
    public Optional<T> get() {
        // No lambda: with the checks on, each write asks, and should allocate nothing.
        Cause cause = Cause.current().orElse(null);
        return cause == null ? Optional.empty() : Unchecked.cast(cause.find(this));
    }

    /**
     * Returns the nearest value.
     *
     * @throws IllegalStateException if none is set
     */
    public T require() {
        return get().orElseThrow(() -> new IllegalStateException("The variable " + name + " is not set"));
    }

    /**
     * Sets the value for the current run and all that it causes, also through writes that it has already made.
     *
     * @throws IllegalStateException outside an action, an effect, a computed or {@link #run}
     */
    public void set(T value) {
        Cause.track();
        ContextGraph graph = ContextGraph.current();
        if (graph.isActive()) {
            graph.tracing.coverRunningNode();
        }
        Cause.current()
                .orElseThrow(() -> new IllegalStateException("The variable " + name
                        + " was set outside an action, an effect or a computed: use run(value, body)"))
                .bind(this, Optional.of(value));
    }

    /** Runs {@code body} with the variable set to {@code value}. With null, outer values are hidden from it. */
    public void run(@Nullable T value, Runnable body) {
        this.<@Nullable Void>call(value, Graph.returningNull(body));
    }

    /** Like {@link #run}, with a result. */
    public <R extends @Nullable Object> R call(@Nullable T value, Supplier<R> body) {
        Cause.track();
        Cause binding = new Cause(
                ContextGraph.current(),
                Cause.Kind.BINDING,
                name,
                null,
                Cause.current().orElse(null));
        binding.bind(this, Optional.ofNullable(value));
        return binding.call(body);
    }

    @Override
    public String toString() {
        return name;
    }
}
