package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static reatom.core.Reatom.batch;
import static reatom.core.Reatom.transaction;
import static reatom.core.async.Async.sleep;
import static reatom.core.form.Forms.field;
import static reatom.core.form.Forms.fieldArray;
import static reatom.core.form.Forms.form;
import static reatom.core.form.Forms.required;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import reatom.core.Context;
import reatom.core.Scope;

class SubmitOnChangeTest extends FormTestBase {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Field<String> title = field("a", "title").validate(required());
    private final FieldArray<String, Field<String>> tags = fieldArray(List.of(), "tags");
    private Duration saving = Duration.ZERO;
    private final Form<String, Void> note = form("note", title, tags)
            .submitOnChange(SECOND)
            .values(() -> title.get() + tags.get())
            .onSubmitVoid(values -> {
                sleep(saving);
                log.add(values);
            });

    @Test
    void submitsOnceWhenTheChangesPause() {
        title.set("b");
        clock.advance(Duration.ofMillis(999));
        tags.add("x");
        clock.advance(Duration.ofMillis(999));
        tags.items().get().get(0).set("y");
        clock.advance(Duration.ofMillis(999));
        assertThat(log).isEmpty();
        clock.advance(Duration.ofMillis(1));
        assertThat(log).containsExactly("b[y]");
        clock.advance(MINUTE);
        assertThat(log).hasSize(1);
    }

    @Test
    void lookingLoadingAndRolledBackWritesSubmitNothing() {
        note.dirty().subscribe(dirty -> {});
        title.focusIn();
        title.focusOut();
        note.init(Map.of("title", "b"));
        clock.advance(MINUTE);
        note.reset(Map.of("title", "c", "tags", List.of("x")));
        title.reset("d");
        assertThatThrownBy(() -> transaction(() -> {
                    title.set("e");
                    throw new IllegalStateException("undo");
                }))
                .hasMessage("undo");
        clock.advance(MINUTE);
        assertThat(log).isEmpty();
    }

    @Test
    void resetOnSubmitWaitsForWhatWasTypedDuringTheSubmit() {
        Field<String> text = field("", "text");
        var unused = form(text)
                .submitOnChange(SECOND)
                .resetOnSubmit()
                .values(text)
                .onSubmitVoid(value -> {
                    sleep(Duration.ofSeconds(5));
                    log.add(value);
                });
        text.set("a");
        clock.advance(Duration.ofSeconds(2));
        text.set("ab");
        clock.advance(MINUTE);
        assertThat(log).containsExactly("a", "ab");
        assertThat(text.get()).isEmpty();
    }

    @Test
    void aResetDropsTheSubmitThatWaitsForARunningOne() {
        saving = Duration.ofSeconds(10);
        title.set("b");
        clock.advance(Duration.ofSeconds(2));
        title.set("c");
        clock.advance(Duration.ofSeconds(2));
        note.reset();
        clock.advance(MINUTE);
        assertThat(log).isEmpty();
    }

    @Test
    void aRemovedItemIsNoLongerFollowed() {
        Field<String> tag = tags.add("x");
        tags.remove(tag);
        clock.advance(MINUTE);
        tag.set("y");
        clock.advance(MINUTE);
        assertThat(log).containsExactly("a[]");
    }

    @Test
    void aResetOrASubmitDropsTheOneThatWaits() {
        title.set("b");
        note.reset();
        clock.advance(MINUTE);
        batch(() -> {
            title.set("c");
            var unused = note.submit();
        });
        clock.advance(MINUTE);
        assertThat(log).containsExactly("c[]");
    }

    @Test
    void aRunningSubmitEndsBeforeTheNextBegins() {
        saving = Duration.ofSeconds(10);
        title.set("b");
        clock.advance(Duration.ofSeconds(2));
        title.set("c");
        clock.advance(Duration.ofSeconds(2));
        title.set("d");
        clock.advance(MINUTE);
        assertThat(log).containsExactly("b[]", "d[]");
    }

    @Test
    void invalidValuesShowTheirErrorButDisturbNoControl() {
        title.focusRequest().subscribe(call -> log.add("focus"));
        title.onCommitEdits(() -> log.add("commit"));
        title.set("");
        clock.advance(MINUTE);
        assertThat(title.error().get()).isEqualTo("Required");
        assertThat(note.submitError().get()).isInstanceOf(InvalidFormException.class);
        title.set("b");
        clock.advance(MINUTE);
        assertThat(log).containsExactly("b[]");
    }

    @Test
    void disablingTheInvalidFieldSendsTheChangeThatItHeldBack() {
        title.set("");
        tags.add("x");
        clock.advance(MINUTE);
        title.disabled().set(true);
        clock.advance(MINUTE);
        assertThat(log).containsExactly("[x]");
        title.disabled().set(false);
        title.disabled().set(true);
        clock.advance(MINUTE);
        assertThat(log).hasSize(1);
    }

    @Test
    void theSubmitOutlivesTheScopeOfTheChange() {
        Scope view = Context.current().scope().child("view");
        view.run(() -> title.set("b"));
        view.abort("closed");
        clock.advance(MINUTE);
        assertThat(log).containsExactly("b[]");
    }
}
