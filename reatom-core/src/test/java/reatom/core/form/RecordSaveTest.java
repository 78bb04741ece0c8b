package reatom.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.batch;
import static reatom.core.async.Async.sleep;
import static reatom.core.form.Forms.editorOf;
import static reatom.core.form.InvoiceEditing.FIRST;
import static reatom.core.form.InvoiceEditing.JAM;
import static reatom.core.form.InvoiceEditing.TEA;
import static reatom.core.testing.Testing.settle;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import reatom.core.Context;
import reatom.core.Scope;
import reatom.core.form.InvoiceEditing.Invoice;
import reatom.core.form.InvoiceEditing.Line;
import reatom.core.form.InvoiceEditing.Row;

class RecordSaveTest extends FormTestBase {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Invoice OTHER = InvoiceEditing.SECOND;

    private InvoiceEditing it = new InvoiceEditing(options -> {});

    @Test
    void fieldsTakeWhatTheSaveReturnsUnlessEditedMeanwhile() {
        it.title.set(" Mine ");
        Row added = it.lines.add(new Line(0, " New ", 1));
        CompletableFuture<Invoice> saving = submit(it.form);
        added.count().set(4);
        clock.advance(SECOND);
        assertThat(saving.join())
                .isSameAs(it.editor.saved().get())
                .isSameAs(it.form.result().get());
        assertThat(it.title.get()).isEqualTo("Mine");
        assertThat(it.title.dirty().get()).isFalse();
        assertThat(it.lines.get()).containsExactly(TEA, JAM, new Line(101, "New", 4));
        assertThat(it.row(2)).isSameAs(added);
        assertThat(added.count().dirty().get()).isTrue();
        assertThat(it.form.submitted().get()).isTrue();
    }

    @Test
    void aResetDuringASaveLeavesTheEditorAtTheStoredVersion() {
        it.title.set("Mine");
        var unused = submit(it.form);
        it.form.reset();
        assertThat(it.form.submitting().get()).isTrue();
        clock.advance(SECOND);
        assertThat(it.editor.saved().get()).isEqualTo(FIRST.titled("Mine"));
        assertThat(it.form.get().version()).isEqualTo(2);
        assertThat(it.title.get()).isEqualTo("First");
        assertThat(it.form.dirty().get()).isTrue();
    }

    @Test
    void aWaitingSaveOutlastsALoadAndIsBuiltOnTheOneBefore() {
        Row added = it.lines.add(new Line(0, "New", 1));
        var unused = submit(it.form);
        added.count().set(2);
        CompletableFuture<Invoice> second = submit(it.form);
        it.title.set("Never submitted");
        it.editor.load(OTHER);
        it.form.subscribe(log::add);
        assertThat(it.sent).hasSize(1);
        assertThat(it.form.submitting().get()).isFalse();
        clock.advance(MINUTE);
        assertThat(second.join()).isEqualTo(FIRST.lined().lined(TEA, JAM, new Line(101, "New", 2)));
        assertThat(log).containsExactly(OTHER);
        assertThat(it.form.result().get()).isNull();
        assertThat(it.editor.history().canUndo().get()).isFalse();
    }

    @Test
    void aSaveOutlastsItsScopeItsFutureAndALoadInTheSameBatch() {
        Scope window = context.scope().child("window");
        it.title.set("Mine");
        window.run(() -> batch(() -> {
            it.form.submit().cancel(true);
            it.editor.load(OTHER);
        }));
        window.abort("closed");
        assertThat(Thread.getAllStackTraces().keySet())
                .anyMatch(thread -> thread.getName().equals("reatom: saving invoice") && !thread.isDaemon());
        clock.advance(MINUTE);
        assertThat(it.stored).containsValues(FIRST.titled("Mine"), OTHER);
    }

