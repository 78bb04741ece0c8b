package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.batch;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.testing.Testing.settle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An array behaves as a field does: random steps are made on nested arrays, and on one field that holds the same list. */
class ArrayModelTest extends FormTestBase {
    record Line(int id, String name, List<String> tags) {}

    record Row(int id, Field<String> name, FieldArray<String, Field<String>> tags) {}

    @Test
    void anArrayBehavesAsAFieldDoes() {
        for (int seed = 0; seed < 150; seed++) {
            Trial trial = new Trial(seed);
            for (int step = 0; step < 30; step++) {
                trial.step();
                assertThat(observed(trial.array, trial.arrayForm))
                        .as("seed %d: %s", seed, trial.steps)
                        .isEqualTo(observed(trial.twin, trial.twinForm));
            }
        }
    }

    private static List<Object> observed(FormPart<?> part, Form<?, ?> form) {
        return Arrays.asList(
                part.get(),
                form.dirty().get(),
                form.touched().get(),
                part.triggered().get(),
                part.validating().get(),
                messages(form));
    }

    private final class Trial {
        final Random random;
        final List<String> steps = new ArrayList<>();
        final FieldArray<Line, Row> array;
        final Field<List<Line>> twin;
        final Form<?, ?> arrayForm;
        final Form<?, ?> twinForm;

        Trial(int seed) {
            random = new Random(seed);
            List<Line> start = lines();
            array = fieldArray(
                    start,
                    line -> new Row(line.id(), field(line.name(), "name"), fieldArray(line.tags(), "tags")),
                    row -> fieldSet(row.name(), row.tags())
                            .values(() -> new Line(
                                    row.id(), row.name().get(), row.tags().get())),
                    "lines");
            twin = field(start, "lines");
            arrayForm = formOf(array, array, seed);
            twinForm = formOf(twin, twin, seed);
        }

        /** The bits of the seed choose the options. */
        private Form<?, ?> formOf(FormPart<?> part, Validated<List<Line>, ?> rules, int seed) {
            rules.validate(lines -> lines.toString().contains("bb") ? "Refused " + lines : null);
            if (seed % 3 == 0) {
                rules.validateAsync(lines -> slowCheck(lines.size() == 2 ? "taken" : "free"));
            }
            Form<?, ?> form = form(fieldSet("order", part))
                    .validateOnChange(() -> (seed & 1) != 0)
                    .validateOnBlur(() -> (seed & 2) != 0)
                    .keepErrorOnChange(() -> (seed & 4) != 0)
                    .onSubmitVoid(values -> {
                        slowCheck("submit");
                        throw new InvalidFormException(Map.of("order.lines", "Rejected"));
                    });
            if ((seed & 8) != 0) {
                Stream.of(form.errors(), form.dirty(), form.touched()).forEach(atom -> atom.subscribe(value -> {}));
            }
            return form;
        }

        void step() {
            switch (random.nextInt(14)) {
                case 0 -> init(twin.get());
                case 1 -> init(lines());
                case 2 -> both("reset", Form::reset);
                case 3 -> {
                    List<Line> loaded = lines();
                    both("load " + loaded, form -> form.reset(Map.of("order", Map.of("lines", loaded))));
                }
                case 4 -> both("markClean", Form::markClean);
                case 5 -> blur();
                case 6 -> both("submit", form -> log.add(submit(form)));
                case 7 -> {
                    steps.add("a second passes");
                    clock.advance(SECOND);
                }
                case 8 ->
                    batch(() -> {
                        edit();
                        switch (random.nextInt(4)) {
                            case 0 -> both("and check", form -> log.add(form.check()));
                            case 1 -> both("and clear", Form::clearErrors);
                            case 2 -> both("and reset", Form::reset);
                            default -> {
                                steps.add("and addError");
                                array.addError("Added");
                                twin.addError("Added");
                            }
                        }
                    });
                default -> edit();
            }
            settle();
        }

        private void init(List<Line> lines) {
            both("init " + lines, form -> form.init(Map.of("order", Map.of("lines", lines))));
        }

        private void both(String what, Consumer<Form<?, ?>> step) {
            steps.add(what);
            step.accept(arrayForm);
            step.accept(twinForm);
        }

        private void blur() {
            List<Field<?>> fields = array.fields().get();
            if (!fields.isEmpty()) {
                steps.add("blur");
                pick(fields).focusOut();
                twin.focusOut();
            }
        }

        private void edit() {
            List<Row> rows = array.items().get();
            if (rows.isEmpty() || random.nextInt(3) == 0) {
                editSequence(array, this::line);
            } else {
                Row row = pick(rows);
                List<Field<String>> fields = new ArrayList<>(row.tags().items().get());
                fields.add(row.name());
                if (random.nextBoolean()) {
                    pick(fields).set(word());
                } else {
                    editSequence(row.tags(), this::word);
                }
            }
            twin.set(array.get());
            steps.add("edit to " + twin.get());
        }

        private <T, I> void editSequence(FieldArray<T, I> edited, Supplier<T> value) {
            List<I> items = edited.items().get();
            int kind = items.isEmpty() ? 0 : random.nextInt(3);
            if (kind == 0) {
                edited.add(random.nextInt(items.size() + 1), value.get());
            } else if (kind == 1) {
                edited.remove(pick(items));
            } else if (!edited.get().get(0).equals(edited.get().get(items.size() - 1))) {
                edited.move(items.get(0), items.size() - 1);
            }
        }

        private List<Line> lines() {
            return Stream.generate(this::line).limit(random.nextInt(3)).toList();
        }

        private Line line() {
            return new Line(
                    random.nextInt(2),
                    word(),
                    Stream.generate(this::word).limit(random.nextInt(2)).toList());
        }

        private String word() {
            return pick(List.of("a", "a", "bb"));
        }

        private <T> T pick(List<T> options) {
            return options.get(random.nextInt(options.size()));
        }
    }
}
