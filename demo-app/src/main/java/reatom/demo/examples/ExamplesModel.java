package reatom.demo.examples;

import static reatom.core.Reatom.atom;
import static reatom.core.route.Routes.withSearchParam;
import static reatom.demo.account.AccountModel.signedIn;

import reatom.core.Atom;
import reatom.core.route.Route;

/** Which of the seven tasks of 7GUIs is showing. */
public final class ExamplesModel {
    /** The screen. */
    public static final Route<?> route = signedIn.route("/examples");

    static final Atom<Task> task = atom(Task.COUNTER, "examples.task")
            .extend(withSearchParam("task", Task.class, c -> c.path("/examples").omitInitial()));

    private ExamplesModel() {}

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