    @Test
    void closingTheContextEndsTheSaveAndLetsTheJvmEnd() throws InterruptedException {
        RecordEditor<Invoice> editor = editorOf(FIRST, "closing");
        Form<Invoice, Invoice> form = editor.form(was -> was, sent -> new CompletableFuture<Invoice>().get());
        Context other = Context.create();
        CompletableFuture<Invoice> saving = other.call(form::submit);
        Thread waiting = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("reatom: saving closing"))
                .findFirst()
                .orElseThrow();
        other.close();
        waiting.join();
        assertThat(saving).isCompletedExceptionally();
    }

    @Test
    void aSaveThatIsStillValidatingAtALoadIsValidatedAndSent() {
        it.title.validateAsync(this::slowCheck);
        it.title.set("taken");
        CompletableFuture<Invoice> refused = submit(it.form);
        it.editor.load(FIRST);
        it.title.set("Free");
        CompletableFuture<Invoice> accepted = submit(it.form);
        it.editor.load(OTHER);
        clock.advance(MINUTE);
        assertThat(refused).isCompletedExceptionally();
        assertThat(accepted.join()).isEqualTo(FIRST.titled("Free"));
        assertThat(it.sent).hasSize(1);
    }

    @Test
    void aFailureAfterALoadFailsItsFutureAndLeavesTheNewRecordAlone() {
        it.failure = new InvalidFormException(Map.of("title", "Refused"));
        CompletableFuture<Invoice> saving = submit(it.form);
        it.editor.load(FIRST);
        clock.advance(SECOND);
        assertThat(saving)
                .failsWithin(Duration.ZERO)
                .withThrowableThat()
                .havingCause()
                .isSameAs(it.failure);
        assertThat(it.form.errors().get()).isEmpty();
        assertThat(it.form.submitError().get()).isNull();
    }

    @Test
    void serverErrorsReachNestedFieldsAndRows() {
        it.failure = new InvalidFormException(Map.of("address.city", "Unknown", "lines[1].count", "Sold out"));
        var unused = submit(it.form);
        clock.advance(SECOND);
        assertThat(it.city.error().get()).isEqualTo("Unknown");
        assertThat(it.row(1).count().error().get()).isEqualTo("Sold out");
        assertThat(it.form.submitError().get()).isSameAs(it.failure);
    }

    @Test
    void aSaveMayMergeButNotIntoAnotherRecord() {
        for (Invoice loaded : new Invoice[] {null, OTHER}) {
            it.editor.load(FIRST);
            var unused = it.form.submit(invoice -> {
                sleep(SECOND);
                it.editor.merge(FIRST.titled("Theirs"));
                throw new InvalidFormException("Changed elsewhere");
            });
            if (loaded != null) {
                it.editor.load(loaded);
            }
            clock.advance(MINUTE);
            assertThat(it.form.get()).isEqualTo(loaded != null ? loaded : FIRST.titled("Theirs"));
        }
    }

    @Test
    void aVersionThatOvertakesTheAnswerOfASaveIsKept() {
        it.title.set(" Mine ");
        Row added = it.lines.add(new Line(0, "New", 1));
        Invoice newer = overtake(stored -> stored.limited(9).tagged("theirs"));
        it.limit.set(8);
        clock.advance(SECOND);
        assertThat(it.editor.saved().get()).isSameAs(newer);
        assertThat(it.form.get()).isEqualTo(withVersion(newer.limited(8), newer.version()));
        assertThat(it.row(2)).isSameAs(added);
        assertThat(it.editor.conflicts().get()).containsExactly(it.limit);
    }

    @Test
    void aVersionThatOvertakesARemovalOrAMoveIsKept() {
        Line oil = new Line(9, "Oil", 3);
        for (Runnable edit : List.<Runnable>of(() -> it.lines.move(it.row(0), 1), () -> it.lines.remove(it.row(1)))) {
            it.stored.put(1, FIRST);
            it.editor.load(FIRST);
            edit.run();
            Invoice newer = overtake(stored -> stored.lined(
                    Stream.concat(Stream.of(oil), stored.lines().stream()).toArray(Line[]::new)));
            it.row(0).count().set(4);
            clock.advance(SECOND);
            assertThat(it.editor.saved().get()).isSameAs(newer);
            assertThat(it.lines.get()).hasSameSizeAs(newer.lines()).startsWith(new Line(9, "Oil", 4));
        }
    }

    @Test
    void theAnswerReplacesAVersionThatMayBeOlder() {
        Invoice answer = withVersion(FIRST.titled("Mine").limited(8).lined(TEA).tagged("by the store"), 9);
        for (Invoice merged : List.of(
                FIRST.tagged("theirs"),
                FIRST.titled("Mine").lined(TEA).tagged("theirs"),
                FIRST.titled("Mine").limited(8).tagged("theirs"),
                FIRST.titled("Mine").limited(9).lined(TEA),
                FIRST.titled("Mine").limited(8).lined(TEA),
                withVersion(answer, 8))) {
            it.editor.load(FIRST);
            it.title.set("Mine");
            it.limit.set(8);
            it.lines.remove(it.row(1));
            var unused = it.form.submit(invoice -> {
                sleep(SECOND);
                return answer;
            });
            settle();
            it.editor.merge(merged);
            clock.advance(SECOND);
            assertThat(it.form.get()).as("after %s", merged).isEqualTo(answer);
        }
    }

    /** Submits, and merges someone's change of the stored record while the answer needs another second. */
    private Invoice overtake(UnaryOperator<Invoice> change) {
        it.beforeAnswer = () -> sleep(SECOND);
        var unused = submit(it.form);
        clock.advance(SECOND);
        Invoice newer = change.apply(it.stored.get(1));
        it.editor.merge(newer);
        return newer;
    }

    private static Invoice withVersion(Invoice was, int version) {
        return new Invoice(was.id(), version, was.title(), was.limit(), was.address(), was.tags(), was.lines());
    }

    @Test
    void resetOnSubmitKeepsWhatWasEditedDuringTheSave() {
        it = new InvoiceEditing(options -> options.resetOnSubmit());
        it.title.set("Mine");
        var unused = submit(it.form);
        it.limit.set(8);
        clock.advance(SECOND);
        assertThat(it.limit.get()).isEqualTo(8);

        unused = submit(it.form);
        it.limit.text().set("8x");
        clock.advance(SECOND);
        assertThat(it.limit.text().get()).isEqualTo("8x");

        it.limit.set(9);
        unused = submit(it.form);
        var control = it.city.onCommitEdits(() -> it.city.set("Typed"));
        clock.advance(SECOND);
        control.dispose();
        assertThat(it.city.get()).isEqualTo("Typed");

        it.city.focusIn();
        it.city.focusOut();
        unused = submit(it.form);
        clock.advance(SECOND);
        assertThat(it.city.touched().get()).isFalse();
    }

    @Test
    void aSaveThatReturnsNullFailsAndKeepsTheEdits() {
        it.title.set("Mine");
        var unused = it.form.submit(invoice -> null);
        settle();
        assertThat(it.form.submitError().get()).hasMessageContaining("The save of invoice returned null");
        assertThat(it.form.dirty().get()).isTrue();
    }

    @Test
    void anErrorWhileBuildingFailsOnlyThatSave() {
        RecordEditor<String> editor = editorOf("a");
        Field<String> text = editor.field(same -> same, "text");
        Form<String, String> form = editor.form(
                was -> {
                    if (text.get().isEmpty()) {
                        throw new AssertionError("Broken");
                    }
                    return text.get();
                },
                sent -> {
                    sleep(SECOND);
                    return sent;
                });
        List<CompletableFuture<String>> saves = new ArrayList<>();
        for (String typed : List.of("b", "", "c")) {
            text.set(typed);
            saves.add(submit(form).exceptionally(Throwable::getMessage));
        }
        clock.advance(MINUTE);
        assertThat(saves).extracting(save -> save.getNow("stuck")).containsExactly("b", "Broken", "c");
    }

    @Test
    void submitOnChangeSendsEditsButNoMergeOrResult() {
        it = new InvoiceEditing(options -> options.submitOnChange(SECOND));
        it.title.set(" Mine ");
        it.lines.add(new Line(0, "New", 1));
        clock.advance(MINUTE);
        it.editor.merge(it.editor.saved().get().tagged("x"));
        clock.advance(MINUTE);
        assertThat(it.sent).hasSize(1);
    }

    @Test
    void submitOnChangeSendsWhatAControlHoldsBeforeALoad() {
        it = new InvoiceEditing(options -> options.submitOnChange(SECOND));
        var control = it.title.onCommitEdits(() -> it.title.set("Typed"));
        it.editor.load(OTHER);
        control.dispose();
        clock.advance(MINUTE);
        assertThat(it.stored).containsValues(FIRST.titled("Typed"), OTHER);
        assertThat(it.form.get()).isEqualTo(OTHER);
    }

    @Test
    void submitOnChangeWaitsForAConflictToBeResolved() {
        it = new InvoiceEditing(options -> options.submitOnChange(SECOND));
        it.title.set("Mine");
        it.stored.put(1, FIRST.titled("Theirs"));
        it.editor.merge(it.stored.get(1));
        clock.advance(MINUTE);
        assertThat(it.form.submitError().get()).hasMessage("Someone else has changed this too");
        it.editor.keepMine(it.title);
        clock.advance(MINUTE);
        assertThat(it.stored.get(1).title()).isEqualTo("Mine");
    }

    @Test
    void submitOnChangeDoesNotTrimWhatIsBeingTyped() {
        it = new InvoiceEditing(options -> options.submitOnChange(SECOND));
        it.title.focusIn();
        it.title.text().set("Two ");
        clock.advance(MINUTE);
        assertThat(it.title.get()).isEqualTo("Two ");
        assertThat(it.sent).hasSize(1);
        it.title.focusOut();
        clock.advance(MINUTE);
        assertThat(it.title.get()).isEqualTo("Two");
        assertThat(it.form.dirty().get()).isFalse();
    }

    /** Equal by its id, as entities often are. */
    private static final class Entity {
        final int id;
        int version;
        String name;
        List<Entity> parts;

        Entity(int id, int version, String name, List<Entity> parts) {
            this.id = id;
            this.version = version;
            this.name = name;
            this.parts = parts;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Entity entity && entity.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    @Test
    void entitiesThatAreEqualByIdLoseNoEdit() {
        RecordEditor<Entity> editor = editorOf(new Entity(1, 1, "a", List.of(new Entity(2, 1, "b", null))));
        Field<String> name = editor.field(entity -> entity.name, "name");
        FieldArray<Entity, Field<String>> parts = editor.array(
                entity -> entity.parts,
                "parts",
                part -> part.field(entity -> entity.name, "name"),
                (field, was) -> new Entity(was.id, was.version, field.get(), null),
                entity -> entity.id);
        Form<Entity, Entity> form =
                editor.form(was -> new Entity(was.id, was.version, name.get(), parts.get()), sent -> {
                    log.add(sent.version + sent.name + sent.parts.get(0).name);
                    sent.version++;
                    return sent;
                });
        form.subscribe(entity -> {});
        for (String text : List.of("x", "y")) {
            name.set(text);
            parts.items().get().get(0).set(text);
            var unused = submit(form);
            assertThat(form.dirty().get()).isFalse();
        }
        assertThat(log).containsExactly("1xx", "2yy");
        parts.clear();
        parts.add(new Entity(2, 1, "other", null));
        assertThat(form.dirty().get()).isTrue();
    }

    @Test
    void aFieldTakesAReloadedEntity() {
        RecordEditor<List<Entity>> editor = editorOf(List.of(new Entity(1, 1, "a", null)));
        Field<Entity> first = editor.field(all -> all.get(0), "first");
        editor.load(List.of(new Entity(1, 2, "b", null)));
        assertThat(first.get().name).isEqualTo("b");
        editor.merge(List.of(new Entity(1, 3, "c", null)));
        assertThat(first.get().name).isEqualTo("c");
    }

    @Test
    void aBeanThatIsChangedInPlaceCanStillBeReset() {
        RecordEditor<Entity> editor = editorOf(new Entity(1, 1, "a", null));
        Field<String> name = editor.field(entity -> entity.name, "name");
        Form<Entity, Entity> form = editor.form(
                was -> {
                    was.name = name.get();
                    return was;
                },
                sent -> {
                    sent.version++;
                    return sent;
                });
        editor.saved().subscribe(entity -> log.add(entity.version));
        name.set("b");
        var unused = submit(form);
        name.set("c");
        assertThat(form.get().name).isEqualTo("c");
        form.reset();
        assertThat(name.get()).isEqualTo("b");
        assertThat(log).containsExactly(1, 2);
    }
}
