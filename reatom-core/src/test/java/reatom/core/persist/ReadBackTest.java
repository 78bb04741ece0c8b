package reatom.core.persist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static reatom.core.Reatom.atom;
import static reatom.core.persist.Persist.withPersist;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import reatom.core.Atom;
import reatom.core.persist.SampleValues.Frozen;
import reatom.core.persist.SampleValues.Sample;

/** What is saved reads back equal, or the first save fails with an error that names the class and the member. */
@SuppressWarnings({"unused", "UnusedVariable", "UnusedMethod"}) // The members are there to be stored, or lost.
class ReadBackTest extends PersistTestBase {
    static class Basket {
        private final List<String> items = new ArrayList<>();

        public List<String> getItems() {
            return items;
        }
    }

    @JsonIgnoreProperties("token")
    static class Bean {
        private final Object lock = new Object();
        private final List<Runnable> listeners = new ArrayList<>();
        private final StringBuilder name = new StringBuilder();
        private transient int cache;
        public String token;

        @JsonIgnore
        private String password;

        @JsonProperty("n")
        private int number;

        public String getName() {
            return name.toString();
        }

        public void setName(String text) {
            name.append(text);
        }

        public long getNow() {
            return System.nanoTime();
        }
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(Circle.class))
    interface Shape {}

    record Circle(double radius) implements Shape {
        public double getArea() {
            return radius * radius * Math.PI;
        }
    }

    record Tag(@JsonValue String text) {}

    record Annotated(
            Shape shape,
            Tag tag,
            @JsonFormat(shape = JsonFormat.Shape.NUMBER_INT) LocalDate day) {}

    @SuppressWarnings("ArrayRecordComponent")
    record Bag(HashSet<Frozen> parts, Frozen[] array) {}

    static class Point {
        private final int x;
        private final int y;

        Point(int x, int y) {
            this.x = x;
            this.y = y;
        }

        public int getX() {
            return x;
        }

        public int getY() {
            return y;
        }
    }

    static class Hidden {
        public int id;
        private int count;
    }

    static class Renamed {
        private int mWidth;

        public int getWidth() {
            return mWidth;
        }
    }

    static class Entity {
        public int id;
        private String name;

        public String getName() {
            return name;
        }

        public void setName(String ignored) {}

        @Override
        public boolean equals(Object other) {
            return other instanceof Entity entity && entity.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    static class Hamper extends Basket {}

    record Any(Object value) {}

    record Holder(Basket basket) {}

    record Job(Runnable task) {}

    record Amount(BigDecimal sum) {}

    record Grid(Map<Circle, String> cells) {}

    record Place(Point point) {}

    static <T> T with(T value, Consumer<T> change) {
        change.accept(value);
        return value;
    }

    static Stream<Object> restorable() {
        return Stream.of(
                new Frozen(900, List.of("a")),
                with(new Basket(), basket -> basket.getItems().add("tea")),
                new Annotated(new Circle(2), new Tag("a"), LocalDate.of(2027, 3, 4)),
                new Bag(
                        new HashSet<>(Stream.of(1, 2, 3, 4)
                                .map(n -> new Frozen(n, List.of()))
                                .toList()),
                        new Frozen[] {new Frozen(5, List.of())}),
                new Any(Map.of("a", List.of(1, 2.5, "x"))));
    }

    static Stream<Arguments> lossy() {
        return Stream.of(
                arguments(with(new Hidden(), hidden -> hidden.count = 3), "Hidden.count"),
                arguments(with(new Renamed(), renamed -> renamed.mWidth = 3), "Renamed.mWidth"),
                arguments(with(new Entity(), entity -> entity.name = "Ada"), "Entity.name"),
                arguments(new Any(5L), "Any.value"),
                arguments(new Any(LocalDate.EPOCH), "Any.value"),
                arguments(new Holder(new Hamper()), "Holder.basket"),
                arguments(new Job(() -> {}), "Job.task"),
                arguments(new Amount(new BigDecimal("1e999999999")), "sum"),
                arguments(new Grid(Map.of(new Circle(1), "a")), "Grid.cells"),
                arguments(new Place(new Point(1, 2)), "Place.point"),
                arguments(new Point(1, 2), "Point has no constructor that restores its members (x, y)"));
    }

    @SuppressWarnings("unchecked")
    static <T> Atom<T> persisted(Storage storage, T like) {
        Atom<T> atom = atom(null);
        return atom.extend(withPersist(storage, "value", (Class<T>) like.getClass()));
    }

    @ParameterizedTest
    @MethodSource("restorable")
    void aClassThatCanBeRestoredIs(Object value) {
        Storage storage = open();
        Atom<Object> atom = persisted(storage, value);
        atom.set(value);
        storage.flush();
        assertThat(afterRestart(atom))
                .usingRecursiveComparison()
                .ignoringCollectionOrder()
                .isEqualTo(value);
    }

    @ParameterizedTest
    @MethodSource("lossy")
    void anyOtherFailsByTheFirstSave(Object value, String member) throws IOException {
        Storage storage = open();
        persisted(storage, value).set(value);
        assertThatClosingFails(storage).hasMessageContaining(member);
        assertThat(takeError().getMessage()).contains(member).doesNotContainPattern(HandEditTest.JARGON);
        assertThat(fileNames()).isEmpty();
    }

    @Test
    void whatIsNoDataOrIsMarkedAsSuchNeedNotComeBack() {
        Bean bean = new Bean();
        bean.setName("Ada");
        bean.listeners.add(() -> {});
        bean.cache = 1;
        bean.token = "t";
        bean.password = "p";
        bean.number = 4;
        Storage storage = open();
        Atom<Bean> atom = persisted(storage, bean);
        atom.set(bean);
        storage.flush();
        assertThat(afterRestart(atom))
                .extracting(Bean::getName, back -> back.number)
                .containsExactly("Ada", 4);
    }

    @Test
    void oneLossInALargeValueIsFound() {
        List<Any> rows = new ArrayList<>(Collections.nCopies(2_000, new Any("x".repeat(1_000))));
        rows.set(new Random(1).nextInt(rows.size()), new Any(5L));
        Storage storage = open();
        atom(List.<Any>of())
                .extend(withPersist(storage, "rows", DataType.listOf(Any.class)))
                .set(rows);
        assertThatClosingFails(storage).hasMessageContaining("Any.value");
        errors.clear();
    }

    @Test
    void seededValuesOfEveryCommonTypeComeBackEqual() {
        List<Sample> samples =
                LongStream.rangeClosed(1, 300).mapToObj(SampleValues::of).toList();
        Storage storage = open();
        Atom<List<Sample>> atom = atom(List.of());
        atom.extend(withPersist(storage, "samples", DataType.listOf(Sample.class)))
                .set(samples);
        storage.flush();
        assertThat(afterRestart(atom)).isEqualTo(samples);
    }

    @Test
    void aMonthIsStoredByName() {
        assertThat(StoredRecord.of(List.of(Month.MARCH)).toJson()).endsWith("[\"MARCH\"]}");
    }
}
