package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.extension.Extensions.indexLens;
import static reatom.core.extension.Extensions.withWriteMiddleware;
import static reatom.core.route.Routes.*;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import reatom.core.Context;

class SearchParamTest extends RouteTestBase {
    enum Filter {
        ALL,
        ACTIVE
    }

    private final Atom<Integer> page = atom(1, "page").extend(withSearchParam("page", Integer::valueOf));
    private final Atom<String> sort =
            atom("name").extend(withSearchParam("sort", String.class, c -> c.path("/shop/*")));

    @Test
    void theMapTakesTheLastDuplicateAndSkipsWhatIsMalformed() {
        url().go("/?a=1&a=2&b=x+y&flag&bad=%FF&&c=1=2");
        assertThat(searchParams().get()).isEqualTo(Map.of("a", "2", "b", "x y", "flag", "", "c", "1=2"));
    }

    @Test
    void editsKeepOtherKeysAndPushUnlessTheyReplace() {
        url().replace("/p?a=1&b=1&a=2#end");
        searchParams().set("a", "3");
        searchParams().set("b", null);
        searchParams().replace("c", "4");
        assertThat(walkBack()).containsExactly("/p?a=3&c=4#end", "/p?a=3&b=1#end", "/p?a=1&b=1&a=2#end");
    }

    @Test
    void theEditsOfOneBatchAreOneStepBack() {
        url().replace("/?page=3&q=old");
        batch(() -> {
            searchParams().replace("q", "new");
            page.set(1);
            searchParams().set("x", "y");
        });
        assertThat(walkBack()).containsExactly("/?page=1&q=new&x=y", "/?page=3&q=old");
    }

    @Test
    void anAtomStartsFromTheUrlAndFollowsIt() {
        url().go("/?page=4");
        page.subscribe(log::add);
        List.of("/?page=5", "/?page=5&x=1", "/", "/?page=6", "/other", "/?page=7", "/?page=abc")
                .forEach(url()::go);
        assertThat(log).containsExactly(4, 5, 1, 6, 1, 7, 1);
    }

    @Test
    void anUnobservedWriteIsUndoneByGoingBack() {
        page.set(2);
        url().back();
        assertThat(page.get()).isEqualTo(1);
    }

    @Test
    void aWritePushesAnEqualOneDoesNothingAndNullRemovesTheKey() {
        page.set(1);
        page.update(n -> n + 1);
        page.set(null);
        assertThat(walkBack()).containsExactly("/", "/?page=2", "/");
    }

    @Test
    void aRefusedWriteLeavesTheUrl() {
        Atom<Integer> size = atom(10).extend(withGuard(n -> n > 0)).extend(withSearchParam("size", int.class));
        size.set(-1);
        assertThat(here()).isEqualTo("/");
    }

    @Test
    void anEnumIsLowerCaseAndItsInitialValueCanBeLeftOut() {
        Atom<Filter> filter = atom(Filter.ALL).extend(withSearchParam("filter", Filter.class, c -> c.omitInitial()));
        url().replace("/?filter=Active");
        assertThat(filter.get()).isEqualTo(Filter.ACTIVE);
        filter.set(Filter.ALL);
        filter.set(Filter.ACTIVE);
        assertThat(walkBack()).containsExactly("/?filter=active", "/", "/?filter=Active");
    }

    @Test
    void aWrittenValueStandsAlthoughItsTextLosesSomething() {
        Atom<String> query = atom("").extend(withSearchParam(
                "q", text -> text, c -> c.format(String::strip).replace()));
        query.set("a ");
        assertThat(query.get()).isEqualTo("a ");
        assertThat(walkBack()).containsExactly("/?q=a");
    }

    @Test
    void movingInsideThePathKeepsTheKeyInOneEntry() {
        url().replace("/shop");
        sort.set("price");
        url().go("/shop/books?page=2");
        assertThat(sort.get()).isEqualTo("price");
        assertThat(walkBack()).containsExactly("/shop/books?page=2&sort=price", "/shop?sort=price", "/shop");
    }

