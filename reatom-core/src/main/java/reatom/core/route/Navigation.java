package reatom.core.route;

import static java.util.Objects.requireNonNull;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.computed;
import static reatom.core.Reatom.peek;

import java.net.URI;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import reatom.core.Atom;
import reatom.core.ReadOnlyAtom;
import reatom.core.Reatom;
import reatom.core.Wiring;

/** The URL, and every way to change it. */
final class Navigation extends RoutingAtom<URI> implements Url {
    static final Atom<VisitedAddresses> HISTORY = atom(VisitedAddresses.START, "url.history");
    private static final Atom<@Nullable BiConsumer<URI, Boolean>> SYNC =
            Reatom.<@Nullable BiConsumer<URI, Boolean>>atom(null);
    private static final Atom<@Nullable QueryEdit> QUERY_EDIT = Reatom.<@Nullable QueryEdit>atom(null);

    static final ReadOnlyAtom<Address> ADDRESS = computed(() -> HISTORY.get().current());
    static final Navigation URL = new Navigation();

    private final ReadOnlyAtom<Boolean> canGoBack = computed(() -> HISTORY.get().canMove(-1), "url.canGoBack");
    private final ReadOnlyAtom<Boolean> canGoForward =
            computed(() -> HISTORY.get().canMove(1), "url.canGoForward");

    private Navigation() {
        super(null, () -> ADDRESS.get().toUri(), "url");
    }

    @Override
    public URI get() {
        return UrlReads.read(super::get, history -> history.current().toUri());
    }

    @Override
    public void go(String link) {
        follow(link, false, () -> {});
    }

    @Override
    public void replace(String link) {
        follow(link, true, () -> {});
    }

    @Override
    public void back() {
        move(-1);
    }

    @Override
    public void forward() {
        move(1);
    }

    @Override
    public ReadOnlyAtom<Boolean> canGoBack() {
        return canGoBack;
    }

    @Override
    public ReadOnlyAtom<Boolean> canGoForward() {
        return canGoForward;
    }

    @Override
    public boolean isWithin(String link) {
        Address current = UrlReads.read(ADDRESS, VisitedAddresses::current);
        Address target = current.resolve(link);
        return current.isAtOrBelow(target)
                && (current.segments().isEmpty() || !target.segments().isEmpty())
                && current.params().entrySet().containsAll(target.params().entrySet());
    }

    @Override
    public void setSync(@Nullable BiConsumer<URI, Boolean> sync) {
        SYNC.set(sync);
    }

    @Override
    public void syncFromSource(String link, boolean replace) {
        requireNonNull(link, "link");
        batch(() -> {
            Address target = peek(ADDRESS).resolve(link);
            if (LeaveGuards.current().admit(target, () -> visit(target, replace))) {
                change(history -> history.visit(target, replace), replace, false);
            } else {
                // The mirror has left already.
                tellSync(peek(ADDRESS), true);
            }
        });
    }

    static void forgetOtherEntries() {
        HISTORY.update(history -> new VisitedAddresses(List.of(history.current()), 0));
    }

    private static void move(int steps) {
        batch(() -> {
            if (LeaveGuards.current().admit(peek(HISTORY).move(steps).current(), () -> move(steps))) {
                change(history -> history.move(steps), true, true);
            }
        });
    }

    static void follow(String link, boolean replace, Runnable andThen) {
        requireNonNull(link, "link");
        requireNonNull(andThen, "andThen");
        batch(() -> {
            Address target = peek(ADDRESS).resolve(link);
            if (LeaveGuards.current().admit(withCarriedKeys(target), () -> follow(link, replace, andThen))) {
                visit(target, replace);
                andThen.run();
            }
        });
    }

    /** Returns where a visit to {@code target} leads. */
    static Address withCarriedKeys(Address target) {
        return SearchScope.carryKeys(peek(ADDRESS), target);
    }

    /** Replaces the current entry with what {@code correct} makes of the entries up to it. */
    static void restore(Function<List<Address>, Address> correct) {
        VisitedAddresses now = peek(HISTORY);
        Address corrected = correct.apply(now.entries().subList(0, now.index() + 1));
        if (!corrected.equals(now.current())) {
            change(history -> history.visit(corrected, true), true, true);
        }
    }

    /** Goes to {@code target} inside an open batch, asking no leave guard, and returns where that led. */
    static Address visit(Address target, boolean replace) {
        // A guard that pushed would leave an entry behind that sends Back forward again.
        boolean replacing = replace || Router.current().isRedirecting();
        Address carried = withCarriedKeys(target);
        change(history -> history.visit(carried, replacing), replacing, true);
        return carried;
    }

    /** Sets or removes a search parameter. The edits of one batch make at most one history entry. */
    static void editQuery(String key, @Nullable String value, boolean replace) {
        requireNonNull(key, "key");
        batch(() -> {
            VisitedAddresses now = peek(HISTORY);
            QueryEdit earlier = Reatom.<@Nullable QueryEdit>peek(QUERY_EDIT);
            QueryEdit last = earlier != null && earlier.after().equals(now) ? earlier : new QueryEdit(now, now, true);
            Address target = now.current().with(key, value);
            if (target.equals(now.current())
                    || !LeaveGuards.current().admitWrite(target, () -> editQuery(key, value, replace))) {
                return;
            }
            boolean replacing = replace || Router.current().isRedirecting();
            VisitedAddresses after = last.before().visit(target, last.replaced() && replacing);
            change(history -> after, replacing || !last.replaced(), true);
            QUERY_EDIT.set(new QueryEdit(last.before(), after, last.replaced() && replacing));
            Wiring.later(() -> QUERY_EDIT.set(null));
        });
    }

    private static void change(UnaryOperator<VisitedAddresses> step, boolean replace, boolean tellSync) {
        batch(() -> {
            KnownRoutes.use(null);
            VisitedAddresses before = peek(HISTORY);
            VisitedAddresses after = step.apply(before);
            if (after.current().equals(before.current()) || !Router.current().admitNavigation()) {
                return;
            }
            HISTORY.set(after);
            if (tellSync) {
                tellSync(after.current(), replace);
            }
        });
    }

    private static void tellSync(Address address, boolean replace) {
        BiConsumer<URI, Boolean> sync = Reatom.<@Nullable BiConsumer<URI, Boolean>>peek(SYNC);
        if (sync != null) {
            Wiring.later(() -> sync.accept(address.toUri(), replace));
        }
    }

    /** The edits of the query in this batch: the history before and after them, and whether all of them replaced. */
    private record QueryEdit(VisitedAddresses before, VisitedAddresses after, boolean replaced) {}
}
