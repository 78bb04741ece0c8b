package reatom.core.check;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a tool decide what the atoms inside a value print as, while it calls that value's {@code toString}. */
public final class UnitPrinting {
    private static final ThreadLocal<@Nullable Function<Object, String>> PRINTER = new ThreadLocal<>();

    private UnitPrinting() {}

    /** Runs {@code body} on this thread with {@code printer} in place of the atoms' own {@code toString}. */
    public static String with(Function<Object, String> printer, Supplier<String> body) {
        Function<Object, String> outer = PRINTER.get();
        PRINTER.set(printer);
        try {
            return body.get();
        } finally {
            PRINTER.set(outer);
        }
    }

    /** Returns the tool's text for {@code atom}, or null if no tool is printing. */
    public static @Nullable String print(Object atom) {
        Function<Object, String> printer = PRINTER.get();
        return printer == null ? null : printer.apply(atom);
    }
}
