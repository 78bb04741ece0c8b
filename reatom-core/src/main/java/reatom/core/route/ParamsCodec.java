package reatom.core.route;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Function;

/**
 * Converts a route's parameters from text to a type of your own, and back. A record of simple values needs no codec:
 * pass its class to {@code route}.
 *
 * <pre>{@code
 * Route<YearMonth> report = route("/reports/:month", ParamsCodec.of(
 *         values -> YearMonth.parse(values.get("month")),
 *         month -> Map.of("month", month.toString())));
 * }</pre>
 *
 * @param <P> the type of the parameters
 */
public interface ParamsCodec<P> {

    /**
     * Makes the parameters from the unescaped values, which include those of the route's ancestors. If this method
     * throws, the route does not match.
     */
    P decode(Map<String, String> values);

    /**
     * Returns the text of each parameter, and leaves out the parameters that have no value. An exception reaches the
     * caller of {@code go}.
     */
    Map<String, String> encode(P params);

    /** Makes a codec of two functions. */
    static <P> ParamsCodec<P> of(Function<Map<String, String>, P> decode, Function<P, Map<String, String>> encode) {
        requireNonNull(decode, "decode");
        requireNonNull(encode, "encode");
        return new ParamsCodec<>() {
            @Override
            public P decode(Map<String, String> values) {
                return decode.apply(values);
            }

            @Override
            public Map<String, String> encode(P params) {
                return encode.apply(params);
            }
        };
    }
}
