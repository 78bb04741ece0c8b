package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.*;
import static reatom.core.async.Async.*;
import static reatom.core.form.Forms.*;
import static reatom.core.route.Routes.*;
import static reatom.core.testing.Testing.*;

import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.async.Resource;
import reatom.core.form.Field;
import reatom.core.form.Form;

/** The routes of a whole application, as its model declares them. */
class SignInFlowTest extends RouteTestBase {
    enum Filter {
        ALL,
        ACTIVE,
        DONE
    }

    record Login(String next) {
        Login {
            next = next == null ? "/" : next;
        }
    }

    record LoginForm(Field<String> password, Form<String, String> form) {}

    static final class Model {
        final Atom<Boolean> signedIn = atom(false);

        final Route<Login> login = route("/login?next", Login.class).redirect(to -> signedIn.get() ? to.next() : null);
        final Resource<Login, LoginForm> loginForm = login.loader(params -> newLoginForm());

        final Route<?> app = pathless("app")
                .redirect(params ->
                        signedIn.get() ? null : login.path(new Login(url().get().toString())));
        final Route<?> home = app.route("/").redirect(params -> "/todos");
        final Route<?> todos = app.route("/todos");
        final Route<?> search = app.route("/search");

        final Atom<Filter> filter =
                atom(Filter.ALL).extend(withSearchParam("filter", Filter.class, c -> c.omitInitial()));
        final Atom<String> query = atom("").extend(
                        withSearchParam("q", String.class, c -> c.replace().omitInitial()));
        final Atom<Integer> page = atom(1).extend(withSearchParam("page", Integer::valueOf, c -> c.omitInitial()));

        private LoginForm newLoginForm() {
            Field<String> password = field("", "password").validate(text -> text.isEmpty() ? "Required" : null);
            return new LoginForm(
                    password, form("login", password).values(password).onSubmit(text -> {
                        signedIn.set(true);
                        return "session";
                    }));
        }
    }

    @Test
    void aSignedOutUserLogsInAndArrivesWhereTheyWereGoing() {
        Model model = new Model();
        url().replace("/todos?filter=active");
        assertThat(here()).isEqualTo("/login?next=%2Ftodos%3Ffilter%3Dactive");
        assertThat(model.app.get()).isNull();
        model.signedIn.set(true);
        assertThat(model.todos.exact().get()).isTrue();
        assertThat(model.filter.get()).isEqualTo(Filter.ACTIVE);
        assertThat(walkBack()).containsExactly("/todos?filter=active");
    }

    @Test
    void afterSigningOutBackShowsNoGuardedScreenAndIsNoTrap() {
        Model model = new Model();
        model.signedIn.set(true);
        model.todos.go();
        model.search.go();
        model.signedIn.set(false);
        model.app.subscribe(log::add);
        assertThat(walkBack()).containsExactly("/login?next=%2Fsearch", "/login?next=%2Ftodos", "/login?next=%2F");
        assertThat(log).containsOnlyNulls();
    }

    @Test
    void typingAddsNoHistoryAndPagingDoes() {
        Model model = new Model();
        model.signedIn.set(true);
        url().replace("/todos");
        model.search.go();
        List.of("j", "ja", "java").forEach(model.query::set);
        model.page.set(2);
        assertThat(walkBack()).containsExactly("/search?q=java&page=2", "/search?q=java", "/todos");
    }

    @Test
    void theLoginFormIsFreshOnEachVisitAndCollectableAfterIt() {
        Model model = new Model();
        model.login.go();
        settle();
        WeakReference<Atom<String>> password =
                new WeakReference<>(model.loginForm.data().get().password());
        password.get().set("secret");
        assertThat(model.loginForm.data().get().form().submit().join()).isEqualTo("session");
        settle();
        assertThat(here()).isEqualTo("/todos");
        assertCollected(password);
        model.signedIn.set(false);
        settle();
        assertThat(model.loginForm.data().get().password().get()).isEmpty();
    }
}
