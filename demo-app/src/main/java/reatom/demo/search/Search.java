package reatom.demo.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import org.jspecify.annotations.Nullable;

/** One request, and so one key of the cache. A null endpoint stands for the embedded server. */
record Search(@Nullable URI endpoint, String query, int page) {
    Search firstPage() {
        return new Search(endpoint, query, 1);
    }

    /** Adds the query and the page to the parameters that {@code base} already has. */
    URI at(URI base) {
        return URI.create(base.toString().replaceFirst("#.*", "") + (base.getRawQuery() == null ? "?" : "&") + "q="
                + URLEncoder.encode(query, UTF_8) + "&page=" + page);
    }
}