    @Test
    void leavingThePathResetsAndOutsideItAtomAndUrlIgnoreEachOther() {
        url().go("/shop?sort=price");
        assertThat(sort.get()).isEqualTo("price");
        url().go("/shopping?sort=date");
        assertThat(sort.get()).isEqualTo("name");
        sort.set("size");
        url().go("/about?sort=color");
        assertThat(sort.get()).isEqualTo("size");
        assertThat(here()).isEqualTo("/about?sort=color");
    }

    @Test
    void aPathWithoutAStarIsThatPathAlone() {
        Atom<Integer> tab = atom(0).extend(withSearchParam("tab", Integer::valueOf, c -> c.path("/users/:id")));
        url().go("/users/7?tab=2");
        assertThat(tab.get()).isEqualTo(2);
        url().go("/users/7/posts?tab=2");
        assertThat(tab.get()).isZero();
    }

    @Test
    void aMoveInsideThePathKeepsTheKeyOfAnAtomThatWasNotReadYet() {
        Atom<String> view = atom("list").extend(withSearchParam("view", String.class, c -> c.path("/shop/*")));
        url().go("/shop/a?view=grid");
        url().replace("/shop/b");
        assertThat(here()).isEqualTo("/shop/b?view=grid");
        assertThat(view.get()).isEqualTo("grid");
    }

    @Test
    void anAtomHasTheSameValueWheneverItIsDefinedAndFirstRead() {
        List<String> links = List.of("/in/a?k=1", "/in/b?k=2", "/in/a", "/in/b", "/in/c/d", "/out", "/out?k=3");
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            List<String> walk = random.ints(5, 0, links.size())
                    .mapToObj(links::get)
                    .distinct()
                    .toList();
            assertThat(valueAfter(walk, random.nextInt(walk.size() + 1), random.nextBoolean()))
                    .as("%s", walk)
                    .isEqualTo(valueAfter(walk, 0, true));
        }
    }

    private static String valueAfter(List<String> walk, int definedAt, boolean readAtOnce) {
        try (Context fresh = Context.create()) {
            return fresh.call(() -> {
                walk.subList(0, definedAt).forEach(url()::go);
                Atom<String> k = atom("none").extend(withSearchParam("k", String.class, c -> c.path("/in/*")));
                if (readAtOnce) {
                    k.get();
                }
                walk.subList(definedAt, walk.size()).forEach(url()::go);
                return k.get() + " at " + here();
            });
        }
    }

    @Test
    void aBoundAtomCanBeCollected() {
        Atom<Integer> temporary = atom(0).extend(withSearchParam("n", Integer::valueOf, c -> c.path("/*")));
        temporary.set(1);
        WeakReference<?> reference = new WeakReference<>(temporary);
        temporary = null;
        assertCollected(reference);
    }

    @Test
    void aWriteMiddlewareResetsThePageForEditsButNotForLinksOrBack() {
        Atom<String> query = atom("").extend(withSearchParam("q", String.class))
                .extend(withWriteMiddleware((text, next) -> {
                    next.accept(text);
                    page.set(1);
                }));
        url().replace("/?q=tea&page=3");
        effect(() -> log.add(query.get() + page.get()));
        query.set("milk");
        assertThat(walkBack()).containsExactly("/?q=milk&page=1", "/?q=tea&page=3");
        assertThat(log).containsExactly("tea3", "milk1", "tea3");
    }

    @Test
    void aParserThatThrowsRefusesAValueFromTheUrl() {
        Atom<Integer> row =
                atom(1).extend(withSearchParam("row", text -> Objects.checkIndex(Integer.parseInt(text), 10)));
        url().go("/?row=-1");
        assertThat(row.get()).isEqualTo(1);
    }

    @Test
    void aLensIsRefusedBecauseItsParentWouldNotFollowTheUrl() {
        Atom<String> first = indexLens(atom(List.of("a")), 0);
        assertThatThrownBy(() -> first.extend(withSearchParam("first", String.class)))
                .hasMessageEndingWith("extend the atom that it writes to");
    }
}
