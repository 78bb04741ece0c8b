package reatom.core.persist;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicBoolean;
import reatom.core.Disposable;
import reatom.core.persist.json.JsonData;
import tools.jackson.databind.JacksonModule;

/**
 * Teaches the storages how to write and read classes that Jackson does not know. It needs Jackson 3.
 *
 * <!-- given: import tools.jackson.databind.JacksonModule; import tools.jackson.databind.module.SimpleModule;
 * -->
 * <pre>{@code
 * JacksonModule money = new SimpleModule("money");   // with your serializers and deserializers
 * JsonMapping.addModule(money);
 * }</pre>
 *
 * <p>Jackson's annotations apply too. But Jackson 3 ignores the annotations of Jackson 2's {@code databind} package,
 * such as its {@code JsonSerialize} and {@code JsonNaming}. You get one warning for each class that has them.
 */
public final class JsonMapping {
    private JsonMapping() {}

    /**
     * Adds a module of Jackson 3 to the mapper that all storages share. Call it at the start of the program, before a
     * persisted atom is first used. A value must still read back equal to what was saved, so a serializer usually needs a
     * deserializer beside it.
     *
     * @return takes the module out again, as a test may want to
     */
    public static Disposable addModule(JacksonModule module) {
        requireNonNull(module, "module");
        JacksonCheck.require();
        JsonData.setModule(module, true);
        AtomicBoolean added = new AtomicBoolean(true);
        return () -> {
            if (added.getAndSet(false)) {
                JsonData.setModule(module, false);
            }
        };
    }
}
