package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.fieldSet;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.minItems;
import static reatom.core.form.Forms.required;
import static reatom.core.form.Forms.sameAs;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

class StructureTest extends FormTestBase {
    private final Field<String> name =
            field("", "order.name").validate(required().message("No name"));
    private final Field<String> city = field("", "city").validate(required().message("No city"));
    private final FieldArray<String, Field<String>> tags =
            fieldArray(List.of("a"), tag -> field(tag).validate(required().message("No tag")), "tags");
    private final FieldSet<Map<String, Object>> order = fieldSet("order", name, fieldSet("address", city), tags);

    @Test
    void theStateIsANestedSnapshotWithDisabledFields() {
        city.disabled().set(true);
        Field<String> added = tags.add("b");
        assertThat(order.get()).isEqualTo(Map.of("name", "", "address", Map.of("city", ""), "tags", List.of("a", "b")));
        assertThat(order.fields().get())
                .containsExactly(name, city, tags.items().get().get(0), added);
    }

    @Test
    void flagsJoinTheEnabledFields() {
        city.focusIn();
        city.set("Oslo");
        assertThat(List.of(order.active(), order.touched(), order.dirty())).allMatch(Supplier::get);
        city.disabled().set(true);
        assertThat(List.of(order.active(), order.touched(), order.dirty())).noneMatch(Supplier::get);
    }

    @Test
    void errorsJoinInOrder() {
        tags.add("");
        check(name);
        assertThat(order.triggered().get()).isFalse();
        check(order);
        assertThat(order.triggered().get()).isTrue();
        assertThat(messages(order)).containsExactly("No name", "No city", "No tag");
        assertThat(order.errors().get().get(1).part()).isSameAs(city);
        assertThat(tags.ownError().get()).isNull();
    }

    @Test
    void anArrayIsDirtyWhileItsSequenceDiffers() {
        Field<String> added = tags.add("b");
        assertThat(order.dirty().get()).isTrue();
        assertThat(tags.remove(added)).isTrue();
        assertThat(tags.remove(added)).isFalse();
        assertThat(order.dirty().get()).isFalse();
        tags.clear();
        assertThat(order.dirty().get()).isTrue();
    }

    @Test
    void itemsCanBeInsertedAndMoved() {
        Field<String> first = tags.add(0, "b");
        tags.add("c");
        tags.move(first, 2);
        assertThat(tags.get()).containsExactly("a", "c", "b");
        assertThatThrownBy(() -> tags.move(first, 3)).hasMessage("tags has no place 3: use 0 to 2");
        assertThatThrownBy(() -> tags.move(city, 0)).hasMessage("The item to move is not in tags");
    }

    @Test
    void structuralEditsAreAnArraysChanges() {
        tags.validate(minItems(1)).validateOnChange().clear();
        assertThat(tags.touched().get()).isTrue();
        assertThat(tags.ownError().get()).isEqualTo("Add at least 1");
        tags.add("b");
        assertThat(tags.ownError().get()).isNull();
    }

    @Test
    void removingAnItemAbortsItsValidation() {
        FieldArray<String, Field<String>> names =
                fieldArray(List.of("a"), text -> field(text).validateAsync(this::slowCheck));
        check(names);
        assertThat(names.validating().get()).isTrue();
        names.clear();
        clock.advance(SECOND);
        assertThat(log).isEmpty();
    }

    @Test
    void resetBringsBackTheInitialItemsAndValuesMakeFreshOnes() {
        Field<String> first = tags.items().get().get(0);
        first.set("edited");
        tags.clear();
        order.reset();
        assertThat(tags.items().get()).containsExactly(first);
        assertThat(tags.get()).containsExactly("a");
        tags.reset(List.of("a"));
        assertThat(tags.items().get()).hasSize(1).doesNotContain(first);
        assertThat(List.of(order.dirty(), order.touched())).noneMatch(Supplier::get);
    }

    @Test
    void initMovesOnlyTheBaselineAndResetAdoptsIt() {
        assertThat(order.get()).containsEntry("name", "");
        order.init(Map.of("address", Map.of("city", "Oslo")));
        assertThat(city.get()).isEmpty();
        order.reset(Map.of("tags", List.of("x", "y")));
        assertThat(order.get())
                .isEqualTo(Map.of("name", "", "address", Map.of("city", "Oslo"), "tags", List.of("x", "y")));
    }

