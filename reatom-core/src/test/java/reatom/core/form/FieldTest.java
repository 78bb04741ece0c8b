package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;
import static reatom.core.Reatom.writableComputed;
import static reatom.core.form.FieldError.Source.PARSE;
import static reatom.core.form.Forms.atMost;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.form.Forms.withField;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import reatom.core.AbortException;
import reatom.core.Atom;
import reatom.core.Context;
import reatom.core.Wiring;

class FieldTest extends FormTestBase {
    private final Field<Integer> amount = field(100, "amount");

    @Test
    void textStaysAsTypedWhileTheStateFollows() {
        assertThat(amount.text().get()).isEqualTo("100");
        amount.text().set("00");
        assertThat(amount.get()).isZero();
        assertThat(amount.text().get()).isEqualTo("00");
        amount.set(7);
        amount.set(0);
        assertThat(amount.text().get()).isEqualTo("0");
    }

    @Test
    void draftsSurviveWithNoComplaintUntilTheFocusLeaves() {
        amount.focusIn();
        for (String draft : List.of("1.", "", "-")) {
            amount.text().set(draft);
            assertThat(amount.text().get()).isEqualTo(draft);
            assertThat(amount.get()).isEqualTo(1);
            assertThat(amount.error().get()).isNull();
        }
        amount.focusOut();
        assertThat(amount.errors().get()).containsExactly(new FieldError(amount, PARSE, "Enter a number"));
    }

    @Test
    void junkIsAnErrorAtOnceAndLeavesTheState() {
        amount.focusIn();
        amount.text().set("abc");
        assertThat(amount.get()).isEqualTo(100);
        assertThat(amount.error().get()).isEqualTo("Enter a number");
        assertThat(amount.dirty().get()).isTrue();
        amount.text().set("100");
        assertThat(amount.error().get()).isNull();
        assertThat(amount.dirty().get()).isFalse();
    }

    @Test
    void aWriteOfTheSameStateReplacesJunk() {
        amount.text().set("abc");
        amount.set(100);
        assertThat(amount.text().get()).isEqualTo("100");
        assertThat(amount.error().get()).isNull();
    }

    @Test
    void textFollowsTheLocale() {
        Field<Double> price = field(0.0);
        price.text().set("1.50");
        formLocale().set(Locale.GERMANY);
        assertThat(price.text().get()).isEqualTo("1,5");
        price.text().set("2,5");
        assertThat(price.get()).isEqualTo(2.5);
    }

    @Test
    void textShowsWhatAClampingAtomHolds() {
        amount.extend(atom -> Wiring.aroundWrite(atom, (value, next) -> next.accept(Math.min(value, 100))));
        amount.text().set("500");
        assertThat(amount.text().get()).isEqualTo("100");
    }

    @Test
    void nullIsMissingUnlessTheFormatIsOptional() {
        Field<LocalDate> start = field(null, TextFormat.dates());
        Field<LocalDate> end = field(LocalDate.EPOCH, TextFormat.dates().optional());
        end.text().set(" ");
        assertThat(end.get()).isNull();
        assertThat(start.error().get()).isNull();
        assertThat(start.check().join()).extracting(FieldError::message).containsExactly("Required");
        assertThat(end.check().join()).isEmpty();
    }

    @Test
    void aFieldWithNoFormatSaysSo() {
        assertThatThrownBy(field(true, "agreed")::text).hasMessageContainingAll("agreed", "TextFormat");
    }

    @Test
    void anEditableValueTracksWhatItReads() {
        Atom<Integer> unit = atom(10);
        Atom<Integer> inUnits = amount.editAs(state -> state / unit.get(), value -> value * unit.get());
        inUnits.set(30);
        assertThat(amount.get()).isEqualTo(300);
        unit.set(100);
        assertThat(inUnits.get()).isEqualTo(3);
    }

    @Test
    void anAbortedConversionChangesOnlyTheValue() {
        Atom<String> value = amount.editAs(String::valueOf, text -> {
            throw new AbortException("conversion", "not yet");
        });
        value.set("soon");
        assertThat(value.get()).isEqualTo("soon");
        assertThat(amount.get()).isEqualTo(100);
        assertThat(amount.error().get()).isNull();
        assertThat(amount.check().join()).hasSize(1);
    }

