package reatom.demo.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's server writes its own date, so the headers are made by hand here. */
class RateLimitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # date, which is second 1000000000 | retry-after             | remaining | reset      | seconds
            Sun, 09 Sep 2001 01:46:40 GMT | 7                             | 0         | 1000000030 | 7
            Sun, 09 Sep 2001 01:46:40 GMT | Sun, 09 Sep 2001 01:48:00 GMT | 0         | 1000000030 | 80
            Sun, 09 Sep 2001 01:46:40 GMT |                               | 0         | 1000000030 | 30
            Sun, 09 Sep 2001 01:46:40 GMT | -1                            | 0         | 1000000030 | 30
            Sun, 09 Sep 2001 01:46:40 GMT |                               | 1         | 1000000030 |
            Sun, 09 Sep 2001 01:46:40 GMT |                               | 0         | later      |
            yesterday                     |                               | 0         | 1000000030 |
                                          |                               | 0         | 1000000030 |
                                          | 7                             |           |            | 7
            """)
    void theHeadersNameAWaitByTheServersClockAlone(
            String date, String retryAfter, String remaining, String reset, Long seconds) {
        Map<String, List<String>> headers = new HashMap<>();
        put(headers, "Date", date);
        put(headers, "Retry-After", retryAfter);
        put(headers, "X-RateLimit-Remaining", remaining);
        put(headers, "X-RateLimit-Reset", reset);
        assertThat(RateLimit.secondsNamedBy(HttpHeaders.of(headers, (name, value) -> true))
                        .orElse(null))
                .isEqualTo(seconds);
    }

    private static void put(Map<String, List<String>> headers, String name, String value) {
        if (value != null) {
            headers.put(name, List.of(value));
        }
    }
}
