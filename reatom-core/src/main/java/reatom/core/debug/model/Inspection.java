package reatom.core.debug.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reatom.core.Action;
import reatom.core.Atom;
import reatom.core.Cause;
import reatom.core.Context;
import reatom.core.Disposable;
import reatom.core.Unit;
import reatom.core.UnitState;

/** Gives one thread the units, values and recent events of a context. Only {@link #edit} and {@link #restore} evaluate or change anything. */
public final class Inspection implements Disposable {
    private final Context context;
    private final UnitCatalog catalog;
    private final RecentEntries recording;
    private final Journal journal;

    private List<UnitHandle> searched = List.of();
    private String lastQuery = "";
    private List<UnitHandle> found = List.of();
    private OwnUnits own = new OwnUnits(List.of());
    private boolean ownOnly;

    /** Starts to record what happens in {@code context}. */
    public Inspection(Context context) {
        this.context = context;
        catalog = new UnitCatalog(context);
        recording = new RecentEntries(catalog);
        journal = new Journal(context, recording);
        journal.start();
    }

    /** Sets whether the lists leave out the library's units while there is no search. */
    public void showOwnOnly(boolean only) {
        ownOnly = only;
        searched = List.of();
    }

    /**
     * Returns the units whose name has every word of {@code query}, sorted; internal ones only if it has a "_". The list
     * is the very same for as long as neither the query nor the units change.
     */
    public List<UnitHandle> units(String query) {
        List<UnitHandle> named = journal.held(catalog::named);
        if (!query.equals(lastQuery) || !isSame(named, searched)) {
            searched = named;
            own = new OwnUnits(named);
            lastQuery = query;
            Predicate<String> matches = DisplayNames.matching(query);
            boolean internal = query.contains("_");
            found = named.stream()
                    .filter(handle ->
                            (internal || DisplayNames.isPublic(handle.name) || DisplayNames.isGenerated(handle.name))
                                    && matches.test(handle.name))
                    .filter(handle -> passes(query, handle.name, handle.unit.get()))
                    .toList();
        }
        return found;
    }

    private boolean passes(String query, String name, @Nullable Unit unit) {
        return !ownOnly || !query.isBlank() || own.contain(name, unit);
    }

    /** Returns whether two results of {@link #units} are the same, without comparing their items. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isSame(List<UnitHandle> one, List<UnitHandle> other) {
        return one == other;
    }

    /** Returns what a unit holds now. */
    public UnitSummary read(UnitHandle handle) {
        Unit unit = handle.unit.get();
        return unit == null ? UnitSummary.COLLECTED : journal.held(() -> read(unit, handle.runs));
    }

    /** Returns a unit's sources and dependants; none once it was collected. */
    public DependencyDiagram around(UnitHandle handle) {
        Unit unit = handle.unit.get();
        return unit == null
                ? new DependencyDiagram(List.of(), List.of())
                : journal.held(() -> new DiagramBuilder(context, catalog::handleOf, this::read).around(unit));
    }

    /** Returns the latest entries whose unit's name has every word of {@code query}, newest first. */
    public List<JournalEntry> timeline(String query) {
        Predicate<String> matches = DisplayNames.matching(query);
        return entries().stream()
                .filter(entry -> matches.test(entry.cause.name()))
                .filter(entry ->
                        passes(query, entry.cause.name(), entry.cause.unit().orElse(null)))
                .toList();
    }

    /** Returns a line for {@code entry} and for each of its causes, with values where the timeline still has them. */
    public List<String> explain(JournalEntry entry) {
        Map<Cause, JournalEntry> known = new HashMap<>();
        entries().forEach(other -> known.put(other.cause, other));
        known.put(entry.cause, entry);
        List<Cause> steps = new ArrayList<>(List.of(entry.cause));
        steps.addAll(DisplayNames.steps(entry.cause.parent().orElse(null), true));
        return steps.stream()
                .map(step -> known.containsKey(step) ? describe(known.get(step)) : DisplayNames.title(step))
                .toList();
    }

    /** Returns the units behind something that reads {@code sources}. */
    public List<SourceTree.Row> behind(Supplier<List<Unit>> sources) {
        return journal.held(() -> SourceTree.of(context, catalog, sources.get()));
    }

    /** {@linkplain #explain Explains} the latest change of any of {@code units}; empty if none has changed in this inspection. */
    public List<String> explainLatestChange(List<UnitHandle> units) {
        return journal.held(() -> {
            JournalEntry latest = null;
            for (UnitHandle unit : units) {
                JournalEntry change = unit.lastChange;
                latest = change != null && (latest == null || change.isNewerThan(latest)) ? change : latest;
            }
            if (latest == null) {
                return List.of();
            }
            RecentEntries.hideIfSecret(latest, journal.secrecy);
            return explain(latest);
        });
    }

    /** Empties the timeline. */
    public void clearTimeline() {
        journal.held(() -> {
            recording.clear();
            return true;
        });
    }

    /**
     * Writes {@code text} to a simple atom, as a value of the type that it holds.
     *
     * @throws IllegalArgumentException with a message that is safe to show, if nothing was written
     */
    public void edit(UnitHandle handle, String text) {
        journal.held(() -> {
            Unit unit = handle.unit.get();
            if (unit == null || read(handle).editable() == null) {
                throw new IllegalArgumentException(handle.name() + " cannot be edited");
            }
            Object value = SimpleValues.parse(
                    text, requireNonNull(context.inspect(unit).value()), handle.name());
            return attempt(handle.name() + " refused the value: ", () -> {
                SimpleValues.write(unit, value);
                return true;
            });
        });
    }

    /** Takes a snapshot. */
    public Snapshot snapshot() {
        return journal.held(() -> new Snapshot(context, journal.secrecy::hides));
    }

    /**
     * Restores a snapshot, and returns how many atoms that wrote.
     *
     * @throws IllegalArgumentException with a message that is safe to show, if nothing was written
     */
    public int restore(Snapshot snapshot) {
        return journal.<Integer>held(() -> attempt("Nothing was restored: ", () -> snapshot.restore(context)));
    }

    @Override
    public void dispose() {
        journal.stop();
    }

    private List<JournalEntry> entries() {
        return journal.held(() -> recording.entries(journal.secrecy));
    }

    private <T> T attempt(String failure, Supplier<T> change) {
        try {
            return change.get();
        } catch (RuntimeException error) {
            throw new IllegalArgumentException(failure + journal.printer.print(error), error);
        }
    }

    private UnitSummary read(Unit unit, long runs) {
        UnitState state = context.inspect(unit);
        String value = unit instanceof Action ? "" : journal.describe(unit, journal.printer::print);
        String editable =
                unit instanceof Atom && !value.equals(ValuePrinter.HIDDEN) ? SimpleValues.textOf(state.value()) : null;
        return new UnitSummary(
                unit instanceof Action ? "action" : unit instanceof Atom ? "atom" : "computed",
                value,
                state.stale() && state.hasValue(),
                state.subscribers().size() + state.dependants().size(),
                runs,
                editable == null || journal.secrecy.texts.areQuotedIn(editable) ? null : editable);
    }

    private static String describe(JournalEntry entry) {
        String duration = entry.duration();
        return entry.summary() + "   [" + entry.thread() + (duration.isEmpty() ? "" : ", " + duration) + "]";
    }
}
