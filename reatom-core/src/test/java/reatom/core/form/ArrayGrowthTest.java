package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.minItems;
import static reatom.core.form.Forms.required;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Wiring;
import reatom.core.primitive.ListChange;

class ArrayGrowthTest extends FormTestBase {
    private int reads;

    @Test
    void anEditOfAnObservedArrayLeavesTheOtherItemsAlone() {
        FieldArray<String, Field<String>> tags = fieldArray(Collections.nCopies(500, "a"), this::countingReads);
        Form<?, Void> form = form(tags.validate(minItems(1))).validateOnChange().onSubmitVoid(log::add);
        Stream.of(form, form.dirty(), form.touched(), form.active(), form.errors(), form.validating(), form.triggered())
                .forEach(atom -> atom.subscribe(value -> {}));
        List<Field<String>> before = tags.items().get();
        reads = 0;

        before.get(250).set("");
        Field<String> added = tags.add("b");
        tags.remove(before.get(499));

        assertThat(reads).isLessThan(250);
        assertThat(form.error().get()).isEqualTo("Required");
        assertThat(tags.items().get()).endsWith(added);
        assertThat(ListChange.between(before, tags.items().get())).isPresent();
    }

    private Field<String> countingReads(String text) {
        Field<String> field = field(text).validate(required());
        Stream.of(field, field.disabled())
                .forEach(atom -> Wiring.aroundRead(atom, next -> {
                    reads++;
                    return next.get();
                }));
        return field;
    }
}
