package reatom.core.route;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.Function;

/**
 * Converts between a route's parameters as text and as a type of your own. A record needs none: pass its class.
 *
 * @param <P> the type of the parameters
 */
public interface ParamsCodec<P> {

    /** Makes the parameters from the unescaped values, the ancestors' included. A throw means no match. */
    P decode(Map<String, String> values);

    /** Returns the values of {@code params}, without those that have none. A throw reaches the caller of {@code go}. */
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
