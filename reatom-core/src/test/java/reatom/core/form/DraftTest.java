package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.formLocale;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import reatom.core.Atom;

/** What becomes of typed text when it is refused, or when the locale changes. */
class DraftTest extends FormTestBase {
    private final Field<Integer> count = field(7, "count");

    private static void type(Field<?> field, String... texts) {
        List.of(texts).forEach(field.text()::set);
    }

    @Test
    void leavingRefusedTextBringsBackTheStateFromBeforeTheEdit() {
        Field<LocalDate> day = field(LocalDate.of(2024, 2, 14));
        day.focusIn();
        type(day, "2/3/2024", "2/30/2024");
        day.focusOut();
        assertThat(day.get()).isEqualTo("2024-02-14");
        assertThat(day.text().get()).isEqualTo("2/30/2024");
        assertThat(day.error().get()).startsWith("The day must be");
    }

    @Test
    void anEditGoesOnThroughTextThatIsTheStatesOwn() {
        type(count, "1", "1x", "1", "1y");
        count.focusOut();
        assertThat(count.get()).isEqualTo(7);
    }

    @Test
    void leavingGoodTextASubmitAndAnotherWriteEachEndTheEdit() {
        Form<?, ?> form = form(count).onSubmitVoid(log::add);
        int next = 10;
        for (Runnable end : List.<Runnable>of(
                count::focusOut,
                count::focusIn,
                count::markClean,
                () -> assertThat(submit(form)).isCompleted(),
                () -> count.set(count.get()))) {
            type(count, String.valueOf(++next));
            end.run();
            type(count, "5", "5x");
            count.focusOut();
            assertThat(count.get()).isEqualTo(next);
        }
    }

    @Test
    void textThatWouldMeanSomethingElseInANewLocaleIsRewritten() {
        type(count, "1,500");
        formLocale().set(Locale.GERMANY);
        assertThat(count.text().get()).isEqualTo("1500");
        assertThat(count.get()).isEqualTo(1500);
    }

    @Test
    void textFollowsAnyAtomThatItsFormatReads() {
        Atom<Locale> own = atom(Locale.US);
        Atom<String> text = count.editAs(
                String::valueOf, typed -> TextFormat.ints().in(own.get()).parse(typed));
        text.set("1,500");
        assertThat(text.get()).isEqualTo("1,500");
        own.set(Locale.GERMANY);
        assertThat(text.get()).isEqualTo("1500");
    }

    @Test
    void refusedTextStaysRefusedAndItsMessageFollowsTheLocale() {
        Field<Double> price = field(2.0);
        type(price, "1,5");
        formLocale().set(Locale.GERMANY);
        assertThat(price.get()).isEqualTo(2.0);
        assertRefused(form(price).onSubmitVoid(log::add), "Enter this again");
        type(price, "1.2.3");
        formLocale().set(Locale.US);
        assertThat(price.error().get()).endsWith("decimals as in 1.5 and thousands as in 1,000");
    }

    @Test
    void theTextStandsForTheStateOrIsRefused() {
        Random random = new Random(11);
        List<Locale> locales = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("ar-EG"));
        List<String> texts = List.of("1,500", "1.500", "1 500", "1,5", "1.5", "02", "12x", "-", "", "1.500,5");
        Field<Double> price = field(7.0);
        price.error().subscribe(error -> {});
        double accepted = 7;
        for (int step = 0; step < 2000; step++) {
            double before = price.get();
            switch (random.nextInt(4)) {
                case 0 -> {
                    formLocale().set(locales.get(random.nextInt(locales.size())));
                    assertThat(price.get()).isEqualTo(before);
                }
                case 1 -> {
                    price.focusOut();
                    assertThat(price.get()).isEqualTo(price.error().get() == null ? before : accepted);
                    accepted = price.get();
                }
                default -> type(price, texts.get(random.nextInt(texts.size())));
            }
            if (price.error().get() == null) {
                assertThat(TextFormat.doubles().parse(price.text().get())).isEqualTo(price.get());
            }
        }
    }
}