    @Test
    void filtersRefuseEditsButNotWrites() {
        amount.filter((next, old) -> next > old).filterText(text -> text.length() <= 3);
        amount.change(5);
        amount.text().set("6");
        amount.text().set("7000");
        assertThat(amount.text().get()).isEqualTo("100");
        amount.set(5);
        amount.change(6);
        assertThat(amount.get()).isEqualTo(6);
    }

    @Test
    void anyAtomCanBeAFieldEvenADerivedOne() {
        Atom<Integer> cents = atom(100);
        Field<Integer> euros = writableComputed(() -> cents.get() / 100, (Integer value) -> cents.set(value * 100))
                .extend(withField());
        euros.validate(atMost(5)).validateOnChange().error().subscribe(error -> log.add(String.valueOf(error)));
        cents.set(900);
        assertThat(euros.dirty().get()).isTrue();
        euros.text().set("3");
        assertThat(cents.get()).isEqualTo(300);
        euros.reset();
        assertThat(cents.get()).isEqualTo(100);
        assertThat(log).containsExactly("null", "Must be at most 5", "null");
    }

    @Test
    void focusSetsActiveThenTouched() {
        amount.focusIn();
        assertThat(List.of(amount.active().get(), amount.touched().get())).containsExactly(true, false);
        amount.focusOut();
        assertThat(List.of(amount.active().get(), amount.touched().get())).containsExactly(false, true);
    }

    @Test
    void aChangeTouchesLater() {
        batch(() -> {
            amount.set(1);
            assertThat(amount.touched().get()).isFalse();
        });
        assertThat(amount.touched().get()).isTrue();
    }

    @Test
    void dirtyComparesDeeplyUnlessToldOtherwise() {
        Field<int[]> numbers = field(new int[] {1});
        Field<BigDecimal> price = field(new BigDecimal("1.5"));
        Field<String> name = field("a").dirtyWhen((state, initial) -> !state.equalsIgnoreCase(initial));
        numbers.set(new int[] {1});
        price.text().set("1.50");
        name.set("A");
        assertThat(List.of(numbers, price, name))
                .noneMatch(field -> field.dirty().get());
        numbers.set(new int[] {2});
        assertThat(numbers.dirty().get()).isTrue();
    }

    @Test
    void theInitialStateStartsTheFieldOnlyBeforeFirstUse() {
        amount.initial().set(1);
        assertThat(amount.get()).isEqualTo(1);
        amount.initial().set(2);
        assertThat(amount.get()).isEqualTo(1);
        assertThat(amount.dirty().get()).isTrue();
    }

    @Test
    void resetClearsEverythingAndFiresNoTrigger() {
        amount.validate(atMost(5)).validateOnChange().validateOnBlur();
        amount.text().set("50");
        amount.text().set("50x");
        amount.focusIn();
        batch(() -> {
            amount.focusOut();
            amount.reset();
        });
        assertThat(amount.text().get()).isEqualTo("100");
        assertThat(amount.errors().get()).isEmpty();
        assertThat(List.of(amount.active(), amount.touched(), amount.dirty(), amount.triggered()))
                .noneMatch(Supplier::get);
        amount.reset(9);
        assertThat(List.of(amount.get(), amount.initial().get())).containsOnly(9);
        assertThat(amount.errors().get()).isEmpty();
    }

    @Test
    void eachContextHasItsOwnEdits() {
        amount.text().set("abc");
        try (Context other = Context.create()) {
            assertThat(other.call(amount.text())).isEqualTo("100");
            assertThat(other.call(amount.errors())).isEmpty();
        }
    }

    @Test
    void aRolledBackEditLeavesNoTrace() {
        amount.validate(atMost(5)).validateOnChange();
        assertThatThrownBy(() -> transaction(() -> {
                    amount.text().set("09");
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        assertThat(amount.text().get()).isEqualTo("100");
        assertThat(List.of(amount.touched(), amount.triggered())).noneMatch(Supplier::get);
    }

    @Test
    void typingAndDeletingLeavesAnEmptyFieldClean() {
        Field<LocalDate> due = field(null, TextFormat.dates());
        due.text().set("3/");
        due.text().set(null);
        assertThat(due.text().get()).isEmpty();
        assertThat(due.dirty().get()).isFalse();
    }
}
