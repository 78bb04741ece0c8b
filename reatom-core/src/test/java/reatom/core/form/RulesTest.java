package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.form.Forms.atLeast;
import static reatom.core.form.Forms.atMost;
import static reatom.core.form.Forms.between;
import static reatom.core.form.Forms.email;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.formLocale;
import static reatom.core.form.Forms.formMessages;
import static reatom.core.form.Forms.matching;
import static reatom.core.form.Forms.maxItems;
import static reatom.core.form.Forms.maxLength;
import static reatom.core.form.Forms.minLength;
import static reatom.core.form.Forms.required;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import reatom.core.form.text.FormMessage;

class RulesTest extends FormTestBase {

    @Test
    void requiredRefusesEachKindOfNothing() {
        assertThat(List.of("", " \u00A0", List.of(), Map.of(), false))
                .allMatch(value -> "Required".equals(required().check(value)));
        assertThat(required().check(null)).isEqualTo("Required");
        assertThat(List.of("a", 0, List.of(1), true))
                .allMatch(value -> required().check(value) == null);
    }

    @Test
    void lengthsCountWhatAReaderSees() {
        assertThat(minLength(2).check("")).isEqualTo("Use at least 2 characters");
        assertThat(minLength(2).check("\uD83D\uDE00")).isNotNull();
        assertThat(maxLength(2).check("e\u0301a")).isNull();
        assertThat(maxLength(2).check("abc")).isEqualTo("Use at most 2 characters");
        assertThat(maxItems(1).check(List.of(1, 2))).isEqualTo("Keep at most 1");
    }

    @Test
    void boundsAreInclusiveAndWrittenInTheLocale() {
        formLocale().set(Locale.GERMANY);
        assertThat(atLeast(1.5).check(1.0)).isEqualTo("Must be at least 1,5");
        assertThat(atMost(LocalDate.of(2025, 3, 4)).check(LocalDate.MAX)).isEqualTo("Must be at most 04.03.2025");
        assertThat(List.of(1, 3)).allMatch(value -> between(1, 3).check(value) == null);
        assertThat(between(1, 3).check(4)).isEqualTo("Must be between 1 and 3");
        assertThat(between(1, 3).check(null)).isNull();
        assertThatThrownBy(() -> between(3, 1)).hasMessage("No value lies between 3 and 1");
    }

    @Test
    void shapesLeaveEmptyTextToRequired() {
        assertThat(List.of("", "a.b+c@d-e.example", "\u00FC@\u00F6.example"))
                .allMatch(text -> email().check(text) == null);
        assertThat(List.of("a", "a@b", "@b.c", "a b@c.d", "a@@b.c", "a..b@c.d", "a@b.", "a@-b.c"))
                .allMatch(text -> email().check(text) != null);
        assertThat(matching("\\d+").check("")).isNull();
        assertThat(matching("\\d+").message("Digits only").check("1a")).isEqualTo("Digits only");
    }

    @Test
    void aShownMessageFollowsTheLanguage() {
        Field<String> name = field("").validate(minLength(3));
        check(name);
        name.error().subscribe(log::add);
        formMessages().set(new ListResourceBundle() {
            @Override
            protected Object[][] getContents() {
                return new Object[][] {{"form.minLength", "Il n'y a pas {0} lettres"}};
            }
        });
        assertThat(log).containsExactly("Use at least 3 characters", "Il n'y a pas 3 lettres");
        assertThat(required().check("")).isEqualTo("Required");
    }

    @Test
    void theManualListsEveryMessage() throws IOException {
        String page = Files.readString(Path.of("../docs/form-messages.md"));
        assertThat(FormMessage.values())
                .allSatisfy(message -> assertThat(page).contains("`" + message.key + "` | " + message.text()));
    }
}
