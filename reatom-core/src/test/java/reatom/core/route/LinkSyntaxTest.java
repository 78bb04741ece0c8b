package reatom.core.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.route.Routes.*;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reatom.core.Atom;
import reatom.core.Context;

/** Links follow RFC 3986, and any link or pattern gives a value or a clear refusal. */
class LinkSyntaxTest extends RouteTestBase {
    private static final List<String> PIECES = List.of(
            "/",
            "//",
            ".",
            "..",
            "?",
            "#",
            "&",
            "=",
            ":",
            "%",
            "%2F",
            "%FF",
            "%ED%A0%80",
            "+",
            " ",
            "*",
            "~",
            "a",
            "id",
            "app:",
            "é",
            "\uD800",
            "\0",
            "1",
            "-",
            "e",
            "999999999",
            "E-",
            "2024-02-30",
            "NaN");

    record Values(BigDecimal price, Double ratio, int count, Long id, UUID key, LocalDate day, Instant time) {}

    record Price(BigDecimal amount) {}

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            //host /
            //host/x?y /x?y
            //host?y /?y
            ///x /x
            app:/x /x
            app:x /x
            ./app:x /one/two/app:x
            12:30 /one/two/12:30
            . /one/two/
            .. /one/
            ../.. /
            ../../.. /
            x/. /one/two/x/
            x/.. /one/two/
            /x/y/..?z /x/?z
            /x//../y /x/y
            /x//y /x/y
            x.. /one/two/x..
            x?y/../z /one/two/x?y/../z
            """)
    void aReferenceResolvesAsSpecified(String link, String expected) {
        url().go("/one/two/three?q");
        url().go(link);
        assertThat(here()).isEqualTo(expected);
    }

    @Test
    void aNumberThatIsTooLargeIsMalformed() {
        Route<Price> price = route("/price/:amount", Price.class);
        Atom<BigDecimal> limit = atom(BigDecimal.TEN).extend(withSearchParam("n", BigDecimal.class));
        Atom<Double> ratio = atom(1.0).extend(withSearchParam("n", Double.class));
        for (String huge : List.of("1e999999999", "1e-999999999", "9".repeat(200_000))) {
            url().go("/price/" + huge + "?n=" + huge);
            assertThat(price.get() == null).isTrue();
            assertThat(limit.get()).isSameAs(BigDecimal.TEN);
            assertThat(ratio.get()).isFinite();
        }
        url().go("/price/1e1000?n=" + "9".repeat(1000));
        assertThat(price.get().amount()).isEqualTo("1e1000");
        assertThat(limit.get().precision()).isEqualTo(1000);
    }

    @Test
    void textOverTheLimitsIsRefusedAndTheUrlStays() {
        url().go("/a");
        assertThatThrownBy(() -> url().go("/" + "x".repeat(1_000_000))).hasMessageContaining("1000000 characters");
        assertThatThrownBy(() -> searchParams().set("q", "é".repeat(200_000)))
                .hasMessageContaining("1000000 characters");
        assertThatThrownBy(() -> route("/a".repeat(5001))).hasMessageContaining("10000 characters");
        assertThat(here()).isEqualTo("/a");
    }

    @Test
    void anyLinkGivesValuesThatAreSafeToShow() {
        Route<Values> typed = route("/v?price&ratio&count&id&key&day&time", Values.class);
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            String text = randomText(random, i);
            url().go(text);
            String reached = here();
            url().go(reached);
            assertThat(here()).isEqualTo(reached);

            url().go("/v?" + "price=x&ratio=x&count=x&id=x&key=x&day=x&time=x".replace("=x", "=" + limit(text)));
            BigDecimal price = typed.get().price();
            assertThat(price == null || Math.abs(price.scale()) <= 2000).isTrue();
        }
    }

    @Test
    void anyPatternMatchesItsOwnLinksOrIsRefused() {
        Random random = new Random(4);
        int accepted = 0;
        for (int i = 0; i < 2000; i++) {
            String text = randomText(random, i);
            RoutePattern pattern;
            try {
                pattern = RoutePattern.ROOT.append(text);
            } catch (IllegalArgumentException refused) {
                assertThat(refused).hasMessageMatching("(?s)(Bad route pattern|Route |A route pattern).*");
                continue;
            }
            accepted++;
            Map<String, String> values =
                    pattern.keys().stream().collect(Collectors.toMap(key -> key, key -> randomText(random, 1)));
            try (Context fresh = Context.create()) {
                fresh.run(() -> {
                    Route<Map<String, String>> route = route(text);
                    url().go(route.path(values));
                    assertThat(route.get()).as(text).isEqualTo(values);
                });
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }

    private static String limit(String text) {
        return text.substring(0, Math.min(text.length(), 10_000));
    }

    /** Every hundredth text is long, which finds recursion and quadratic work. */
    private static String randomText(Random random, int round) {
        String text = random.ints(random.nextInt(8), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        return round % 100 == 0 ? text.repeat(100_000 / (text.length() + 1)) : text;
    }
}
