package reatom.core.query;

import static reatom.core.Reatom.computed;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.Context;
import reatom.core.ControlFlow;
import reatom.core.Local;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;
import reatom.core.collection.Lookahead;
import reatom.core.graph.Definition;
import reatom.core.graph.InnerNodes;
import reatom.core.graph.Unchecked;
import reatom.core.query.BackgroundInput.Argument;
import reatom.core.query.BackgroundInput.Snapshot;

/** A background query as users hold it. While its atoms are observed, {@link BackgroundRuns} keeps them up to date. */
final class BackgroundAtoms<R extends @Nullable Object> implements BackgroundQuery<R> {
    private static final Local<Lookahead> LOOKAHEAD = new Local<>();

    private final IsolatedQuery query;
    private final ReadOnlyAtom<BackgroundInput> input;

    /** Null before the first run has ended. */
    private final Atom<@Nullable BackgroundResult> latest;

    private final ReadOnlyAtom<R> data;
    private final ReadOnlyAtom<Boolean> ready;
    private final ReadOnlyAtom<Boolean> argumentReady;
    private final ReadOnlyAtom<@Nullable Throwable> error;

    <T, A> BackgroundAtoms(
            ReadOnlyAtom<? extends @Nullable List<? extends T>> source,
            Supplier<? extends A> argument,
            BiFunction<Query<T>, ReadOnlyAtom<A>, ? extends ReadOnlyAtom<R>> build) {
        query = new IsolatedQuery(source.name() + ".inBackground", build);
        ReadOnlyAtom<Snapshot> rows = computed(() -> Snapshot.of(source.get()));
        ReadOnlyAtom<Argument> asked = withMutations(argument);
        input = computed(() -> new BackgroundInput(rows.get(), asked.get()));
        latest = Reatom.<@Nullable BackgroundResult>atom(null, Wiring.nameOf(source, "inBackground._result"));
        var unused = Wiring.whileConnected(latest, () -> new BackgroundRuns(query, input, latest, lookahead()).start());
        data = Reatom.<R>computed(this::value, Wiring.nameOf(source, "inBackground.data"));
        ready = computed(() -> answers(BackgroundInput::equals), Wiring.nameOf(source, "inBackground.ready"));
        argumentReady = computed(
                () -> answers(BackgroundInput::hasArgumentOf), Wiring.nameOf(source, "inBackground.argumentReady"));
        error = Reatom.<@Nullable Throwable>computed(this::failure, Wiring.nameOf(source, "inBackground.error"));
    }

    private static ReadOnlyAtom<Argument> withMutations(Supplier<?> argument) {
        Computed<@Nullable Object> value = Reatom.<@Nullable Object>computed(argument);
        return computed(() -> new Argument(
                value.get(), InnerNodes.lastMutation(((Definition) value).nodeIn(OperatorState.currentGraph()))));
    }

    private Lookahead lookahead() {
        return LOOKAHEAD.ofUnit(latest, Lookahead::new);
    }

    private R value() {
        BackgroundResult result = latest.get();
        BackgroundInput asked = input.get();
        if (result == null) {
            result = resultForNoRows(new BackgroundInput(Snapshot.EMPTY, asked.argument()));
        }
        if (result.error != null) {
            throw Unchecked.rethrow(result.error);
        }
        return OperatorState.<R>cast(result.value);
    }

    private BackgroundResult resultForNoRows(BackgroundInput noRows) {
        Lookahead lookahead = lookahead();
        try (Context context = query.newContext(Context.current())) {
            return BackgroundResult.of(
                    null, noRows, context.<@Nullable Object>call(() -> query.resultFor(noRows)), lookahead);
        }
    }

    private boolean answers(BiPredicate<BackgroundInput, BackgroundInput> same) {
        BackgroundResult result = latest.get();
        try {
            BackgroundInput asked = input.get();
            return result != null && result.error == null && same.test(result.input, asked);
        } catch (RuntimeException shownAsTheError) {
            return false;
        }
    }

    private @Nullable Throwable failure() {
        BackgroundResult result = latest.get();
        try {
            input.get();
            return result == null ? null : result.error;
        } catch (RuntimeException failed) {
            return failed instanceof ControlFlow ? null : failed;
        }
    }

    @Override
    public ReadOnlyAtom<R> data() {
        return data;
    }

    @Override
    public ReadOnlyAtom<Boolean> ready() {
        return ready;
    }

    @Override
    public ReadOnlyAtom<Boolean> argumentReady() {
        return argumentReady;
    }

    @Override
    public ReadOnlyAtom<@Nullable Throwable> error() {
        return error;
    }
}
