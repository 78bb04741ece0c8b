package reatom.javafx.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.async.Async.sleep;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.form;
import static reatom.core.testing.Testing.virtualClock;
import static reatom.javafx.ReatomFx.bindCellText;
import static reatom.javafx.ReatomFx.bindField;
import static reatom.javafx.ReatomFx.bindSuggestions;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import reatom.core.form.Field;
import reatom.core.form.Form;
import reatom.core.testing.Testing;
import reatom.core.testing.VirtualClock;
import reatom.javafx.quirk.SkinParts;

/** A combo box that searches as the user types. A search takes a second, after a pause of a quarter. */
class SuggestionsTest extends EditTestBase {
    private record Customer(int id, String name) {}

    private static final Customer ANN = new Customer(1, "Ann");
    private static final Customer ANNA = new Customer(2, "Anna Berg");
    private static final Customer BO = new Customer(3, "Bo");

    private final VirtualClock clock = virtualClock();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final ComboBox<Customer> box = new ComboBox<>();
    private final Field<Customer> customer = field(null);

    private List<Customer> find(String text) throws IOException {
        asked.add(text);
        sleep(Duration.ofSeconds(1));
        if (text.equals("!")) {
            throw new IOException("offline");
        }
        return matching(text);
    }

    private static List<Customer> matching(String text) {
        return List.of(ANN, ANNA, BO).stream()
                .filter(each -> each.name()
                        .toLowerCase(Locale.ROOT)
                        .contains(text.strip().toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** The order of the three calls must not matter. */
    private void open(boolean asField) {
        List<Runnable> calls = new ArrayList<>(
                List.of(() -> bindSuggestions(box, this::find, Customer::id), () -> bindCellText(box, Customer::name)));
        if (asField) {
            calls.add(() -> bindField(box, customer.validateOnChange()));
        }
        Collections.shuffle(calls, random);
        calls.forEach(Runnable::run);
        show(box);
        enter(box);
    }

    private void pass(int millis) {
        Testing.settle();
        clock.advance(Duration.ofMillis(millis));
        Testing.settle();
        settle();
    }

    private void write(String text) {
        for (String character : text.chars().mapToObj(Character::toString).toList()) {
            if (character.equals(" ")) {
                key(KeyEvent.KEY_PRESSED, KeyCode.SPACE);
            }
            box.fireEvent(
                    new KeyEvent(KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false));
            settle();
        }
    }

    @Test
    void itSearchesAfterAPauseAndTheKeyboardPicks() {
        open(true);
        write("a");
        pass(200);
        write("n");
        pass(1250);
        assertThat(asked).containsExactly("an");
        assertThat(box.getItems()).containsExactly(ANN, ANNA);
        assertThat(List.of(box.isShowing(), box.getEditor().getText())).containsExactly(true, "an");
        press(KeyCode.DOWN);
        assertThat(customer.get()).isEqualTo(ANN);
        press(KeyCode.DOWN);
        press(KeyCode.ENTER);
        pass(5000);
        assertThat(List.of(customer.get(), box.getEditor().getText(), box.isShowing()))
                .containsExactly(ANNA, "Anna Berg", false);
        assertThat(asked).hasSize(1);
        assertThat(box.getEditor().getCaretPosition()).isEqualTo("Anna Berg".length());
    }

    @Test
    void aSpaceKeepsTheListOpenAndEnterTakesTheOnlySuggestion() {
        open(false);
        write("ann");
        pass(1250);
        ListView<?> list = SkinParts.popupList(box).orElseThrow();
        double forTwo = list.getHeight();
        write("a b");
        assertThat(list.getHeight()).isLessThan(forTwo);
        assertThat(List.of(box.isShowing(), box.getEditor().getText())).containsExactly(true, "anna b");
        press(KeyCode.ENTER);
        pass(5000);
        assertThat(List.of(box.getValue(), box.getEditor().getText(), box.isShowing()))
                .containsExactly(ANNA, "Anna Berg", false);
    }

    @Test
    void unknownTextIsAnErrorOnlyOnceLeftAndAFullNameIsFoundLate() {
        open(true);
        write("zed");
        pass(1250);
        assertThat(customer.error().get()).isNull();
        leave();
        assertThat(customer.error().get()).isNotBlank();
        retype(enter(box), "b");
        assertThat(customer.error().get()).isNull();
        write("o");
        leave();
        pass(1250);
        assertThat(List.of(customer.get(), box.getEditor().getText(), box.isShowing()))
                .containsExactly(BO, "Bo", false);
        assertThat(customer.error().get()).isNull();
    }

    @Test
    void aSubmitInMidWordFails() {
        customer.reset(ANN);
        open(true);
        Form<Customer, ?> form = form(customer).values(customer).onSubmitVoid(log::add);
        retype(box.getEditor(), "zed");
        var unused = form.submit();
        pass(0);
        assertThat(log).isEmpty();
        assertThat(customer.error().get()).isNotBlank();
    }

    @Test
    void escapeAResetAndAFailureOpenNothing() {
        open(true);
        for (Runnable ending : List.<Runnable>of(() -> press(KeyCode.ESCAPE), customer::reset)) {
            retype(box.getEditor(), "an");
            ending.run();
            pass(1250);
            assertThat(box.isShowing()).isFalse();
        }
        retype(box.getEditor(), "!");
        pass(1250);
        assertThat(takeError()).hasMessage("offline");
        assertThat(box.isShowing()).isFalse();
    }

    @Test
    void theArrowSearchesForTheTextThatIsThere() {
        open(true);
        box.show();
        pass(1250);
        assertThat(box.getItems()).containsExactly(ANN, ANNA, BO);
        assertThat(box.isShowing()).isTrue();
    }

    @Test
    void typingIsNeverDisturbedAndNoAnswerIsStale() {
        customer.reset(ANN);
        open(true);
        String text = "Ann";
        box.getEditor().end();
        for (int step = 0; step < 200; step++) {
            int choice = random.nextInt(4);
            if (choice == 0) {
                pass(anyOf(List.of(100, 300, 1300)));
            } else if (choice == 1 || !"Anna Berg".startsWith(text) || text.length() > 5) {
                text = text.substring(0, Math.max(0, text.length() - 1));
                press(KeyCode.BACK_SPACE);
            } else {
                String next = random.nextInt(5) == 0 ? "x" : "Anna Berg".substring(text.length(), text.length() + 1);
                text += next;
                write(next);
            }
            String what = "step %d, seed %d".formatted(step, SEED);
            assertThat(List.of(box.getEditor().getText(), box.getEditor().getCaretPosition()))
                    .as(what)
                    .containsExactly(text, text.length());
            assertThat(matching(text).containsAll(box.getItems())).as(what).isTrue();
            assertThat(customer.error().get()).as(what).isNull();
        }
    }
}
