package reatom.demo.examples;

import static reatom.core.Reatom.atom;
import static reatom.core.primitive.Primitives.numberAtom;
import static reatom.core.route.Routes.withSearchParam;
import static reatom.demo.account.AccountModel.signedIn;

import java.util.List;
import reatom.core.Atom;
import reatom.core.primitive.NumberAtom;
import reatom.core.route.Route;

/** Which example is showing, and the state of them all. */
public final class ExamplesModel {
    /** The screen. */
    public static final Route<?> route = signedIn.route("/examples");

    static final Atom<Task> task = atom(Task.COUNTER, "examples.task")
            .extend(withSearchParam("task", Task.class, c -> c.path("/examples").omitInitial()));

    final NumberAtom<Integer> count = numberAtom(0, "counter");
    final TemperatureModel temperature = new TemperatureModel();
    final FlightModel flight = new FlightModel();
    final TimerModel timer = new TimerModel();
    final CrudModel crud = new CrudModel();
    final CirclesModel circles = new CirclesModel();
    final CellsModel cells = CellsModel.sample();

    ExamplesModel() {
        // The orders are the same for every account, but what was typed and clicked is not.
        SalesModel.search.set("");
        SalesModel.sort.set(List.of());
    }

    enum Task {
        COUNTER,
        TEMPERATURE,
        FLIGHT,
        TIMER,
        CRUD,
        CIRCLES,
        CELLS,
        SALES
    }
}
