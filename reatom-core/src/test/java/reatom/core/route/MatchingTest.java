package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.route.Routes.*;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MatchingTest extends RouteTestBase {
    @Test
    void matchingIsBySegmentPrefixAndExactMeansNoneLeft() {
        Route<Map<String, String>> user = route("/users/:id");
        assertThat(user.get()).isNull();
        assertThat(user.go(Map.of("id", "7"))).isEqualTo(URI.create("/users/7"));
        assertThat(user.exact().get()).isTrue();
        url().go("/users//8/posts/");
        assertThat(user.get()).isEqualTo(Map.of("id", "8"));
        assertThat(user.exact().get()).isFalse();
        url().go("/usersx/8");
        assertThat(user.get()).isNull();
    }

    @Test
    void aChildContinuesItsParentWithOrWithoutASlash() {
        Route<Map<String, String>> user = route("users/:id?tab");
        url().go("/users/7/posts/3?tab=a&sort=b&other=c");
        Map<String, String> merged = Map.of("id", "7", "post", "3", "tab", "a", "sort", "b");
        assertThat(user.route("posts/:post?sort").get()).isEqualTo(merged);
        assertThat(user.route("/posts/:post?sort").get()).isEqualTo(merged);
    }

    @Test
    void aFinalOptionalSegmentIsRequiredInChildren() {
        Route<Map<String, String>> docs = route("/docs/:page??lang");
        Route<Map<String, String>> edit = docs.route("edit");
        assertThat(docs.go()).hasToString("/docs");
        assertThat(docs.get()).isEmpty();
        assertThat(docs.exact().get()).isTrue();
        assertThatThrownBy(edit::go).hasMessageContaining("needs a value for :page");
        url().go("/docs/edit");
        assertThat(edit.get()).isNull();
        assertThat(edit.go(Map.of("page", "a", "lang", "de"))).hasToString("/docs/a/edit?lang=de");
    }

    @Test
    void anEmptyPathIsExactOnlyAtItsBaseAndATopLevelPathlessRouteAlways() {
        Route<Map<String, String>> index = route("/settings").route("");
        Route<Map<String, String>> anywhere = pathless();
        url().go("/settings");
        assertThat(index.exact().get()).isTrue();
        url().go("/settings/theme");
        assertThat(index.exact().get()).isFalse();
        assertThat(anywhere.exact().get()).isTrue();
    }

    @Test
    void paramsKeepTheirInstanceWhileEqual() {
        Route<Map<String, String>> user = route("/users/:id");
        url().go("/users/7");
        Map<String, String> first = user.get();
        url().go("/users/7/posts?page=2");
        assertThat(user.get()).isSameAs(first);
    }

    @Test
    void pathBuildsALinkWithoutNavigatingAndAMissingValueLeavesTheUrl() {
        Route<Map<String, String>> file = route("/files/:name", "file");
        assertThat(file.path(Map.of("name", "a/b c"))).isEqualTo("/files/a%2Fb%20c");
        assertThatThrownBy(file::go).hasMessage("Route file needs a value for :name");
        assertThat(here()).isEqualTo("/");
    }

    @Test
    void aMalformedEscapeIsNoMatch() {
        Route<Map<String, String>> file = route("/files/:name");
        for (String broken : List.of("%", "%zz", "%E0%A4", "%C0%AF", "a%FFb", "%80")) {
            url().go("/files/" + broken);
            assertThat(file.get()).as(broken).isNull();
        }
    }

    @Test
    void badPatternsAreRefusedWhereTheyAreWritten() {
        for (String pattern : List.of("/a/:", "/a/:x?/b", "/a?", "/a/*", "/a?x=1", "/a#b")) {
            assertThatThrownBy(() -> route(pattern)).hasMessageContaining("Bad route pattern \"" + pattern);
        }
        assertThatThrownBy(() -> route("/users/:id").route("posts?id"))
                .hasMessageContaining("two parameters named \"id\"");
    }

    @Test
    void goReplacesTheWholeQuery() {
        url().go("/users/1?old=1");
        assertThat(route("/users/:id?tab&sort").go(Map.of("id", "2", "tab", "a")))
                .hasToString("/users/2?tab=a");
    }

    @Test
    void aRouteOfOnlySearchParametersKeepsThePath() {
        url().go("/users/1?old=1");
        assertThat(route("?otp").go(Map.of("otp", "true"))).hasToString("/users/1?otp=true");
    }

    @Test
    void aPathlessRouteKeepsThePathOnlyAtOrBelowItsBase() {
        Route<Map<String, String>> dialog = route("/a").pathless();
        url().go("/a/b?x=1");
        assertThat(dialog.go()).hasToString("/a/b?x=1");
        url().go("/ab?x=1");
        assertThat(dialog.go()).hasToString("/a");
    }

    @Test
    void aPathlessParentLeavesAloneTheUrlsOfOtherRoutes() {
        route("/login");
        Route<Map<String, String>> app = pathless();
        app.route("todos");
        app.subscribe(params -> log.add(params != null));
        List.of("/login", "/todos", "/login", "/unknown", "/login/unknown").forEach(url()::go);
        assertThat(log).containsExactly(true, false, true, false, true, false);
    }

    @Test
    void goRelativeTakesTheParentsParams() {
        Route<Map<String, String>> post = route("/users/:id").route("posts/:post");
        assertThatThrownBy(() -> post.goRelative(Map.of("post", "3"))).hasMessageContaining("relative to /users/:id");
        url().go("/users/7");
        assertThat(post.goRelative(Map.of("id", "8", "post", "3"))).hasToString("/users/7/posts/3");
    }

    @Test
    void notFoundMeansNoRouteWithAPathIsExact() {
        pathless();
        route("/users");
        url().go("/users");
        assertThat(notFound().get()).isFalse();
        url().go("/users/7");
        assertThat(notFound().get()).isTrue();
        route("/users/:id");
        assertThat(notFound().get()).isFalse();
    }

    @Test
    void aRouteIgnoresAQueryThatItDoesNotName() {
        url().go("/users/7?id=8&tab=a");
        assertThat(route("/users/:id").get()).isEqualTo(Map.of("id", "7"));
    }
}