    @Test
    void initWithTheCurrentValuesKeepsTheItemsAndMakesThemClean() {
        Field<String> added = tags.add("b");
        added.set("c");
        order.init(order.get());
        assertThat(List.of(order.dirty(), added.dirty())).noneMatch(Supplier::get);
        added.set("d");
        order.reset();
        assertThat(tags.items().get()).endsWith(added);
        assertThat(added.get()).isEqualTo("c");
    }

    @Test
    void initBeforeFirstUseGivesAnArrayItsStartingItems() {
        order.init(Map.of("tags", List.of("x")));
        assertThat(tags.get()).containsExactly("x");
    }

    @Test
    void resettingAnItemIsAChangeOfItsArray() {
        Field<String> first = tags.validateOnChange().items().get().get(0);
        tags.addError("Rejected");
        first.reset();
        assertThat(tags.ownError().get()).isEqualTo("Rejected");
        first.reset("b");
        assertThat(tags.ownError().get()).isNull();
    }

    @Test
    void anArrayValidatesValuesThatChangeWithNoEdit() {
        Atom<Integer> rate = atom(1);
        FieldArray<Integer, FieldSet<Integer>> prices =
                fieldArray(List.of(5), price -> fieldSet().values(() -> price * rate.get()));
        prices.validate(all -> all.get(0) > 9 ? "Too dear" : null);
        Form<?, Void> form = form(prices).onSubmitVoid(log::add);
        assertThat(submit(form)).isCompleted();
        rate.set(2);
        assertRefused(form, "Too dear");
    }

    @Test
    void aBadPartialWritesNothing() {
        assertThatThrownBy(() -> order.init(Map.of("name", "x", "address", Map.of("zip", "1"))))
                .hasMessage("address has no part zip, only [city]");
        assertThatThrownBy(() -> order.init(Map.of("name", 1)))
                .hasMessage("The field order.name takes values of type String, not Integer");
        assertThatThrownBy(() -> order.init(Map.of("tags", "x"))).hasMessage("The field array tags takes a list");
        assertThat(name.initial().get()).isEmpty();
    }

    @Test
    void markCleanKeepsTheEdits() {
        name.set("x");
        tags.add("b").set("c");
        order.markClean();
        assertThat(order.dirty().get()).isFalse();
        order.reset();
        assertThat(order.get()).containsEntry("name", "x").containsEntry("tags", List.of("a", "c"));
    }

    @Test
    void optionsFillWhatAFieldLeftUnsetAlsoForLaterItems() {
        city.validateOnBlur(() -> false);
        form(order).validateOnBlur().onSubmitVoid(log::add);
        tags.add("").focusOut();
        name.focusOut();
        city.focusOut();
        assertThat(messages(order)).containsExactly("No name", "No tag");
    }

    @Test
    void keysAreUnique() {
        assertThat(fieldSet(field(1, "a.x"), field(2, "b.x")).get()).containsOnlyKeys("a.x", "b.x");
        assertThatThrownBy(() -> form("login", name, name)).hasMessage("login has two parts named order.name");
        assertThatThrownBy(() -> form(form("inner").onSubmitVoid(log::add)))
                .hasMessageContainingAll("inner", "fieldSet");
    }

    @Test
    void anAtomThatAValidatorReadsKeepsNoFormAlive() {
        WeakReference<?> reference = submittedFormThatReads(name);
        for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }

    private WeakReference<?> submittedFormThatReads(Supplier<String> shared) {
        Field<String> again = field("").validate(sameAs(shared)).validateAsync(shared, text -> null);
        assertThat(submit(form(again).onSubmitVoid(log::add))).isCompleted();
        return new WeakReference<>(again);
    }

    @Test
    void anIncompleteItemIsNoErrorOfItsArray() {
        Field<Integer> count = field(null, TextFormat.ints());
        FieldArray<Integer, FieldSet<Integer>> doubled =
                fieldArray(List.of(0), value -> fieldSet(count).values(() -> count.get() * 2));
        Form<?, Void> form = form(doubled.validate(minItems(1))).onSubmitVoid(log::add);
        assertRefused(form, "Required");
        assertThat(doubled.ownError().get()).isNull();
        count.text().set("2");
        assertThat(submit(form)).isCompleted();
        assertThat(doubled.get()).containsExactly(4);
    }
}
