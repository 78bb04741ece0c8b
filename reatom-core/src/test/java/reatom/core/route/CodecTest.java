package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.*;
import static reatom.core.route.Routes.*;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CodecTest extends RouteTestBase {
    enum Tab {
        POSTS,
        LIKED_POSTS
    }

    record User(int id) {
        User {
            if (id < 1) {
                throw new IllegalArgumentException("ids start at 1");
            }
        }
    }

    record Day(int id, LocalDate day, Tab tab, int page) {
        Day {
            tab = tab == null ? Tab.POSTS : tab;
        }
    }

    @Test
    void aRecordHoldsInheritedPathAndSearchValues() {
        Route<Day> day = route("/users/:id", User.class).route(":day?tab&page", Day.class);
        Day params = new Day(7, LocalDate.of(2024, 2, 29), Tab.LIKED_POSTS, 2);
        assertThat(day.go(params)).hasToString("/users/7/2024-02-29?tab=liked_posts&page=2");
        assertThat(day.get()).isEqualTo(params);
        assertThat(day.parent().get()).isEqualTo(new User(7));
    }

    @Test
    void aMalformedSearchValueIsTheDefault() {
        Route<Day> day = route("/:id/:day?tab&page", Day.class);
        url().go("/7/2024-02-29?tab=nope&page=99999999999");
        assertThat(day.get()).isEqualTo(new Day(7, LocalDate.of(2024, 2, 29), Tab.POSTS, 0));
    }

    @Test
    void aValueThatCannotBeDecodedIsNoMatchForDescendantsToo() {
        Route<User> user = route("/users/:id", User.class);
        Route<Map<String, String>> posts = user.route("posts");
        for (String id : List.of("abc", "0", "99999999999")) {
            url().go("/users/" + id + "/posts");
            assertThat(user.get()).isNull();
            assertThat(posts.get()).isNull();
        }
    }

    @Test
    void goRefusesValuesThatAnAncestorCannotDecode() {
        Route<Map<String, String>> posts =
                route("/users/:id", User.class, "user").route("posts");
        assertThatThrownBy(() -> posts.go(Map.of("id", "0"))).hasMessageContainingAll("user", "ids start at 1");
        assertThat(here()).isEqualTo("/");
    }

    @Test
    void aCodecOfYourOwnConvertsBothWaysAndItsEncodeErrorsPropagate() {
        Route<Integer> color = route(
                "/colors/:hex",
                ParamsCodec.of(
                        values -> Integer.parseInt(values.get("hex"), 16),
                        number -> Map.of("hex", Integer.toHexString(Math.absExact(number)))));
        assertThat(color.go(255)).hasToString("/colors/ff");
        assertThatThrownBy(() -> color.go(Integer.MIN_VALUE)).isInstanceOf(ArithmeticException.class);
        assertThat(color.get()).isEqualTo(255);
    }

    @Test
    void aRecordThatDoesNotFitIsRefusedWhereTheRouteIsDefined() {
        record Tags(List<String> tags) {}
        assertThatThrownBy(() -> route("/users/:name", User.class)).hasMessageContaining("no component for [name]");
        assertThatThrownBy(() -> route("/?tags", Tags.class)).hasMessageContaining("Tags.tags is a List");
    }

    @Test
    void missingValuesAreLeftOutOfTheLink() {
        record Page(String name, String lang) {}
        Route<Page> docs = route("/docs/:name??lang", Page.class);
        assertThat(docs.go(new Page(null, null))).hasToString("/docs");
        assertThat(docs.get()).isEqualTo(new Page(null, null));
    }
}
