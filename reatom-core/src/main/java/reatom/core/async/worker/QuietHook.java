package reatom.core.async.worker;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A reject hook of the library's own. It tells the user nothing, so a failure that only it has seen is still logged. */
@FunctionalInterface
public interface QuietHook<A extends @Nullable Object> extends BiConsumer<Throwable, A> {}
