package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** The mapper takes an application's modules, and says so when it ignores the annotations of Jackson 2. */
class JsonMappingTest extends PersistTestBase {
    private final Logger logger = Logger.getLogger("reatom");
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() {
        logger.setFilter(entry -> !warnings.add(entry.getMessage()));
        closing(() -> logger.setFilter(null));
    }

    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    record Named(String firstName) {}

    record Card(
            @JsonSerialize(using = ToStringSerializer.class) String number) {}

    record Wallet(List<Card> cards, @JsonProperty("by") String owner) {}

    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonSerialize(using = ToStringSerializer.class)
    @interface Masked {}

    static class Base {
        @Masked
        public String pin = "1234";
    }

    static class Derived extends Base {}

    @JsonSerialize(using = ToStringSerializer.class)
    enum Level {
        LOW
    }

    @Test
    void aClassIsWarnedOfOnceAndWhatIsStoredIsStillRead() throws IOException {
        Files.writeString(folder.resolve("named.json"), fileWith("{\"firstName\": \"A\"}"));
        JsonFileStorage storage = open();
        Atom<Named> named = atom(new Named("")).extend(withPersist(storage, "named", Named.class));
        assertThat(named.get()).isEqualTo(new Named("A"));
        named.set(new Named("B"));
        storage.flush();
        assertThat(warnings).singleElement().asString().contains("$Named", "@JsonNaming", "tools.jackson");
    }

    @Test
    void membersInheritedAndBundledAnnotationsAndEnumsAreFoundAndNoValueIsQuoted() {
        StoredRecord.of(List.of(new Wallet(List.of(new Card("4111")), "x"), new Derived(), Level.LOW))
                .toJson();
        assertThat(warnings)
                .satisfiesExactlyInAnyOrder(
                        card -> assertThat(card)
                                .contains("$Card", "number", "@JsonSerialize")
                                .doesNotContain("4111"),
                        derived -> assertThat(derived).contains("$Derived", "pin"),
                        level -> assertThat(level).contains("$Level"));
    }

    /** A class of some library, which Jackson could not make by itself. */
    static final class Code {
        private final String text;

        Code(String text, boolean upper) {
            this.text = upper ? text.toUpperCase(java.util.Locale.ROOT) : text;
        }

        @Override
        public String toString() {
            return text;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Code code && code.text.equals(text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    record Product(Code code) {}

    @Test
    void aModuleSaysHowAClassIsStored() throws IOException {
        closing(JsonMapping.addModule(new SimpleModule()
                .addSerializer(Code.class, tools.jackson.databind.ser.std.ToStringSerializer.instance)
                .addDeserializer(Code.class, new ValueDeserializer<Code>() {
                    @Override
                    public Code deserialize(JsonParser json, DeserializationContext context) {
                        return new Code(json.getString(), false);
                    }
                })));
        JsonFileStorage storage = open();
        Atom<Product> product = atom(new Product(null)).extend(withPersist(storage, "product", Product.class));
        product.set(new Product(new Code("ab", true)));
        storage.flush();
        assertThat(Files.readString(storage.fileOf("product"))).contains("\"code\": \"AB\"");
        assertThat(afterRestart(product)).isEqualTo(new Product(new Code("AB", false)));
    }
}
